"""What the D-ILA's tests share."""

from custom_components.projector_rs232.protocol import MODELS

DILA = MODELS["jvc_dila"]


async def add(bench, generation="NZ7", **options):
    return await bench.add(
        "jvc_dila", generation=generation, **{"phase": "on", "settle": 10} | options
    )


def orders(rig):
    """Return the commands that the projector has received, without their frames."""
    return [frame[3:-1].decode() for frame in rig.sent() if frame.startswith(b"!")]


def times_asked(rig, code, since=0.0):
    return rig.sent(since).count(b"?\x89\x01%b\n" % code.encode())
