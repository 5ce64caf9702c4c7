"""Reads and writes one tag's user data through the chip, and learns from the tag what it would refuse."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence

from nfcspec.device.driver import Driver
from nfcspec.device.tags import ASK_VERSION, ask, ntag_kind, poll_for, select
from nfcspec.safety import memory_maps as maps
from nfcspec.safety.hazard import Cell, Unsafe
from nfcspec.safety.targets import FoundTag

FACTORY_KEY = b"\xff" * 6
# The keys that may read and write a data block, by its access condition.
_READS = ("AB", "AB", "AB", "B", "AB", "B", "AB", "")
_WRITES = ("AB", "", "", "B", "B", "", "B", "")
_RAW_READ = bytes.fromhex("D4 42 30 00")
_KEY_B_IS_DATA = (0b000, 0b001, 0b010)
_LITE_SERVICE, _LITE_SETTINGS = 0x0009, 0x88


class TagGone(Unsafe):
    """The field holds another tag, or none."""


class WriteLost(Unsafe):
    """The device acknowledged a write, and the cell does not read as written."""


class Memory(ABC):
    """Every method raises Unsafe with the cause if the tag does not go along."""

    unit = "block"

    def __init__(self, driver: Driver, tag: FoundTag, keys: Sequence[bytes]) -> None:
        assert tag.kind is not None
        self._driver, self._tag, self._kind, self._keys = driver, tag, tag.kind, keys
        self._selected = False

    def _select(self) -> None:
        if not self._selected and not self._tag.is_same(select(self._driver, poll_for(self._kind))):
            raise TagGone("the tag has left the field, or another is in its place")

    def _ask(self, command: bytes) -> bytes | None:
        self._select()
        answer = ask(self._driver, command)
        self._selected = answer is not None
        return answer

    @abstractmethod
    def _read(self, cell: Cell) -> bytes | None: ...

    @abstractmethod
    def _write(self, cell: Cell, data: bytes) -> None: ...

    def read(self, cell: Cell) -> bytes:
        data = self._read(cell)
        if data is None or len(data) != maps.cell_size(self._kind):
            raise Unsafe(self.read_obstacle(cell, "") or f"{self.unit} {cell.number} cannot be read")
        return data

    def around(self, cell: Cell) -> list[Cell]:
        """The cells that are saved along with this one, in case a reader's write strays."""
        near = (cell._replace(number=number) for number in self._near(cell.number))
        return [each for each in near if maps.is_user_data(self._kind, each)]

    def _near(self, number: int) -> range:
        return range(number, number + 1)

    def write_obstacle(self, cell: Cell, key_type: str) -> str:
        """Why the tag would refuse to have it written, if it would. `key_type` is the scenario's, if any."""
        return ""

    def read_obstacle(self, cell: Cell, key_type: str) -> str:
        return ""

    def check_in_step(self) -> None:
        """A device that answers one command late would have given each cell its neighbour's contents."""
        # Asked only once: a second try would get the answer to the first.
        if not (self._driver.chip(b"\xd4\x02").data or b"").startswith(b"\xd5\x03"):
            raise Unsafe("the device's replies are out of step")

    def put_back(self, cells: Mapping[Cell, bytes]) -> int:
        """Write those that differ, and read them back. Returns how many did."""
        changed = [cell for cell, data in cells.items() if self.read(cell) != data]
        self.check_in_step()
        acknowledged = True
        for cell in changed:
            self._write(cell, cells[cell])
            acknowledged &= self._selected
        if wrong := [str(cell.number) for cell in changed if self.read(cell) != cells[cell]]:
            trouble = WriteLost if acknowledged else Unsafe
            raise trouble(f"{self.unit} {', '.join(wrong)} did not take the old contents")
        return len(changed)


class ClassicMemory(Memory):
    def __init__(self, driver: Driver, tag: FoundTag, keys: Sequence[bytes]) -> None:
        super().__init__(driver, tag, keys)
        self._open: tuple[int, str] | None = None
        self._found_keys: dict[tuple[int, str], bytes | None] = {}
        self._trailers: dict[int, bytes] = {}

    def _near(self, number: int) -> range:
        return range(number & ~3, (number | 3) + 1)

    def _opens(self, block: int, key_type: str) -> bool:
        door = maps.trailer_of(block), key_type
        if self._selected and self._open == door:
            return True
        untried = dict.fromkeys([*(key for key in self._keys if len(key) == 6), FACTORY_KEY])
        for key in filter(None, [self._found_keys[door]] if door in self._found_keys else untried):
            code = 0x60 if key_type == "A" else 0x61
            if self._ask(bytes([code, block]) + key + self._tag.uid[-4:]) is not None:
                self._open, self._found_keys[door] = door, key
                return True
        self._found_keys.setdefault(door, None)
        return False

    def _condition(self, block: int) -> int:
        place = maps.trailer_of(block)
        for key_type in "AB":
            if place not in self._trailers and self._opens(block, key_type):
                trailer = self._ask(bytes([0x30, place])) or b""
                if len(trailer) == 16 and maps.access_condition(trailer, block) is not None:
                    self._trailers[place] = trailer
        if place not in self._trailers:
            raise Unsafe(f"no key of block {block} is the factory key or one given with --key")
        return maps.access_condition(self._trailers[place], block) or 0

    def _gets(self, block: int, rights: Sequence[str]) -> bool:
        """Opens the sector with a key that has the right."""
        usable = "A" if self._condition(maps.trailer_of(block)) in _KEY_B_IS_DATA else "AB"
        return any(self._opens(block, each) for each in rights[self._condition(block)] if each in usable)

    def _read(self, cell: Cell) -> bytes | None:
        return self._ask(bytes([0x30, cell.number])) if self._gets(cell.number, _READS) else None

    def _write(self, cell: Cell, data: bytes) -> None:
        if self._gets(cell.number, _WRITES):
            self._ask(bytes([0xA0, cell.number]) + data)

    def _obstacle(self, block: int, key_type: str, rights: Sequence[str], verb: str) -> str:
        if key_type in rights[self._condition(block)] and self._gets(block, rights):
            return ""
        key = f"key {key_type}" if key_type else "a known key"
        return f"the access bits of block {block} do not let {key} {verb} it"

    def write_obstacle(self, cell: Cell, key_type: str) -> str:
        return self._obstacle(cell.number, key_type, _WRITES, "write")

    def read_obstacle(self, cell: Cell, key_type: str) -> str:
        is_data = cell.number != maps.trailer_of(cell.number)
        return self._obstacle(cell.number, key_type, _READS, "read") if is_data else ""


class Type2Memory(Memory):
    unit = "page"
    _locks: tuple[bytes, bytes | None] | None = None

    def _near(self, number: int) -> range:
        return range(number, number + 4)

    def _pages(self, first: int) -> bytes | None:
        pages = self._ask(bytes([0x30, first]))
        return pages if pages and len(pages) == 16 else None

    def _read(self, cell: Cell) -> bytes | None:
        # What follows the first page may have wrapped around at a protected one.
        return pages[:4] if (pages := self._pages(cell.number)) else None

    def _write(self, cell: Cell, data: bytes) -> None:
        self._ask(bytes([0xA2, cell.number]) + data)

    def _lock_pages(self) -> tuple[bytes, bytes | None]:
        """The first four pages, and those after the user data: None if a password hides them."""
        if self._locks is None:
            if (head := self._pages(0)) is None:
                raise Unsafe("the tag's lock bits cannot be read")
            end = maps.TYPE_2_DATA_END[self._kind]
            self._locks = head, self._pages(end) if end > 16 else b""
        return self._locks

    def write_obstacle(self, cell: Cell, key_type: str) -> str:
        page, (head, tail) = cell.number, self._lock_pages()
        if page >= 16 and tail is None:
            return "a password hides the tag's lock bits"
        if tail and page >= tail[8 if self._kind == "ultralight-c" else 7]:
            return f"page {page} is protected by a password or key"
        if page < 16 or not tail:
            locked = int.from_bytes(head[10:12], "little") >> page
        elif self._kind == "ultralight-c":
            locked = tail[0] >> (1, 2, 3, 5, 6, 7)[(page - 16) // 4]
        else:
            locked = int.from_bytes(tail[:2], "little") >> (page - 16) // (
                2 if self._kind == "ntag213" else 16
            )
        return f"page {page} is locked" * (locked & 1)

    def read_obstacle(self, cell: Cell, key_type: str) -> str:
        if self._kind.startswith("ntag") and self._pages(0) is None:
            # A password may hide even the UID. The tag then refuses a raw read too, and tells its version.
            self._select()
            answers = [self._driver.insist(command) or b"" for command in (ASK_VERSION, _RAW_READ)]
            self._selected = False
            hidden = ntag_kind(answers[0]) is not None and not answers[1].startswith(b"\xd5\x43\x00")
        else:
            hidden = self._lock_pages()[1] is None and self._pages(cell.number) is None
        return f"page {cell.number} is protected by a password or key" * hidden


class TopazMemory(Memory):
    def __init__(self, driver: Driver, tag: FoundTag, keys: Sequence[bytes]) -> None:
        super().__init__(driver, tag, keys)
        self._segments: dict[int, bytes] = {}

    def _near(self, number: int) -> range:
        return range(number & ~15, (number | 15) + 1)

    def _read(self, cell: Cell) -> bytes | None:
        segment, index = divmod(cell.number, 16)
        if segment not in self._segments:
            read = self._ask(bytes([0x10, segment << 4, *bytes(8)]) if segment else b"\x00") or b""
            self._segments[segment] = read if segment else read[2:]
        return self._segments[segment][8 * index : 8 * index + 8]

    def _write(self, cell: Cell, data: bytes) -> None:
        if cell.number < 16:
            now = self.read(cell)
            for offset in (offset for offset in range(8) if now[offset] != data[offset]):
                self._ask(bytes([0x53, 8 * cell.number + offset, data[offset]]))
        # The chip's own code for it, and else that of the ACR122S.
        elif self._ask(bytes([0x55, cell.number]) + data) is None:
            self._ask(bytes([0x54, cell.number]) + data)
        self._segments.pop(cell.number // 16, None)

    def write_obstacle(self, cell: Cell, key_type: str) -> str:
        if cell.number < 16:
            locked = int.from_bytes(self.read(Cell(0x0E))[:2], "little") >> cell.number
        else:
            dynamic = (self._ask(bytes([0x10, *bytes(9)])) or b"")[122:128]
            locked = int.from_bytes(dynamic or b"\xff" * 6, "little") >> cell.number - 16
        return f"block {cell.number} is locked" * (locked & 1)


class FelicaMemory(Memory):
    def _command(self, code: int, rest: bytes) -> bytes:
        """What follows the IDm in the answer."""
        return (self._ask(bytes([10 + len(rest), code]) + self._tag.uid + rest) or b"")[10:]

    def _read(self, cell: Cell) -> bytes | None:
        answer = self._command(0x06, maps.felica_lists(cell))
        return answer[3:] if answer.startswith(b"\x00\x00\x01") else None

    def _write(self, cell: Cell, data: bytes) -> None:
        self._command(0x08, maps.felica_lists(cell) + data)

    def write_obstacle(self, cell: Cell, key_type: str) -> str:
        """Other FeliCa cards grant access by service. A Lite does by block, and has no block 15."""
        if cell.service != _LITE_SERVICE or cell.number >= 15:
            return ""
        settings = self._read(Cell(_LITE_SETTINGS, _LITE_SERVICE | 2))
        if settings is None or self._read(Cell(15, _LITE_SERVICE)) is not None:
            return ""
        writable, needs_key, needs_mac = (
            int.from_bytes(settings[at : at + 2], "little") >> cell.number & 1 for at in (0, 8, 10)
        )
        if not writable:
            return f"block {cell.number} is read-only"
        return f"block {cell.number} is protected by a key" * (needs_key | needs_mac)


def memory_of(driver: Driver, tag: FoundTag, keys: Sequence[bytes]) -> Memory:
    for kinds, memory in (
        (maps.CLASSIC_BLOCKS, ClassicMemory),
        (maps.TYPE_2_DATA_END, Type2Memory),
        (maps.TYPE_1_BLOCKS, TopazMemory),
        (("felica",), FelicaMemory),
    ):
        if tag.kind in kinds:
            return memory(driver, tag, keys)
    raise Unsafe("this kind of tag has no memory that can be saved")
