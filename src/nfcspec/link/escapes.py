"""The commands after which a reader that polls by itself may be reachable by escape commands only."""

import re

_MAY_HIDE_CARD = re.compile(
    rb"\xFF\x00\x00\x00.\xD4\x32\x01[\x00\x02]"  # the field off
    rb"|\xFF\x00\x51[^\x9F\xBF\xDF\xFF]",  # polling off, or some kinds of tag left out
    re.DOTALL,
)
HIDES_CARD = "this may hide the card, after which only an escape command could undo it"


def may_hide_card(apdu: bytes) -> bool:
    return _MAY_HIDE_CARD.match(apdu) is not None


def refusal(why: str) -> str:
    from nfcspec.link.pcsc import remedies

    return f"{why}, and the PC/SC driver refuses those; {remedies.escapes_disabled()}"
