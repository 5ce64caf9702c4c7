"""The ACR122L's 128x32 LCD."""

from typing import NamedTuple

from nfcspec.reference.acr122.font import glyph
from nfcspec.reference.clock import Clock

WIDTH, HEIGHT = 128, 32
ROW_BYTES = WIDTH // 8
_BANDS = HEIGHT // 8
_SCROLL_UNIT = 0.01
"""Seconds. The datasheet gives scrolling periods in units that it does not define (erratum L-24)."""


class Scroll(NamedTuple):
    """A window, in pixels, whose content moves `step` pixels every `period` units and wraps round."""

    x: int
    y: int
    width: int
    height: int
    step: int
    period: int
    direction: str


class _Character(NamedTuple):
    text: str
    bands: int
    columns: int
    bold: bool = False


class Display:
    """Text lies on a grid of 8x8 cells: 16 columns, and 4 bands from the top down."""

    width = WIDTH

    def __init__(self, clock: Clock) -> None:
        self.contrast = 8
        self.backlight = False
        self.scroll: Scroll | None = None
        self._clock = clock
        self._scrolling_since: float | None = None
        self._scrolled_before = 0.0
        self._memory = bytearray(ROW_BYTES * HEIGHT)
        self._characters: dict[tuple[int, int], _Character] = {}

    @property
    def lines(self) -> list[str]:
        """The text as written, unscrolled: two lines, or four while the small font is on show."""
        small = any(character.bands == 1 for character in self._characters.values())
        return [self._line(band) for band in range(0, _BANDS, 1 if small else 2)]

    @property
    def bold(self) -> bool:
        """Whether any of the text is."""
        return any(character.bold for character in self._characters.values())

    @property
    def rows(self) -> list[str]:
        """What the panel shows now: each row in hex, highest bit leftmost."""
        rows = [int.from_bytes(self._memory[y * ROW_BYTES : (y + 1) * ROW_BYTES]) for y in range(HEIGHT)]
        if self.scroll is not None and self.scroll.width and self.scroll.height:
            _move(rows, self.scroll, self.scrolled_pixels)
        return [f"{row:0{WIDTH // 4}X}" for row in rows]

    @property
    def scrolling(self) -> bool:
        """False also while `scroll` is paused."""
        return self._scrolling_since is not None

    @property
    def scrolled_pixels(self) -> int:
        if self.scroll is None:
            return 0
        units = round(self._seconds_scrolled() / _SCROLL_UNIT, 6)
        return int(units // self.scroll.period) * self.scroll.step

    def clear(self) -> None:
        self._memory = bytearray(len(self._memory))
        self._characters.clear()

    def write(self, text: str, band: int, column: int, *, tall: bool, bold: bool, wide: bool = False) -> None:
        """What does not fit on the line is left out."""
        bands, columns = 1 + tall, 1 + wide
        for left, character in zip(range(column, ROW_BYTES, columns), text, strict=False):
            for y, pixels in enumerate(glyph(character, tall=tall, bold=bold, wide=wide), 8 * band):
                self._paint(y * ROW_BYTES + left, pixels)
            self._characters[band, left] = _Character(character, bands, columns, bold)

    def draw(self, row: int, pixels: bytes) -> None:
        """Runs on into the rows below, as far as the panel goes."""
        start = row * ROW_BYTES
        self._paint(start, pixels[: len(self._memory) - start])

    def start_scrolling(self, scroll: Scroll) -> None:
        """The same `scroll` again goes on from where it was."""
        self._scrolled_before = self._seconds_scrolled() if scroll == self.scroll else 0.0
        self.scroll, self._scrolling_since = scroll, self._clock.now

    def pause_scrolling(self) -> None:
        self._scrolled_before, self._scrolling_since = self._seconds_scrolled(), None

    def stop_scrolling(self) -> None:
        self.scroll, self._scrolling_since = None, None

    def _seconds_scrolled(self) -> float:
        since = self._scrolling_since
        return self._scrolled_before + (0 if since is None else self._clock.now - since)

    def _paint(self, start: int, pixels: bytes) -> None:
        """A character that is painted over, even in part, no longer counts as text."""
        self._memory[start : start + len(pixels)] = pixels
        for offset in range(start, start + len(pixels)):
            band, column = offset // ROW_BYTES // 8, offset % ROW_BYTES
            for up, back in ((0, 0), (0, 1), (1, 0), (1, 1)):
                character = self._characters.get((band - up, column - back))
                if character is not None and up < character.bands and back < character.columns:
                    del self._characters[band - up, column - back]

    def _line(self, band: int) -> str:
        line, column = "", 0
        while column < ROW_BYTES:
            character = self._characters.get((band, column), _Character(" ", 1, 1))
            line, column = line + character.text, column + character.columns
        return line.rstrip()


def _move(rows: list[int], scroll: Scroll, distance: int) -> None:
    shift, ones = WIDTH - scroll.x - scroll.width, (1 << scroll.width) - 1
    window = [row >> shift & ones for row in rows[scroll.y : scroll.y + scroll.height]]
    if scroll.direction in ("left", "right"):
        left = (distance if scroll.direction == "left" else -distance) % scroll.width
        window = [(row << left | row >> scroll.width - left) & ones for row in window]
    else:
        up = (distance if scroll.direction == "up" else -distance) % scroll.height
        window = window[up:] + window[:up]
    for y, row in enumerate(window, scroll.y):
        rows[y] = rows[y] & ~(ones << shift) | row << shift
