"""What a message to a reader or a chip may harm. Pure functions: anything not known to be harmless is not."""

from typing import NamedTuple

from nfcspec.models import Model
from nfcspec.safety import memory_maps as maps
from nfcspec.safety import tag_commands
from nfcspec.safety.hazard import Hazard, unknown
from nfcspec.wire import acr122_serial

SELF_POLLING = ("acr122t", "acr122u-2xx")
DIRECT_TRANSMIT = b"\xff\x00\x00"
LONGEST_SIGNAL = 60.0
"""Seconds of blinking or beeping, during which a reader takes no command."""
FRAMING_REGISTERS = frozenset({0x6301, 0x6302, 0x6303, 0x630D, 0x631E, 0x6338, 0x633C, 0x633D, 0x633E})
"""The CIU's Mode, TxMode, RxMode, ManualRCV, TypeB, Status2, Control, BitFraming and Coll."""
FIFO_DATA = 0x6339
_FASTEST_STANDARD_RATE = 7

_PLAIN_CHIP_COMMANDS = bytes.fromhex("02 04 06 0C 44 46 4E 50 52 54 56 86 88 8A 8E 90 92 94")
_HARDWARE = {
    0x0E: "WriteGPIO, which drives the chip's pins",
    0x16: "PowerDown, which may cut the link",
    0x58: "RFRegulationTest, which transmits without end",
    0x8C: "TgInitAsTarget, which puts the chip to sleep until an initiator comes",
}
_PLAIN_READER_COMMANDS = bytes.fromhex("41 43 48 50 51 52 60 64 68 69 6A 6C 6D 6E 6F")
"""By P1, after FF 00."""
_PLAIN_CARD_COMMANDS = bytes.fromhex("86 88 B0 B1 C0 CA")


class Context(NamedTuple):
    """What the meaning of a message depends on."""

    model: Model
    tag: str | None = None
    """A tag kind, or `type-1` or `type-2` where only the family is known. None if it is not identified."""
    follows_baud: bool = True
    """Whether the host follows a change of rate, and undoes it."""
    first_step: Hazard | None = None
    """The write whose data the tag is waiting for."""
    own_parity: bool = False
    """The host packs the parity bits itself, so a frame's bytes are not those on the air."""


def _hardware(what: str) -> list[Hazard]:
    return [Hazard("hardware", what)]


def _listed(hazard: Hazard | None) -> list[Hazard]:
    return [hazard] if hazard else []


def classify(message: bytes, context: Context) -> list[Hazard]:
    """The hazards of an APDU to an ACR122, or of a `D4 ...` command to a PN532. None if it is harmless."""
    return (classify_chip if context.model.framing == "pn532" else _classify_apdu)(message, context)


def chip_command_in(message: bytes, model: Model) -> bytes:
    """Empty if there is none."""
    if model.framing == "pn532":
        return message
    return message[5:] if message.startswith(DIRECT_TRANSMIT) else b""


def classify_frame(frame: acr122_serial.Message, context: Context) -> list[Hazard]:
    """The same for a serial reader's command frame."""
    if frame.type == acr122_serial.XFR_BLOCK:
        return _classify_apdu(frame.data, context)
    if frame.type == acr122_serial.POWER_ON and frame.specific[0]:
        return _hardware("a fixed supply voltage, which can damage a SAM")
    plain = frame.type in (acr122_serial.POWER_ON, acr122_serial.POWER_OFF) or not (frame.type or frame.data)
    return [] if plain else [unknown(f"the unknown message type {frame.type:02X}")]


def signal_seconds(apdu: bytes) -> float:
    """How long an LED or buzzer command runs: T1 plus T2, in tenths, for each repetition. 0 for any other."""
    if apdu.startswith((b"\xff\x00\x40", b"\xff\x00\x42")) and len(apdu) >= 8:
        return (apdu[5] + apdu[6]) * apdu[7] / 10
    return 0.0


def _classify_apdu(apdu: bytes, context: Context) -> list[Hazard]:
    if apdu[:1] != b"\xff":
        if context.model.name in SELF_POLLING:
            return _listed(tag_commands.judge_exchange(apdu, context.tag))
        return _listed(tag_commands.judge_apdu(apdu, "SAM"))
    if len(apdu) < 4:
        return []
    instruction, p1, p2 = apdu[1:4]
    if apdu.startswith(DIRECT_TRANSMIT):
        # Where Lc is too small, firmware may go by it or by the bytes that came.
        readings = dict.fromkeys([apdu[5:], apdu[5 : 5 + sum(apdu[4:5])]])
        return list(dict.fromkeys(h for command in readings for h in classify_chip(command, context)))
    if instruction in (0xD6, 0xD7):
        return _memory_write(apdu, context.tag)
    if instruction == 0x82:
        return _hardware("a key for a reserved kind of storage") if p1 else []
    if instruction == 0 and p1 in (0x40, 0x42):
        long = signal_seconds(apdu) > LONGEST_SIGNAL
        return _hardware("over a minute of blinking or beeping, which cannot be cancelled") if long else []
    if instruction == 0 and p1 == 0x44:
        followed = p2 <= 1 and context.follows_baud and context.model.framing != "apdu"
        return [] if followed else _hardware("a change of baud rate that cannot be followed")
    # The ACR122L's two text commands have their options in place of the instruction.
    writes_text = context.model.name == "acr122l" and p1 in (0x68, 0x69) and not instruction & 0xCE
    if (
        writes_text
        or instruction in _PLAIN_CARD_COMMANDS
        or (instruction == 0 and p1 in _PLAIN_READER_COMMANDS)
    ):
        return []
    return [unknown("an unknown command to the reader")]


def _memory_write(apdu: bytes, tag: str | None) -> list[Hazard]:
    block, data = apdu[2] << 8 | apdu[3], apdu[5:]
    if apdu[1] == 0xD6:
        return [maps.mifare_write(tag, block, data, max(len(data), sum(apdu[4:5])))]
    copies = data[:1] == b"\x03" and len(data) > 1
    tag = "" if tag in maps.TYPE_2_DATA_END else tag
    return [maps.mifare_write(tag, number, b"") for number in ([block, data[1]] if copies else [block])]


def classify_chip(command: bytes, context: Context) -> list[Hazard]:
    """The same for a PN532 command, bare or inside a reader. A wrong TFI is not relied on to stop it."""
    if len(command) < 2 or command[1] in _PLAIN_CHIP_COMMANDS:
        return []
    code, rest = command[1], command[2:]
    if code == 0x40:
        return _listed(tag_commands.judge_exchange(rest[1:], context.tag))
    if code == 0x42:
        return _listed(_raw_frame(rest, context))
    if code == 0x4A:
        # A FeliCa poll's payload goes on the air as it is.
        other = rest[1:2] in (b"\x01", b"\x02") and len(rest) > 7 and rest[2] != 0
        return [Hazard("irreversible", "another FeliCa command in place of a poll")] if other else []
    if code == 0x08:
        return _register_writes(rest)
    if code in _HARDWARE:
        return _hardware(_HARDWARE[code])
    if code in (0x00, 0x10, 0x12, 0x14, 0x32, 0x60):
        what = _setting_hazard(code, rest, context) if rest else ""
        return _hardware(what) if what else []
    return [unknown(f"the unknown chip command {code:02X}")]


def _raw_frame(frame: bytes, context: Context) -> Hazard | None:
    if context.own_parity and len(frame) > 4 and frame[0] not in (0x93, 0x95, 0x97):
        return Hazard("irreversible", "a frame with the host's own parity bits")
    if context.first_step and len(tag_commands.without_crc(frame)) in (4, 16):
        return context.first_step
    return tag_commands.judge_frame(frame, context.tag)


def register_writes(parameters: bytes) -> list[tuple[int, bytes]]:
    """WriteRegister's addresses, each with its value if that is there."""
    places = range(0, len(parameters) - 1, 3)
    return [(int.from_bytes(parameters[at : at + 2]), parameters[at + 2 : at + 3]) for at in places]


def _register_writes(parameters: bytes) -> list[Hazard]:
    addresses = [address for address, _ in register_writes(parameters) if address not in FRAMING_REGISTERS]
    hazards = _hardware(f"a write to register {addresses[0]:04X}") if addresses else []
    if FIFO_DATA in addresses:
        hazards.append(Hazard("irreversible", "bytes for the tag by way of the chip's FIFO"))
    return hazards


def _setting_hazard(code: int, rest: bytes, context: Context) -> str:
    """The commands that are harmless with some parameters only."""
    in_reader, item = context.model.framing != "pn532", rest[0]
    if code == 0x10 and (in_reader or not context.follows_baud or item > _FASTEST_STANDARD_RATE):
        return "a change of baud rate that cannot be followed"
    if code == 0x00 and item == 0x05:
        return "the echo test, which never ends"
    if code == 0x12 and item & 0x40:
        return "a change of the link's framing"
    if code == 0x14 and item in (2, 3, 4):
        return "a SAM mode, which exposes the SAM or puts the chip to sleep"
    if code == 0x14 and rest[2:3] == b"\x00":
        return "a SAM configuration that silences the interrupt pin"
    if code == 0x32 and 0x0A <= item <= 0x0D:
        return "a change of the antenna's analog settings"
    endless = (code, item) == (0x60, 0xFF) or (
        code == 0x32 and ((item == 0x02 and 0 in rest[2:4]) or rest == b"\x04\xff")
    )
    # A bare chip can be told to give up.
    return "a wait without end, which blocks a reader" if endless and in_reader else ""
