import pytest

from nfcspec.errors import UsageError
from nfcspec.models import MODELS
from nfcspec.reference.bench import Bench
from nfcspec.reference.reader import StreamReader
from nfcspec.reference.tags import build_tag
from tests.support.acr122 import connect


def test_every_model_has_a_reader_with_its_default_firmware():
    bench = Bench()
    for model in MODELS.values():
        assert isinstance(bench.add_reader(model.name), StreamReader) == (model.framing != "apdu")
    assert {reader.model: reader.firmware for reader in bench.readers} == {
        "acr122u-1xx": "ACR122U101",
        "acr122u-2xx": "ACR122U214",
        "acr122t": "ACR122T201",
        "acr122s": "ACR122S103",
        "acr122l": "ACR122L101",
        "pn532": "1.6",
    }


def test_place_replaces_unless_told_to_add():
    bench = Bench()
    first, second, third = (build_tag(kind) for kind in ("topaz", "felica", "ultralight"))
    bench.place(first)
    bench.place(second)
    bench.place(third, add=True)
    assert list(bench.field.tags) == [second, third]
    bench.remove()
    assert not bench.field.tags


def test_options():
    host = connect("acr122s", "acr122s105", baud="115200", chip="1.4", sam="0x3B,0x02,0x14,0x50")
    assert (host.reader.firmware, host.reader.baud, host.power_on()) == ("ACR122S105", 115200, "3B 02 14 50")
    host.check("FF 00 00 00 02 D4 02 -> D5 03 32 01 04 07 90 00")
    board = Bench().add_reader("pn532", options={"baud": "9600", "chip": "1.4"})
    assert (board.baud, board.firmware) == (9600, "1.4")


@pytest.mark.parametrize(
    ("model", "firmware", "options", "message"),
    [
        ("acr122x", None, {}, "unknown model 'acr122x'"),
        ("acr122s", "ACR122U214", {}, "does not fit acr122s.*as in ACR122S103"),
        ("acr122u", "ACR122U101", {}, "does not fit acr122u-2xx"),
        ("acr122t", "", {}, "does not fit acr122t"),
        ("acr122t", "ACR122T2\u0660\u0661", {}, "does not fit acr122t"),
        ("pn532", "ACR122S103", {}, "does not fit pn532"),
        ("pn532", "1.6", {"chip": "1.4"}, "disagree"),
        ("acr122t", None, {"sam": "none"}, "acr122t has no option 'sam'"),
        ("acr122s", None, {"buad": "9600"}, "did you mean 'baud'"),
        ("acr122s", None, {"baud": "19200"}, "option baud: '19200' is not one of 9600, 115200"),
        ("acr122s", None, {"chip": "2"}, "option chip: '2' is not 1.4 or 1.6"),
        ("acr122s", None, {"sam": "yes"}, "option sam: bad hex"),
        ("acr122l", None, {"sam3": "90 00"}, "option sam3: give 'none' or an ATR"),
        ("acr122s", None, {"sam": ""}, "option sam: give 'none' or an ATR"),
        ("acr122s", None, {"sam_random": "123"}, "option sam_random: bad hex"),
    ],
)
def test_a_mistake_is_named(model, firmware, options, message):
    bench = Bench()
    with pytest.raises(UsageError, match=message):
        bench.add_reader(model, firmware, options)
    assert bench.readers == []
