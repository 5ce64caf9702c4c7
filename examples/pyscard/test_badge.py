import badge
import pytest


def test_issues_a_badge(nfc_reader):
    reader = nfc_reader("acr122u")
    tag = reader.place("classic-1k")

    badge.issue("Front door")

    assert tag.block(4) == b"Front door      "
    assert reader.leds["green"].on
    reader.assert_host_broke_no_rule()


def test_leaves_a_card_with_another_key_alone(nfc_reader):
    reader = nfc_reader("acr122u")
    tag = reader.place("classic-1k,block7=A0A1A2A3A4A5 FF078069 B0B1B2B3B4B5")
    before = tag.memory

    with pytest.raises(badge.CardError):
        badge.issue("Front door")

    assert tag.memory == before
    assert reader.leds["red"].on
    assert not any(exchange.matches("FF D6") for exchange in reader.exchanges)


def test_reads_a_balance(nfc_reader):
    def purse(apdu):
        return (1250).to_bytes(4) + b"\x90\x00" if apdu[:2] == b"\x80\x5c" else None

    nfc_reader("acr122u").place("iso14443-4a", answer=purse)

    assert badge.balance() == 1250
