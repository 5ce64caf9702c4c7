"""Usage: door.py PORT UID. Waits for a badge on an ACR122L, and exits 0 if the door is to open."""

import functools
import operator
import sys

import serial

line = serial.serial_for_url(sys.argv[1], 9600, timeout=20)


def message(kind, data=b""):
    body = bytes([kind, *len(data).to_bytes(4, "little"), 0, 0, 0, 0, 0, *data])
    line.write(bytes([0x02, *body, functools.reduce(operator.xor, body), 0x03]))
    if line.read(4) != b"\x02\x00\x00\x03":
        sys.exit("the reader did not accept a frame")
    header = line.read(11)
    return line.read(int.from_bytes(header[2:6], "little") + 2)[:-2]


def apdu(header, data):
    return message(0x6F, bytes([*bytes.fromhex(header), len(data), *data]))


def chip(command, data=b""):
    """The chip's answer, without D5, its reply code and the reader's status word."""
    return apdu("FF 00 00 00", bytes.fromhex(command) + data)[2:-2]


def decide():
    uid = chip("D4 4A 01 00")[6:10]
    if uid != bytes.fromhex(sys.argv[2]):
        return "No entry"
    opened = chip("D4 40 01 60 04 FF FF FF FF FF FF", uid) == b"\0"
    stamped = opened and chip("D4 40 01 A0 04", b"\x01" + bytes(15)) == b"\0"
    return "Welcome" if stamped else "Try again"


message(0x62)  # IccPowerOn
decision = decide()
print(decision)
apdu("FF 00 68 00", decision.encode())
if decision != "Welcome":
    sys.exit(1)
apdu("FF 00 42 00", b"\x02\x00\x01")  # one beep of 200 ms
