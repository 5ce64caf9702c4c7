"""A small driver for a PN532 on a serial port."""

import serial

ACK = bytes.fromhex("00 00 FF 00 FF 00")
NACK = bytes.fromhex("00 00 FF FF 00 00")
WAKE_UP = b"\x55\x55" + bytes(14)


class TagError(Exception):
    pass


class Pn532:
    def __init__(self, port):
        self._line = serial.serial_for_url(port, 115200, timeout=5)
        self._line.write(WAKE_UP)
        self._command(0x14, 0x01)  # SAMConfiguration: normal mode
        self._command(0x32, 0x05, 0xFF, 0x01, 0x02)  # RFConfiguration: do not wait for a tag for ever

    def close(self):
        self._line.close()

    def find_tag(self):
        """The UID of a Type A tag, or None."""
        reply = self._command(0x4A, 0x01, 0x00)
        return reply[6 : 6 + reply[5]] if reply[0] else None

    def write_page(self, page, data):
        status = self._command(0x40, 0x01, 0xA2, page, *data)[0]
        if status:
            raise TagError(f"page {page} was not written: error {status:02X}")

    def _command(self, *command):
        data = bytes([0xD4, *command])
        self._line.write(bytes([0, 0, 0xFF, len(data), -len(data) & 0xFF, *data, -sum(data) & 0xFF, 0]))
        if self._line.read(len(ACK)) != ACK:
            raise OSError("the PN532 did not acknowledge")
        for _ in range(3):
            length = self._line.read(5)[3]
            body = self._line.read(length + 2)
            if sum(body) & 0xFF == 0:
                return body[2:length]
            self._line.write(NACK)  # asks for the reply again
        raise OSError("the PN532's reply stays garbled")
