"""FeliCa without encryption: NFC Forum Type 3."""

from nfcspec.hexbytes import to_hex
from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags import ndef
from nfcspec.reference.tags.base import ReferenceTag
from nfcspec.reference.tags.framing import framed, payload_of
from nfcspec.reference.tags.options import Options

_POLL, _REQUEST_SERVICE, _REQUEST_RESPONSE, _READ, _WRITE, _SEARCH_SERVICE, _LIST_SYSTEMS = range(0, 14, 2)
_NDEF_SYSTEM = b"\x12\xfc"
_USER_BLOCKS, _NDEF_BLOCKS = range(16), range(16, 80)
_SERVICES = {0x0009: _NDEF_BLOCKS, 0x000B: _NDEF_BLOCKS, 0x0109: _USER_BLOCKS, 0x010B: _USER_BLOCKS}
_READ_ONLY = 0x0002
_ROOT_AREA = b"\x00\x00\xfe\xff"
_MOST_BLOCKS = {_READ: 12, _WRITE: 8}
# The second status flag.
_SERVICE_COUNT, _BLOCK_COUNT, _SERVICE_INDEX, _NOT_PERMITTED = 0xA1, 0xA2, 0xA3, 0xA5
_NO_SUCH_SERVICE, _ACCESS_MODE, _NO_SUCH_BLOCK = 0xA6, 0xA7, 0xA8
_WHOLE_COMMAND = 0xFF


class _Refusal(Exception):
    """Its arguments are the two status flags: which entry of the list, and what is wrong with it."""


def polling_answer(command: bytes, identity: bytes, systems: list[bytes]) -> bytes | None:
    """The answer to Polling, given IDm and PMm. FF in the system code asked for matches any byte."""
    if len(command) != 5:
        return None
    for system in systems:
        if all(asked in (0xFF, own) for asked, own in zip(command[1:3], system, strict=True)):
            return b"\x01" + identity + {1: system, 2: b"\x00\x83"}.get(command[3], b"")
    return None


class Felica(ReferenceTag):
    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self.uid = options.hex("uid", bytes.fromhex("01 2E 4C D3 8A 17 65 B9"))
        self.pmm = options.hex("pmm", bytes.fromhex("03 01 4B 02 4F 49 93 FF"))
        codes = options.hex("system", _NDEF_SYSTEM, (2, 4, 6, 8))
        self.systems = [codes[start : start + 2] for start in range(0, len(codes), 2)]
        self._echoed_codes = options.hex("echo")
        self.memory = bytearray(_NDEF_BLOCKS.stop * 16)
        if (message := ndef.requested_message(options)) is not None:
            self._format(options, message)
        options.fill(self.memory, "block", 16)

    def _format(self, options: Options, message: bytes) -> None:
        blocks = len(_NDEF_BLOCKS) - 1
        if len(message) > blocks * 16:
            raise ndef.too_long(options, message, blocks * 16)
        attributes = bytes([0x10, _MOST_BLOCKS[_READ], _MOST_BLOCKS[_WRITE], 0, blocks, 0, 0, 0, 0, 0, 1])
        attributes += len(message).to_bytes(3)
        content = attributes + sum(attributes).to_bytes(2) + message
        self.memory[_NDEF_BLOCKS.start * 16 : _NDEF_BLOCKS.start * 16 + len(content)] = content
        if _NDEF_SYSTEM not in self.systems:
            self.systems = [*self.systems[:3], _NDEF_SYSTEM]

    def _settings(self) -> dict[str, str]:
        echo = {"echo": to_hex(self._echoed_codes)} if self._echoed_codes else {}
        return {"pmm": to_hex(self.pmm), "system": to_hex(b"".join(self.systems)), **echo}

    def ndef_message(self) -> bytes | None:
        attributes = self.block(_NDEF_BLOCKS.start)
        if attributes[0] >> 4 != 1 or sum(attributes[:14]) != int.from_bytes(attributes[14:]):
            return None
        area, length = self.memory[(_NDEF_BLOCKS.start + 1) * 16 :], int.from_bytes(attributes[11:14])
        return bytes(area[:length]) if length <= len(area) else None

    def power_off(self) -> None:
        """Without encryption a FeliCa keeps no state between commands."""

    def receive(self, frame: AirFrame) -> AirFrame | None:
        if frame.technology != "F" or frame.rate not in (212, 424) or frame.active:
            return None
        payload = payload_of(frame)
        if payload is None or payload[0] != len(payload) or len(payload) < 2:
            return None
        answer = self._command(payload[1:])
        return None if answer is None else framed("F", bytes([len(answer) + 1]) + answer, frame.rate)

    def _command(self, command: bytes) -> bytes | None:
        code = command[0]
        if code in self._echoed_codes:
            return command
        if code == _POLL:
            return polling_answer(command, self.uid + self.pmm, self.systems)
        if command[1:9] != self.uid:
            return None
        try:
            answer = self._addressed(code, command[9:])
        except _Refusal as refusal:
            answer = bytes(refusal.args)
        except IndexError:  # a command that ends too early is not answered
            return None
        return None if answer is None else bytes([code + 1]) + self.uid + answer

    def _addressed(self, code: int, body: bytes) -> bytes | None:
        if code in (_READ, _WRITE):
            return self._transfer(code, body)
        if code == _REQUEST_RESPONSE and not body:
            return b"\x00"
        if code == _LIST_SYSTEMS and not body:
            return bytes([len(self.systems)]) + b"".join(self.systems)
        if code == _REQUEST_SERVICE and 1 <= body[0] <= 32 and len(body) == 1 + 2 * body[0]:
            known = (0x0000, 0xFFFF, *_SERVICES)
            return body[:1] + b"".join(bytes(2) if node in known else b"\xff\xff" for node in _codes(body))
        if code == _SEARCH_SERVICE and len(body) == 2:
            nodes = [_ROOT_AREA, *(service.to_bytes(2, "little") for service in _SERVICES), b"\xff\xff"]
            return nodes[min(int.from_bytes(body, "little"), len(nodes) - 1)]
        return None

    def _transfer(self, code: int, body: bytes) -> bytes | None:
        blocks, data = _block_list(code, body)
        if len(data) != (16 * len(blocks) if code == _WRITE else 0):
            return None
        if code == _READ:
            return bytes([0, 0, len(blocks)]) + b"".join(map(self.block, blocks))
        for index, block in enumerate(blocks):
            self.memory[block * 16 : block * 16 + 16] = data[index * 16 : index * 16 + 16]
        return bytes(2)


def _codes(body: bytes) -> list[int]:
    """A counted list of service codes."""
    return [body[1 + 2 * index] | body[2 + 2 * index] << 8 for index in range(body[0])]


def _block_list(code: int, body: bytes) -> tuple[list[int], bytes]:
    """The blocks of `memory` that a command names, and the bytes after the list."""
    if not 1 <= body[0] <= 16:
        raise _Refusal(_WHOLE_COMMAND, _SERVICE_COUNT)
    services = _codes(body)
    at = 2 + 2 * len(services)
    if not 1 <= body[at - 1] <= _MOST_BLOCKS[code]:
        raise _Refusal(_WHOLE_COMMAND, _BLOCK_COUNT)
    blocks = []
    for position in range(1, body[at - 1] + 1):
        head, short = body[at], body[at] & 0x80
        number = body[at + 1] if short else body[at + 1] | body[at + 2] << 8
        at += 2 if short else 3
        if head & 0x0F >= len(services):
            raise _Refusal(position, _SERVICE_INDEX)
        service = services[head & 0x0F]
        if service not in _SERVICES:
            raise _Refusal(position, _NO_SUCH_SERVICE)
        if head & 0x70:
            raise _Refusal(position, _ACCESS_MODE)
        if code == _WRITE and service & _READ_ONLY:
            raise _Refusal(position, _NOT_PERMITTED)
        if number >= len(_SERVICES[service]):
            raise _Refusal(position, _NO_SUCH_BLOCK)
        blocks.append(_SERVICES[service][number])
    return blocks, body[at:]
