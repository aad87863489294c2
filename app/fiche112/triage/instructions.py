"""Choose the pre-arrival instructions that fit a decision."""

from dataclasses import dataclass

from fiche112.protocol import ProtocolSet, Script
from fiche112.protocol.guidance import Variant
from fiche112.triage.decision import Decision
from fiche112.triage.reading import Reading, Truth


@dataclass(frozen=True)
class Instruction:
    script: Script
    variant: Variant
    # False while another variant may still apply: the operator must check which one does.
    certain: bool
    # The answers call for it now; otherwise an open fiche only keeps it at hand.
    called_for: bool = False


def instruction(reading: Reading, script: Script) -> Instruction:
    """The first variant of `script` that holds, or else the last."""
    certain = True
    for variant in script.variants:
        truth = reading.truth(variant.when) if variant.when else Truth.YES
        if truth is Truth.YES:
            return Instruction(script, variant, certain, reading.holds(script.offer))
        certain &= truth is Truth.NO
    return Instruction(script, script.variants[-1], False, reading.holds(script.offer))


def instructions(
    protocol: ProtocolSet, decision: Decision, reading: Reading | None = None
) -> list[Instruction]:
    """The scripts for this call, those that the answers call for, then in the fiches' order.

    Give `reading` if the decision's answers have been read already.
    """
    reading = reading or Reading(protocol, decision.answers)
    listed = [name for fiche in decision.fiches for name in protocol.fiches[fiche].scripts]
    found = [
        instruction(reading, script)
        for script in protocol.scripts.values()
        if (script.id in listed or reading.holds(script.offer))
        and not reading.holds(script.withhold)
    ]
    at_hand = (each for each in found if not each.called_for)
    urgent = [each for each in found if each.called_for]
    return urgent + sorted(at_hand, key=lambda each: listed.index(each.script.id))
