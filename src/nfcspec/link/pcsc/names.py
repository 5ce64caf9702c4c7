"""Finds the reader that a user means among the PC/SC names."""

import re
from collections.abc import Sequence

from nfcspec.errors import DeviceError
from nfcspec.link.pcsc import remedies

_SAM_SLOT = re.compile(r"\b(SAM|ICC) (Interface )?\d| [0-9A-F]{2} 0[1-9]$", re.IGNORECASE)
"""Windows names a slot after what it holds. pcsc-lite numbers the slots, from the contactless one."""


def choose_reader(name_part: str, names: Sequence[str]) -> str:
    if not names:
        raise DeviceError(remedies.no_reader())
    wanted = _plain(name_part)
    matches = [name for name in names if wanted == _plain(name)]
    matches = matches or [name for name in names if wanted in _plain(name)]
    if not matches:
        raise DeviceError(remedies.no_match(name_part, names))
    contactless = [name for name in matches if not _is_acr122_sam_slot(name)]
    if len(contactless) == 1 and "acr122" in _plain(contactless[0]):
        return contactless[0]
    if len(matches) > 1:
        raise DeviceError(remedies.several_match(name_part, matches))
    return matches[0]


def _is_acr122_sam_slot(name: str) -> bool:
    return "acr122" in _plain(name) and _SAM_SLOT.search(name) is not None


def _plain(name: str) -> str:
    return " ".join(name.casefold().split())
