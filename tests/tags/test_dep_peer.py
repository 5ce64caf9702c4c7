import pytest

from tests.support.antenna import Antenna

NFCID2 = "01 FE 11 22 33 44 55 66"
NFCID3 = "01 02 03 04 05 06 07 08 09 0A"


class Initiator(Antenna):
    def __init__(self, rate=106, active=False, **options):
        super().__init__("dep-peer", nfcid2=NFCID2, nfcid3=NFCID3, **options)
        self.active = active
        self.move_to(rate)

    def move_to(self, rate):
        self.rate, self.technology = rate, "A" if rate == 106 else "F"

    def request(self, body):
        start = "F0 " if self.rate == 106 else ""
        answer = self.send(f"{start}{len(bytes.fromhex(body)) + 2:02X} D4 {body}")
        if answer is None:
            return None
        assert (self.answer.active, self.answer.rate) == (self.active, self.rate)
        length, direction, rest = answer.removeprefix(start).split(" ", 2)
        assert (int(length, 16), direction) == (len(rest.split()) + 2, "D5")
        return rest

    def attributes(self, did="00"):
        return self.request(f"00 {NFCID2} 00 00 {did} 00 00 00")

    def connect(self, did="00"):
        if not self.active and self.rate == 106:
            self.select()
        elif not self.active:
            assert self.send("06 00 FF FF 00 0F").startswith(f"12 01 {NFCID2}")
        return self.attributes(did)


@pytest.mark.parametrize("active", [False, True])
@pytest.mark.parametrize("rate", [106, 212, 424])
def test_it_echoes_in_every_mode(rate, active):
    air = Initiator(rate, active, pp="00")
    assert air.connect() == f"01 {NFCID3} 00 00 00 09 00"
    for number in (0, 1, 2, 3, 0):
        assert air.request(f"06 0{number} 11 2{number}") == f"07 0{number} 11 2{number}"
    assert air.request("0A") == "0B"
    assert air.request("06 01 11") is None


@pytest.mark.parametrize("rate", [106, 212])
def test_a_passive_target_must_be_found_first(rate):
    assert Initiator(rate).attributes() is None


def test_general_bytes_are_announced():
    assert Initiator(general="46666D").connect().endswith("09 33 46 66 6D")


def test_chaining_attention_and_recovery():
    air = Initiator()
    air.connect()
    assert air.request("06 10" + " AA" * 60) == "07 40"
    assert air.request("06 80") == "07 80"
    assert air.request("06 10" + " AA" * 60) == "07 40", "a repeat is not added again"
    assert air.request("06 01 BB CC") == air.request("06 51") == "07 11" + " AA" * 60 + " BB"
    assert air.request("06 43") is None
    assert air.request("06 42") == "07 02 CC"


def test_did_and_nad():
    air = Initiator()
    assert air.connect("05").startswith(f"01 {NFCID3} 05")
    assert air.request("06 00 11") is None
    assert air.request("06 04 06 11") is None
    assert air.request("06 0C 05 21 11") == "07 0C 05 21 11"
    assert (air.request("08"), air.request("08 05")) == (None, "09 05")


def test_psl_moves_to_another_technology_but_only_before_data():
    air = Initiator()
    air.connect()
    assert air.request("04 00 12 03") == "05 00"
    assert air.request("06 00 11") is None
    air.move_to(424)
    assert air.request("06 00" + " 11" * 200) == "07 00" + " 11" * 200
    assert air.request("04 00 00 03") is None


def test_it_asks_for_more_time():
    air = Initiator(wtx="1")
    air.connect()
    assert (air.request("06 00 11"), air.request("06 90 01")) == ("07 90 01", "07 00 11")


def test_deselection_halts_a_passive_target():
    air = Initiator()
    air.connect()
    assert air.request("08") == "09"
    assert (air.bits("26", 7), air.bits("52", 7)) == (None, "04 00")


def test_a_deselected_active_target_needs_its_name_to_wake():
    air = Initiator(424, active=True)
    air.connect()
    air.request("08")
    assert air.attributes() is None
    assert air.request(f"02 {NFCID2} 00 00 00") is None
    assert air.request(f"02 {NFCID3} 00") == "03 00"
    assert air.request("06 00 11") == "07 00 11"
