"""Readers that differ from the reference only where the documents leave room. None may fail a scenario."""

import collections
import random
from collections.abc import Callable, Iterable

from mutation.wire_proxy import REFUSED, Said, Tamper
from mutation.wire_runs import Seen, Unit

from nfcspec.device.acr122_serial import CHANGE_SPEED
from nfcspec.models import MODELS
from nfcspec.spec.pattern import pattern
from nfcspec.wire import acr122_serial
from nfcspec.wire.crc import xor

Liberty = Callable[[Said], bytes | None]
"""Another reply that is just as right, where it has one."""


def _swap(layer: str, request: str, reply: str, instead: str) -> Liberty:
    def liberty(said: Said) -> bytes | None:
        if said.layer != layer or not pattern(request).fits(said.request):
            return None
        match = pattern(reply).match(said.reply)
        return None if match.miss else pattern(instead).build(match.values)[0]

    return liberty


def _card_inactive(said: Said) -> bytes | None:
    frame = said.reply
    if said.layer != "frame" or len(frame) < acr122_serial.DATA_OFFSET or frame[8] != 0:
        return None
    return acr122_serial.enclose(frame[1:8] + b"\x01" + frame[9:-2], frame[0])


def _historical_bytes_only(said: Said) -> bytes | None:
    ats = said.reply[4:-1]
    if said.layer != "atr" or said.tag not in ("desfire", "iso14443-4a") or ats[0] != len(ats):
        return None
    historical = ats[2 + (ats[1] & 0x70).bit_count() :]
    body = bytes([0x80 | len(historical), 0x80, 0x01]) + historical
    return b"\x3b" + body + bytes([xor(body)])


def _other_pair_for_speed(said: Said) -> bytes | None:
    if said.layer != "frame" or not said.request.startswith(CHANGE_SPEED) or len(said.reply) != 4:
        return None
    return acr122_serial.status_frame(
        said.reply[1], {0x02: 0x32, 0x32: 0x02}.get(said.reply[0], said.reply[0])
    )


def _first_pair_for_errors(said: Said) -> bytes | None:
    if said.layer != "frame" or len(said.reply) != 4 or said.reply[1] == acr122_serial.ACCEPTED:
        return None
    return acr122_serial.status_frame(said.reply[1])


_PARAMETER = "FF 00 50/51 ?? 00"
_VERSION = "41 43 52 31 32 32"
LIBERTIES: dict[str, Liberty] = {
    "S-4": _card_inactive,
    "S-9": _swap("apdu", "FF 00 00 00 ?? D4 40 <rest:*>", "D5 09 <data:*>", "D5 41 00 <data>"),
    "L-11": _other_pair_for_speed,
    "L-13": _first_pair_for_errors,
    "L-15": _card_inactive,
    "L-23": _swap("apdu", "FF ?? 68/69/6A/6C <rest:*>", "63 00", "90 00"),
    "T-3": _swap("apdu", "FF 00 48 00 00", f"{_VERSION} 54 <digits:3>", f"{_VERSION} 55 <digits>"),
    "T-6 in SW2": _swap("apdu", _PARAMETER, "<value>", "90 <value>"),
    "T-6 before 90 00": _swap("apdu", _PARAMETER, "<value>", "<value> 90 00"),
    "T-8": _historical_bytes_only,
    "T-10": _swap("apdu", "FF CA 01 00 ??", "6A 81", "63 00"),
    "T-16": _swap("apdu", "FF 00 00 00 <rest:*>", "empty", "63 7F"),
    "U-4": _swap(
        "chip", "D4 4A 01 01 00 FF FF 00 00", "D5 4B 01 01 12 <poll:17>", "D5 4B 01 01 14 <poll> 12 FC"
    ),
    "U-21": _swap("chip", "D4 04", "<status:*> ??", "<status> 00"),
    "P-6": _swap("chip", "<any:*>", "D5 41 10", REFUSED.hex()),
    "P-31": _swap("chip", "D4 02", "D5 03 32 ?? ?? 07", "D5 03 32 01 05 07"),
}
"""By the erratum that accepts it."""


class Liberal(Tamper):
    def __init__(self, names: Iterable[str]) -> None:
        self._liberties = {name: LIBERTIES[name] for name in names}
        self.taken = collections.Counter(dict.fromkeys(self._liberties, 0))

    def reply(self, said: Said) -> bytes:
        for name, liberty in self._liberties.items():
            if (other := liberty(said)) not in (None, said.reply):
                said = said._replace(reply=other)
                self.taken[name] += 1
        return said.reply


def other_tags(seed: int, *, classic_uid: int) -> dict[str, str]:
    """Other UIDs, contents, random numbers and answers to activation, with the factory's keys and locks."""
    source = random.Random(seed)

    def some(count: int) -> str:
        return source.randbytes(count).hex()

    def classic() -> str:
        blocks = ",".join(f"block{first}={some(48)}" for first in (4, 8, 12, 16))
        return f"uid=04{some(classic_uid - 1)},block1={some(32)},{blocks}"

    tags = {kind: classic() for kind in ("classic-mini", "classic-1k", "classic-4k")}
    for kind in ("ultralight", "ultralight-c", "ntag213", "ntag215", "ntag216"):
        tags[kind] = f"uid=04{some(6)},page4={some(48)}"
    tags |= {kind: f"uid={some(7)},block1={some(96)}" for kind in ("topaz", "topaz-512")}
    tags["desfire"] = f"uid=04{some(6)},production={some(5)}2519"
    tags["iso14443-4a"] = f"uid=05{some(classic_uid - 1)},ats=0978778002{some(4)}"
    tags["iso14443-4b"] = f"atqb=50{some(8)}008171"
    tags["felica"] = f"uid=012E{some(6)},pmm=0120{some(6)},block0={some(64)}"
    tags["dep-peer"] = f"uid=08{some(3)},nfcid3={some(10)},general=46666D{some(3)}"
    return {kind: f"{options},random={some(32)}" for kind, options in tags.items()}


_OTHER_SAM = "3B 78 96 00 00 00 73 C8 40 00 00 90 00"
_SLOW, _IN_PIECES = "delay,ms=100", "split,bytes=3,ms=1"


def lawful_units() -> dict[str, Unit]:
    """Two for each model: a slow one of another version, and one that reads the text otherwise."""
    strangers = {
        "acr122u-1xx": ("ACR122U102", {"chip": "1.6", "sam": "none"}),
        "acr122u-2xx": ("ACR122U207", {"chip": "1.4"}),
        "acr122t": ("ACR122T209", {"chip": "1.4"}),
        "acr122s": ("ACR122S105", {"chip": "1.4", "sam": _OTHER_SAM, "baud": "115200"}),
        "acr122l": ("ACR122L100", {"chip": "1.4", "sam": _OTHER_SAM, "sam2": "none", "baud": "115200"}),
        "pn532": ("1.4", {"baud": "9600"}),
    }
    readings = {
        "acr122u-1xx": ["U-4", "U-21"],
        "acr122u-2xx": ["T-10", "T-16", "U-21"],
        "acr122t": ["T-3", "T-6 in SW2", "T-8", "T-10", "T-16", "U-21"],
        "acr122s": ["S-4", "S-9", "U-21"],
        "acr122l": ["L-15", "L-11", "L-13", "L-23", "U-21"],
        "pn532": ["P-6", "U-21"],
    }
    units = {}
    for seed, (name, model) in enumerate(MODELS.items()):
        is_serial = model.framing != "apdu"
        liberal = Liberal(["T-6 before 90 00"] if name == "acr122t" else [])
        tags = other_tags(seed, classic_uid=7)
        units[f"{name}-stranger"] = Unit(model, liberal, *strangers[name], _SLOW, tags)
        units[f"{name}-other-readings"] = Unit(
            model,
            Liberal([*readings[name], "P-31"]),
            faults=_IN_PIECES if is_serial else "none",
            tags=other_tags(seed + len(MODELS), classic_uid=4),
            named=name == "acr122t",  # its name and its version disagree, so detection asks for --model
        )
    return units


def alarms(seen: Seen) -> list[str]:
    wrong = [f"{s.id}: {s.verdict}: {s.reason}" for s in seen.scenarios if s.verdict in ("fail", "error")]
    return [*wrong, seen.error] if seen.error else wrong


def differences(one: Seen, other: Seen) -> list[str]:
    first, second = ({s.id: s for s in seen.scenarios} for seen in (one, other))
    found = [f"{key} is in one run only" for key in sorted(first.keys() ^ second.keys())]
    return found + [
        f"{key} was {first[key].verdict} and is {s.verdict}: {s.reason or first[key].reason}"
        for key, s in second.items()
        if key in first and s.verdict != first[key].verdict
    ]
