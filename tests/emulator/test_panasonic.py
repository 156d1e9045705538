"""The emulated Panasonics, against bytes from their manuals."""

import asyncio

import pytest

from emulator.clock import VirtualClock
from emulator.panasonic import MODELS
from emulator.wire import Wire

DZ, D, RZ, RW = "pt_dz12000", "pt_d12000", "pt_rz470", "pt_rw330"
F, FW, AE = "pt_f300", "pt_fw300nt", "pt_ae8000"


@pytest.fixture(autouse=True)
async def clock():
    with VirtualClock():
        yield


class Host:
    """The computer's end of a line."""

    def __init__(self, *projectors):
        self.projector = projectors[0]
        self.wire = Wire(*projectors)
        self.heard = bytearray()
        self.wire.to_host = self.heard.extend

    async def raw(self, data):
        self.heard.clear()
        self.wire.write(data)
        await asyncio.sleep(0.75)
        return bytes(self.heard)

    async def ask(self, text, address="ZZ"):
        has_id = self.projector.model.startswith(("pt_d", "pt_r"))
        prefix = f"AD{address};" if has_id else ""
        reply = await self.raw(f"\x02{prefix}{text}\x03".encode())
        if not reply:
            return None
        assert (reply[0], reply[-1]) == (2, 3)
        return reply[1:-1].decode()

    async def play(self, script):
        """Run "request>reply" steps. A step without a reply expects its echo."""
        for step in script.split():
            request, arrow, reply = step.partition(">")
            assert await self.ask(request) == (reply if arrow else request), request


@pytest.fixture
async def connect():
    hosts = []

    def connect(model, *others, **options):
        hosts.append(Host(MODELS[model](**{"phase": "on", **options}), *others))
        return hosts[-1]

    yield connect
    for host in hosts:
        host.wire.close()


# fmt: off
@pytest.mark.parametrize(
    ("model", "request_hex", "reply_hex"),
    [
        (DZ, "02 41 44 5A 5A 3B 50 4F 4E 03", "02 50 4F 4E 03"),
        (DZ, "02 41 44 5A 5A 3B 4F 53 48 3A 31 03", "02 4F 53 48 3A 31 03"),
        (DZ, "02 41 44 5A 5A 3B 4F 53 48 3A 32 03", "02 45 52 34 30 32 03"),
        (DZ, "02 41 44 5A 5A 3B 4F 41 53 03", "02 45 52 34 30 31 03"),
        (DZ, "02 41 44 5A 5A 3B 51 53 4E 03", "02 53 57 30 31 30 31 32 33 34 03"),
        (DZ, "02 51 50 57 03", ""),
        (DZ, "02 00 B1 7C 02 01 00 03", "02 00 B3 7C 02 01 00 03"),
        (DZ, "02 00 B1 7C 03 80 01 03", "02 00 FF 03"),
        (DZ, "02 00 FE FE 03", "02 00 FE FE" + " 00" * 16 + " 03"),
        (RZ, "02 41 44 5A 5A 3B 51 24 53 03", "02 32 03"),
        (RZ, "02 41 44 5A 5A 3B 4F 46 5A 3A 31 03", "02 4F 46 5A 3A 31 03"),
        (RZ, "02 00 FE 03", "02 00 FE" + " 00" * 16 + " 03"),
        (RZ, "02 00 FE FE 03", "02 45 52 34 30 31 03"),
        (F, "02 56 43 4E 3A 2D 33 32 03", "02 56 43 4E 3A 2D 33 32 03"),
        (F, "02 49 49 53 3A 52 47 31 03", "02 49 49 53 3A 52 47 31 03"),
        (F, "02 41 44 5A 5A 3B 51 50 57 03", "02 45 52 34 30 31 03"),
        (AE, "02 41 44 5A 5A 3B 51 50 57 03", "02 45 52 34 30 31 03"),
        (AE, "FF 03 02 51 02 51 50 57 03", "02 30 30 31 03"),
    ],
)
async def test_frames(connect, model, request_hex, reply_hex):
    assert await connect(model).raw(bytes.fromhex(request_hex)) == bytes.fromhex(reply_hex)


@pytest.mark.parametrize(
    ("model", "script"),
    [
        (DZ, "VCN:063 QVR>063 VCN:000>ER402 VCN:32>ER402 VCN:+10>ER402 VCN>ER402 QVR>063"),
        (DZ, "PON:>ER402 OMN:1>ER402 QPW:1>ER402 XYZ>ER401 qpw>ER401 QVX:NOPE0>ER401 VXX:NOPE0=+00001>ER401"),
        (DZ, "OKS:-127 QKS>-127 OKS:127>ER402 OKS:-000>ER402 OKS:+000 OSK:+001>ER401"),
        (DZ, "VXX:GMKI1=-00010 VXX:GMKI1_+00015 QVX:GMKI1>GMKI1=+00005 VXX:GMKI1_+00123>ER402 VXX:GMKI1=5>ER402"),
        (DZ, "VXX:GMCS0=16.5 QVX:GMCS0>GMCS0=16.50 VXX:GMCS0=.70>ER402 VXX:GMCS0=2>ER402 VXX:GMCS0=1.500>ER402 VXX:GMCS0=1.55>ER402"),
        (DZ, "LPM:3>ER402 LPM:09 QSL>9 QLS>8 OFC:-1 QFC>-1 FC1>ER401"),
        (DZ, "OAI:4 OAI:M30 OAI:A3 QAI>4 QAI:M>30 QAI:A>3 OAI:M3>ER402 OED:2AUX QED:AUX>2 QED>1"),
        (DZ, "QSM>ER401 MSV:50>ER401 OPP:1 MSV:050>ER402 MSZ:100 QSM>OF,V050,H050,HV100 VNS:1>ER401"),
        (DZ, "OPP:1 MPV:-580 MPH:+928 QPA>V-580,H+928 SIS:DVI>ER402 MSI:SVD>ER402 MSI:RG1 SIS:RG2>ER402"),
        (DZ, "VOR:128>ER401 QOR>ER401 OTE:04>ER402 OTE:4 VOR:001 QOR>001"),
        (DZ, "QTD>ER401 IIS:RG1 QTD>1344 VTD:1023>ER402 VDD:1345>ER402 VTD:1024 OAS"),
        (DZ, "VSE:20>ER402 IIS:SVD VSE:20 VSE:5 OZH:100>ER401 VS1 QSE>6 OTS:08 QSE>ER401"),
        (DZ, "OFZ:1 VCN:040>ER401 QVR>032 OSH:1 OMN>ER401 OFZ:0>ER401"),
        (DZ, "QSB>ER401 OCS:01-02 QSB>02 OCS:97>ER402 ODS:01-02 QSB>ER401 OES QSB>01"),
        (DZ, "QID>DZ12000 Q$L:1>1234 Q$L>ER402 Q$L:5>ER402 QTM:0>0025/0077 DBU:600 VSF:2>ER402 QVY>1"),
        (D, "QID>D12000 DBU:526>ER402 VSF:0>ER402 VXX:VSPI0=+00001>ER401 VSF:1 VXX:VSPI0=-00132"),
        (RZ, "VCN:-31 QVR>-31 VCN:032>ER402 VCN:+32>ER402 ABL:-05 QBL>-05 ABL:+05>ER402 AVL:063 AUU QAV>063 AUD QAV>062"),
        (RZ, "VJI:010.000.000.255 QJI>010.000.000.255 VJI:010,000,000,255>ER402 VMR:0255.0000.0000>ER402"),
        (RZ, "VXX:CMTS0=65535.0313.0329 QVX:CMTS0>CMTS0=65535.0313.0329 VXX:CMTS0_+00001>ER402"),
        (RZ, "VXX:NCGS1=COLORTEMP1 QVX:NCGS1>NCGS1=COLORTEMP1 VXX:NCLI1=+00000 QVX:NCGS1>NCGS1=USER"),
        (RZ, "VXX:SCCS1=01110830 QVX:SCCS1=01>SCCS1=01110830 VXX:SCCS1=17110830>ER402 QVX:SCCS1=17>ER402 VXX:SCCS1=01112400>ER402"),
        (RZ, "OLP:6 QVX:LPWI1>LPWI1=+00010 VXX:LPWI1=+00001 QLP>1 VXX:BTMI1=+02400 VXX:BTMI1=+00060>ER402"),
        (RZ, "IIS:DL1:PC1 QIN>DL1:PC1 IIS:SVD>ER402 ORF:1>ER402 IIS:RG1 ORF:1 DLK QIN>DL1"),
        (RZ, "OIL:1 VXX:DLVI0=+00001>ER402 VXX:CCAI0=+00001>ER401 IIS:VID VXX:CCAI0=+00001 VSE:0>ER402"),
        (RZ, "OTS:01 OZH:100>ER401 QZH>ER401 AVL:010>ER401 OSH:1 OMN>ER401 VCN:+01"),
        (RZ, "QID>RZ470E QTM:1>ER402 QSF>ER401 ODR:4 DBU:108 DBU:109>ER402 VXX:FNCI0=+00086>ER402"),
        (RZ, "VXX:BCMI0=+00003>ER402 VXX:ECOI3=+00003>ER402 VXX:SISS1=+HD1>ER402 VXX:SISS2=+00001>ER401 QVX:AINI13>ER401"),
        (RW, "QID>RW330E QSF>0 QVX:EDBI0>ER401 ODR:4>ER402 DBL:128 DBL:129>ER402"),
        (F, "VCN:-05 QVR>-05 VCN:+05>ER402 VCN:033>ER402 VHP:-127 QHP>-127 VHP:127>ER402 VS1:5>ER402"),
        (F, "VCO:001>ER401 VPM:CIN>ER402 IIS:VID VCO:001 VPM:CIN VPM:NAT>ER402 VWR:001>ER401"),
        (F, "QID>ER401 Q$L>1234 Q$L:1>ER402 QVX:RTMI0>RTMI0=+02345 AUU QAV>021 OPC>ER401 IIS:NWP>ER402"),
        (F, "OSH:1 QPW>001 VCN:001>ER401 QSH>1"),
        (FW, "VS1:6 OPC IIS:NWP VVP:001>ER401 VS1:3 VVP:001 QMA>AB0102030405"),
        (AE, "Q$S>ER401 QID>ER401 IIS:HD3 QIN>HD3 IIS:DVI>ER402"),
    ],
)
async def test_while_on(connect, model, script):
    await connect(model).play(script)


@pytest.mark.parametrize(
    ("model", "script"),
    [
        (DZ, "QPW>000 Q$S>0 QLS>0 QIN VCN:040 OTS:01 QTS>00 IIS:VID OIL:2 QSP>2 OIL:9>ER402 XYZ>ER401"),
        (RZ, "QIN>ER401 IIS:VID OSH:1 QSH>1 QVX:FNRI1>FNRI1=+02090 QVX:FNVI1>ER401 VXX:HSLI0=+00000>ER401"),
        (RZ, "QAV>ER401 AUU>ER401 VXX:ASBI0=+00001 AUU QAV>021"),
        (RZ, "VXX:STMI0=+00003 QST>ER401 IIS:VID>ER401 QLP>0 QID>RZ470E VXX:STMI0=+00000 QST>01234"),
        (F, "QPW>000 QIN>ER401 IIS:VID>ER401 Q$L>1234"),
        (AE, "QPW>000 QIN IIS:HD2>ER401 Q$S>ER401"),
    ],
)
async def test_in_standby(connect, model, script):
    await connect(model, phase="standby").play(script)


@pytest.mark.parametrize(
    ("model", "script"),
    [
        (DZ, "OID:0>ER401 OAD:0 QDI>ER401 QDA>0 QTH>ER402 QTH:1>0296"),
        (DZ, "VXX:GMCI5=+00001>VXX:GMCI2=+00001 QVX:GMCI5>GMCI5=+00001 VTH:0100>VTH:010 VTH:1>ER402 OPP:1 SSH:20>MSH:20"),
        (RZ, "VXX:BCMI0=+00000>ER402 VXX:BCMI0=+00003 QVX:BCMI0>BCMI0=+00002"),
        (RZ, "VXX:ECOI3=+00001>ER402 VXX:ECOI3=+00003 QVX:ECOI3>ECOI3=+00001"),
        (RZ, "VXX:SISI2=+00001>ER401 VXX:SISS2=+00001 QVX:SISI2>SISS2=+00001 VXX:SISS1=HD1>ER402 VXX:SISS1=+HD1 QVX:SISS1>SISS1=HD1"),
        (RZ, "QVX:AINI3>ER401 QVX:AINI13>AINI13=+00003 QVX:LPWI1>00000 QVX:EBBS0>000.000.000.000 DBU:120"),
        (RZ, "IIS:DL1:HD2>ADZZ;IIS:DL1:HD2 IIS:PC1 QIN>RG1 OSS:1>VSF:1 VXX:SCCS1=01110830>VXX:SCCS1=+01110830"),
        (F, "QPW>000 Q$S>2"),
    ],
)
async def test_as_printed(connect, model, script):
    await connect(model, as_printed=True).play(script)


@pytest.mark.parametrize(
    ("model", "state", "script"),
    [
        (DZ, {"signal": False}, "VCN:040>ER401 QVR>032 QSE>ER401 VPM:CIN"),
        (RZ, {"signal": False}, "VCN:+01>ER401 QVR>ER401 QPM>STD OSL>ER401 IIS:VID OSL"),
        (DZ, {"remote2": True}, "POF>ER401 IIS:VID>ER402 OSH:1>ER402 OSH:0 QPW>001"),
        (RZ, {"remote2": True}, "POF>ER401 IIS:VID>ER402 QIN>HD1"),
        (RZ, {"locked": True}, "IIS:VID>ER401 QIN>HD1 OEN POF"),
        (DZ, {"interlaced": True}, "VTV:0101 QTV>0100"),
        (DZ, {"lamp_change": 1}, "LPM:01 LPM:02>ER401 LPM:02"),
        (F, {"query_ends_mute": True}, "OSH:1 OSH:1 QPW>ER401 QSH>0"),
        (RZ, {"mode_per_input": True}, "VPM:CIN IIS:VID QPM>STD VPM:DYN IIS:HD1 QPM>CIN"),
        (RZ, {"mode_per_input": False}, "VPM:CIN IIS:VID QPM>CIN"),
    ],
)
async def test_states(connect, model, state, script):
    host = connect(model)
    for name, value in state.items():
        assert hasattr(host.projector, name)
        setattr(host.projector, name, value)
    await host.play(script)


@pytest.mark.parametrize(
    ("model", "values", "script"),
    [
        (DZ, {"AUX MODULE": "NONE"}, "IIS:AUX>ER402"),
        (DZ, {"AUX MODULE": "INCOMPATIBLE"}, "IIS:AUX>ER401"),
        (DZ, {"FRAME DELAY": "SHORT"}, "OPP:1>ER401 QNS>ER401"),
        (DZ, {"COLOR MATCHING": "3COLORS"}, "OTE:1>ER402 OTE:4"),
        (DZ, {"Q$L:2": "65535", "QSN": ""}, "Q$L:2>65535 QSN>"),
        (RZ, {"QVX:DKSI1": "+00000"}, "IIS:DL1:HD1>ER401 QVX:DL1S1>ER401 IIS:DL1"),
    ],
)
async def test_values_steer_replies(connect, model, values, script):
    host = connect(model)
    host.projector.values.update(values)
    await host.play(script)


REAL = {"real_spelling": True}
LATER = {"later_pages": True}
STANDBY = {"phase": "standby"}


@pytest.mark.parametrize(
    ("model", "options", "script"),
    [
        # These replies are in a public capture of a PT-DW830E.
        (RZ, REAL, "QMR>2048,0000,0000 QJI>000,000,000,000 QVX:EBBS2>EBBS2=000,000,000,000 QVX:C7CS3>C7CS3=0000,2048,2048 QEU>0 QJL>0 QMW>2048"),
        (DZ, REAL, "QAI:M>000 OAI:A0 QAI:A>000 QID>DZ12000E"),
        (RZ, REAL, "QID>PT-RZ470 VEU:0120 QEU>120 IIS:PC1 QIN>RG1 IIS:DL1:PC1 QIN>DL1:PC1 VTV:0000 QKS>127 OKS:255>ER402"),
        (RZ, REAL, "VMR:2000,0001,0002 QMR>2000,0001,0002 VMR:1000.0001.0002 QMR>1000,0001,0002 VMR:1000.0001,0002>ER402"),
        (RZ, {**REAL, "separators": ","}, "VMR:1000.0001.0002>ER402 VMR:1000,0001,0002 VXX:NCGS1=A.B"),
        (RZ, STANDBY, "VMR:1000,0001,0002>ER401"),
        (RZ, {}, "VXX:SCCS1=01110830 VXX:SCCS1=01000830 QVX:SCCS1=01>SCCS1=01000000 QVX:ERRS2>ER401"),
        (RZ, {}, "OSH:1 Q$S>2"),
        (RZ, {"dark_behind_shutter": True}, "OSH:1 Q$S>0 QLS>0 QPW>001 OSH:0 Q$S>2"),
        (RZ, {"dark_behind_shutter": True, "starts_shuttered": True, "warm_up": 1, **STANDBY}, "PON Q$S>1 Q$S>0 QSH>1 OSH:0 Q$S>2"),
        (RZ, {"self_diagnosis": True}, "QVX:ERRS2>ER401"),
        (F, REAL, "VHP:0125 QHP>125 VVP:062 QVP>62 VHP:-127 QHP>-127 VVP:62>ER402"),
        (F, {"signs_positives": True}, "VVP:005 QVP>+05 OKS:-05 QKS>-05"),
        (F, LATER, "AVL:5 QAV>005 AVL:40 AUU QAV>041 AVL:064>ER402 AVL:0001>ER402 AVL>ER402"),
        (F, {"lacks": "AVL", **LATER}, "AVL:005>ER401 AUU QAV>021"),
        (F, LATER, "OSX:1 OXG:2 QSX>1 QXG>2 OSX:2>ER402 OBC:1 QBC>1 MLO:2 QLO>2 OSV KST QSF>ER401 QVX:VSPI1>ER401 OIL:1>ER401"),
        (F, LATER, "OPD:1>ER401 IIS:VID OPD:1 QPD>1 TSD:200806297 TST:120000 QCT>200806291200000d"),
        (F, {"queries_need_signal": True}, "QCC>ER401 IIS:VID QCC>0"),
        (FW, LATER, "QSF>0 VXX:VSPI1=+00002 QVX:VSPI1>VSPI1=+00002"),
        (FW, LATER | STANDBY, "QSF>ER401 QFI:0>0321 QKS>000 QSP>0 IIS:VID>ER401 AVL:010>ER401 VXX:ASBI0=+00001 IIS:VID AVL:010 QAV>010"),
        (FW, {"status_in_standby": False, **STANDBY}, "QFI:0>ER401 QMA>ER401 Q$L>1234"),
    ],
)
async def test_options(connect, model, options, script):
    await connect(model, **options).play(script)
# fmt: on


@pytest.mark.parametrize("model", MODELS)
async def test_factory_values_can_be_set(model):
    table = MODELS[model]().table
    wrong = [
        command.code
        for command in table.commands.values()
        if (default := table.defaults.get(command.code))
        and command.form(default) != default
    ]
    assert wrong == []


async def test_a_unit_cannot_lack_what_its_model_never_had():
    with pytest.raises(ValueError, match="no AVX"):
        MODELS[F](lacks=["AVX"])


@pytest.mark.parametrize(("strict", "reply"), [(False, "000"), (True, "ER401")])
async def test_an_f300s_picture_without_a_signal(connect, strict, reply):
    host = connect(F, queries_need_signal=strict, **LATER)
    host.projector.signal = False
    await host.play(f"QVR>{reply} QKS>000 QSX>ER401")


async def test_values_hold_the_wire_text(connect):
    host = connect(DZ)
    await host.play("VCN:040 VXX:DLVI0=+00001 IIS:VID")
    stored = [host.projector.values[code] for code in ("VCN", "VXX:DLVI0", "IIS")]
    assert stored == ["040", "+00001", "VID"]


async def test_dz12000_is_deaf_after_the_lamp_lights(connect):
    host = connect(DZ, phase="standby")
    await host.play("PON")
    assert await host.ask("OIL:2") is None
    await asyncio.sleep(30)
    await host.play("Q$S>1 QPW>001 QSP>0 IIS:VID>ER401 POF>ER401")
    await asyncio.sleep(15)
    await host.play("Q$S>2 IIS:VID")


async def test_settings_can_be_refused_after_warm_up(connect):
    host = connect(RZ, phase="standby", warm_up=5, refuses_for=10)
    await host.play("PON Q$S>1 QPW>001 IIS:VID>ER401")
    await asyncio.sleep(5)
    await host.play("Q$S>2 QIN>HD1 IIS:VID>ER401")
    await asyncio.sleep(10)
    await host.play("IIS:VID")


@pytest.mark.parametrize(
    ("model", "reply"), [(DZ, "PON"), (F, "PON"), (RZ, "ER401"), (AE, "ER401")]
)
async def test_power_on_is_lost_while_cooling(connect, model, reply):
    host = connect(model, cool_down=10)
    await host.play(f"PON POF PON>{reply} QPW>000")
    await asyncio.sleep(10)
    assert host.projector.phase == "standby"
    assert host.projector.needless_power_commands == 1


async def test_the_clock_runs(connect):
    host = connect(DZ)
    await host.play("TSD:200806291>ER402 TSD:200802307>ER402 TSD:200806297 TST:235950")
    await asyncio.sleep(20)
    await host.play("QGT>000010 QGD>200806301")


async def test_chain(connect):
    second = MODELS[RZ](projector_id=2, phase="on")
    second.group = "B"
    second.responds_to_all = second.responds_to_group = False
    host = connect(DZ, second, projector_id=1)
    assert await host.ask("QID", "01") == "DZ12000"
    assert await host.ask("QID", "02") == "RZ470E"
    assert await host.ask("QID", "03") is None
    assert await host.ask("OSH:1", "ZZ") == "OSH:1"
    assert await host.ask("OSH:0", "0A") == "OSH:0"
    assert await host.ask("IIS:VID", "0B") is None
    assert [p.values["OSH"] for p in host.wire.projectors] == ["0", "1"]
    assert [p.values["IIS"] for p in host.wire.projectors] == ["DVI", "VID"]
    assert await host.raw(b"\x02\x02\xfe\x03") == b"\x02\x02\xfe" + bytes(16) + b"\x03"


@pytest.mark.parametrize(("model", "reply"), [(DZ, None), (RZ, "001")])
async def test_factory_id_and_a_numbered_request(connect, model, reply):
    assert await connect(model).ask("QPW", "07") == reply


async def test_binary_frames_may_contain_stx_and_etx(connect):
    host = connect(DZ, projector_id=3)
    for bit in (0, 1, 9, 127):
        host.projector.raise_fault(bit)
    for byte in b"\x02\x03\xb1\x7c\x03\x02\x01":
        assert await host.raw(bytes([byte])) == b""
    assert await host.raw(b"\x03") == b"\x02\x03\xb3\x7c\x03\x02\x01\x03"
    assert host.projector.lens["zoom"] == -16
    status = b"\x80" + bytes(13) + b"\x02\x03"
    reply = await host.raw(b"\x02\x03\xfe\xfe\x03")
    assert reply == b"\x02\x03\xfe\xfe" + status + b"\x03"


async def test_lens_homes_and_stays_still_in_standby(connect):
    host = connect(DZ)
    host.projector.lens["vertical"] = 40
    await host.raw(b"\x02\x00\xb1\x7c\x01\x80\x01\x03")
    host.projector.enter("standby")
    assert await host.raw(b"\x02\x00\xb1\x7c\x01\x00\x00\x03") == b"\x02\x00\xff\x03"
    assert host.projector.lens["vertical"] == 0


async def test_link_settings_change_after_the_reply(connect):
    host = connect(RZ, projector_id=1)
    projector = host.projector
    rates = []
    projector.receive(
        b"\x02AD01;VXX:IBRI0=+00002\x03", lambda _: rates.append(projector.baudrate)
    )
    assert await host.ask("RIS:05", "01") == "RIS:05"
    assert [*rates, projector.baudrate] == [9600, 38400]
    assert await host.ask("QPW", "01") is None
    assert await host.ask("VXX:IPRI0=+00001", "05") == "VXX:IPRI0=+00001"
    assert projector.parity == "E"
    await host.play("VXX:EMUI0=+00002")
    assert await host.ask("QPW") is None


async def test_endless_junk_is_not_kept():
    buffer = bytearray(b"\x02" + b"A" * 1000)
    assert MODELS[RZ]().take_frame(buffer) is None
    assert buffer == b""
