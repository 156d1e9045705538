"""What an own command may not be."""

from contextlib import asynccontextmanager

import pytest

from custom_components.projector_rs232.protocol import (
    EVERY_TABLE,
    MODELS,
    Choice,
    Endpoint,
    Guard,
    InvalidRequestError,
    Login,
    Range,
    Record,
)


def guard_for(model, on_lan=False):
    access = Login("127.0.0.1", 1, "", "") if on_lan else None
    return Guard(Endpoint(MODELS[model], "port", access))


def reason(use, typed):
    with pytest.raises(InvalidRequestError) as raised:
        use(typed)
    return raised.value.key


class Notebook:
    """A channel that only notes what a wire sends."""

    last = None

    async def ask(self, request):
        self.last = request

    async def ask_any(self, *forms, like=None):
        self.last = forms[-1]

    @asynccontextmanager
    async def exclusive(self):
        yield


def some_value(kind):
    if isinstance(kind, Record):
        return {name: some_value(field) for name, field in kind.fields.items()}
    if isinstance(kind, Choice):
        return list(kind.labels)[-1]
    return kind.maximum if isinstance(kind, Range) else None


async def test_what_any_table_sends_for_a_danger_or_the_power_is_refused():
    checked = 0
    for table in EVERY_TABLE:
        relative = next(m for m in MODELS.values() if m.protocol is table.protocol)
        order, show = guard_for(relative.key, on_lan=True).order, table.codec.show
        for on in (True, False):
            assert reason(order, show(table.power.switch(on).body)) == (
                "own_switches_power"
            )
        for command in (c for c in table.table if c.over_lan.danger):
            notebook = Notebook()
            await command.wire.write(notebook, some_value(command.kind))
            assert reason(order, show(notebook.last.body)) == "own_dangerous"
            checked += 1
    assert checked > 40


@pytest.mark.parametrize(
    ("model", "typed", "key"),
    [
        ("pt_ae900", " ris : 7", "own_dangerous"),
        ("hitachi_generic", "01 00 01 60 01 00", "own_dangerous"),
        ("pt_f300", "vxx: ibri0 =9", "own_dangerous"),
        ("pt_f300", "VXX:NCLI1=+00007", "own_dangerous"),
        ("pt_f300", "OEM:1", "own_dangerous"),
        ("pt_f300", "p o f", "own_switches_power"),
        ("pt_f300", "ADZZ;POF", "invalid_command"),
        ("pt_f300", "OMN\x03\x02POF", "unsafe_command"),
        ("pt_f300", "QPW", "own_not_a_command"),
        ("dla_g20", "! 3 u1b  0002", "own_dangerous"),
        ("dla_g20", "!U0F 0001", "own_switches_power"),
        ("dla_g20", "!U00 1\r!U0F 0", "unsafe_command"),
        ("dla_g20", "!U13 1", "needs_follow_up"),
        ("jvc_dila", "21 89 01 49 4E 4D 53 39 0A", "own_dangerous"),
        ("jvc_dila", "!ls ds 0", "own_dangerous"),
        ("jvc_dila", "!rc 7306", "own_switches_power"),
        ("cp_s210", "06h 00h 0Ah 24h 05h 00h", "own_dangerous"),
        ("hitachi_generic", "01 00 15 20 09 00", "own_dangerous"),
        ("cp_s210", "BE EF 03 06 00 2A D3 01 00 00 60 00 00", "own_switches_power"),
    ],
)
def test_a_command_is_refused_in_any_spelling(model, typed, key):
    assert reason(guard_for(model).order, typed) == key


@pytest.mark.parametrize(
    ("model", "typed"),
    [
        ("pt_f300", "OFZ:1"),
        ("pt_rz470", "B1 7C 00 00 00"),
        ("dla_g20", "!U00 1"),
        ("jvc_dila", "!PMPM01"),
        ("cp_s210", "04 00 03 20 00 00"),
    ],
)
def test_a_command_is_no_query(model, typed):
    assert reason(guard_for(model).query, typed) == "own_not_a_query"
    assert not guard_for(model).order(typed).is_query


def test_asking_for_a_dangerous_setting_or_preparing_one_is_harmless():
    assert guard_for("pt_rz470").query("QVX:IBRI0").is_query
    assert guard_for("hitachi_generic").order("01 00 07 24 01 00")


def test_the_lan_has_limits_of_its_own():
    on_serial, on_lan = guard_for("pt_rz470"), guard_for("pt_rz470", on_lan=True)

    assert on_serial.order("VXX:STMI0=+00003")
    assert on_serial.query("FE")
    assert reason(on_lan.order, "VXX:STMI0=+00003") == "own_dangerous"
    assert reason(on_lan.query, "FE") == "not_on_lan"
