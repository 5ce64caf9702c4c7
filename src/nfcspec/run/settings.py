"""What the user asked of a run, and the pytest options that carry it."""

import dataclasses
import re
import shlex
from collections.abc import Iterable, Sequence
from pathlib import Path

import pytest

from nfcspec.device.secrets import parse_key
from nfcspec.models import MODELS, RISKS, Model, Risk, find_model

_GATEWAY = re.compile(r"(.+?)@((?:ssh|socket)=.+|popen(?://.*)?)")
_EACH_DEVICE = "{device}"


@dataclasses.dataclass(frozen=True)
class Settings:
    devices: list[str]
    model: Model | None = None
    allow: Sequence[Risk] = ()
    specs: Sequence[Path] = ()
    features: Sequence[Path] = ()
    steps: Sequence[Path] = ()
    keys: Sequence[bytes] = ()
    operator: bool = False
    changer: str = ""
    record: Path | None = None
    shuffle: int | None = None
    strict: bool = False
    allure: Path | None = None
    collects: bool = False
    """The plugin collects the bundled features and `features` by itself, in place of pytest's arguments."""
    own: list[str] | None = None
    """For a worker, its share of `devices`."""

    @classmethod
    def from_config(cls, config: pytest.Config) -> "Settings":
        option = config.option
        return cls(
            devices=devices_or_references(option.nfcspec_devices),
            model=find_model(option.nfcspec_model) if option.nfcspec_model else None,
            allow=option.nfcspec_allow,
            specs=option.nfcspec_specs,
            keys=[parse_key(key) for key in option.nfcspec_keys],
            operator=option.nfcspec_operator,
            changer=option.nfcspec_changer,
            record=option.nfcspec_record,
            shuffle=option.nfcspec_shuffle,
            strict=option.nfcspec_strict,
        )

    @property
    def side_by_side(self) -> bool:
        """Devices take turns if they share a person or a rig, or if none of them keeps the host waiting."""
        if any(split_gateway(address)[1] for address in self.devices):
            return True
        shared = self.operator or (self.changer and _EACH_DEVICE not in self.changer)
        waiting = not all(address.startswith(("ref:", "replay:")) for address in self.devices)
        return len(self.devices) > 1 and waiting and not shared

    def for_device(self, address: str) -> "Settings":
        record = self.record
        if record is not None and len(self.devices) > 1:
            record = record.with_stem(f"{record.stem}-{self.devices.index(address) + 1}")
        changer = self.changer.replace(_EACH_DEVICE, shlex.quote(split_gateway(address)[0]))
        return dataclasses.replace(self, record=record, changer=changer)


def devices_or_references(addresses: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(addresses)) or [f"ref:{name}" for name in MODELS]


def split_gateway(address: str) -> tuple[str, str]:
    """`DEVICE@GATEWAY` names a device on the computer that this xdist gateway reaches."""
    found = _GATEWAY.fullmatch(address)
    return (found[1], found[2]) if found else (address, "")


def add_options(parser: pytest.Parser) -> None:
    group = parser.getgroup("nfcspec")

    def add(flag: str, dest: str, about: str, **options: object) -> None:
        group.addoption(flag, dest=f"nfcspec_{dest}", help=about, **options)

    add("--device", "devices", "a device to test; default: every reference", action="append", default=[])
    add("--model", "model", "the device's model, in place of detection")
    add("--allow", "allow", "open one part of the safety gate", action="append", default=[], choices=RISKS)
    add("--spec", "specs", "a specification file of your own", action="append", default=[], type=Path)
    add("--key", "keys", "a key of the tag, in hex", action="append", default=[])
    add(
        "--operator",
        "operator",
        "ask a person to change tags and look at LEDs (with -s)",
        action="store_true",
    )
    add("--changer", "changer", "a command that changes tags", default="")
    add("--record", "record", "write the traffic to this file", type=Path)
    add("--shuffle", "shuffle", "run the scenarios in the order that this seed gives", type=int)
    add("--strict-deviations", "strict", "fail the scenarios whose verdict is deviation", action="store_true")
