"""What a reader tells a test: snapshots, which do not change afterwards."""

import dataclasses
import re

from nfcspec.errors import UsageError
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.record import Picture
from nfcspec.reference.acr122 import display, indicators

_DIRECT_TRANSMIT = b"\xff\x00\x00\x00"


@dataclasses.dataclass(frozen=True, kw_only=True, repr=False)
class Exchange:
    """A command and its reply without their frames: APDUs on an ACR122, `D4 ..` and `D5 ..` on a PN532."""

    command: bytes
    reply: bytes | None
    """None if there is none, or none yet."""
    name: str
    """As the datasheet calls the command, or the chip command inside it. Empty if it is in no datasheet."""

    def matches(self, start: str | bytes) -> bool:
        """Whether the command, or the chip command in a Direct Transmit, starts so. `??` is any byte."""
        inner = self.command[5:] if self.command.startswith(_DIRECT_TRANSMIT) else b""
        return any(map(command_start(start).match, (self.command, inner)))

    def __repr__(self) -> str:
        reply = "no reply" if self.reply is None else to_hex(self.reply) or "empty"
        return f"<{self.name or 'Exchange'}: {to_hex(self.command)} -> {reply}>"


def command_start(start: str | bytes) -> re.Pattern[bytes]:
    runs = [parse_hex(run) for run in start.split("??")] if isinstance(start, str) else [bytes(start)]
    if runs == [b""]:
        raise UsageError("give at least one byte of the command")
    return re.compile(b".".join(map(re.escape, runs)), re.DOTALL)


@dataclasses.dataclass(frozen=True, kw_only=True)
class Finding:
    """A rule that the host broke."""

    rule: str
    """The rule's id, which is stable between releases."""
    message: str
    source: str
    """The document and section that state the rule."""

    def __str__(self) -> str:
        return f"{self.rule}: {self.message} ({self.source})"


@dataclasses.dataclass(frozen=True, kw_only=True)
class Indicator:
    """An LED or the buzzer."""

    on: bool
    pulses: list[float]
    """The seconds of each finished blink or beep, oldest first."""


@dataclasses.dataclass(frozen=True, kw_only=True)
class Display:
    """The ACR122L's LCD. `str()` draws it."""

    lines: list[str]
    """The text as written, without trailing spaces: two lines, or four in the small font."""
    pixels: list[list[bool]] = dataclasses.field(repr=False)
    """What the panel shows, as `pixels[y][x]`."""
    backlight: bool
    contrast: int
    scrolling: bool

    def __str__(self) -> str:
        edge = f"+{'-' * len(self.pixels[0])}+"
        rows = [
            "".join(" \u2584\u2580\u2588"[2 * top + bottom] for top, bottom in zip(upper, lower, strict=True))
            for upper, lower in zip(self.pixels[::2], self.pixels[1::2], strict=True)
        ]
        return "\n".join([edge, *(f"|{row}|" for row in rows), edge])


def indicator_of(indicator: indicators.Indicator) -> Indicator:
    return Indicator(on=indicator.on, pulses=indicator.pulses)


def display_of(panel: display.Display) -> Display:
    return Display(
        lines=panel.lines,
        pixels=[[bit == "1" for bit in f"{int(row, 16):0{panel.width}b}"] for row in panel.rows],
        backlight=panel.backlight,
        contrast=panel.contrast,
        scrolling=panel.scrolling,
    )


def picture_of(shown: Display, caption: str) -> Picture:
    width = len(shown.pixels[0])
    rows = [sum(lit << x for x, lit in enumerate(reversed(row))) for row in shown.pixels]
    return Picture(caption, width, [f"{row:0{width // 4}X}" for row in rows])
