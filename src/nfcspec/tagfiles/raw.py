"""Plain memory dumps (.mfd, .bin), as libnfc and Proxmark3 write them. Their size tells the kind."""

from collections.abc import Mapping
from pathlib import Path

from nfcspec.files import read_bytes
from nfcspec.hexbytes import to_hex
from nfcspec.reference.tags import ReferenceTag
from nfcspec.reference.tags.classic_layout import BLOCK_COUNTS, access_condition, trailer_of
from nfcspec.reference.tags.ntag import PAGE_COUNTS, Ntag
from nfcspec.tagfiles.source import Source
from nfcspec.wire.crc import xor

CLASSIC_SIZES = {count * 16: kind for kind, count in BLOCK_COUNTS.items()}
TYPE_2_SIZES = {64: "ultralight", 192: "ultralight-c"} | {n * 4: kind for kind, n in PAGE_COUNTS.items()}
# Without the pages that cannot be read: an Ultralight C's key, an NTAG215's password.
_SHORT_TYPE_2_SIZES = {176: "ultralight-c", 532: "ntag215"}
_TOPAZ_SIZES = {120: "topaz", 512: "topaz-512"}
# By the SAK and ATQA that NXP stores after a four-byte UID.
_DECLARED_SIZES = {b"\x08\x04\x00": 1024, b"\x88\x04\x00": 1024, b"\x18\x02\x00": 4096, b"\x98\x02\x00": 4096}
_HEADER_SIZE, _OLD_HEADER_SIZE = 56, 48


def load(path: Path) -> ReferenceTag:
    return from_memory(Source(path), read_bytes(path))


def dump(tag: ReferenceTag) -> bytes | None:
    return bytes(tag.memory) if tag.kind != "felica" and tag.memory else None


def _starts_as_type_2(data: bytes) -> bool:
    return len(data) >= 16 and xor(data[:4]) == 0x88 and xor(data[4:9]) == 0


def _has_classic_trailer(data: bytes) -> bool:
    trailers = (n for n in range(min(len(data) // 16, 256)) if n == trailer_of(n))
    return any(access_condition(data[n * 16 : n * 16 + 16], n) is not None for n in trailers)


def from_memory(source: Source, data: bytes) -> ReferenceTag:
    classic = _has_classic_trailer(data)
    if classic and len(data) in CLASSIC_SIZES:
        return classic_tag(source, data, {})
    if _starts_as_type_2(data):
        return type_2_tag(source, data, {})
    # Proxmark3 puts the version and the signature, and lately the counters, before the pages.
    if _starts_as_type_2(data[_HEADER_SIZE:]):
        if len(data) - _HEADER_SIZE != (data[11] + 1) * 4:
            raise source.error(f"truncated or padded: its header announces {data[11] + 1} pages")
        extras = ntag_extras(data[:8], data[12:44], int.from_bytes(data[52:55], "little"))
        return type_2_tag(source, data[_HEADER_SIZE:], extras)
    if _starts_as_type_2(data[_OLD_HEADER_SIZE:]):
        return type_2_tag(source, data[_OLD_HEADER_SIZE:], ntag_extras(data[:8], data[16:48], 0))
    if classic:
        return classic_tag(source, data, {})
    if len(data) in _TOPAZ_SIZES and data[112] & 0x01 and data[113] & 0x60 == 0x60:  # the factory's lock bits
        return source.build(_TOPAZ_SIZES[len(data)], {}, data)
    raise source.error(
        f"not a tag's dump: its {len(data)} bytes hold neither a MIFARE Classic's access bits, "
        "an Ultralight's or NTAG's UID check bytes, nor a whole Topaz"
    )


def _wrong_size(source: Source, family: str, size: int, sizes: Mapping[int, str]) -> Exception:
    known = ", ".join(f"{size} ({kind})" for size, kind in sorted(sizes.items()))
    return source.error(
        f"truncated, or of a kind that is not modelled: {size} bytes of {family}, not {known}"
    )


def declared_size(block_0: bytes) -> int:
    """The size of the MIFARE Classic that block 0 comes from, or 0 if it does not say."""
    return _DECLARED_SIZES.get(block_0[5:8], 0)


def classic_tag(source: Source, data: bytes, identity: Mapping[str, str]) -> ReferenceTag:
    declared = declared_size(data)
    if len(data) == 4096 and declared != 4096 and not any(data[1024:]):
        data = data[:1024]  # older libnfc tools pad every dump to 4K
    if len(data) not in CLASSIC_SIZES:
        raise _wrong_size(source, "MIFARE Classic", len(data), CLASSIC_SIZES)
    if len(data) < declared and not identity:
        raise source.error(
            f"truncated: it has {len(data)} bytes, and block 0 is a {CLASSIC_SIZES[declared]}'s"
        )
    return source.build(CLASSIC_SIZES[len(data)], identity, data)


def ntag_extras(version: bytes, signature: bytes, counter: int) -> dict[str, str]:
    """What an NTAG holds outside its pages. Tools write zeros for a tag that has no version."""
    if not any(version):
        return {}
    return {"version": to_hex(version), "signature": to_hex(signature), "counter": str(counter)}


def type_2_tag(source: Source, data: bytes, options: Mapping[str, str]) -> ReferenceTag:
    kind = (TYPE_2_SIZES | _SHORT_TYPE_2_SIZES).get(len(data))
    if kind is None:
        raise _wrong_size(source, "Ultralight or NTAG", len(data), TYPE_2_SIZES)
    if data[12] == 0xE1 and 16 + data[14] * 8 > len(data):
        raise source.error(f"truncated: it has {len(data)} bytes, and page 3 declares {16 + data[14] * 8}")
    if len(data) == 176 and (data[168] < 3 or data[169]):  # page 42 is not an Ultralight C's AUTH0
        raise source.error("truncated: an NTAG213 has 180 bytes, not 176")
    if "version" in options and kind not in PAGE_COUNTS:
        raise source.error(f"truncated, or of a kind that is not modelled: version {options['version']}")
    return source.build(kind, options, data)


def ntag_extras_of(tag: ReferenceTag) -> tuple[bytes, bytes, int]:
    """Version, signature and counter."""
    return (tag.version, tag.signature, tag.counter) if isinstance(tag, Ntag) else (bytes(8), bytes(32), 0)


def proxmark_header(tag: ReferenceTag) -> bytes:
    version, signature, counter = ntag_extras_of(tag)
    last_page = len(tag.memory) // 4 - 1
    return version + bytes([0, 0, 0, last_page]) + signature + bytes(8) + counter.to_bytes(4, "little")
