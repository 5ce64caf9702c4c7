"""What the user asked of a run, and the pytest options that carry it."""

import dataclasses
from pathlib import Path

import pytest

from nfcspec.device.secrets import parse_key
from nfcspec.models import MODELS, RISKS, Model, Risk, find_model


@dataclasses.dataclass(frozen=True)
class Settings:
    devices: list[str]
    model: Model | None
    allow: list[Risk]
    specs: list[Path]
    keys: list[bytes]
    operator: bool
    changer: str
    record: Path | None
    shuffle: int | None
    strict: bool

    @classmethod
    def from_config(cls, config: pytest.Config) -> "Settings":
        option = config.option
        devices = list(dict.fromkeys(option.nfcspec_devices))
        return cls(
            devices=devices or [f"ref:{name}" for name in MODELS],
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
