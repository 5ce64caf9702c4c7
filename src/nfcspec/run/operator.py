"""Questions for the person at the bench."""

import sys

from nfcspec.models import tag_phrase
from nfcspec.terminal import printable

_SKIP = ("s", "skip")


class Operator:
    def __init__(self, device: str) -> None:
        self._device = printable(device)
        self._gone = False

    def _ask(self, question: str, *answers: str) -> str | None:
        """One of `answers`. None for `skip`, and once there is nobody to answer."""
        while not self._gone:
            print(f"\n{self._device}: {question} ", end="", file=sys.stderr, flush=True)
            try:
                line = sys.stdin.readline()
            except (OSError, ValueError, AttributeError):  # closed, or captured by pytest
                line = ""
            except KeyboardInterrupt:
                print(file=sys.stderr)
                raise
            if not line:
                self._gone = True
                print(file=sys.stderr)
            elif (answer := line.strip().lower()) in (*answers, *_SKIP):
                return None if answer in _SKIP else answer
        return None

    def move(self, kind: str | None, *, fresh: bool = False) -> str:
        """Why it was not done, or nothing."""
        request = f"Place {tag_phrase(kind)} on the reader, alone" if kind else "Take the tag away"
        if kind and fresh:
            request = f"The next scenario SPOILS ITS TAG FOR GOOD. {request}: a fresh one that you can spare"
        done = self._ask(f"{request}, and press Enter (or type 'skip').", "", "y", "yes") is not None
        return "" if done else "nobody answers" if self._gone else "the operator skipped it"

    def announce(self, scenario: str) -> None:
        """Before a scenario whose lights and sounds would otherwise be over before anyone looked."""
        self._ask(f"Next: {printable(scenario)}. Watch the reader, and press Enter.", "", "y", "yes")

    def confirms(self, claim: str) -> bool | None:
        """None if the operator cannot tell."""
        answer = self._ask(f"Is it true that {printable(claim)}? [yes/no/skip]", "y", "yes", "n", "no")
        return None if answer is None else answer.startswith("y")
