"""A tag that breaks its protocol at one point, and is sound in all else."""

from collections.abc import Callable

from nfcspec.reference.air import AirFrame, Tag
from nfcspec.reference.field import CRC, Field, Heard
from nfcspec.wire.crc import crc_b


class Impostor(Tag):
    """Answers some frames in place of the tags in the field, with the kind of CRC that the frame had."""

    kind = "impostor"

    def __init__(self, field: Field, takes: Callable[[bytes], bool], answer: bytes, last_bits: int) -> None:
        self.uid, self.memory = b"", bytearray()
        self._takes, self._answer, self._last_bits = takes, answer, last_bits
        self._given: AirFrame | None = None
        field.emulated.append(self)
        field.disturbances.append(self._drown_others)

    def receive(self, frame: AirFrame) -> AirFrame | None:
        question, answer = frame.data, self._answer
        # A Topaz is of Type A, but has the CRC of Type B.
        for crc in (CRC[frame.technology], crc_b):
            if len(question) > 2 and question[-2:] == crc(question[:-2]):
                question, answer = question[:-2], answer if self._last_bits else answer + crc(answer)
                break
        self._given = (
            frame._replace(data=answer, last_bits=self._last_bits) if self._takes(question) else None
        )
        return self._given

    def _drown_others(self, question: AirFrame, heard: Heard) -> Heard | None:
        return heard if self._given is None or heard.frame is self._given else None

    def power_off(self) -> None:
        self._given = None
