"""One string opens any link."""

import re
from pathlib import Path
from typing import NamedTuple

from nfcspec.errors import UsageError, suggest
from nfcspec.link.base import Link
from nfcspec.models import MODELS, find_model

DEFAULT_BAUD = 9600
_OPTIONS = {
    "ref": ("firmware", "fault", "sam", "baud", "chip"),
    "serial": ("baud",),
    "pcsc": (),
    "i2c": (),
    "spi": (),
    "replay": (),
}


class Address(NamedTuple):
    scheme: str
    target: str
    options: dict[str, str]
    faults: list[str]


def parse_address(text: str) -> Address:
    scheme, colon, target = text.partition(":")
    if not colon or target.startswith("//") or not re.fullmatch(r"\w{2,}", scheme):
        if text.lower() in (*MODELS, "acr122u") and not Path(text).exists():
            raise UsageError(f"{text!r} is a model, not a device: its reference reader is ref:{text}")
        scheme, target = "serial", text
    scheme = scheme.lower()
    if scheme not in _OPTIONS:
        raise UsageError(f"unknown kind of device {scheme!r} in {text!r}; {suggest(scheme, _OPTIONS)}")
    options: dict[str, str] = {}
    faults: list[str] = []
    if _OPTIONS[scheme]:
        target, _, query = target.partition("?")
        passed_on = []
        for pair in filter(None, query.split("&")):
            name, _, value = pair.partition("=")
            if name not in _OPTIONS[scheme]:
                if "://" not in target:
                    raise UsageError(
                        f"unknown option {name!r} in {text!r}; {suggest(name, _OPTIONS[scheme])}"
                    )
                passed_on.append(pair)  # pyserial's URLs have options of their own
            elif name == "fault":
                faults.append(value)
            else:
                options[name] = value
        target += "?" * bool(passed_on) + "&".join(passed_on)
    if not re.fullmatch(r"[1-9][0-9]{2,6}", options.get("baud", "9600")):
        raise UsageError(f"bad baud rate {options['baud']!r} in {text!r}")
    if not target and scheme != "pcsc":
        raise UsageError(f"the device {text!r} lacks a {'model' if scheme == 'ref' else 'path'}")
    if scheme == "ref":
        find_model(target)
    return Address(scheme, target, options, faults)


def open_link(address: Address) -> Link:
    """Each kind is imported only here, since some need libraries that are optional or slow to load."""
    match address.scheme:
        case "ref":
            from nfcspec.link.reference import ReferenceLink

            return ReferenceLink(find_model(address.target), address.options, address.faults)
        case "pcsc":
            from nfcspec.link.pcsc import open_pcsc

            return open_pcsc(address.target)
        case "i2c" | "spi":
            from nfcspec.link.bus import open_i2c, open_spi

            return (open_i2c if address.scheme == "i2c" else open_spi)(address.target)
        case "replay":
            from nfcspec.link.replay import open_replay

            return open_replay(Path(address.target))
    from nfcspec.link.serial import SerialLink

    return SerialLink(address.target, int(address.options.get("baud", DEFAULT_BAUD)))
