"""The names that every layer shares: reader models, tag kinds, risks, bases and timings."""

from typing import Literal, NamedTuple

from nfcspec.errors import UsageError, suggest

Framing = Literal["acr122-serial", "pn532", "apdu"]
"""What crosses a link: STX..ETX frames, PN532 frames, or bare APDUs over PC/SC."""

Risk = Literal["writes", "irreversible", "hardware"]
RISKS: tuple[Risk, ...] = ("writes", "irreversible", "hardware")

Basis = Literal["datasheet", "erratum", "observed", "assumed"]
"""What an expectation rests on."""

Timing = Literal["instant", "real"]
"""Whether a served reader takes its wire and device time."""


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

_CLASSIC = ("classic-1k", "classic-4k", "classic-mini")
_TYPE_2 = ("ultralight", "ntag213", "ntag215", "ntag216", "ultralight-c")
TAG_FAMILIES = {
    "classic": ("MIFARE Classic", _CLASSIC),
    "type-1": ("Type 1 tag", ("topaz", "topaz-512")),
    "type-2": ("Type 2 tag", _TYPE_2),
    "type-a": ("Type A tag", (*_CLASSIC, *_TYPE_2, "desfire", "iso14443-4a")),
    "iso14443-4": ("ISO 14443-4 tag", ("iso14443-4a", "iso14443-4b")),
    "any": ("tag", tuple(kind for kind in TAG_KINDS if kind != "dep-peer")),
}
"""What a scenario asks for when several kinds will do. A reference gets the first."""


def tag_phrase(name: str) -> str:
    """A kind or family as a step says it: "a Topaz", "an NTAG213"."""
    title = TAG_KINDS.get(name) or TAG_FAMILIES[name][0]
    return f"{'an' if title.startswith(('ISO', 'NTAG')) else 'a'} {title}"


def find_tag_kinds(words: str) -> tuple[str, ...]:
    """The kinds that a step's "MIFARE Classic", "NTAG213" or "classic-1k" stands for."""
    known: dict[str, tuple[str, ...]] = {}
    for name, (title, kinds) in {**{k: (t, (k,)) for k, t in TAG_KINDS.items()}, **TAG_FAMILIES}.items():
        known[name] = known[title] = kinds
    for name, found in known.items():
        if words.lower() in (name.lower(), f"{name.lower()} tag", name.lower().removesuffix(" tag")):
            return found
    raise UsageError(f"unknown tag {words!r}; {suggest(words, known)}")


def find_model(name: str) -> Model:
    key = name.strip().lower()
    key = "acr122u-2xx" if key == "acr122u" else key
    if key not in MODELS:
        raise UsageError(f"unknown model {name!r}; {suggest(key, MODELS)}")
    return MODELS[key]
