"""The emulated home cinema and current series, against their command lists."""

import asyncio

import pytest

from emulator import create

AE900, AE2000, AE3000 = "pt_ae900", "pt_ae2000", "pt_ae3000"
AE7000, AE8000, AH1000 = "pt_ae7000", "pt_ae8000", "pt_ah1000"
CURRENT = "pt_current"
STANDBY = {"phase": "standby"}


async def play(host, script):
    """Run "request>reply" steps. A bare request expects its echo, and "request>" silence."""
    for step in script.split():
        request, arrow, reply = step.partition(">")
        expected = reply if arrow else request
        heard = await host.send(f"\x02{request}\x03".encode())
        assert heard.decode() == (expected and f"\x02{expected}\x03"), request


# fmt: off
@pytest.mark.parametrize(
    ("model", "options", "script"),
    [
        (AE900, {}, "QIN>HDM IIS:HD1>ER402 IIS:CP2 VPM:VID QPM>VID QOT>ER401 OMN OLE>ER401 VXX:LMLI0=+00000>ER401"),
        (AE2000, {}, "IIS:CP2 OOT:2 QOT>2 OOT:8>ER402 OWM:8 QWM>8 QPM>ER401 OMN>ER401"),
        (AE3000, {}, "VPM:CL1 VPM:709>ER402 VS1 OMN>ER401 OFZ:1 QFZ>1"),
        (AE7000, {}, "VPM:DCN IIS:CP2>ER402 O3D KST>ER401 QVX:DIFI1>ER401 VXX:TROI1=+00001 QVX:TROI1>ER401 VXX:LMLI0=+00006>ER402"),
        (AE8000, {}, "KST OAS>ER401 IIS:RG1 OAS VXX:DIFI1=+00003 QVX:DIFI1>DIFI1=+00003 VXX:DIFI1=+00002>ER402 Q$L>ER401"),
        (AH1000, {}, "IIS:HD3>ER402 VPM:SPT VXX:TROI0=+00001>ER401 VXX:AGOS1=090255 QVX:AGOS1=09>AGOS1=090255 VXX:AGOS1=100255>ER402 VXX:AGIS0=01101>ER402"),
        (AE7000, {}, "OSH QSH>1 OSH QSH>0 OSH:1>ER401 QSH>0"),
        (AE8000, {}, "OSH:1 OSH:1 QSH>1 OSH QSH>0 OSH:>ER402"),
        (AE8000, {"blank_parameter": "ignored"}, "OSH:1 OSH:1 QSH>0"),
        (AE8000, {"knows_er402": False}, "IIS:DVI>ER401"),
        (AE900, STANDBY, "QPW>000 QIN QPM QSH QFZ OSH>ER401 QID>ER401"),
        (AE8000, STANDBY, "QOT QVX:DIFI1 OOT:1>ER401 VXX:LMLI0=+00000>ER401"),
        (AE8000, {}, "POF QPW>000 QIN>ER401"),
        (AE8000, {"silent_in": ("cooling",)}, "POF QPW>"),
        (CURRENT, {}, "ADZZ;QID>PT-RQ25K QVX:POWI1>POWI1=+00003 QVX:LRTS3=00>LRTS3=00:1577 QVX:NSGS1>NSGS1=1080/60p QVX:ERRS2>ERRS2= QTM:11>0050/0122"),
        (CURRENT, {}, "IIS:AU1,SD1 QIN>AU1,SD1 IIS:AU1:SD1>ER402 IIS:AU1,HD3>ER402 IIS:DP1 IIS:DL1:HD1 QIN>DL1:HD1 OMN VSE:9 QSE>9 OTS:07 QTS>07 OTS:51>ER402"),
        (CURRENT, {}, "QVX:LOPI2>LOPI2=+01000 VXX:LOPI2=+00049>ER402 VXX:OPEI1=+00002>ER402 VXX:OPEI1=+00021 VCN:000>ER402"),
        (CURRENT, {}, "VXX:LNSI2=+00201 VXX:LNSI2=+00000 QVX:LNSI7>LNSI7=-00015 VXX:LNSI4=+00001 QVX:LNSI9>LNSI9=+00000 VXX:LNSI2=+00002>ER402"),
        (CURRENT, {}, "VXX:LNSI7=-00015 VXX:LNMI2=+00002 VXX:LNSI1=+00001 QVX:LNSI7>LNSI7=+00000 VXX:LNMI1=+00002 QVX:LNSI7>LNSI7=-00015 QVX:LNMI1>ER401"),
        (CURRENT, {}, "VXX:LNMI3=+00009 VXX:LNMI1=+00009>ER401 VXX:LNMI1=+00010>ER402 VXX:NCGS5=SCOPE QVX:NCGS5>NCGS5=SCOPE"),
        (CURRENT, {}, "POF QVX:POWI1>POWI1=+00004 Q$S>3 PON>ER401"),
        (CURRENT, STANDBY, "QVX:POWI1>POWI1=+00001 QIN>ER401 PON QVX:POWI1>POWI1=+00002 QVX:NSGS1>ER401"),
        (CURRENT, STANDBY, "VXX:STMI0=+00003 QVX:POWI1>ER401 QID>ER401 Q$S>0 QPW>000"),
        (CURRENT, {"lens": False}, "VXX:LNMI1=+00000>ER401 QVX:LNSI7>ER401 QVX:NCGS5>ER401 QVX:NCGS8>NCGS8=PROJECTOR1"),
        (CURRENT, {"lacks": "QVX:LNSI"}, "QVX:LNSI7>ER401 VXX:LNSI2=+00000"),
        (CURRENT, {"lamp": True}, "QVX:LRTS3=00>ER401 QVX:LOPI2>ER401 Q$L:1>1577"),
        (CURRENT, {"picture_modes": "DYN WBD", "inputs": "RG1", "name": "PT-MZ16K"}, "QPM>DYN VPM:WBD VPM:STD>ER402 QIN>RG1 QID>PT-MZ16K"),
        (CURRENT, {"only_id_all": True}, "QPW> AD01;QPW> ADZZ;QPW>001"),
        (CURRENT, {"ids": (2,)}, "QPW> AD01;QPW> AD02;QPW>001"),
        (CURRENT, {"series": "RQ35K2"}, "QSE>ER401 IIS:DP1>ER402 QTM:2>ER402 QAV>ER401"),
        (CURRENT, {"series": "rz570"}, "QVX:POWI1>ER401 VXX:OPEI1=+00002 VXX:LNSI4=+00000 VXX:LNSI5=+00000>ER401 VXX:LNMI1=+00000>ER401"),
        (CURRENT, {"series": "vz580"}, "QID>ER401 Q$S>ER401 VCN:-32 Q$L>1577 OLP:3 QLP>3 VPM:BBD"),
        (CURRENT, {"series": "dz21k2"}, "Q$L:4>1504 OTS:09 QTS>ER401 QST>02345"),
        (CURRENT, {"series": "vmz71"}, "QSE>ER401 QS1>0 QLP>LPWI1=+00000"),
    ],
)
async def test_replies(connect, model, options, script):
    await play(connect(model, **options), script)
# fmt: on


async def test_an_ae900_is_silent_while_it_warms_up_and_cools_down(connect):
    host = connect(AE900, phase="standby", warm_up=30, cool_down=30)
    for command, power in (("PON", "001"), ("POF", "000")):
        await play(host, command)
        await asyncio.sleep(28)
        await play(host, "QPW>")
        await asyncio.sleep(1)
        await play(host, f"QPW>{power}")


async def test_an_ae8000_is_silent_for_ten_seconds_after_a_start(connect):
    host = connect(AE8000, phase="standby")
    await play(host, "PON")
    await asyncio.sleep(9)
    await play(host, "QPW> QPW>001")


@pytest.mark.parametrize(("model", "code"), [(AE7000, "LMLI0"), (CURRENT, "LNMI1")])
async def test_nothing_is_heard_while_the_lens_moves(connect, model, code):
    host = connect(model, lens_time=5)
    await play(host, f"VXX:{code}=+00001 VXX:{code}=+00002> QPW>")
    assert host.projector.lens_moving
    await asyncio.sleep(3)
    await play(host, "QPW>001")
    assert not host.projector.lens_moving
    assert host.projector.values[f"VXX:{code}"] == "+00001"


async def test_the_echo_can_wait_for_the_lens(connect):
    host = connect(AE8000, lens_replies_late=True)
    assert await host.send(b"\x02VXX:LMLI0=+00001\x03", wait=7) == b""
    assert await host.listen(0.2) == b"\x02VXX:LMLI0=+00001\x03"


async def test_a_fade_delays_the_shutters_echo(connect):
    host = connect(CURRENT)
    await play(host, "VXX:SEFS2=3.0")
    assert await host.send(b"\x02ADZZ;OSH:1\x03", wait=3) == b""
    assert await host.listen(0.7) == b"\x02OSH:1\x03"
    await play(host, "OSH:0")


async def test_faults_and_a_lost_signal(connect):
    host = connect(CURRENT)
    host.projector.signal = False
    host.projector.fault_separator = ","
    for code in ("H001", "U202"):
        host.projector.raise_fault(code)
    flags = "EE" + "N" * 509
    await play(host, "QVX:NSGS1>ER401 QVX:ERRS2>ERRS2=H001,U202")
    await play(host, f"QVX:ERRS1>ERRS1={flags}")


@pytest.mark.parametrize(
    ("series", "reply"), [("ez770", b"\x00\xfe" + bytes(16)), ("any", b"ER401")]
)
async def test_the_binary_self_check(connect, series, reply):
    host = connect(CURRENT, series=series)
    assert await host.send(b"\x02\x00\xfe\x03") == b"\x02" + reply + b"\x03"


@pytest.mark.parametrize(
    ("model", "options", "message"),
    [
        (CURRENT, {"series": "rz1"}, "Unknown series 'rz1'"),
        (AE8000, {"blank_parameter": "toggle"}, "one of refused, obeyed, ignored"),
    ],
)
def test_wrong_options(model, options, message):
    with pytest.raises(ValueError, match=message):
        create(model, **options)
