"""Recognises the kinds of faulty unit that are known by name."""

from nfcspec.hexbytes import to_hex
from nfcspec.judge.layouts import Layouts, wrong_code
from nfcspec.judge.listing import AUTO_POLL, LIST, targets_in
from nfcspec.judge.rules import Breach
from nfcspec.judge.turns import MORE_DATA, REFUSAL, SUCCESS, Turn
from nfcspec.logs.sniff import is_atr

_DESELECT, _RETRIES, _READ_REGISTER = 0x44, b"\xd4\x32\x05", b"\xd4\x06"
_POLL_FOR_ANY = (b"\xd4\x4a\x01\x00", b"\xd4\x4a\x02\x00")
_TOO_QUICK_FOR_A_HAND = 0.5
"""Seconds in which nobody takes a card out of the field and brings it back."""


class Lateness:
    """Sees a reply that does not suit its command, but suits the one before."""

    def __init__(self) -> None:
        self.diagnosed = False
        self._previous: Turn | None = None
        self._suspicions = 0

    def forget(self) -> None:
        self._previous, self._suspicions = None, 0

    def see(self, turn: Turn, layouts: Layouts, *, suits: bool, earlier_seq: bool = False) -> Breach | None:
        """`suits`: nothing is wrong with the reply. `earlier_seq`: it bears the last command's number."""
        previous, reply = self._previous, turn.reply
        self._previous = turn if turn.whole_command and reply is not None else None
        if suits or previous is None or reply is None:
            return None
        if not earlier_seq and not _answers(previous, turn, layouts):
            self._suspicions = 0
            return None
        self._suspicions += 1
        # A bare status word suits so many commands that one of them proves nothing.
        if not (
            earlier_seq or len(reply) > 2 or turn.layer == "pn532" or self._suspicions > 1 or self.diagnosed
        ):
            return None
        self.diagnosed = True
        names = [_name(each, layouts) for each in (turn, previous)]
        return Breach("late-by-one", "{} gets the answer to the {} before it".format(*names))


def _answers(earlier: Turn, turn: Turn, layouts: Layouts) -> bool:
    """Whether the reply of `turn` would do for the command of `earlier`."""
    command, reply = earlier.command or b"", turn.reply or b""
    if earlier.layer == "atr":
        return is_atr(reply)
    if turn.chip_reply and not turn.whole_reply:
        return earlier.chip_command is not None and wrong_code(earlier.chip_command, turn.chip_reply) is None
    if earlier.layer == "pn532":
        return reply != REFUSAL and layouts.reply(command, reply, "chip") is None
    if earlier.awaits:
        return len(reply) == 2 and reply[0] == MORE_DATA
    if reply[:1] == b"\xd5" and (earlier.chip_command or earlier.fetches):
        return (
            reply.endswith(SUCCESS) and layouts.reply(earlier.chip_command or b"", reply[:-2], "chip") is None
        )
    if (
        earlier.layer != "apdu"
        or not command.startswith(b"\xff")
        or not layouts.decoder.command(command, "apdu")
    ):
        return bool(reply) and reply == earlier.reply
    if earlier.chip_command and len(reply) != 2:
        return False
    return bool(reply) and layouts.reply(command, reply, "apdu") is None


def _name(turn: Turn, layouts: Layouts) -> str:
    if turn.layer == "atr":
        return "power-on"
    return layouts.decoder.name(turn.command or b"", "chip" if turn.layer == "pn532" else "apdu") or "command"


class Listings:
    """Watches what the chip says of Type A cards."""

    def __init__(self, exercised: set[str]) -> None:
        self._exercised = exercised
        self._listed: dict[int, bytes] = {}
        self._halted: set[bytes] = set()
        self._halted_at: float | None = None
        self._waits_for_a_card = False

    def forget(self) -> None:
        self._listed, self._halted = {}, set()

    def see(self, turn: Turn, at: float | None = None) -> list[Breach]:
        command, reply = turn.chip_command, turn.chip_reply
        if turn.awaits or (command or b"").startswith(_READ_REGISTER):
            return []
        if not (command and reply and len(command) > 2 and len(reply) > 1) or wrong_code(command, reply):
            self.forget()
            return []
        halted, self._halted = self._halted, set()
        if command[1] == _DESELECT and reply[2:] == b"\0":
            self._halted = {uid for number, uid in self._listed.items() if command[2] in (0, number)}
            self._halted_at = at
        elif command.startswith(_RETRIES):
            self._waits_for_a_card = command[-1] == 0xFF
        self._listed = {}
        if command[1] not in (LIST, AUTO_POLL):
            return []
        found = []
        if halted and command in _POLL_FOR_ANY:
            self._exercised.add("relists-card")
        for target in targets_in(command, reply) or ():
            if turn.whole_reply and target.uid:
                self._listed[target.number] = target.uid
                if target.uid in halted and command in _POLL_FOR_ANY and self._stayed_in_field(at):
                    detail = "the same card is listed again straight after InDeselect"
                    found.append(Breach("relists-card", detail))
            if sens_res := target.sens_res:
                self._exercised.add("swapped-sens-res")
            if sens_res and not _is_sens_res(sens_res) and _is_sens_res(sens_res[::-1]):
                detail = (
                    f"SENS_RES is {to_hex(sens_res)}, where a healthy unit gives {to_hex(sens_res[::-1])}"
                )
                found.append(Breach("swapped-sens-res", detail))
        return found

    def _stayed_in_field(self, at: float | None) -> bool:
        if at is None or self._halted_at is None:
            return not self._waits_for_a_card
        return at - self._halted_at < _TOO_QUICK_FOR_A_HAND


def _is_sens_res(value: bytes) -> bool:
    """ISO 14443-3: the top four bits are zero, and one of the lowest five is set."""
    return value[0] < 0x10 and (value[1] & 0x1F).bit_count() == 1
