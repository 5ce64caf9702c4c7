"""How long an answer is waited for."""

REPLY_LIMIT = 3.0
"""Seconds beyond what the command itself is documented to take."""
USB_LIMIT = 8.0
"""A USB reader gives up on its chip by itself, after some seconds."""
STALL_LIMIT = 10.0
"""For the ACR122L's answer to half a frame. Its datasheet does not say how long it waits for the rest."""
QUIET = 0.15
"""A line that is silent for this long has nothing more to say."""


def working_time(message: bytes) -> float:
    """The seconds that an APDU or a chip command takes by its own parameters."""
    if message.startswith(b"\xff\x00\x00\x00"):
        message = message[5:]
    # LED and buzzer sequences, and the ACR122L's own for its buzzer:
    # T1, T2 and the number of repetitions, in tenths of a second.
    if message.startswith((b"\xff\x00\x40", b"\xff\x00\x42")) and len(message) >= 8:
        return (message[5] + message[6]) * message[7] / 10
    # InAutoPoll: rounds, a period in units of 150 ms, and the types.
    if message.startswith(b"\xd4\x60") and len(message) > 4 and message[2] != 0xFF:
        return message[2] * (message[3] & 0x0F) * len(message[4:19]) * 0.15
    return 0.0
