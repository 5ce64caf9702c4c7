"""The SAM companion chip of 7.2.10: a contactless secure element that borrows the PN532's antenna."""

from nfcspec.reference.air import AirFrame, Tag
from nfcspec.reference.clock import Timer
from nfcspec.reference.field import Field
from nfcspec.reference.pn532.iso_dep import HAS_CID, S_DESELECT
from nfcspec.reference.pn532.type_a import HLTA

LOW_VBAT, NORMAL, VIRTUAL_CARD, WIRED_CARD, DUAL_CARD = range(5)
_CLAD_PULSE, _FIELD_CUT, _TIMED_OUT, _CLAD_HIGH = 0x01, 0x02, 0x04, 0x80


class Companion(Tag):
    """The switch in front of the SAM. It watches the traffic to tell when a transaction has ended."""

    kind = "sam"

    def __init__(self, field: Field) -> None:
        self.uid, self.memory = b"", bytearray()
        self.wire = Field(field.clock)
        """What the radio reaches in Wired Card mode. It holds the SAM, if one is fitted."""
        self._air = field
        self._timer: Timer | None = None
        self.mode, self._timeout = NORMAL, 0.0
        self._events = 0
        self._in_transaction = self._has_spoken = False

    def connect(self, mode: int, timeout: float = 0.0) -> None:
        self._has_spoken = False
        self.power_off()
        self.mode, self._timeout = mode, timeout
        if self in self._air.emulated:
            self._air.emulated.remove(self)
        if mode in (LOW_VBAT, VIRTUAL_CARD, DUAL_CARD) and self.wire.tags:
            self._air.emulated.append(self)
            self._air.stir()

    def take_status(self) -> int:
        """GetGeneralStatus's last byte. Reading clears its events."""
        events, self._events = self._events, 0
        return events | (0 if self._in_transaction else _CLAD_HIGH)

    def receive(self, frame: AirFrame) -> AirFrame | None:
        if frame.technology != "A" or frame.active or not self.wire.tags:
            return None
        answer = self.wire.tags[0].receive(frame)
        if self.mode == VIRTUAL_CARD:
            self._watch(frame, answered=answer is not None)
        return answer

    def _watch(self, frame: AirFrame, *, answered: bool) -> None:
        if answered:
            self._in_transaction = self._has_spoken = True
            self._stop_timer()
            if self._timeout:
                self._timer = self._air.clock.call_later(self._timeout, self._time_out, on_host=True)
        deselected = answered and frame.data[0] & ~HAS_CID == S_DESELECT and len(frame.data) <= 4
        if self._in_transaction and (deselected or frame.data[:-2] == HLTA):
            self._in_transaction = False
            self._events |= _CLAD_PULSE
            self._stop_timer()

    def _time_out(self) -> None:
        self._events |= _TIMED_OUT

    def _stop_timer(self) -> None:
        if self._timer is not None:
            self._timer.cancel()

    def authenticate(self, command: int, block: int, key: bytes, uid: bytes) -> bool:
        return self.wire.authenticate(command, block, key, uid)

    def power_off(self) -> None:
        if self._has_spoken:
            self._events |= _FIELD_CUT
        self._in_transaction = self._has_spoken = False
        self._stop_timer()
        for sam in self.wire.tags:
            sam.power_off()
