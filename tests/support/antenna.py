"""The least that a reader needs to talk to one reference tag on the air, in hex."""

from nfcspec.hexbytes import to_hex
from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags import build_tag
from nfcspec.wire.crc import crc_a, crc_b, crc_f, xor

CRC = {"A": crc_a, "B": crc_b, "F": crc_f}
ACK = "nibble A"


class Antenna:
    def __init__(self, kind, **options):
        self.tag = build_tag(kind, options) if isinstance(kind, str) else kind
        self.technology = {"iso14443-4b": "B", "felica": "F"}.get(self.tag.kind, "A")
        self.rate = 212 if self.technology == "F" else 106
        self.ciphered = self.active = False
        self.block_number = 0

    def bits(self, text, last_bits=0):
        """A frame with no CRC added, and its answer as it is."""
        answer = self.tag.receive(AirFrame("A", bytes.fromhex(text), last_bits))
        return answer and to_hex(answer.data)

    def send(self, text):
        """A frame with its CRC, and the answer without; None for silence."""
        crc = crc_b if self.tag.kind.startswith("topaz") else CRC[self.technology]
        data = bytes.fromhex(text)
        frame = AirFrame(self.technology, data + crc(data), 0, self.rate, self.ciphered, self.active)
        self.answer = answer = self.tag.receive(frame)
        if answer is None:
            return None
        if answer.last_bits == 4:
            return f"nibble {answer.data[0]:X}"
        assert answer.data[-2:] == crc(answer.data[:-2])
        return to_hex(answer.data[:-2])

    def select(self):
        """Wakes and selects a Type A tag, whatever it was doing short of ISO 14443-4."""
        self.ciphered = False
        assert self.bits("52", 7) or self.bits("52", 7)
        for code in ("93", "95", "97"):
            part = self.bits(code + "20")
            assert xor(bytes.fromhex(part)) == 0
            if not int(self.send(f"{code} 70 {part}"), 16) & 0x04:
                break
        return self

    def authenticate(self, block, key="FF" * 6, command=0x60):
        self.ciphered = self.tag.authenticate(command, block, bytes.fromhex(key), self.tag.uid[-4:])
        return self.ciphered

    def activate(self):
        """From a fresh field up to ISO 14443-4, with CID 0 and frames of 256 bytes."""
        self.tag.power_off()
        self.block_number = 0
        if self.technology == "B":
            self.send("05 00 08")
            assert self.send(f"1D {self.tag.uid.hex()} 00 08 01 00")
        else:
            assert self.select().send("E0 80")
        return self

    def apdu(self, text):
        data, received = bytes.fromhex(text), b""
        parts = [data[start : start + 60] for start in range(0, len(data), 60)]
        for part in parts[:-1]:
            assert self._block(0x12, part)[0] & 0xFE == 0xA2
        block = self._block(0x02, parts[-1])
        while block[0] & 0x10:
            received += block[1:]
            block = self._block(0xA2, b"")
        return to_hex(received + block[1:])

    def _block(self, pcb, body):
        answer = bytes.fromhex(self.send(f"{pcb | self.block_number:02X} {body.hex()}"))
        assert answer[0] & 1 == self.block_number
        self.block_number ^= 1
        return answer
