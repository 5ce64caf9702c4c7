import base64
import re
import zlib

from nfcspec.record import Exchange, Mismatch, Step
from nfcspec.report.redact import redact
from nfcspec.report.store import load_run
from tests.support.cli import nfcspec
from tests.support.records import UID, device, failure, run, run_of, scenario, stored, uid_exchange


def test_a_uid_is_gone_from_every_file_wherever_it_was_repeated(tmp_path):
    unmarked = Exchange(
        f"FF 00 00 00 0F D4 40 01 60 04 {UID}", f"{UID} 90 00", 1.0, 0, expected=f"{UID} 90 00"
    )
    quoting = scenario(
        "quoting",
        "inconclusive",
        reason=f"the tag {UID} left",
        exchanges=[unmarked],
        steps=[Step("Given", "a tag with the UID 04:a1:b2:c3", table=[["uid", "0x04A1B2C3"]])],
    )
    record = run(device(failure(), quoting, notes=["placed classic-1k,uid=04A1B2C3"]), meta={"card": UID})
    done = nfcspec("report", stored(record, tmp_path / "r.json"), "--redact", "--out", tmp_path / "out")
    assert done.returncode == 0
    texts = [path.read_text() for path in (tmp_path / "out").iterdir()]
    packed = re.findall(r'id="chunk-\d+">([^<]+)', "".join(texts))
    texts += [zlib.decompress(base64.b64decode(chunk)).decode() for chunk in packed]
    assert len(texts) == 4
    assert not re.search(r"(?i)04[ :]?A1[ :]?B2[ :]?C3|77705923", "".join(texts))
    shared = load_run(tmp_path / "out")
    assert shared.redacted
    assert shared.devices[0].scenarios[0].exchanges[1].received == "XX XX XX XX 63 00"
    assert shared.devices[0].scenarios[0].reason == failure().reason


def test_card_contents_that_a_failure_quotes_are_masked_however_short():
    exchange = uid_exchange(
        "41 42", mismatch=Mismatch("data", 0, 2, "41 43", "41 42"), expected="41 43 90 00"
    )
    record = run_of(
        failure(exchanges=[exchange], reason="data: expected 41 43, received 41 42 (ACR122T 4.1)")
    )
    masked = redact(record).devices[0].scenarios[0]
    assert masked.reason == "data: expected XX XX, received XX XX (ACR122T 4.1)"
    assert masked.exchanges[0].mismatch == Mismatch("data", 0, 2, "XX XX", "XX XX")
    assert masked.exchanges[0].expected == "XX XX 90 00"
    assert exchange.received == "41 42 90 00"


def test_blank_memory_does_not_mask_the_protocol():
    frame = Exchange("02 62 00 00 00 00 00 01 01 00 00 62 03", None, 1.0)
    record = run_of(scenario("a", exchanges=[uid_exchange("00 00 00 00 00 01"), frame]))
    first, second = redact(record).devices[0].scenarios[0].exchanges
    assert (first.received, second) == ("XX XX XX XX XX XX 90 00", frame)
