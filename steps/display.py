"""What the ACR122L's display shows. A reference's is read and pictured; elsewhere the operator is asked."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from pytest_bdd import then

from nfcspec.errors import UsageError, suggest
from nfcspec.record import Picture
from nfcspec.run.host import Host
from nfcspec.run.station import Station
from nfcspec.run.wording import GROUNDS, sentence
from nfcspec.spec.sentences import Grounds

if TYPE_CHECKING:
    from nfcspec.reference.acr122.display import Display

Look = Callable[["Display"], str]


def _area(x: int, y: int, width: int, height: int) -> str:
    return f"columns {x} to {x + width - 1} of rows {y} to {y + height - 1}"


def _lit_area(display: "Display") -> str:
    lit = {y: bits for y, row in enumerate(display.rows) if (bits := int(row, 16))}
    if not lit:
        return "blank"
    top, bits = min(lit.items())
    run = f"{bits:0{display.width}b}"
    if set(lit.values()) != {bits} or max(lit) - top >= len(lit) or "0" in run.strip("0"):
        return "no rectangle"
    return _area(run.index("1"), top, bits.bit_count(), len(lit))


def _scrolling(display: "Display") -> str:
    if display.scroll is None:
        return "stopped"
    return display.scroll.direction if display.scrolling else "paused"


_PROPERTIES: dict[str, Look] = {
    "backlight": lambda display: "on" if display.backlight else "off",
    "contrast": lambda display: f"{display.contrast:02X}",
    "type": lambda display: "bold" if display.bold else "normal",
    "lit area": _lit_area,
    "scrolling": _scrolling,
    "scrolling window": lambda display: _area(*display.scroll[:4]) if display.scroll else "none",
    "scrolling step": lambda display: str(display.scroll.step) if display.scroll else "none",
    "scrolling period": lambda display: str(display.scroll.period) if display.scroll else "none",
    "picture": lambda display: "moved" if display.scrolled_pixels else "in place",
}


def _observe(station: Station, host: Host, what: str, expected: str, look: Look, grounds: Grounds) -> None:
    if host.spec.model.name != "acr122l":
        raise UsageError(f"the {host.spec.model.title} has no display")
    if station.reference is not None:
        display = station.reference.reader.display  # type: ignore[union-attr]
        if not host.pictures or host.pictures[-1].rows != display.rows:
            caption = f"The display, where {what} should be {expected}"
            host.pictures.append(Picture(caption, display.width, display.rows))
    station.observe(host, what, expected, lambda reader: look(reader.display), grounds)


@then(**sentence(rf'the display shows (?P<lines>".*"){GROUNDS}'))
def display_shows(station: Station, host: Host, lines: str, grounds: Grounds) -> None:
    """All its lines, as in `"Hello", ""`: two, or four with the small font. Trailing spaces do not count."""
    wanted = ", ".join(f'"{line.rstrip()}"' for line in lines[1:-1].split('", "'))

    def look(display: "Display") -> str:
        return ", ".join(f'"{line}"' for line in display.lines)

    _observe(station, host, "the text on the display", wanted, look, grounds)


@then(**sentence(rf"the display's (?P<name>[a-z ]+?) is (?P<state>[^()]+?){GROUNDS}"))
def display_has(station: Station, host: Host, name: str, state: str, grounds: Grounds) -> None:
    """Such as its `backlight` or `lit area`. docs/specs.md lists them, with their values."""
    if name not in _PROPERTIES:
        raise UsageError(f"the display has no {name!r}; {suggest(name, _PROPERTIES)}")
    _observe(station, host, f"the display's {name}", state, _PROPERTIES[name], grounds)
