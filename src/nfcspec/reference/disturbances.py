"""What can happen to an answer on its way to the antenna. Each is a `Disturbance` of the field."""

from collections.abc import Callable

from nfcspec.reference.air import AirFrame
from nfcspec.reference.field import CRC, Damage, Disturbance, Field, Heard
from nfcspec.reference.pn532 import dep
from nfcspec.reference.pn532.type_a import AUTHENTICATE_A, AUTHENTICATE_B, SELECT_CODES
from nfcspec.reference.tags.framing import payload_of as without_crc
from nfcspec.wire.crc import crc_b

_OVERSIZE = 300


def disturb(field: Field, disturbance: Disturbance, times: int | None = None) -> Callable[[], None]:
    """Disturb the next `times` answers that it applies to, or all. Returns the function that ends it."""

    def strike(question: AirFrame, heard: Heard) -> Heard | None:
        nonlocal times
        result = disturbance(question, heard)
        if times is not None and result is not heard:
            times -= 1
            field.stir()
            if times <= 0:
                end()
        return result

    def end() -> None:
        if strike in field.disturbances:
            field.disturbances.remove(strike)
            field.stir()

    field.disturbances.append(strike)
    return end


def _with_data(heard: Heard, data: bytes) -> Heard:
    return heard._replace(frame=heard.frame._replace(data=data, last_bits=0))


def _with_payload(heard: Heard, payload: bytes) -> Heard:
    return _with_data(heard, payload + CRC[heard.frame.technology](payload))


def _with_last_bit_flipped(heard: Heard) -> Heard:
    return _with_data(heard, heard.frame.data[:-1] + bytes([heard.frame.data[-1] ^ 0x80]))


def _is_anticollision(question: AirFrame) -> bool:
    data = question.data
    return question.technology == "A" and len(data) >= 2 and data[0] in SELECT_CODES and data[1] < 0x70


def _is_protected(question: AirFrame, heard: Heard) -> bool:
    """Whether the answer ends in a CRC: its technology's, or the CRC_B of a Topaz."""
    data = heard.frame.data
    is_topaz = len(data) > 2 and data[-2:] == crc_b(data[:-2])
    return (is_topaz or without_crc(heard.frame) is not None) and not _is_anticollision(question)


def silence(question: AirFrame, heard: Heard) -> None:
    return None


def bad_crc(question: AirFrame, heard: Heard) -> Heard:
    return _with_last_bit_flipped(heard) if _is_protected(question, heard) else heard


def bad_parity(question: AirFrame, heard: Heard) -> Heard:
    """Only Type A has parity bits."""
    return heard._replace(damage="parity") if heard.frame.technology == "A" else heard


def damaged(damage: Damage) -> Disturbance:
    return lambda question, heard: heard._replace(damage=damage)


def short_uid(question: AirFrame, heard: Heard) -> Heard:
    """An answer in anticollision or selection loses its last three bits."""
    is_request = question.technology == "A" and question.last_bits == 7 and len(question.data) == 1
    if not (is_request or _is_anticollision(question)):
        return heard
    return heard._replace(frame=heard.frame._replace(last_bits=5))


def bad_bcc(question: AirFrame, heard: Heard) -> Heard:
    return _with_last_bit_flipped(heard) if _is_anticollision(question) else heard


def collision(question: AirFrame, heard: Heard) -> Heard:
    """A clone answers along, and differs in the last bit, where no anticollision can part the two."""
    if heard.frame.technology != "A" or not (_is_anticollision(question) or _is_protected(question, heard)):
        return heard
    return heard._replace(collision=8 * len(heard.frame.data) - 1)


def collision_in_bcc(question: AirFrame, heard: Heard) -> Heard:
    """A clone answers along in anticollision, and differs in the first bit after the UID."""
    return heard._replace(collision=8 * len(heard.frame.data) - 8) if _is_anticollision(question) else heard


def oversized(question: AirFrame, heard: Heard) -> Heard:
    """A well-formed answer that is longer than any host frame."""
    if not _is_protected(question, heard):
        return heard
    return _with_payload(heard, heard.frame.data[:-2].ljust(_OVERSIZE, b"\x00"))


def misheard_challenge(question: AirFrame, heard: Heard) -> Heard:
    is_authentication = len(question.data) == 4 and question.data[0] in (AUTHENTICATE_A, AUTHENTICATE_B)
    return _with_last_bit_flipped(heard) if is_authentication else heard


def _dep_response(heard: Heard) -> bytes | None:
    """The body of a DEP_RES."""
    packet = dep.unwrap(heard.frame.technology, without_crc(heard.frame) or b"")
    return packet[2:] if packet and packet[:2] == bytes([dep.RESPONSE, dep.DEP + 1]) else None


def _with_dep_response(heard: Heard, body: bytes) -> Heard:
    return _with_payload(heard, dep.wrap(heard.frame.technology, bytes([dep.RESPONSE, dep.DEP + 1]) + body))


def malformed(question: AirFrame, heard: Heard) -> Heard:
    """A good CRC over a bad frame: a reserved PFB, or for other protocols the one byte 40."""
    if body := _dep_response(heard):
        return _with_dep_response(heard, bytes([body[0] | 0xE0]) + body[1:])
    return _with_payload(heard, b"\x40") if _is_protected(question, heard) else heard


def omitted_nad(question: AirFrame, heard: Heard) -> Heard:
    body = _dep_response(heard)
    if not body or not body[0] & dep.HAS_NAD:
        return heard
    nad_at = 2 if body[0] & dep.HAS_DID else 1
    return _with_dep_response(heard, bytes([body[0] & ~dep.HAS_NAD]) + body[1:nad_at] + body[nad_at + 1 :])
