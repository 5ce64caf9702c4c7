"""The ACR122T and the ACR122U 2xx, which poll by themselves and show PC/SC the card that they find."""

from contextlib import suppress

from nfcspec.reference.acr122.apdu import FAILED, NOT_SUPPORTED, OK, PSEUDO_CLASS, Refused, bare_p2, require
from nfcspec.reference.acr122.core import COMMAND_TIME
from nfcspec.reference.acr122.firmware import Firmware
from nfcspec.reference.acr122.memory_cards import MemoryCards
from nfcspec.reference.acr122.slot import AUTO_POLL, SHORT_INTERVAL, Slot
from nfcspec.reference.acr122.usb_reader import Acr122Usb
from nfcspec.reference.air import Tag
from nfcspec.reference.clock import Process, Task, Timer
from nfcspec.reference.field import Field

_INIT_AS_TARGET = b"\xd4\x8c"
_BEEP = 0.1
_TIMEOUT_UNIT = 5.0


class Acr122T(Acr122Usb):
    """A real reader polls without end. This one polls only when that could find something new."""

    protocol = "T=1"

    def __init__(self, model: str, firmware: Firmware, field: Field) -> None:
        super().__init__(model, firmware, field)
        self.pcsc_name = f"ACS {firmware.name[:7]} PICC Interface 00 00"
        self.slot = Slot(self.chip_line, self._on_card_change)
        self.beeps_on_detection = firmware.has_settings
        self._field = field
        self._tags_in_field = [*field.tags, *field.emulated]
        self._tags_of_card: list[Tag] = []
        self._poll_timer: Timer | None = None
        self._commands |= MemoryCards(self.slot, firmware).commands() | {
            (0x00, 0x50): self._get_parameter,
            (0x00, 0x51): self._set_parameter,
            (0xCA, 0x00): self._get_data,
            (0xCA, 0x01): self._get_data,
        }
        if firmware.has_settings:
            self._commands |= {(0x00, 0x41): self._set_timeout, (0x00, 0x52): self._set_detection_beep}
        self._plays_target = False
        field.stirred.listeners.append(self._on_field_change)
        self._poll_soon()

    def transmit(self, apdu: bytes) -> Process[bytes]:
        work = self._pseudo_apdu(apdu) if apdu.startswith(PSEUDO_CLASS) else self._run(self._to_card, apdu)
        return self._in_turn(self._after_polling(work))

    def escape(self, apdu: bytes) -> Process[bytes | None]:
        work = self._pseudo_apdu(apdu) if apdu.startswith(PSEUDO_CLASS) else self._run(None, apdu)
        return self._in_turn(self._after_polling(work))

    def reset_card(self) -> Process[None]:
        yield from self._in_turn(self._after_polling(self._power_cycle()))

    def _power_cycle(self) -> Process[bytes]:
        with suppress(Refused):
            yield from self.slot.reselect()
        return b""

    def _after_polling(self, work: Process[bytes]) -> Process[bytes]:
        yield COMMAND_TIME
        self._on_field_change()
        yield from self._poll_if_due()
        return (yield from work)

    def _poll_soon(self) -> None:
        if self._poll_timer is None and self.slot.parameter & AUTO_POLL:
            interval = 0.25 if self.slot.parameter & SHORT_INTERVAL else 0.5
            self._poll_timer = self._clock.call_later(interval - self._clock.now % interval, self._start_poll)

    def _start_poll(self) -> None:
        Task(self._clock, self._in_turn(self._poll_if_due()))

    def _poll_if_due(self) -> Process[None]:
        if self._poll_timer is None:
            return
        self._poll_timer.cancel()
        self._poll_timer = None
        if self.slot.parameter & AUTO_POLL:
            self._plays_target = False
            yield from self.slot.poll()

    def _on_field_change(self) -> None:
        """Stands in for the presence check, which would otherwise need a timer that never ends."""
        # A reader whose host is playing a card must not go looking for itself.
        tags = [*self._field.tags, *(() if self._plays_target else self._field.emulated)]
        if tags == self._tags_in_field:
            return
        self._tags_in_field = tags
        if any(tag not in tags for tag in self._tags_of_card):
            self.slot.report(None)
        if self.slot.card is None or not self._tags_of_card:
            self._poll_soon()

    def _on_card_change(self) -> None:
        card = self.slot.card
        self._tags_of_card = [tag for tag in self._field.tags if card and tag.uid.startswith(card.uid)]
        if card is not None and not self._tags_of_card:
            self._tags_of_card = list(self._field.emulated)
        self.atr = None if card is None else card.atr(self._traits.whole_ats_in_atr)
        if card is not None and self.beeps_on_detection:
            self.buzzer.set(True)
            self._clock.call_later(_BEEP, lambda: self.buzzer.set(False))
        self.card_changed.fire()

    def _pass_to_chip(self, command: bytes) -> Process[bytes]:
        antenna_was_on = self.slot.antenna_on
        self._plays_target |= command.startswith(_INIT_AS_TARGET)
        answer = yield from self.slot.ask(command)
        self.slot.note(command, answer)
        if self.slot.antenna_on != antenna_was_on:
            self._poll_soon()
        return answer

    def _to_card(self, apdu: bytes) -> Process[bytes]:
        card = self.slot.card
        if card is None or not apdu:
            return FAILED
        if card.is_memory_card:
            return FAILED if self._traits.answers_stray_apdus or len(apdu) < 4 else b""
        response = yield from self.slot.exchange(apdu)
        # A native DESFire answer is padded only if it is too short for PC/SC (erratum T-18).
        return response if card.takes_apdus and len(response) >= 2 else response + OK

    def _get_data(self, apdu: bytes) -> Process[bytes]:
        card = self.slot.card
        if card is None:
            return FAILED
        require(len(apdu) == 5 and apdu[3] == 0)
        data = card.ats if apdu[2] else card.uid
        if not data:
            return NOT_SUPPORTED
        if self.slot.dropped_out:
            yield from self.slot.reselect()
        return data[: apdu[4] or None] + OK

    def _get_parameter(self, apdu: bytes) -> bytes:
        bare_p2(apdu, (0,))
        return self._traits.parameter_prefix + bytes([self.slot.parameter])

    def _set_parameter(self, apdu: bytes) -> bytes:
        parameter = bare_p2(apdu)
        changed, self.slot.parameter = self.slot.parameter ^ parameter, parameter
        if changed & parameter & AUTO_POLL:
            self.slot.antenna_on = True
        if changed & ~SHORT_INTERVAL:
            self._poll_soon()
        return self._traits.parameter_prefix + bytes([parameter])

    def _set_timeout(self, apdu: bytes) -> bytes:
        units = bare_p2(apdu)
        self.slot.patience = None if units in (0x00, 0xFF) else units * _TIMEOUT_UNIT
        return OK

    def _set_detection_beep(self, apdu: bytes) -> bytes:
        self.beeps_on_detection = bool(bare_p2(apdu, (0x00, 0xFF)))
        return bytes([0x90, apdu[3]])
