"""Frames that the host shapes itself: InCommunicateThru (7.3.9), and the CIU driven by register."""

from nfcspec.reference.air import AirFrame
from nfcspec.reference.clock import Process
from nfcspec.reference.field import Heard, superpose
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532.radio import Radio, payload_of
from nfcspec.reference.pn532.status import MAX_PAYLOAD, AirFailure, Failure, Status

FIFO_SIZE = 64
_FLUSH_FIFO = 0x80
_TRANSMIT, _RECEIVE, _TRANSCEIVE = 0x04, 0x08, 0x0C


def communicate(radio: Radio, data: bytes) -> Process[bytes]:
    frame = outgoing(radio, data) if data else None
    return incoming(radio, (yield from radio.hear(frame, radio.settings.retry_timeout)))


def outgoing(radio: Radio, data: bytes) -> AirFrame | None:
    """None for a frame that no tag would accept, because the host's own parity bits are wrong."""
    last_bits = radio.registers[reg.BIT_FRAMING] & reg.LAST_BITS
    frame = radio.frame(data, last_bits)
    if frame.technology != "A" or not radio.registers[reg.MANUAL_RCV] & reg.PARITY_OFF:
        return frame
    whole, spare = divmod(8 * len(data) - (-last_bits % 8), 9)
    bits = int.from_bytes(data, "little")
    groups = [bits >> 9 * index & 0x1FF for index in range(whole)]
    if any(group.bit_count() % 2 == 0 for group in groups):
        return None
    if spare:
        groups.append(bits >> 9 * whole & (1 << spare) - 1)
    return frame._replace(data=bytes(group & 0xFF for group in groups), last_bits=spare % 8)


def incoming(radio: Radio, heard: Heard) -> bytes:
    registers, frame = radio.registers, heard.frame
    data, last_bits = frame.data, frame.last_bits
    if heard.collision is not None:
        registers[reg.COLL] = (heard.collision + 1) & 0x1F
    if heard.collision is not None or registers[reg.RX_MODE] & reg.CRC_ENABLE:
        data = payload_of(heard)
    elif frame.technology == "A" and registers[reg.MANUAL_RCV] & reg.PARITY_OFF and not last_bits:
        bits = sum((byte | (~byte.bit_count() & 1) << 8) << 9 * index for index, byte in enumerate(data))
        data, last_bits = bits.to_bytes((9 * len(data) + 7) // 8, "little"), len(data) % 8
    if len(data) > MAX_PAYLOAD:
        raise AirFailure(Status.BUFFER_TOO_SMALL)
    registers[reg.CONTROL] = registers[reg.CONTROL] & ~reg.LAST_BITS | last_bits
    return data


def read_register(radio: Radio, address: int) -> int:
    if address == reg.FIFO_DATA:
        return radio.fifo.pop(0) if radio.fifo else 0
    return len(radio.fifo) if address == reg.FIFO_LEVEL else radio.registers[address]


def write_register(radio: Radio, address: int, value: int) -> None:
    if address == reg.FIFO_DATA:
        if len(radio.fifo) < FIFO_SIZE:
            radio.fifo.append(value)
        return
    radio.registers[address] = value
    if address == reg.FIFO_LEVEL and value & _FLUSH_FIFO:
        radio.fifo.clear()
    elif address == reg.TX_CONTROL:
        radio.switch(radio.is_on)
    elif address == reg.COMMAND and value & 0x0F == _TRANSMIT:
        # Topaz takes a command as one short frame for each byte; the air carries them as one.
        radio.unsent += radio.fifo
        del radio.unsent[FIFO_SIZE:]
        radio.fifo.clear()
    elif address == reg.COMMAND and value & 0x0F == _RECEIVE:
        _fill_fifo(radio, radio.frame(bytes(radio.unsent), crc=False) if radio.unsent else None)
        radio.unsent.clear()
    elif (
        address == reg.BIT_FRAMING
        and value & reg.START_SEND
        and radio.registers[reg.COMMAND] & 0x0F == _TRANSCEIVE
    ):
        _fill_fifo(radio, outgoing(radio, bytes(radio.fifo)) if radio.fifo else None)


def _fill_fifo(radio: Radio, frame: AirFrame | None) -> None:
    radio.fifo.clear()
    try:
        if frame is not None and (answers := radio.transmit(frame)):
            radio.fifo += incoming(radio, superpose(answers))[:FIFO_SIZE]
    except Failure:
        radio.fifo.clear()
