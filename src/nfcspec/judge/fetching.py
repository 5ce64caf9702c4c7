"""Direct Transmit in two steps, as firmware 1xx has it."""

from collections.abc import Iterator

from nfcspec.judge.identify import HIDES_GET_RESPONSE
from nfcspec.judge.rules import Breach
from nfcspec.judge.traffic import Seen
from nfcspec.judge.turns import APDU_HEAD

_MOST = 0xFF
"""An answer that is announced with this length may be longer."""


class Fetching:
    def __init__(self, exercised: set[str], *, fresh: bool) -> None:
        self._exercised = exercised
        self._known = fresh
        self.announced: Seen | None = None

    def forget(self) -> None:
        self._known, self.announced = False, None

    def see(self, seen: Seen) -> Iterator[Breach]:
        turn, announced = seen.turn, self.announced
        if turn.fetches:
            yield from self._see_get_response(seen)
        elif turn.layer == "apdu" and turn.chip_command:
            if announced:
                yield self.unfetched("another Direct Transmit comes first")
            assert seen.exchange.command
            hidden = seen.exchange.command.message.format in HIDES_GET_RESPONSE
            self._known = turn.whole_reply and not hidden
            self.announced = seen if turn.awaits and self._known else None

    def unfetched(self, because: str) -> Breach:
        assert self.announced
        turn = self.announced.turn
        assert turn.reply
        detail = (
            f"the {turn.reply[1]} bytes announced with 61 {turn.reply[1]:02X} are never fetched: {because}"
        )
        return Breach("missing-get-response", detail, line=turn.line)

    def _see_get_response(self, seen: Seen) -> Iterator[Breach]:
        turn, announced, model = seen.turn, self.announced, seen.identity.model
        known, self._known, self.announced = self._known, False, None
        assert turn.command
        if not turn.whole_command or len(turn.command) != APDU_HEAD:
            return
        asked = turn.command[4]
        if announced and announced.turn.reply:
            self._exercised.update(("missing-get-response", "wrong-get-response"))
            size = announced.turn.reply[1]
            self._known = asked == size != _MOST
            if asked != size:
                yield Breach(
                    "wrong-get-response", f"Le is {asked:02X}, but the reader announced 61 {size:02X}"
                )
            elif turn.whole_reply and turn.reply is not None and len(turn.reply) != size:
                detail = f"Get Response gives {len(turn.reply)} bytes where {size} were announced"
                yield Breach("wrong-reply-layout", detail)
        elif model.name != "acr122u-1xx" and seen.identity.basis != "assumed":
            yield Breach("wrong-get-response", f"the {model.title} answers at once, and has no Get Response")
        elif known and turn.chip_reply is None:
            self._known = True
            yield Breach("wrong-get-response", "no answer is waiting to be fetched")
