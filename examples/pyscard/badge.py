"""Issues badges and reads purses with an ACR122U."""

import contextlib

from smartcard.System import readers

KEY = b"\xff" * 6


class CardError(Exception):
    pass


@contextlib.contextmanager
def card():
    connection = readers()[0].createConnection()
    try:
        connection.connect()
        yield connection
    finally:
        connection.release()


def send(connection, header, data=b""):
    reply, sw1, sw2 = connection.transmit([*bytes.fromhex(header), *data])
    if sw1 != 0x90:
        raise CardError(f"{header} gave {sw1:02X} {sw2:02X}")
    return bytes(reply)


def issue(name):
    """Write the name to block 4. The LED then shows green, or red if that failed."""
    with card() as connection:
        send(connection, "FF 82 00 00 06", KEY)
        try:
            send(connection, "FF 86 00 00 05 01 00 04 60 00")
            send(connection, "FF D6 00 04 10", name.encode().ljust(16))
        except CardError:
            send(connection, "FF 00 40 0D 04 00 00 00 00")
            raise
        send(connection, "FF 00 40 0E 04 00 00 00 00")


def balance():
    with card() as connection:
        return int.from_bytes(send(connection, "80 5C 00 02 04"))
