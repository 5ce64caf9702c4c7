"""Lets the specifications add to the gate's judgement. They can vouch only for what it does not know."""

from nfcspec.safety.classify import chip_command_in
from nfcspec.safety.hazard import Hazard
from nfcspec.spec.decode import Decoder, Known


def amend(decoder: Decoder, message: bytes, hazards: list[Hazard]) -> list[Hazard]:
    model = decoder.spec.model
    inner = chip_command_in(message, model)
    found = [
        *(decoder.recognise(message, "apdu") if model.framing != "pn532" else ()),
        *(decoder.recognise(inner, "chip") if inner else ()),
    ]
    matches = [known for known in found if known.well_formed and known.command.risk != "depends"]
    if any(_vouches(known) for known in matches):
        hazards = [hazard for hazard in hazards if not hazard.unknown]
    for known in matches:
        risk = known.command.risk
        if risk in ("irreversible", "hardware", "writes") and all(hazard.risk != risk for hazard in hazards):
            # Data that the gate cannot locate cannot be saved either.
            needed = "irreversible" if risk == "writes" else risk
            hazards = [*hazards, Hazard(needed, f"{known.command.name}, which is declared as {risk}")]
    return hazards


def _vouches(known: Known) -> bool:
    return not known.command.carries and known.command.risk != "writes"
