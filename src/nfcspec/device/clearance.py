"""Judges the whole list of `send` before any of it is sent."""

import copy
import functools
from collections.abc import Sequence

from nfcspec.device import acr122_serial, pn532
from nfcspec.device.driver import Driver
from nfcspec.safety.classify import chip_command_in
from nfcspec.safety.declared import amend
from nfcspec.safety.gate import Gate
from nfcspec.safety.hazard import Hazard, HeldBack
from nfcspec.safety.inspector import Finding
from nfcspec.safety.memory_maps import UNIDENTIFIED
from nfcspec.safety.targets import ACTIVATIONS
from nfcspec.spec.decode import Decoder
from nfcspec.wire import acr122_serial as serial_wire
from nfcspec.wire import pn532 as chip_wire


def clear(gate: Gate, driver: Driver, decoder: Decoder, messages: Sequence[bytes], *, raw: bool) -> None:
    """Raises HeldBack. The tag is identified only if the verdict depends on it."""
    framing = gate.model.framing
    if raw and framing == "pn532":
        gate.inspector.context = gate.inspector.context._replace(follows_baud=False)
    frames = messages if raw else [_framed(message, framing) for message in messages]
    declared = functools.partial(amend, decoder)

    def rehearse(tag: str | None) -> list[Finding]:
        inspector, findings = copy.copy(gate.inspector), []
        inspector.declared = declared
        for frame in frames:
            found = inspector.inspect(frame, tag)
            inspector.note(frame, found)
            findings += found
        return findings

    def hazards(tag: str | None) -> list[Hazard]:
        return [hazard for finding in rehearse(tag) for hazard in finding.hazards]

    blind = rehearse(None)
    write = next((at for at, finding in enumerate(blind) if UNIDENTIFIED in finding.hazards), None)
    if write is not None and not {"writes", "irreversible"}.issubset(gate.allowed):
        from nfcspec.device.glance import identify

        commands = [chip_command_in(finding.message, gate.model) for finding in blind[:write]]
        if raw:
            driver.wake()
        gate.tag = identify(
            driver,
            lambda family: all(hazard.risk != "irreversible" for hazard in hazards(family)),
            polls_first=any(len(command) > 1 and command[1] in ACTIVATIONS for command in commands),
        )
    if closed := [each for each in hazards(gate.tag and gate.tag.kind) if each.risk not in gate.allowed]:
        raise HeldBack(closed)
    gate.inspector.declared = declared


def _framed(message: bytes, framing: str) -> bytes:
    if framing == "apdu":
        return message
    return chip_wire.encode(message) if framing == "pn532" else serial_wire.Message(0x6F, message).encode()


def return_to_rate(driver: Driver, rate: int) -> None:
    if driver.model.framing == "pn532" and rate in pn532.RATES:
        driver.send(pn532.SET_BAUD + bytes([pn532.RATES.index(rate)]))
    elif rate in acr122_serial.RATES:
        driver.send(acr122_serial.CHANGE_SPEED + bytes([acr122_serial.RATES.index(rate), 0]))
