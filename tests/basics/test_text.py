import pytest

from nfcspec.errors import UsageError
from nfcspec.files import decode_text, read_bytes, write_atomically
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.terminal import printable


@pytest.mark.parametrize(
    "text",
    [
        "FF CA 0B",
        "ffca0b",
        "ff:ca:0b",
        "0xFF, 0xCA, 0xB",
        "FFh CAh 0Bh",
        "FF CA 0Bh",
        "0xffca0b",
        "FF\u00a0\u0421\u0410 0\u0392",
    ],
)
def test_hex_is_read_as_people_type_it(text):
    assert to_hex(parse_hex(text)) == "FF CA 0B"


@pytest.mark.parametrize(("text", "cause"), [("FF C", "odd number"), ("FF 0O", "'0O' is not made of hex")])
def test_bad_hex_is_named(text, cause):
    with pytest.raises(UsageError, match=cause):
        parse_hex(text)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_text_is_read_in_any_usual_encoding(encoding):
    assert (
        decode_text("name: caf\u00e9\u00a0one\r\nnext: 2\r\n".encode(encoding))
        == "name: caf\u00e9 one\nnext: 2\n"
    )


def test_a_file_past_the_limit_is_refused(tmp_path):
    (tmp_path / "big").write_bytes(bytes(2**20 + 1))
    with pytest.raises(UsageError, match="limit of 1 MiB"):
        read_bytes(tmp_path / "big", 2**20)


def test_a_failed_write_leaves_nothing_behind(tmp_path):
    (tmp_path / "taken").mkdir()
    with pytest.raises(UsageError, match="cannot be written"):
        write_atomically(tmp_path / "taken", b"new")
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]


def test_control_characters_are_spelt_out():
    assert printable("a\x1b[2Jb\x9b\u202ec\n") == "a\\x1b[2Jb\\x9b\\u202ec\n"
