"""The chip in the target role, as the field sees it: activation (7.3.14), then a session or raw frames."""

from collections.abc import Callable
from typing import NamedTuple

from nfcspec.reference.air import AirFrame, Tag, Technology
from nfcspec.reference.clock import Signal
from nfcspec.reference.field import Field
from nfcspec.reference.pn532 import dep, dep_session
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532.dep_session import DepSession
from nfcspec.reference.pn532.iso_dep import RATS
from nfcspec.reference.pn532.picc_session import PiccSession, answer_to_select
from nfcspec.reference.pn532.radio import RATES, Radio
from nfcspec.reference.pn532.session import Session
from nfcspec.reference.pn532.settings import AUTOMATIC_ATR_RES, EMULATE_PICC
from nfcspec.reference.pn532.status import Status
from nfcspec.reference.pn532.type_a import HLTA
from nfcspec.reference.tags.framing import framed
from nfcspec.reference.tags.framing import payload_of as without_crc
from nfcspec.reference.tags.options import Options
from nfcspec.reference.tags.type_a import TypeATag

PASSIVE_ONLY, DEP_ONLY, PICC_ONLY = 0x01, 0x02, 0x04
_AS_DEP, _AS_PICC = 0x04, 0x08


class Identity(NamedTuple):
    """The parameters of TgInitAsTarget."""

    accepts: int = 0
    mifare: bytes = bytes(6)
    felica: bytes = bytes(18)
    nfcid3: bytes = bytes(10)
    general_bytes: bytes = b""
    historical_bytes: bytes = b""


class _Anticollision(TypeATag):
    """The CIU's AutoColl at 106 kbit/s. The first UID byte is always 08, which marks a random UID."""

    def __init__(self, mifare: bytes) -> None:
        options = Options("pn532", {})
        super().__init__(options)
        self._identify(options, b"\x08" + mifare[2:5], int.from_bytes(mifare[:2], "little"), mifare[5])

    def _command(self, command: bytes) -> None:
        self._fall_back()

    def halt(self) -> None:
        self._halt()


class Emulation(Tag):
    kind = "pn532"

    def __init__(self, field: Field, radio: Radio, report: Callable[[Status], None]) -> None:
        self.uid, self.memory = b"", bytearray()
        self.changed = Signal()
        """Wakes the command that waits for the initiator."""
        self._field, self._radio, self._report = field, radio, report
        self._identity = Identity()
        self._anticollision: _Anticollision | None = None
        self._polled = self._active = False
        self._forget()

    def _forget(self) -> None:
        self.activation: bytes | None = None
        """TgInitAsTarget's answer, once an initiator has sent its first command."""
        self.session: Session | None = None
        self.released = False
        self.raw = False
        """The host has taken the protocol over, with TgGetInitiatorCommand and TgResponseToInitiator."""
        self.unread: AirFrame | None = None
        self.attribute_request: bytes | None = None
        """An ATR_REQ that waits for TgSetGeneralBytes."""
        self._rate = 106

    def start(self, identity: Identity, *, reachable: bool) -> None:
        self.stop()
        self._identity, self._anticollision = identity, _Anticollision(identity.mifare)
        self._polled = False
        if reachable:
            self._field.emulated.append(self)
            self._field.stir()

    def stop(self) -> None:
        """Leave the target role."""
        self.release()
        self._forget()

    def release(self) -> None:
        self.released = self.activation is not None
        if self.session is not None:
            self.session.state = "released"
        if self in self._field.emulated:
            self._field.emulated.remove(self)
        self._field.answer_late(self, None)
        self.changed.fire()

    def power_off(self) -> None:
        if self.activation is not None:
            self.release()
        elif self._anticollision is not None:
            self._anticollision.power_off()
            self._polled = False

    @property
    def rates(self) -> tuple[int, int]:
        """From the initiator, and back."""
        return (self.session.rate_in, self.session.rate_out) if self.session else (self._rate, self._rate)

    @property
    def speaks_dep(self) -> bool:
        return self.activation is not None and bool(self.activation[0] & _AS_DEP)

    @property
    def is_active(self) -> bool:
        """In active mode, where the chip answers on a field of its own."""
        return self.activation is not None and self._active

    def receive(self, frame: AirFrame) -> AirFrame | None:
        session = self.session
        if self._radio.hardware.antenna_open or frame.technology == "B":
            return None
        if self.activation is None or (session is not None and session.state == "deselected"):
            return self._await_activation(frame)
        if frame.active != self._active or not (self.raw or frame.rate == self.rates[0]):
            return None
        self.changed.fire()
        if session is None or self.raw:
            self.unread, self._field.answering = frame, self
            return None
        return self._in_session(session, frame)

    def _in_session(self, session: Session, frame: AirFrame) -> AirFrame | None:
        data = without_crc(frame)
        if data is not None and self.speaks_dep and (data := dep.unwrap(frame.technology, data)) is None:
            session.error = Status.BAD_FORMAT
        if data is None:
            return None
        rate = session.rate_out  # the answer to PSL_REQ or PPS still leaves at the old rate
        session.holding = session.has_news = False
        answer = session.receive(data)
        if session.has_news:
            self.unread = frame
        if session.holding:
            self._field.answering = self
        if session.state == "released":
            self.release()
        elif session.state == "deselected" and self._anticollision is not None:
            self._anticollision.halt()
            self._polled = False
        return None if answer is None else self._packet_frame(answer, rate)

    def _packet_frame(self, packet: bytes, rate: int) -> AirFrame:
        if not self.speaks_dep:
            return framed("A", packet, rate)
        technology: Technology = "A" if rate == 106 else "F"
        return framed(technology, dep.wrap(technology, packet), rate)._replace(active=self._active)

    def resume(self) -> None:
        """The host has taken or given data: let the waiting initiator have what that made ready."""
        if self.session is not None and (packet := self.session.resume()) is not None:
            self.respond(self._packet_frame(packet, self.session.rate_out))

    def respond(self, frame: AirFrame) -> None:
        self._field.answer_late(self, frame)

    def answer_attribute_request(self, request: bytes, general_bytes: bytes) -> AirFrame:
        did = request[12]
        self._identity = self._identity._replace(general_bytes=general_bytes)
        return self._greet(did, dep_session.attribute_response(self._identity.nfcid3, did, general_bytes))

    def _greet(self, did: int, greeting: bytes) -> AirFrame:
        self.session = DepSession(self._rate, did, greeting)
        self.attribute_request = self.unread = None
        return self._packet_frame(greeting, self._rate)

    def _await_activation(self, frame: AirFrame) -> AirFrame | None:
        data, identity, anticollision = without_crc(frame), self._identity, self._anticollision
        packet = dep.unwrap(frame.technology, data) if data else None
        if anticollision is None or frame.rate not in RATES[:3]:
            return None
        if frame.active:
            return None if identity.accepts & PASSIVE_ONLY else self._on_active_frame(frame, packet)
        if frame.technology == "A":
            if anticollision.state != "active" or data in (None, HLTA) or frame.rate != 106:
                return anticollision.receive(frame)
        elif data and len(data) == 6 and data.startswith(b"\x06\x00"):
            return self._answer_poll(frame, data)
        elif not self._polled:
            return None
        return None if data is None else self._on_first_command(frame, data, packet)

    def _answer_poll(self, frame: AirFrame, request: bytes) -> AirFrame | None:
        felica = self._identity.felica
        if any(wanted not in (0xFF, own) for wanted, own in zip(request[2:4], felica[16:], strict=True)):
            return None
        self._polled = True
        answer = b"\x01" + (felica if request[4] == 0x01 else felica[:16])
        return framed("F", bytes([len(answer) + 1]) + answer, frame.rate)

    def _on_active_frame(self, frame: AirFrame, packet: bytes | None) -> AirFrame | None:
        if packet is None or self._identity.accepts & PICC_ONLY:
            return None
        if self.session is None or not self._active:
            return (
                self._on_attribute_request(frame, packet)
                if dep_session.is_attribute_request(packet)
                else None
            )
        if packet[:-1] != bytes([dep.REQUEST, dep.WUP]) + self._identity.nfcid3:
            return None
        self._rate = frame.rate
        return self._greet(packet[-1], dep_session.response(dep.WUP, packet[-1:]))

    def _on_first_command(self, frame: AirFrame, data: bytes, packet: bytes | None) -> AirFrame | None:
        identity = self._identity
        is_rats = frame.technology == "A" and len(data) == 2 and data[0] == RATS
        if packet and dep_session.is_attribute_request(packet) and not identity.accepts & PICC_ONLY:
            if frame.technology == "A" or packet[2:12] == identity.felica[:8] + bytes(2):
                return self._on_attribute_request(frame, packet)
            self._report(Status.NFCID3_MISMATCH)
        elif is_rats and self._radio.settings.flags & EMULATE_PICC and not identity.accepts & DEP_ONLY:
            self._activate(frame, _AS_PICC, data)
            self.session = PiccSession(data[1])
            return framed("A", answer_to_select(identity.historical_bytes), 106)
        elif not identity.accepts & (DEP_ONLY | PICC_ONLY) and self.session is None:
            self._activate(frame, 0, data)
            self._field.answering = self
            return None
        self._polled = False
        return self._anticollision.receive(frame) if self._anticollision else None

    def _on_attribute_request(self, frame: AirFrame, packet: bytes) -> AirFrame | None:
        reselected = self.session is not None
        self._activate(frame, _AS_DEP, bytes([len(packet) + 1]) + packet)
        if reselected or self._radio.settings.flags & AUTOMATIC_ATR_RES:
            return self.answer_attribute_request(packet, self._identity.general_bytes)
        self.attribute_request, self._field.answering = packet, self
        return None

    def _activate(self, frame: AirFrame, protocol: int, command: bytes) -> None:
        speed = RATES.index(frame.rate)
        mode = dep.mode_for(frame.active, speed, speed)
        self._rate, self._active = frame.rate, frame.active
        self.activation = bytes([speed << 4 | protocol | mode.framing]) + command
        self._radio.tune(mode)
        self._radio.load_analog_settings(mode)
        self._radio.set_cipher(False)
        self._radio.registers[reg.MODE] &= ~reg.DETECT_SYNC
        self._radio.registers[reg.MODE] |= reg.DETECT_SYNC if protocol == _AS_DEP else 0
        self.changed.fire()
