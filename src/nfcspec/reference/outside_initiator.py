"""A phone or reader that the bench holds to a chip in the target role.

Each call queues a step and returns at once. Steps run in order on the field's clock, so a whole visit
can be queued before the chip's host sends TgInitAsTarget.
"""

from collections import deque
from collections.abc import Callable

from nfcspec.reference.air import AirFrame
from nfcspec.reference.clock import Process, Task
from nfcspec.reference.field import Field, Heard
from nfcspec.reference.pn532 import Chip, activation, dep, felica, initiator, miscellaneous, raw
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532 import settings as config
from nfcspec.reference.pn532.radio import RATES, Mode, technology_of
from nfcspec.reference.pn532.status import MORE_INFORMATION, BadSyntax, Failure, Status

_PATIENCE = config.timeout_seconds(0x10)
_ATR_PATIENCE = config.timeout_seconds(0x0F)
"""In active mode also the time until the next ATR_REQ, which must come while a target's host still waits."""


class Outcome:
    """What the initiator saw of one step."""

    def __init__(self) -> None:
        self.status: int | None = None
        """None until the step has ended, then 0 or a PN532 error code."""
        self.data = b""


class OutsideInitiator:
    def __init__(self, field: Field) -> None:
        self._chip = Chip(field)
        self._radio = self._chip.radio
        self._radio.settings.atr_timeout, self._radio.settings.retry_timeout = _ATR_PATIENCE, _PATIENCE
        self._steps: deque[tuple[Outcome, Callable[[], Process[bytes]]]] = deque()
        self._task: Task[None] | None = None
        self._listening = False
        field.disturbances.append(self._tuned_in)

    def _tuned_in(self, question: AirFrame, heard: Heard) -> Heard | None:
        """An answer at another rate, or in another mode than was agreed, is noise to the initiator."""
        if not (self._listening and self._radio.is_on):
            return heard
        frame, rate = heard.frame, RATES[self._radio.registers[reg.RX_MODE] >> 4 & 7]
        # Between rates that a DEP initiator may choose the framing changes too.
        technology = question.technology if rate == question.rate else frame.technology
        tuned = (frame.rate, frame.technology, frame.active) == (rate, technology, question.active)
        return heard if tuned else None

    def activate_dep(
        self,
        rate: int = 106,
        *,
        active: bool = False,
        general_bytes: bytes = b"",
        nfcid3: bytes = bytes(range(1, 11)),
        use_did: bool = False,
        use_nad: bool = False,
    ) -> Outcome:
        """Waits for a target. Gives its ATR_RES from NFCID3t on. With `use_nad`, data start with the NAD."""
        speed = RATES.index(rate)
        polling = felica.POLL_ANY if speed and not active else b""
        parameters = bytes([active, speed, 0x07 if polling else 0x06]) + polling + nfcid3 + general_bytes
        return self._activate(activation.in_jump, parameters, use_did, use_nad)

    def activate_card(self, *, rats: bool = True, use_cid: bool = False, use_nad: bool = False) -> Outcome:
        """Waits for a Type A target. Gives SENS_RES, SEL_RES, UID length, UID and, after RATS, the ATS."""
        return self._activate(activation.in_list_passive_target, b"\x01\x00", use_cid, use_nad, rats)

    def poll_felica(self, rate: int = 212, payload: bytes = felica.POLL_ANY) -> Outcome:
        """Waits for a target. Gives POL_RES with its length byte."""
        return self._activate(activation.in_list_passive_target, bytes([1, RATES.index(rate)]) + payload)

    def _activate(
        self,
        command: Callable[[Chip, bytes], Process[bytes]],
        parameters: bytes,
        use_did: bool = False,
        use_nad: bool = False,
        rats: bool = False,
    ) -> Outcome:
        def step() -> Process[bytes]:
            flags = config.USE_DID * use_did | config.USE_NAD * use_nad | config.AUTOMATIC_RATS * rats
            self._radio.settings.flags = flags
            return (yield from command(self._chip, parameters))[2:]

        return self._queue(step)

    def exchange(self, data: bytes, *, more: bool = False) -> Outcome:
        """A DEP message or an APDU of any length, and its whole answer. `more` leaves the chain open."""

        def step() -> Process[bytes]:
            number = bytes([1 | MORE_INFORMATION * more])
            part = yield from initiator.in_data_exchange(self._chip, number + data)
            answer = part[1:]
            while part[0] & MORE_INFORMATION:
                part = yield from initiator.in_data_exchange(self._chip, number)
                answer += part[1:]
            return answer

        return self._queue(step)

    def change_rates(self, to_target: int, to_initiator: int) -> Outcome:
        """PSL_REQ or PPS."""
        return self._command(initiator.in_psl, bytes([1, RATES.index(to_target), RATES.index(to_initiator)]))

    def deselect(self) -> Outcome:
        return self._command(initiator.in_deselect, b"\x01")

    def reselect(self) -> Outcome:
        return self._command(initiator.in_select, b"\x01")

    def release(self) -> Outcome:
        """RLS_REQ, DESELECT or HLTA, and then the field goes off."""
        return self._command(initiator.in_release, b"\x00")

    def switch_field(self, on: bool) -> Outcome:
        def step() -> Process[bytes]:
            yield from ()
            return miscellaneous.rf_configuration(self._chip, bytes([1, on]))

        return self._queue(step)

    def send_frame(
        self, data: bytes, *, crc: bool = True, last_bits: int = 0, rate: int = 0, type_b: bool = False
    ) -> Outcome:
        """One raw frame and its answer. Without `crc` none is added or checked.

        It goes out as the last activation did, or at `rate`: 106 as Type A, and above that as FeliCa.
        With `type_b` it goes out as Type B at 106.
        """

        def step() -> Process[bytes]:
            radio = self._radio
            if type_b:
                radio.begin_activation(Mode(reg.TYPE_B))
            elif rate:
                radio.begin_activation(dep.mode_for(False, RATES.index(rate), RATES.index(rate)))
            for register in (reg.TX_MODE, reg.RX_MODE):
                radio.registers[register] = radio.registers[register] & ~reg.CRC_ENABLE | reg.CRC_ENABLE * crc
            radio.registers[reg.BIT_FRAMING] = last_bits
            return raw.communicate(radio, data)

        return self._queue(step)

    def send_dep_packet(self, packet: bytes) -> Outcome:
        """Any bytes from CMD0 on, framed as DEP at the present rate."""

        def step() -> Process[bytes]:
            technology = technology_of(self._radio.registers[reg.TX_MODE])
            answer = yield from self._radio.exchange(dep.wrap(technology, packet), _PATIENCE)
            return dep.unwrap(technology, answer) or answer

        return self._queue(step)

    def send_unknown_dep_command(self) -> Outcome:
        return self.send_dep_packet(bytes([dep.REQUEST, 0x0C]))

    def send_bad_pfb(self) -> Outcome:
        return self.send_dep_packet(bytes([dep.REQUEST, dep.DEP, 0xE0]))

    def send_bad_pcb(self) -> Outcome:
        return self.send_frame(b"\x40")

    def send_foreign_attribute_request(self) -> Outcome:
        """After `poll_felica`: an ATR_REQ whose NFCID3i cannot be the target's NFCID2, for its padding."""
        return self.send_dep_packet(bytes([dep.REQUEST, dep.ATR]) + b"\xee" * 10 + bytes(4))

    def leave(self) -> None:
        """Go away at once, with whatever is still queued."""
        self._steps.clear()
        if self._task is not None:
            self._task.cancel()
        self._chip.end_sessions()

    def _command(self, command: Callable[[Chip, bytes], Process[bytes]], parameters: bytes) -> Outcome:
        def step() -> Process[bytes]:
            return (yield from command(self._chip, parameters))[1:]

        return self._queue(step)

    def _queue(self, step: Callable[[], Process[bytes]]) -> Outcome:
        outcome = Outcome()
        self._steps.append((outcome, step))
        if self._task is None or not self._task.running:
            self._task = Task(self._chip.field.clock, self._run())
        return outcome

    def _run(self) -> Process[None]:
        while self._steps:
            outcome, step = self._steps.popleft()
            self._listening = True
            try:
                outcome.data = yield from step()
                outcome.status = 0
            except Failure as failure:
                outcome.status = failure.status
            except BadSyntax:
                outcome.status = Status.INVALID_PARAMETER
            self._listening = False
            self._radio.take_busy()
