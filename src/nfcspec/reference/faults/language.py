"""The SPEC of `--fault`: `KIND[,OPTION=VALUE...]`, several joined by `;`."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from nfcspec.errors import UsageError, suggest
from nfcspec.hexbytes import parse_hex
from nfcspec.models import MODELS, Framing, Model
from nfcspec.reference.faults.chip_errors import read_code

_ANY: tuple[Framing, ...] = ("pn532", "acr122-serial", "apdu")
_SERIAL: tuple[Framing, ...] = ("pn532", "acr122-serial")
_ACR122: tuple[Framing, ...] = ("acr122-serial", "apdu")


class Kind(NamedTuple):
    summary: str
    options: tuple[str, ...] = ()
    framings: tuple[Framing, ...] = _ANY

    def usage(self, name: str) -> str:
        return name + "".join(
            ",code=HEX" if option == "code" else f"[,{option}=N]" for option in self.options
        )


KINDS = {
    "remove-tag": Kind("The tags leave the field just before the command."),
    "tear": Kind("The tag leaves in mid-write, with half of the change done.", ("keep",)),
    "chip-error": Kind("Brings about the cause of a PN532 error code.", ("code",)),
    "chip-silent": Kind("An ACR122's PN532 does not answer its controller.", (), _ACR122),
    "chip-garbled": Kind("An ACR122's PN532 answers its controller with a wrong checksum.", (), _ACR122),
    "bad-checksum": Kind("The reply's checksum is wrong.", (), _SERIAL),
    "garbled-command": Kind("The command is spoilt on its way to the reader.", (), _SERIAL),
    "lost-ack": Kind("The acknowledgement is lost.", (), _SERIAL),
    "lost-reply": Kind("The command is done, but its reply is lost.", (), _SERIAL),
    "delay": Kind("The reply is late (default: 1000 ms).", ("ms",)),
    "split": Kind("Frames come in pieces (default: 1 byte each, 2 ms apart).", ("bytes", "ms"), _SERIAL),
    "truncate": Kind("The reply stops short (default: halfway).", ("keep",)),
    "empty": Kind("The reply is well formed but has no bytes."),
    "noise": Kind("Random bytes come before the reply (default: 4).", ("bytes",), _SERIAL),
    "unplug": Kind("The reader is pulled out."),
    "late-by-one": Kind("A faulty unit: each reply belongs to the command before."),
    "relists-card": Kind("A faulty unit: lists a deselected card again and again."),
    "swapped-sens-res": Kind("A faulty unit: gives SENS_RES with its two bytes swapped."),
}

SELECTORS = {
    "on=HEX": "Commands that start so, such as on=FFB0 or on=D440??30. ?? is any byte.",
    "nth=N": "The Nth of them only.",
    "from=N": "The Nth and all after it.",
    "every=N": "Every Nth.",
    "chance=P": "Each with a probability from 0 to 1.",
    "times=N": "No more than N times.",
    "seed=N": "For chance and noise (default: 0).",
}
_SELECTOR_NAMES = tuple(usage.partition("=")[0] for usage in SELECTORS)
_RANGES = {"ms": (0, 3_600_000), "keep": (0, 1024), "bytes": (1, 1024), "seed": (0, 2**64)}
_COUNT = (1, 10**9)
_DIRECT_TRANSMIT = b"\xff\x00\x00\x00"
_MAX_SPEC = 4096


class Fault(NamedTuple):
    text: str
    kind: str
    numbers: Mapping[str, int]
    on: tuple[int | None, ...] = ()
    chance: float = 1.0

    @property
    def unconditional(self) -> bool:
        return "," not in self.text

    def matches(self, command: bytes) -> bool:
        """A chip command also matches inside Direct Transmit."""
        inside = command[5:] if command.startswith(_DIRECT_TRANSMIT) else command
        return any(
            len(data) >= len(self.on)
            and all(want in (None, got) for want, got in zip(self.on, data, strict=False))
            for data in (command, inside)
        )


def parse_faults(spec: str, model: Model) -> list[Fault]:
    """`none` is no fault at all."""
    if spec.strip().lower() == "none":
        return []
    if len(spec) > _MAX_SPEC:
        raise UsageError(f"a fault's description has at most {_MAX_SPEC} characters")
    faults = []
    for text in [part.strip() for part in spec.split(";") if part.strip()] or [""]:
        try:
            faults.append(_parse_fault(text, model))
        except UsageError as error:
            raise UsageError(f"fault {text!r}: {error}") from None
    return faults


def _parse_fault(text: str, model: Model) -> Fault:
    name, *items = (part.strip() for part in text.lower().split(","))
    if name not in KINDS:
        hint = "options follow a comma, as in delay,ms=200" if "=" in name else suggest(name, KINDS)
        raise UsageError(f"unknown kind {name!r}; {hint}")
    if model.framing not in KINDS[name].framings:
        fitting = [other.name for other in MODELS.values() if other.framing in KINDS[name].framings]
        raise UsageError(f"does not apply to {model.name}, only to {', '.join(fitting)}")
    options = _read_options(items, (*KINDS[name].options, *_SELECTOR_NAMES))
    if "nth" in options and (clash := options.keys() & {"from", "every"}):
        raise UsageError(f"nth names one command, so it cannot go with {min(clash)}")
    on = _read_pattern(options.pop("on"), model) if "on" in options else ()
    chance = _read_chance(options.pop("chance", "1"))
    code = {"code": read_code(options.pop("code", ""))} if name == "chip-error" else {}
    numbers = {key: _read_number(key, value) for key, value in options.items()}
    return Fault(text, name, numbers | code, on, chance)


def _read_options(items: list[str], known: tuple[str, ...]) -> dict[str, str]:
    options = {}
    for item in items:
        key, _, value = (part.strip() for part in item.partition("="))
        if key not in known:
            raise UsageError(f"unknown option {key!r}; {suggest(key, known)}")
        if not value:
            raise UsageError(f"{key} needs a value, as in {key}=1")
        if key in options:
            raise UsageError(f"{key} is given twice")
        options[key] = value
    return options


def _read_number(key: str, value: str) -> int:
    lowest, highest = _RANGES.get(key, _COUNT)
    if not re.fullmatch("[0-9]{1,20}", value) or not lowest <= int(value) <= highest:
        raise UsageError(f"{key} must be a whole number from {lowest} to {highest}, not {value!r}")
    return int(value)


def _read_chance(value: str) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+", value) or float(value) > 1:
        raise UsageError(f"chance must be a number from 0 to 1, not {value!r}")
    return float(value)


def _read_pattern(value: str, model: Model) -> tuple[int | None, ...]:
    first, *others = re.split(r"\?\?|xx", value)
    pattern: list[int | None] = list(parse_hex(first))
    for known in others:
        pattern += [None, *parse_hex(known)]
    if not pattern:
        raise UsageError("on needs at least one byte")
    if model.framing == "pn532" and pattern[0] not in (0xD4, None):
        raise UsageError("every PN532 command starts with D4, so this would match none")
    return tuple(pattern)
