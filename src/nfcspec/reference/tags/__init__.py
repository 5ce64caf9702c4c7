"""Every kind of tag, modelled at the level of frames on the air."""

from collections.abc import Mapping
from importlib import import_module
from types import MappingProxyType

from nfcspec.errors import UsageError, suggest
from nfcspec.reference.tags.base import ReferenceTag
from nfcspec.reference.tags.options import Options

__all__ = ["KINDS", "ReferenceTag", "build_tag"]

# Module and class by name, so that a command imports only the tags that it uses.
KINDS = {
    "classic-mini": ("classic", "Classic"),
    "classic-1k": ("classic", "Classic"),
    "classic-4k": ("classic", "Classic"),
    "ultralight": ("ultralight", "Ultralight"),
    "ultralight-c": ("ultralight_c", "UltralightC"),
    "ntag213": ("ntag", "Ntag"),
    "ntag215": ("ntag", "Ntag"),
    "ntag216": ("ntag", "Ntag"),
    "desfire": ("desfire", "Desfire"),
    "iso14443-4a": ("smartcard", "SmartCardA"),
    "iso14443-4b": ("smartcard", "SmartCardB"),
    "felica": ("felica", "Felica"),
    "topaz": ("topaz", "Topaz"),
    "topaz-512": ("topaz", "Topaz"),
    "dep-peer": ("dep_peer", "DepPeer"),
}


def build_tag(kind: str, options: Mapping[str, str] = MappingProxyType({})) -> ReferenceTag:
    """A tag as it leaves the factory, changed by `options`. The same arguments give the same tag."""
    if kind not in KINDS:
        raise UsageError(f"unknown tag kind {kind!r}; {suggest(kind, KINDS)}")
    module, name = KINDS[kind]
    given = Options(kind, options)
    tag: ReferenceTag = getattr(import_module(f"{__name__}.{module}"), name)(given)
    given.refuse_unused()
    return tag
