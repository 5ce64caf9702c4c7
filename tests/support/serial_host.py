"""The least that a host needs to speak to a served serial reader."""

import serial

from nfcspec.wire import acr122_serial, pn532

PATIENCE = 30
GET_VERSION = pn532.encode(b"\xd4\x02")
VERSION_REPLY = pn532.ACK + pn532.encode(bytes.fromhex("D5 03 32 01 06 07"))


def open_port(address, baud=115200):
    return serial.serial_for_url(address, baud, timeout=PATIENCE)


def read_exactly(port, size):
    data = port.read(size)
    assert len(data) == size, f"only {data.hex(' ')} came"
    return data


def wake(port):
    port.write(pn532.WAKE_UP)
    assert ask_chip(port, "D4 14 01") == "D5 15"
    return port


def ask_chip(port, command):
    port.write(pn532.encode(bytes.fromhex(command)))
    return read_chip_reply(port)


def read_chip_reply(port):
    assert read_exactly(port, 6) == pn532.ACK
    head = read_exactly(port, 5)
    piece = pn532.split(head + read_exactly(port, head[3] + 2))[0]
    assert piece.fault is None
    return piece.data.hex(" ").upper()


def ask_acr122(port, apdu="", kind=acr122_serial.XFR_BLOCK):
    port.write(acr122_serial.Message(kind, bytes.fromhex(apdu)).encode())
    assert read_exactly(port, 4) == acr122_serial.status_frame(0)
    head = read_exactly(port, acr122_serial.DATA_OFFSET)
    return read_exactly(port, int.from_bytes(head[2:6], "little") + 2)[:-2].hex(" ").upper()


def power_on(port):
    ask_acr122(port, kind=acr122_serial.POWER_ON)
    return port
