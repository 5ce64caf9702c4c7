"""MIFARE keys and memory. They use the reader's own commands where it has them, and else the chip's."""

from Crypto.Cipher import DES3
from pytest_bdd import given, step, then, when

from nfcspec.hexbytes import to_hex
from nfcspec.run import procedures
from nfcspec.run.host import Host
from nfcspec.run.stage import Stage
from nfcspec.run.verdicts import KeyUnknown
from nfcspec.run.wording import GROUNDS, sentence
from nfcspec.spec.pattern import Pattern
from nfcspec.spec.sentences import Grounds

ULTRALIGHT_C_FACTORY_KEY = b"IEMKAERB!NACUOYF"
HOST_CHALLENGE = bytes.fromhex("A8 AF 3B 25 6C 75 ED 40")


@given(**sentence(r"key (?P<key_type>[AB]) of block (?P<block>\d{1,3}) is known"))
def key_is_known(host: Host, stage: Stage, block: int, key_type: str) -> None:
    """Binds `<key>` to the factory key or one from `--key`. The tag is then as if just placed."""
    host.values["key"] = host.values[f"key_{key_type}{block}"] = procedures.find_key(
        host, stage.kind, block, key_type
    )


@given(**sentence(r"block (?P<block>\d{1,3}) is authenticated with key (?P<key_type>[AB])"))
def block_is_authenticated(host: Host, stage: Stage, block: int, key_type: str) -> None:
    """Finds the key, lists the tag if the reader does not, and opens the sector."""
    key_is_known(host, stage, block, key_type)
    procedures.authenticate(host, stage.kind, block, key_type, host.values["key"])


@when(**sentence(r"the host authenticates block (?P<block>\d{1,3}) with key (?P<key_type>[AB])"))
def authenticate(host: Host, stage: Stage, block: int, key_type: str) -> None:
    """It must succeed, unless the tag refuses a key that no step has shown to be known."""
    known = host.values.get(f"key_{key_type}{block}")
    key = known or host.values.get("key", procedures.FACTORY_KEY)
    with procedures.unless_the_key_is_wrong(host, excused=known is None):
        procedures.authenticate(host, stage.kind, block, key_type, key)


@step(**sentence(r"(?:block|page) (?P<block>\d{1,3}) is written with (?P<data>.+)"))
def block_is_written(host: Host, block: int, data: Pattern) -> None:
    """16 bytes for a block, 4 for a page."""
    procedures.write_block(host, block, data.build(host.values)[0])


@step(**sentence(r"(?:block|page) (?P<block>\d{1,3}) reads (?P<data>.+)"))
def block_reads(host: Host, stage: Stage, block: int, data: Pattern) -> None:
    """The 16 bytes that a read from there gives."""
    procedures.read_block(host, stage.kind, block)
    procedures.expect_done(host, data.text)


@then(**sentence(r"(?:block|page) (?P<block>\d{1,3}) cannot be read"))
def block_cannot_be_read(host: Host, stage: Stage, block: int) -> None:
    """63 00 from the reader's own command, or any error from the chip."""
    procedures.read_block(host, stage.kind, block)
    host.expect("63 00" if procedures.reader_handles_tags(host) else "D5 41 01-3F")


def _ultralight_c_key(host: Host) -> bytes:
    return next((key for key in host.keys if len(key) == 16), ULTRALIGHT_C_FACTORY_KEY)


def _turned(data: bytes) -> bytes:
    return data[1:] + data[:1]


@when("the host works out <answer> to the Ultralight C's <challenge>")
def answer_challenge(host: Host) -> None:
    """With the factory 3DES key, or a 16-byte `--key`."""
    key, challenge = _ultralight_c_key(host), host.values["challenge"]
    tags_number = DES3.new(key, DES3.MODE_CBC, bytes(8)).decrypt(challenge)
    host.values["answer"] = DES3.new(key, DES3.MODE_CBC, challenge).encrypt(
        HOST_CHALLENGE + _turned(tags_number)
    )


@when("the Ultralight C has accepted the key")
def key_accepted(host: Host) -> None:
    """Ends the scenario as inconclusive if the tag refused the answer."""
    data = host.reply.data or b""
    if not host.exact and data[:2] == b"\xd5\x43" and len(data) < 8:
        raise KeyUnknown("the Ultralight C's key is not the factory key or one given with --key")


@then(**sentence(rf"<proof> shows that the Ultralight C has the same key{GROUNDS}"))
def proof_is_right(host: Host, grounds: Grounds) -> None:
    cipher = DES3.new(_ultralight_c_key(host), DES3.MODE_CBC, host.values["answer"][-8:])
    wanted = cipher.encrypt(_turned(HOST_CHALLENGE))
    host.require("the tag's proof", to_hex(host.values["proof"]), to_hex(wanted), grounds)
