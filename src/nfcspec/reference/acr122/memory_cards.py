"""The PC/SC commands for MIFARE memory cards, which the ACR122T datasheet calls T=CL emulation."""

from nfcspec.reference.acr122.apdu import OK, Handler, Refused, data_of, require
from nfcspec.reference.acr122.card import Card
from nfcspec.reference.acr122.firmware import Firmware
from nfcspec.reference.acr122.slot import Slot, TagError
from nfcspec.reference.clock import Process
from nfcspec.reference.tags.classic_layout import stored_value, value_block

_KEY_TYPES = (0x60, 0x61)
_READ, _WRITE, _WRITE_PAGE, _TRANSFER, _DECREMENT, _INCREMENT, _RESTORE = b"\x30\xa0\xa2\xb0\xc0\xc1\xc2"
_STORE_VALUE, _COPY_VALUE = 0x00, 0x03
_ARITHMETIC = {0x01: _INCREMENT, 0x02: _DECREMENT}
_BLOCK_SIZE, _PAGE_SIZE = 16, 4
_ULTRALIGHT_SAK = 0x00
_TIMEOUT = 0x01


class MemoryCards:
    def __init__(self, slot: Slot, firmware: Firmware) -> None:
        self.keys = [b"\xff" * 6] * 2
        self._slot, self._traits = slot, firmware

    def commands(self) -> dict[tuple[int, int], Handler]:
        return {
            (0x82, 0x00): self._load_key,
            (0x86, 0x00): self._general_authenticate,
            (0x88, 0x00): self._obsolete_authenticate,
            (0xB0, 0x00): self._read_binary,
            (0xB1, 0x00): self._read_value,
            (0xD6, 0x00): self._update_binary,
            (0xD7, 0x00): self._value_operation,
        }

    def _card(self) -> Card:
        if self._slot.card is None or not self._slot.card.is_memory_card:
            raise Refused
        return self._slot.card

    def _send(self, code: int, block: int, data: bytes = b"") -> Process[bytes]:
        self._card()
        revive = self._traits.reselects_at_once or code in _KEY_TYPES
        return self._slot.exchange(bytes([code, block]) + data, revive=revive)

    def _load_key(self, apdu: bytes) -> bytes:
        require(apdu[3] < len(self.keys))
        self.keys[apdu[3]] = data_of(apdu, (6,))
        return OK

    def _general_authenticate(self, apdu: bytes) -> Process[bytes]:
        version, high_block, block, key_type, key_number = data_of(apdu, (5,))
        require((apdu[3], version, high_block) == (0, 1, 0))
        return self._authenticate(block, key_type, key_number)

    def _obsolete_authenticate(self, apdu: bytes) -> Process[bytes]:
        require(len(apdu) == 6)
        return self._authenticate(*apdu[3:])

    def _authenticate(self, block: int, key_type: int, key_number: int) -> Process[bytes]:
        require(key_type in _KEY_TYPES and key_number < len(self.keys))
        yield from self._send(key_type, block, self.keys[key_number] + self._card().uid[-4:])
        return OK

    def _read_block(self, block: int) -> Process[bytes]:
        data = yield from self._send(_READ, block)
        require(len(data) == _BLOCK_SIZE)
        return data

    def _read_binary(self, apdu: bytes) -> Process[bytes]:
        require(len(apdu) == 5 and apdu[4] <= _BLOCK_SIZE)
        return (yield from self._read_block(apdu[3]))[: apdu[4] or _BLOCK_SIZE] + OK

    def _update_binary(self, apdu: bytes) -> Process[bytes]:
        if self._card().sak != _ULTRALIGHT_SAK:
            yield from self._send(_WRITE, apdu[3], data_of(apdu, (_BLOCK_SIZE,)))
            return OK
        was_active = not self._slot.dropped_out
        try:
            yield from self._send(_WRITE_PAGE, apdu[3], data_of(apdu, (_PAGE_SIZE,)))
        except TagError as error:
            require(self._traits.ignores_page_nak and was_active and error.status != _TIMEOUT)
        return OK

    def _read_value(self, apdu: bytes) -> Process[bytes]:
        require(apdu[4:] in (b"\x04", b"\x00"))  # Erratum T-4.
        data = yield from self._read_block(apdu[3])
        require(stored_value(data) is not None)
        return data[:4][::-1] + OK

    def _value_operation(self, apdu: bytes) -> Process[bytes]:
        """A value comes highest byte first, and the card stores it lowest first (erratum T-14)."""
        data = data_of(apdu, (2, 5))
        block, operation, value = apdu[3], data[0], data[:0:-1]
        require(self._card().sak != _ULTRALIGHT_SAK and (operation == _COPY_VALUE) == (len(data) == 2))
        if operation == _STORE_VALUE:
            address = bytes([block, block ^ 0xFF]) * 2
            yield from self._send(_WRITE, block, value_block(int.from_bytes(value, "little"), address))
        elif operation == _COPY_VALUE:
            yield from self._send(_RESTORE, block)
            yield from self._send(_TRANSFER, data[1])
        else:
            require(operation in _ARITHMETIC)
            yield from self._send(_ARITHMETIC[operation], block, value)
            yield from self._send(_TRANSFER, block)
        return OK
