"""The reader models and the tag kinds, by the names that users type."""

from typing import Literal, NamedTuple

from nfcspec.errors import UsageError, suggest

Framing = Literal["acr122-serial", "pn532", "apdu"]
"""What crosses a link: STX..ETX frames, PN532 frames, or bare APDUs over PC/SC."""

Risk = Literal["writes", "irreversible", "hardware"]
RISKS: tuple[Risk, ...] = ("writes", "irreversible", "hardware")


class Model(NamedTuple):
    name: str
    title: str
    framing: Framing
    documents: tuple[str, ...]
    """Folders of specs/ that bind this model. Where two define one thing, the first wins."""


MODELS = {
    model.name: model
    for model in (
        Model("acr122u-1xx", "ACR122U, firmware 1xx", "apdu", ("acr122u", "pn532")),
        Model("acr122u-2xx", "ACR122U, firmware 2xx", "apdu", ("acr122u-2xx", "acr122t", "pn532")),
        Model("acr122t", "ACR122T", "apdu", ("acr122t", "pn532")),
        Model("acr122s", "ACR122S", "acr122-serial", ("acr122s", "pn532")),
        Model("acr122l", "ACR122L", "acr122-serial", ("acr122l", "pn532")),
        Model("pn532", "PN532", "pn532", ("pn532",)),
    )
}

TAG_KINDS = {
    "classic-mini": "MIFARE Mini",
    "classic-1k": "MIFARE Classic 1K",
    "classic-4k": "MIFARE Classic 4K",
    "ultralight": "MIFARE Ultralight",
    "ultralight-c": "MIFARE Ultralight C",
    "ntag213": "NTAG213",
    "ntag215": "NTAG215",
    "ntag216": "NTAG216",
    "desfire": "MIFARE DESFire",
    "iso14443-4a": "ISO 14443-4 Type A tag",
    "iso14443-4b": "ISO 14443-4 Type B tag",
    "felica": "FeliCa tag",
    "topaz": "Topaz",
    "topaz-512": "Topaz 512",
    "dep-peer": "DEP peer",
}
"""Each kind beside the name that steps and reports use."""


def find_model(name: str) -> Model:
    key = name.strip().lower()
    key = "acr122u-2xx" if key == "acr122u" else key
    if key not in MODELS:
        raise UsageError(f"unknown model {name!r}; {suggest(key, MODELS)}")
    return MODELS[key]
