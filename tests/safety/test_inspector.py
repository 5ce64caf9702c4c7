from nfcspec.models import MODELS
from nfcspec.safety.inspector import Inspector
from nfcspec.wire import pn532

FELICA_POLL = bytes.fromhex("D4 4A 01 01 00 FF FF 01 00")


def test_a_felica_poll_is_not_the_start_of_a_frame_whose_checksum_holds_by_chance():
    # 00 FF FF 01 reads as the start of 255 bytes. One of the 256 echoes below ends in a DCS that fits them.
    for byte in range(256):
        inspector, poll = Inspector(MODELS["pn532"]), pn532.encode(FELICA_POLL)
        inspector.note(poll, inspector.inspect(poll, None))
        echo = bytes([0xD4, 0x00, 0x00, byte, *[0x11] * 250])
        assert [finding.message for finding in inspector.inspect(pn532.encode(echo), None)] == [echo]
