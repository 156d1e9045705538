"""Names that automations use may be added to, but never removed or renamed.

After adding some, accept them with scripts/generate, which shows any that were removed.
"""

from custom_components.projector_rs232.entity_specs import specs_of
from custom_components.projector_rs232.protocol.makers import EVERY_TABLE
from custom_components.projector_rs232.protocol.table import Choice

from ..rig import ONE_PER_MANUAL


def test_settings_entities_and_options(snapshot):
    names = set()
    for model in EVERY_TABLE:
        names |= {f"{model.series} {key}" for key in model.commands}
        names |= {f"{model.series} fault {name}" for name in model.fault_names.values()}
        for spec in (spec for command in model.table for spec in specs_of(command)):
            name = f"{model.series} {spec.command.key}"
            names.discard(name)
            entity = f"{name} {spec.platform}.{spec.key}"
            options = spec.kind.every_label if isinstance(spec.kind, Choice) else ()
            names.add(" ".join([entity, *options]))

    assert "\n".join(sorted(names)) == snapshot


async def test_the_entities_of_a_new_device(bench, snapshot):
    shown = {}
    for model in ONE_PER_MANUAL:
        rig = await bench.add(model, settle=0)
        shown[model] = " ".join(
            sorted(
                f"{e.domain}.{key}"
                for key, e in rig.entities().items()
                if not e.disabled
            )
        )

    assert shown == snapshot
