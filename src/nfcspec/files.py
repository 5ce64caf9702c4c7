"""Reading users' text files however they were saved, and writing ours whole or not at all."""

import codecs
import os
from pathlib import Path

from nfcspec.errors import UsageError

MAX_TEXT_BYTES = 16 * 2**20


def suite_root() -> Path:
    """The folder that holds specs/, features/, steps/, fixtures/ and reports/templates/."""
    package = Path(__file__).resolve().parent
    packaged = package / "_suite"
    return packaged if packaged.is_dir() else package.parents[1]


def legible(path: Path) -> Path:
    """For naming a file, not for opening it."""
    return Path(legible_argument(str(path)))


def legible_argument(text: str) -> str:
    """Bytes that the locale could not read are taken for UTF-8."""
    return text.encode(errors="surrogateescape").decode(errors="replace")


def cache_folder() -> Path:
    # platformdirs would cost a short command more time than the cache saves it.
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(base or os.path.expanduser("~/.cache")) / "nfcspec"  # noqa: PTH111 - Path.home can raise


def guess_encoding(start: bytes) -> str:
    """The Unicode encoding that a file's first bytes point to."""
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    sample = start[:64]
    if sample[1::2].count(0) > len(sample) // 4 and 0 not in sample[0:4:2]:
        return "utf-16-le"
    if sample[0::2].count(0) > len(sample) // 4 and 0 not in sample[1:4:2]:
        return "utf-16-be"
    return "utf-8-sig"


def decode_text(data: bytes) -> str:
    """UTF-8, UTF-16, UTF-32 or Windows-1252 text, with plain spaces and line ends."""
    try:
        text = data.decode(guess_encoding(data))
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    return text.replace("\u00a0", " ").replace("\u202f", " ").replace("\ufeff", "")


def read_bytes(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise UsageError(f"{path}: cannot be read: {error.strerror}") from None
    except ValueError:
        raise UsageError(f"{path}: cannot be a file's name") from None
    if len(data) > limit:
        raise UsageError(f"{path}: larger than the limit of {limit // 2**20} MiB")
    return data


def read_text(path: Path) -> str:
    return decode_text(read_bytes(path))


def write_atomically(path: Path, data: bytes, mode: int = 0o666) -> None:
    """Replace `path` in one step, so that a full disk or a kill leaves the old file whole."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        with open(partial, "wb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(data)
        partial.replace(path)
    except OSError as error:
        raise UsageError(f"{path}: cannot be written: {error.strerror}") from None
    finally:
        if partial.exists():
            partial.unlink()
