"""The ACR122L: three SAM sockets, four LEDs, a buzzer and an LCD on a serial line."""

from collections.abc import Sequence

from nfcspec.reference.acr122.apdu import FAILED, OK, PSEUDO_CLASS, bare_p2, data_of, require
from nfcspec.reference.acr122.display import HEIGHT, ROW_BYTES, Display, Scroll
from nfcspec.reference.acr122.firmware import Firmware
from nfcspec.reference.acr122.indicators import TICK
from nfcspec.reference.acr122.serial_reader import SerialReader
from nfcspec.reference.clock import Process
from nfcspec.reference.field import Field
from nfcspec.reference.sam import Sam
from nfcspec.wire import acr122_serial as wire

_SPEED_STX = 0x32
_GET_VERSION = bytes.fromhex("FF 00 48 00 00")
_CHANGE_SPEED = bytes.fromhex("FF 00 44")
_OFF_OR_ON = (0x00, 0xFF)
_BOLD, _FONT_A, _FONT_B, _FONT_C = 0x01, 0x00, 0x10, 0x20
_DIRECTIONS = ("right", "left", "down", "up")
_SCROLL_PERIODS = (1, 3, 5, 7, 17, 19, 21, 23, 129, 131, 133, 135, 145, 147, 149, 151)


class Acr122L(SerialReader):
    start_bytes = wire.START_BYTES
    led_names = ("LED_1", "LED_0", "LED_2", "LED_3")  # Erratum L-16.

    def __init__(
        self, model: str, firmware: Firmware, field: Field, sams: Sequence[Sam | None], baud: int
    ) -> None:
        super().__init__(model, firmware, field, sams, baud)
        self.display = Display(field.clock)
        self.user_controls_leds = False
        self._commands |= {
            (0x00, 0x41): self._set_leds,
            (0x00, 0x42): self._sound_buzzer,
            (0x00, 0x43): self._hand_over_leds,
            (0x00, 0x60): self._clear,
            (0x00, 0x64): self._set_backlight,
            (0x00, 0x6A): self._draw,
            (0x00, 0x6C): self._set_contrast,
            (0x00, 0x6D): self._scroll,
            (0x00, 0x6E): self._pause_scrolling,
            (0x00, 0x6F): self._stop_scrolling,
        }
        # In the two text commands INS is the option byte (erratum L-21).
        for weight in (0, _BOLD):
            self._commands[weight, 0x69] = self._write_gb
            for font in (_FONT_A, _FONT_B, _FONT_C):
                self._commands[font | weight, 0x68] = self._write_ascii

    def _on_stall(self, stx: int) -> None:
        self.on_output(wire.status_frame(wire.TIMEOUT_ERROR, stx))

    def _transfer(self, stx: int, apdu: bytes) -> Process[bytes]:
        if stx == _SPEED_STX:
            is_speed_change = apdu.startswith(_CHANGE_SPEED) and len(apdu) == 5
            return (yield from self._run(self._change_speed if is_speed_change else None, apdu))
        if apdu == _GET_VERSION:
            return f"{self.firmware}SAM{wire.START_BYTES.index(stx) + 1}".encode()
        if stx != wire.STX and apdu.startswith(PSEUDO_CLASS):
            return FAILED
        return (yield from super()._transfer(stx, apdu))

    def _hand_over_leds(self, apdu: bytes) -> bytes:
        self.user_controls_leds = bool(bare_p2(apdu, _OFF_OR_ON))
        return OK

    def _set_leds(self, apdu: bytes) -> bytes:
        bits = bare_p2(apdu)
        if self.user_controls_leds:
            for number in range(4):
                self.leds[f"LED_{number}"].set(bits >> number & 1)
        return OK

    def _sound_buzzer(self, apdu: bytes) -> Process[bytes]:
        require(apdu[3] == 0)
        on_ticks, off_ticks, repetitions = data_of(apdu, (3,))
        for _ in range(repetitions):
            self.buzzer.set(True)
            yield on_ticks * TICK
            self.buzzer.set(False)
            yield off_ticks * TICK
        return OK

    def _clear(self, apdu: bytes) -> bytes:
        bare_p2(apdu, (0,))
        self.display.clear()
        return OK

    def _write_ascii(self, apdu: bytes) -> bytes:
        message = data_of(apdu, range(1, 17))
        small = bool(apdu[1] & _FONT_C)
        band, column = divmod(apdu[3], 0x20)
        require(band in ((0, 1, 2, 3) if small else (0, 2)) and column < 16)
        self.display.write(_ascii(message), band, column, tall=not small, bold=bool(apdu[1] & _BOLD))
        return OK

    def _write_gb(self, apdu: bytes) -> bytes:
        message = data_of(apdu, range(2, 17, 2))
        band, position = divmod(apdu[3], 0x20)
        require(band in (0, 2) and position < 8)
        text = "".join(_gb(message[start : start + 2]) for start in range(0, len(message), 2))
        self.display.write(text, band, 2 * position, tall=True, bold=bool(apdu[1] & _BOLD), wide=True)
        return OK

    def _draw(self, apdu: bytes) -> bytes:
        require(apdu[3] < HEIGHT)
        self.display.draw(apdu[3], data_of(apdu, range(1, 0x81)))
        return OK

    def _scroll(self, apdu: bytes) -> bytes:
        x, y, width, height, speed, direction = data_of(apdu, (6,))
        require(apdu[3] == 0 and x < ROW_BYTES and y < HEIGHT and width <= ROW_BYTES and height <= HEIGHT)
        width, height = min(width, ROW_BYTES - x), min(height, HEIGHT - y)
        period, towards = _SCROLL_PERIODS[speed >> 4], _DIRECTIONS[direction & 3]
        self.display.start_scrolling(Scroll(8 * x, y, 8 * width, height, speed & 0x0F, period, towards))
        return OK

    def _pause_scrolling(self, apdu: bytes) -> bytes:
        bare_p2(apdu, (0,))
        self.display.pause_scrolling()
        return OK

    def _stop_scrolling(self, apdu: bytes) -> bytes:
        bare_p2(apdu, (0,))
        self.display.stop_scrolling()
        return OK

    def _set_contrast(self, apdu: bytes) -> bytes:
        self.display.contrast = bare_p2(apdu, range(16))
        return OK

    def _set_backlight(self, apdu: bytes) -> bytes:
        self.display.backlight = bool(bare_p2(apdu, _OFF_OR_ON))
        return OK


def _ascii(message: bytes) -> str:
    return "".join(chr(code) if 0x20 <= code < 0x7F else "\ufffd" for code in message)


def _gb(code: bytes) -> str:
    character = code.decode("gb2312", "replace")
    return character if len(character) == 1 else "\ufffd"
