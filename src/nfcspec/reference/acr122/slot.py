"""The contactless slot of the ACR122T and ACR122U 2xx: finding a card, and keeping hold of it."""

from collections.abc import Callable

from nfcspec.reference.acr122.apdu import Refused, require
from nfcspec.reference.acr122.card import CARD_TYPES, FELICA_424, Card, CardType
from nfcspec.reference.acr122.chip_line import ChipLine
from nfcspec.reference.clock import Process

AUTO_POLL, AUTO_ATS, SHORT_INTERVAL = 0x80, 0x40, 0x20

_SET_PARAMETERS, _SET_RETRIES, _SET_FIELD = b"\xd4\x12", b"\xd4\x32\x05", b"\xd4\x32\x01"
_LIST_ONE, _EXCHANGE = b"\xd4\x4a\x01", b"\xd4\x40\x01"
_OWN_RETRIES = _SET_RETRIES + b"\xff\x01\x01"
_FLAGS_WITH_RATS, _FLAGS_WITHOUT_RATS = b"\x34", b"\x24"
_ACTIVATIONS = b"\x4a\x60\x46\x56"
_MORE, _ERROR_BITS, _UNKNOWN_TARGET = 0x40, 0x3F, 0x27
_MOST_DATA, _LONGEST_RESPONSE = 262, 65538


class TagError(Refused):
    """The chip's status byte says that an exchange with the card failed."""

    def __init__(self, status: int) -> None:
        super().__init__()
        self.status = status


class Slot:
    """`on_change` is called after `card` has changed."""

    def __init__(self, line: ChipLine, on_change: Callable[[], None]) -> None:
        self.card: Card | None = None
        self.parameter = 0xFF
        self.antenna_on = True
        self.patience: float | None = 5.0
        """Seconds after which a chip command is given up."""
        self.dropped_out = False
        """The card failed a command, and with that left its active state."""
        self.disturbed = False
        """The host or the antenna may have undone the card's activation."""
        self._line, self._on_change = line, on_change
        self._host_settings: dict[bytes, bytes] = {}

    def report(self, card: Card | None) -> None:
        if card == self.card:
            return
        if card is not None:
            self.report(None)
        self.card = card
        self._on_change()

    def poll(self) -> Process[None]:
        """One round, which prefers the card that is already in the slot."""
        found = None
        if self.antenna_on:
            polls = [(kind, kind.poll) for kind in CARD_TYPES]
            # FeliCa is always tried at 212 kbps first, even if it was last found at 424.
            if self.card is not None and self.card.type is not FELICA_424:
                polls.insert(0, (self.card.type, self.card.poll))
            wanted = [poll for poll in polls if poll[0].bit & self.parameter]
            try:
                found = yield from self._activate(wanted, auto_ats=bool(self.parameter & AUTO_ATS))
            except Refused:
                return  # A chip that cannot be heard tells nothing new.
        self.report(found)

    def reselect(self) -> Process[None]:
        """Power the card off and on, and activate it as it was before."""
        card = self.card
        if card is None or not self.antenna_on:
            raise Refused
        if (yield from self._activate([(card.type, card.poll)], auto_ats=card.takes_apdus)) != card:
            self.disturbed = True
            raise Refused

    def _activate(self, polls: list[tuple[CardType, bytes]], auto_ats: bool) -> Process[Card | None]:
        yield from self.ask(_SET_PARAMETERS + (_FLAGS_WITH_RATS if auto_ats else _FLAGS_WITHOUT_RATS))
        yield from self.ask(_OWN_RETRIES)
        yield from self.ask(_SET_FIELD + b"\x00")
        yield from self.ask(_SET_FIELD + b"\x01")
        self.dropped_out = self.disturbed = False
        found = None
        for card_type, poll in polls:
            answer = yield from self.ask(_LIST_ONE + poll)
            if answer[4:]:
                found = Card.parse(card_type, answer[4:])
                break
        for setting in self._host_settings.values():
            yield from self.ask(setting)
        return found

    def ask(self, command: bytes) -> Process[bytes]:
        answer = yield from self._line.exchange(command, self.patience)
        if answer is None:
            raise Refused(b"")
        return answer

    def note(self, command: bytes, answer: bytes) -> None:
        """Keep track of what the host has done to the chip by Direct Transmit."""
        if command.startswith(_SET_FIELD):
            self.antenna_on = bool(command[3] & 1)
            self.disturbed |= not self.antenna_on
        elif command[1] in _ACTIVATIONS:
            self.antenna_on = True
            self.dropped_out = False
            self.disturbed = not (self.card and command.startswith(_LIST_ONE) and self.card.uid in answer)
        for setting in (_SET_PARAMETERS, _SET_RETRIES):
            if command.startswith(setting):
                self._host_settings[setting] = command

    def exchange(self, data: bytes, *, revive: bool = True) -> Process[bytes]:
        """The card's answer to `data`. With `revive`, a card that has dropped out is selected again first."""
        if self.disturbed or (revive and self.dropped_out):
            yield from self.reselect()
        try:
            return (yield from self._chain(data))
        except TagError as error:
            if error.status != _UNKNOWN_TARGET:
                raise
        yield from self.reselect()  # The host had the chip release it.
        return (yield from self._chain(data))

    def _chain(self, data: bytes) -> Process[bytes]:
        require(len(data) <= _MOST_DATA)  # The chip takes a command in parts for a DEP target only.
        more, response = yield from self._send_part(data)
        while more and len(response) < _LONGEST_RESPONSE:
            more, part = yield from self._send_part(b"")
            response += part
        return response

    def _send_part(self, data: bytes) -> Process[tuple[bool, bytes]]:
        answer = yield from self.ask(_EXCHANGE + data)
        if status := answer[2] & _ERROR_BITS:
            self.dropped_out = True
            raise TagError(status)
        return bool(answer[2] & _MORE), answer[3:]
