import pytest

from nfcspec.errors import DeviceError
from nfcspec.link.pcsc.names import choose_reader

FIRST, SECOND = "ACS ACR122U PICC Interface 00 00", "ACS ACR122U PICC Interface 01 00"
BUILT_IN = "Alcor Micro AU9540 00 00"


@pytest.mark.parametrize(
    ("part", "names", "chosen"),
    [
        ("", [BUILT_IN], 0),
        ("acr122", [BUILT_IN, FIRST], 1),
        (" interface\u00a001 ", [FIRST, SECOND], 1),
        ("Reader 1", ["Reader 10", "Reader 1"], 1),
        ("", ["ACS ACR122U SAM Interface 0", "ACS ACR122U PICC Interface 0"], 1),
        ("ACS", ["ACS ACR122U 00 00", "ACS ACR122U 00 01"], 0),
        ("sam", ["ACS ACR122U SAM Interface 0", "ACS ACR122U PICC Interface 0"], 0),
    ],
)
def test_the_reader_is_found(part, names, chosen):
    assert choose_reader(part, names) == names[chosen]


@pytest.mark.parametrize(
    ("part", "names", "message"),
    [
        ("", [FIRST, SECOND], "2 PC/SC readers were found"),
        ("", [FIRST, BUILT_IN], "2 PC/SC readers were found"),
        ("", ["ACS ACR122U 00 01", BUILT_IN], "2 PC/SC readers were found"),
        ("picc", [FIRST, SECOND], "2 PC/SC readers have 'picc'"),
        ("omnikey", [FIRST], "no PC/SC reader has 'omnikey'"),
    ],
)
def test_otherwise_the_choices_are_listed(part, names, message):
    with pytest.raises(DeviceError, match=message) as raised:
        choose_reader(part, names)
    assert str(raised.value).splitlines()[1:] == [f"  pcsc:{name}" for name in names]
