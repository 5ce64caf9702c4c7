"""Questions for the person at the bench."""

import sys

from nfcspec.models import tag_phrase
from nfcspec.terminal import printable


class Operator:
    def __init__(self, device: str) -> None:
        self._device = printable(device)

    def _ask(self, question: str) -> str | None:
        """None once there is nobody to answer."""
        print(f"\n{self._device}: {question} ", end="", file=sys.stderr, flush=True)
        answer = sys.stdin.readline()
        return answer.strip().lower() if answer else None

    def move(self, kind: str | None) -> bool:
        request = f"Place {tag_phrase(kind)} on the reader, alone" if kind else "Take the tag away"
        return self._ask(f"{request}, and press Enter (or type 'skip').") == ""

    def confirms(self, claim: str) -> bool | None:
        """None if the operator cannot tell."""
        while (answer := self._ask(f"Is it true that {claim}? [yes/no/skip]")) not in (None, "s", "skip"):
            if answer in ("y", "yes", "n", "no"):
                return answer.startswith("y")
        return None
