"""What sets one ACR122 firmware apart from another."""

from typing import NamedTuple

from nfcspec.errors import UsageError

PN532_1_4 = bytes.fromhex("32 01 04 07")
PN532_1_6 = bytes.fromhex("32 01 06 07")


class Firmware(NamedTuple):
    name: str
    """As Get Firmware Version gives it."""
    chip_version: bytes = PN532_1_6
    topaz_512: bool = False
    """Has the Topaz 512 commands of the ACR122S datasheet, section 6.5."""
    parameter_prefix: bytes = b""
    """Comes before the PICC operating parameter in a reply."""
    whole_ats_in_atr: bool = True
    has_settings: bool = False
    """Has FF 00 41 (time-out) and FF 00 52 (beep on detection)."""
    reselects_at_once: bool = True
    """If not, a memory card that refused a command stays mute until Get Data or an authentication."""
    ignores_page_nak: bool = False
    """Update Binary says 90 00 when an Ultralight or NTAG answers the write with a NAK."""
    answers_stray_apdus: bool = True
    """If not, an ISO 7816 APDU for a memory card gets an empty reply."""


DEFAULT_FIRMWARE = {
    "acr122s": "ACR122S103",
    "acr122l": "ACR122L101",
    "acr122t": "ACR122T201",
    "acr122u-1xx": "ACR122U101",
    "acr122u-2xx": "ACR122U214",
}


def find_firmware(model: str, name: str | None) -> Firmware:
    default = DEFAULT_FIRMWARE[model]
    text = default if name is None else name.strip().upper()
    if model == "acr122l":
        text = text.removesuffix("SAM1")
    family, digits = text[:-2], text[-2:]
    if family != default[:-2] or not (digits.isascii() and digits.isdigit()):
        raise UsageError(
            f"firmware {name!r} does not fit {model}: it takes {default[:-2]} and two digits, as in {default}"
        )
    version = int(text[-3:])
    if model == "acr122s":
        return Firmware(text, topaz_512=version >= 103)
    if model == "acr122u-1xx":
        return Firmware(text, chip_version=PN532_1_4)
    if model == "acr122u-2xx":
        # This family has no datasheet of its own: these are public reports of healthy units.
        return Firmware(
            text,
            parameter_prefix=b"\x90" if version >= 204 else b"",
            whole_ats_in_atr=False,
            has_settings=True,
            reselects_at_once=False,
            ignores_page_nak=True,
            answers_stray_apdus=False,
        )
    return Firmware(text)
