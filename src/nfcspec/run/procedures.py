"""Short routines with tags that several steps need. Each goes through the host, like any step."""

import contextlib
from collections.abc import Iterator

from nfcspec.device.memory import FACTORY_KEY as FACTORY_KEY
from nfcspec.device.pcsc import PollingDriver
from nfcspec.device.tags import poll_for
from nfcspec.errors import UsageError
from nfcspec.hexbytes import to_hex
from nfcspec.run.host import Host
from nfcspec.run.verdicts import KeyUnknown, Unmet

KEY_TYPES = {"A": "60", "B": "61"}
_WRONG_KEY = bytes.fromhex("D5 41 14")
_TARGETS = {
    0x00: "<sens_res:2> <sel_res> <uid_length> <uid:uid_length> <ats:*>",
    0x01: "<pol_res_length> 01 <uid:8> <pmm:8> <system_code:0..2>",
    0x03: "50 <uid:4> <application_data:4> <protocol_info:3> <attrib_length> <attrib_res:attrib_length>",
    0x04: "<sens_res:2> <uid:4>",
}


def reader_handles_tags(host: Host) -> bool:
    """Whether tags are reached by the reader's own commands, and not through the chip."""
    return isinstance(host.driver, PollingDriver) and not host.driver.taken


def list_tag(host: Host, kind: str | None) -> None:
    """Binds <uid>, and <sens_res>, <sel_res> and <ats> or whatever else the technology has."""
    if kind is None:
        raise UsageError("the scenario must first say which tag is in the field")
    poll = poll_for(kind)
    host.send(poll)
    host.expect(f"D5 4B 01 01 {_TARGETS[poll[3]]}")


@contextlib.contextmanager
def through_the_chip(host: Host, kind: str | None) -> Iterator[None]:
    """Ask the tag something on the side, and then leave it as if it had just been placed."""
    handed_over = reader_handles_tags(host)
    host.driver.reset_field()
    list_tag(host, kind)
    yield
    if handed_over:
        host.driver.tidy()
        host.driver.atr()
    else:
        host.driver.reset_field()


def try_key(host: Host, block: int, key_type: str, key: bytes) -> None:
    """Sends the authentication. Its reply is left for the caller to judge."""
    host.values["key"] = key
    if reader_handles_tags(host):
        host.send("FF 82 00 00 06 <key>")
        host.expect("90 00")
        host.send(f"FF 86 00 00 05 01 00 {block:02X} {KEY_TYPES[key_type]} 00")
    else:
        host.send(f"D4 40 01 {KEY_TYPES[key_type]} {block:02X} <key> <uid[-4:]>")


def find_key(host: Host, kind: str | None, block: int, key_type: str) -> bytes:
    """The factory key or one of the user's. Only the tag's own refusal counts against a key."""
    candidates = list(dict.fromkeys([*(key for key in host.keys if len(key) == 6), FACTORY_KEY]))
    if host.exact:
        return FACTORY_KEY
    with through_the_chip(host, kind):
        for key in candidates:
            try_key(host, block, key_type, key)
            if host.reply.data != _WRONG_KEY:
                return key
            host.driver.reset_field()
            list_tag(host, kind)
    raise KeyUnknown(f"key {key_type} of block {block} is not the factory key or one given with --key")


@contextlib.contextmanager
def unless_the_key_is_wrong(host: Host, *, excused: bool) -> Iterator[None]:
    try:
        yield
    except Unmet:
        if excused and not host.exact and host.reply.data in (_WRONG_KEY, b"\x63\x00"):
            raise KeyUnknown("the tag refused the key; give its keys with --key") from None
        raise


def authenticate(host: Host, kind: str | None, block: int, key_type: str, key: bytes) -> None:
    _reach(host, kind)
    try_key(host, block, key_type, key)
    expect_done(host)


def expect_done(host: Host, data: str = "") -> None:
    """Success, as the reader's own commands or the chip report it."""
    host.expect(f"{data} 90 00".strip() if reader_handles_tags(host) else f"D5 41 00 {data}".strip())


def _reach(host: Host, kind: str | None) -> None:
    if not reader_handles_tags(host) and not host.driver.listed:
        list_tag(host, kind)


def read_block(host: Host, kind: str | None, block: int) -> None:
    _reach(host, kind)
    host.send(f"FF B0 00 {block:02X} 10" if reader_handles_tags(host) else f"D4 40 01 30 {block:02X}")


def write_block(host: Host, block: int, data: bytes) -> None:
    if reader_handles_tags(host):
        host.send(f"FF D6 00 {block:02X} {len(data):02X} {to_hex(data)}")
    else:
        host.send(f"D4 40 01 {'A2' if len(data) == 4 else 'A0'} {block:02X} {to_hex(data)}")
    expect_done(host)
