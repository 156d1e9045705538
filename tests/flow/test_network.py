"""Adding a projector by its LAN port, and its password."""

import asyncio
import logging

import pytest

from ..rig import DOMAIN, until
from .common import (
    error,
    fields,
    network,
    open_form,
    plug_in,
    running,
    saved,
    shown,
    submit,
)

PORTS = [
    ("pt_rz470", {}),
    ("pt_rw330", {"password": "s3cret"}),
    ("pt_rz470", {"password": "s3cret", "digest": "sha256"}),
    ("pt_ae8000", {"closes_after_reply": False}),
    ("cp_later", {}),
    ("cp_later", {"password": "s3cret"}),
    ("cp_later", {"framing": "wrapped"}),
    ("cp_later", {"framing": "wrapped", "password": ""}),
    ("cp_later", {"framing": "wrapped", "password": "s3cret"}),
    ("pt_current", {"password": "s3cret"}),
    ("jvc_dila", {}),
    ("jvc_dila", {"password": "s3cret12"}),
    ("jvc_dila", {"password": "s3cret12", "login": "hashed"}),
]
PROFILES = {
    "pt_ae8000": "panasonic_generic",
    "pt_current": "panasonic_generic",
    "cp_later": "hitachi_generic",
}


async def on_lan(bench, model="pt_rz470", **port_options):
    return await plug_in(bench, model, via="lan", port_options=port_options)


@pytest.mark.parametrize(("model", "options"), PORTS)
async def test_a_chosen_model(hass, bench, model, options):
    rig = await on_lan(bench, model, **options)
    password = options.get("password", "")
    result = await network(
        hass, rig.port, PROFILES.get(model, model), password=password
    )

    await running(rig, result)
    assert result["data"] == {
        "model": PROFILES.get(model, model),
        "host": "127.0.0.1",
        "port": rig.port.port,
        "username": "",
        "password": password,
    }


@pytest.mark.parametrize(("model", "options"), PORTS)
async def test_detection(hass, bench, record_property, model, options):
    rig = await on_lan(bench, model, **options)
    start = hass.loop.time()
    result = await network(hass, rig.port, password=options.get("password", ""))

    record_property("seconds", round(hass.loop.time() - start, 1))
    assert hass.loop.time() - start < 10
    await running(rig, await submit(hass, result) if model in PROFILES else result)
    assert rig.entry.data["model"] == PROFILES.get(model, model)
    # A D-ILA does not say that it wants a hash. The flow and the entry each find out.
    assert rig.port.failed_logins == (2 if options.get("login") == "hashed" else 0)


async def test_a_blank_port_is_the_makers_own(hass, bench):
    rig = await on_lan(bench, port=1024)
    form = await open_form(hass, "network")
    result = await submit(hass, form, model="pt_rz470", host="http://127.0.0.1:80/top")

    await running(rig, result)
    assert result["data"]["port"] == 1024


async def test_host_and_user_as_people_type_them(hass, bench):
    rig = await on_lan(bench, username="dispadmin", password="@Panasonic")
    form = await open_form(hass, "network")
    result = await submit(
        hass,
        form,
        host=f" 127.0.0.1:{rig.port.port} ",
        username=" dispadmin ",
        password="@Panasonic",
    )

    await running(rig, result)
    assert (result["data"]["host"], result["data"]["username"]) == (
        "127.0.0.1",
        "dispadmin",
    )


@pytest.mark.parametrize(
    "typed", ["", "two words", "/dev/tty", "me:s3cret@host.invalid"]
)
async def test_what_is_no_host(hass, bench, typed):
    result = await submit(hass, await open_form(hass, "network"), host=typed)

    assert error(result)[0] == "invalid_host"
    assert "s3cret" not in error(result)[1]


@pytest.mark.parametrize("detect", [True, False])
@pytest.mark.parametrize("model", ["pt_rz470", "cp_later"])
async def test_a_wrong_password_is_tried_once(hass, bench, caplog, model, detect):
    caplog.set_level(logging.DEBUG)
    rig = await on_lan(bench, model, password="s3cret")
    chosen = "auto" if detect else PROFILES.get(model, model)
    result = await network(hass, rig.port, chosen, password="s3cret-not")
    await asyncio.sleep(60)

    assert error(result)[0] == "wrong_password"
    assert "add_anyway" not in fields(result["data_schema"])
    assert rig.port.failed_logins == 1
    assert "s3cret" not in caplog.text + str(result["description_placeholders"])


async def test_a_missing_password_and_a_lock_out(hass, bench):
    rig = await on_lan(bench, password="s3cret")
    assert error(await network(hass, rig.port))[0] == "password_needed"
    assert rig.port.failed_logins == 0

    for _ in range(3):
        await network(hass, rig.port, "pt_rz470", password="wrong")
    key, text = error(await network(hass, rig.port, "pt_rz470", password="s3cret"))
    assert key == "locked_out"
    assert "180 seconds" in text


@pytest.mark.parametrize("model", ["auto", "pt_rz470"])
async def test_another_protocol_is_sent_nothing(hass, bench, model):
    rig = await on_lan(bench, greeting="PJLINK 1 498e4a67")

    assert error(await network(hass, rig.port, model))[0] == "other_protocol"
    assert not rig.port.log


async def test_the_wrong_maker_is_silence(hass, bench):
    rig = await on_lan(bench, "cp_later")

    assert error(await network(hass, rig.port, "pt_rz470"))[0] == "no_reply_lan"


async def test_a_projector_that_is_starting(hass, bench):
    rig = await on_lan(bench)
    rig.projector.go_deaf(60)

    assert error(await network(hass, rig.port))[0] == "refused_lan"


async def test_a_projector_without_mains_is_added_and_appears(hass, bench):
    rig = await on_lan(bench)
    rig.projector.cut_mains()
    assert error(await network(hass, rig.port))[0] == "port_lost_lan"
    await rig.port.unplug()
    result = await network(hass, rig.port, "pt_rz470")
    assert error(result)[0] == "connection_refused_lan"

    result = await submit(hass, result, **shown(result), add_anyway=True)
    rig.projector.restore_mains()
    await rig.port.plug()
    await running(rig, result)


@pytest.mark.parametrize("login", ["plain", "hashed"])
async def test_a_dilas_password(hass, bench, login):
    rig = await on_lan(bench, "jvc_dila", password="0ld-s3cret", login=login)
    result = await network(hass, rig.port)
    assert error(result)[0] == "password_needed"
    result = await submit(hass, result, **shown(result) | {"password": "typo"})
    assert error(result)[0] == "wrong_password"
    result = await submit(hass, result, **shown(result) | {"password": "0ld-s3cret"})
    await running(rig, result)

    rig.port.password = "n3w-s3cret"
    flows = hass.config_entries.flow
    await until(lambda: flows.async_progress_by_handler(DOMAIN), within=60)
    (form,) = flows.async_progress_by_handler(DOMAIN)
    result = await submit(hass, form, password="n3w-s3cret")
    await saved(hass, result, "reauth_successful")
    await saved(hass, await network(hass, rig.port, "jvc_dila", rig.entry))
    assert rig.state() == "off"


@pytest.mark.parametrize("model", ["pt_rz470", "cp_later"])
async def test_a_changed_password_is_asked_for(hass, bench, model):
    rig = await bench.add(
        model, via="lan", port_options={"password": "old"}, data={"password": "old"}
    )
    entities = rig.entities().keys()
    rig.port.password = "new"
    flows = hass.config_entries.flow
    await until(lambda: flows.async_progress_by_handler(DOMAIN))
    await asyncio.sleep(60)
    (form,) = flows.async_progress_by_handler(DOMAIN)
    assert form["step_id"] == "reauth_confirm"
    assert rig.port.failed_logins == 1

    result = await submit(hass, form, password="typo")
    await asyncio.sleep(60)
    assert error(result)[0] == "wrong_password"
    assert shown(result) == {"username": ""}
    assert rig.port.failed_logins == 2

    await saved(hass, await submit(hass, result, password="new"), "reauth_successful")
    assert rig.entry.data["password"] == "new"
    assert rig.state() == "off"
    assert rig.port.failed_logins == 2
    assert rig.entities().keys() >= entities
