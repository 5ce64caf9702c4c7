"""The RF field: who powers it, what lies in it, and what an antenna hears back."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from nfcspec.reference.air import AirFrame, Tag
from nfcspec.reference.clock import Clock, Signal
from nfcspec.wire.crc import crc_a, crc_b, crc_f

CRC = {"A": crc_a, "B": crc_b, "F": crc_f}

Damage = Literal["parity", "framing", "start", "endless"]
"""What can be wrong with a frame below the level of its bytes."""


class Heard(NamedTuple):
    """An answer as it reaches the antenna."""

    frame: AirFrame
    damage: Damage | None = None
    collision: int | None = None
    """The first bit at which two answers differed."""


Disturbance = Callable[[AirFrame, Heard], Heard | None]
"""Given the frame that was sent and its answer, returns what is heard instead: None for nothing."""


class Field:
    def __init__(self, clock: Clock) -> None:
        self.clock = clock
        self.tags: list[Tag] = []
        self.changed = Signal()
        """Fires after a tag has come or gone."""
        self.emulated: list[Tag] = []
        """Chips that play a target, and the secure elements behind them."""
        self.disturbances: list[Disturbance] = []
        self.loses_next_frame = False
        """The tags will not hear it, though other chips do."""
        self.carrier_changed = Signal()
        self.stirred = Signal()
        """Fires when a question that went unanswered is worth asking again."""
        self.stirrings = 0
        self.answering: Tag | None = None
        """The emulated target whose host is still working on an answer to the last frame."""
        self._carriers: set[object] = set()
        self._question: AirFrame | None = None
        self._late: list[Heard] = []

    def place(self, tag: Tag) -> None:
        if tag not in self.tags:
            self.tags.append(tag)
            self.changed.fire()
            self.stir()

    def remove(self, tag: Tag | None = None) -> None:
        """Take one tag away, or all of them."""
        leaving = [each for each in self.tags if tag is None or each is tag]
        for each in leaving:
            self.tags.remove(each)
            each.power_off()
        if leaving:
            self.changed.fire()
            self.stir()

    def stir(self) -> None:
        self.stirrings += 1
        self.stirred.fire()

    def set_carrier(self, antenna: object, on: bool) -> None:
        """Tags keep their state for as long as any antenna powers them."""
        if on == (antenna in self._carriers):
            return
        self._carriers ^= {antenna}
        if not self._carriers:
            for tag in (*self.tags, *self.emulated):
                tag.power_off()
        self.carrier_changed.fire()

    def has_other_carrier(self, antenna: object) -> bool:
        return any(other is not antenna for other in self._carriers)

    def broadcast(self, frame: AirFrame) -> list[Heard]:
        """Send a frame, and return each answer that comes at once."""
        self._question, self._late, self.answering = frame, [], None
        hearers = (*self.emulated,) if self.loses_next_frame else (*self.tags, *self.emulated)
        self.loses_next_frame = False
        answers = [tag.receive(frame) for tag in hearers]
        return [heard for answer in answers if answer and (heard := self.carry(frame, answer))]

    def authenticate(self, command: int, block: int, key: bytes, uid: bytes) -> bool:
        # Every tag hears the attempt, so none may be skipped.
        outcomes = [tag.authenticate(command, block, key, uid) for tag in (*self.tags, *self.emulated)]
        return any(outcomes)

    def answer_late(self, target: Tag, answer: AirFrame | None) -> None:
        """The target that was `answering` does so now, or gives up."""
        if self.answering is not target or self._question is None:
            return
        self.answering = None
        if answer and (heard := self.carry(self._question, answer)):
            self._late = [heard]
        self.stir()

    def take_late_answers(self) -> list[Heard]:
        late, self._late = self._late, []
        return late

    def carry(self, question: AirFrame, answer: AirFrame) -> Heard | None:
        """What is left of an answer once it has crossed the air."""
        heard = Heard(answer)
        for disturb in tuple(self.disturbances):
            disturbed = disturb(question, heard)
            if disturbed is None:
                return None
            heard = disturbed
        return heard


def superpose(answers: list[Heard]) -> Heard:
    """Answers sent at the same time. As in the PN532, a collided bit reads 1 and the bits after it 0."""
    first = answers[0]
    if len(answers) == 1:
        return first
    values = [int.from_bytes(heard.frame.data, "little") for heard in answers]
    differing = 0
    for value in values:
        differing |= value ^ values[0]
    if not differing:
        return first
    lowest = differing & -differing
    size = max(len(heard.frame.data) for heard in answers)
    data = (values[0] & (lowest - 1) | lowest).to_bytes(size, "little")
    return Heard(first.frame._replace(data=data), first.damage, lowest.bit_length() - 1)
