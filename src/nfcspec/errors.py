"""The errors that end a command with a message and no traceback."""

import difflib
from collections.abc import Iterable


class NfcspecError(Exception):
    """Base class. The message is complete and meant for the user."""

    exit_status = 4


class UsageError(NfcspecError):
    """Bad usage or a bad input file: the user can mend it."""

    exit_status = 2


class DeviceError(NfcspecError):
    """The device could not be opened or identified, or was lost."""

    exit_status = 3


def suggest(word: str, choices: Iterable[str]) -> str:
    """The end of a message about an unknown name: the nearest known one, or all of them."""
    known = sorted(choices)
    if close := difflib.get_close_matches(word, known, n=1):
        return f"did you mean {close[0]!r}?"
    return f"known: {', '.join(known)}" if known else "there are none"
