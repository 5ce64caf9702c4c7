import pytest
from pn532 import Pn532, TagError


@pytest.fixture
def reader(nfc_reader):
    return nfc_reader("pn532")


@pytest.fixture
def driver(reader):
    driver = Pn532(reader.port)
    yield driver
    driver.close()


def test_finds_a_tag_once_it_is_there(reader, driver):
    assert driver.find_tag() is None
    reader.place("classic-1k,uid=DEADBEEF")
    assert driver.find_tag() == bytes.fromhex("DEADBEEF")
    reader.assert_host_broke_no_rule()


def test_writes_a_page(reader, driver):
    tag = reader.place("ntag213")
    driver.find_tag()
    driver.write_page(4, b"abcd")
    assert tag.page(4) == b"abcd"
    assert reader.exchanges[-1].name == "InDataExchange"
    reader.assert_host_broke_no_rule()


def test_asks_again_for_a_garbled_reply(reader, driver):
    tag = reader.place("ntag213")
    reader.fault("bad-checksum,on=D44A")
    assert driver.find_tag() == tag.uid
    assert reader.strikes == 1


def test_notices_a_tag_that_leaves_in_mid_write(reader, driver):
    tag = reader.place("ntag213,page4=00000000")
    reader.fault("tear")
    driver.find_tag()
    with pytest.raises(TagError):
        driver.write_page(4, b"abcd")
    assert tag.page(4) == b"ab\0\0"
