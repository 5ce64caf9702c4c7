"""USB captures: finds the reader among the devices on the bus."""

import struct

from nfcspec.logs import formats, sniff
from nfcspec.logs.chunk import Chunk
from nfcspec.logs.messages import Layer, within

_BULK, _INTERRUPT = 3, 1
_LINUX_HEADER = struct.Struct("<8xcBBBH2xqi4xI28x")
_USBPCAP_HEADER = struct.Struct("<H15xHHBBI")
_FTDI_PACKET = 64
_MAX_DEVICES = 1024


class UsbDevices:
    def __init__(self) -> None:
        self._layers: dict[str, Layer] = {}
        self._ftdi: dict[str, bool] = {}

    def place(self, chunk: Chunk) -> bool:
        """False for the traffic of a device that has not shown itself to be a reader."""
        if chunk.label is formats.WIRESHARK and not _take_off_capture_header(chunk):
            return False
        data, device = chunk.data, chunk.channel
        if device not in self._layers:
            found = sniff.framed(data)
            if not found or found[1] not in (None, chunk.sender) or len(self._layers) >= _MAX_DEVICES:
                return False
            self._layers[device] = found[0]
        chunk.layer = self._layers[device]
        if chunk.layer != "ccid" and chunk.sender == "device" and data:
            modem_status = data[0] & 0x0F == 1 and data[1:2] in (b"\x60", b"\x00")
            if self._ftdi.setdefault(device, modem_status):
                _keep(chunk, [index for index in range(len(data)) if index % _FTDI_PACKET >= 2])
        return bool(chunk.data)


def _take_off_capture_header(chunk: Chunk) -> bool:
    data = chunk.data
    if len(data) >= _LINUX_HEADER.size and data[8:9] in (b"S", b"C") and data[9] <= _BULK:
        _, transfer, endpoint, device, bus, seconds, microseconds, size = _LINUX_HEADER.unpack_from(data)
        start, chunk.at = _LINUX_HEADER.size, seconds + microseconds / 1e6
    elif len(data) >= _USBPCAP_HEADER.size and data[:2] in (b"\x1b\0", b"\x1c\0"):
        start, bus, device, endpoint, transfer, size = _USBPCAP_HEADER.unpack_from(data)
    else:
        _, chunk.sender = sniff.framed(data) or (None, None)
        return chunk.sender is not None
    chunk.data, chunk.unknown = data[start:], within(chunk.unknown, start, len(data))
    chunk.sender = "device" if endpoint & 0x80 else "host"
    chunk.channel, chunk.size, chunk.cut = f"{bus}:{device:03}", size, len(chunk.data) < size
    return transfer in (_BULK, _INTERRUPT)


def _keep(chunk: Chunk, positions: list[int]) -> None:
    chunk.unknown = frozenset(new for new, old in enumerate(positions) if old in chunk.unknown)
    chunk.data = bytes(chunk.data[index] for index in positions)
