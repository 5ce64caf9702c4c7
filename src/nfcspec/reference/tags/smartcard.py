"""The plain ISO/IEC 14443-4 tags: a user's answers first, then a few files and Type 4 NDEF."""

import re
from collections.abc import Callable

from nfcspec.hexbytes import to_hex
from nfcspec.reference.tags import iso7816 as iso
from nfcspec.reference.tags import ndef
from nfcspec.reference.tags.base import RandomSource, ReferenceTag
from nfcspec.reference.tags.isodep_a import IsoDepA
from nfcspec.reference.tags.isodep_b import IsoDepB
from nfcspec.reference.tags.options import Options

Responder = Callable[[bytes], bytes | None]

_NDEF_OPTIONS = {"container": iso.CONTAINER_FILE, "ndef-file": iso.NDEF_FILE}
_LARGEST_FILE = 0x8000


class Applet:
    """Answers APDUs. `responder` is asked first, and returns None for those that it leaves to the tag."""

    def __init__(self, options: Options, random: RandomSource) -> None:
        self.responder: Responder | None = None
        self._random = random
        self._table = {}
        for found in options.matching(r"apdu\.(.*)", "apdu.HEX"):
            if not re.fullmatch(r"([0-9a-f]{2}|\?\?)*\*?", found[1]) or not found[1]:
                raise options.error(
                    found[0], "a command is hex, with ?? for any byte and a last * for any rest"
                )
            self._table[found[1]] = options.hex(found[0])
        self._files = {}
        for found in options.matching(r"file(\d{1,9})", "fileN"):
            if not 1 <= int(found[1]) <= 30:
                raise options.error(found[0], "a short file identifier is 1 to 30")
            self._files[int(found[1])] = bytearray(options.hex(found[0], sizes=range(1, _LARGEST_FILE + 1)))
        self._ndef_files: dict[int, bytearray] = {}
        if (message := ndef.requested_message(options)) is not None:
            if len(message) > iso.NDEF_FILE_SIZE - 2:
                raise ndef.too_long(options, message, iso.NDEF_FILE_SIZE - 2)
            self._ndef_files = iso.ndef_files(message, 0xF6, 0xF6)
        for name, identifier in _NDEF_OPTIONS.items():
            if content := options.hex(name, sizes=range(2, _LARGEST_FILE + 1)):
                self._ndef_files[identifier] = bytearray(content)
        self.reset()

    def reset(self) -> None:
        self._directory = self._files
        self._current: int | None = None

    def settings(self) -> dict[str, str]:
        stored: dict[str, bytes | bytearray] = {f"apdu.{key}": reply for key, reply in self._table.items()}
        stored |= {f"file{number}": content for number, content in self._files.items()}
        stored |= {
            name: self._ndef_files[id_] for name, id_ in _NDEF_OPTIONS.items() if id_ in self._ndef_files
        }
        return {name: to_hex(value) for name, value in stored.items()}

    def ndef_message(self) -> bytes | None:
        return iso.find_ndef(self._ndef_files)

    def answer(self, raw: bytes) -> bytes:
        if self.responder and (reply := self.responder(raw)) is not None:
            return reply
        for pattern, reply in self._table.items():
            if re.fullmatch(pattern.replace("?", ".").replace("*", ".*"), raw.hex()):
                return reply
        apdu = iso.parse_apdu(raw)
        if apdu is None:
            return iso.WRONG_LENGTH
        if apdu.cla != 0x00:
            return iso.UNKNOWN_CLASS
        if apdu.ins == iso.GET_CHALLENGE:
            return iso.get_challenge(self._random, apdu)
        if apdu.ins == iso.SELECT:
            return self._select(apdu)
        if apdu.ins in (iso.READ_BINARY, iso.UPDATE_BINARY):
            return self._access(apdu)
        return iso.UNKNOWN_INSTRUCTION

    def _select(self, apdu: iso.Apdu) -> bytes:
        identifier = int.from_bytes(apdu.data)
        if apdu.p1 == iso.BY_NAME:
            if apdu.data != iso.NDEF_APPLICATION or not self._ndef_files:
                return iso.NOT_FOUND
            self._directory, self._current = self._ndef_files, None
        elif apdu.p1 > 2:
            return iso.WRONG_PARAMETERS
        elif not apdu.data or identifier == iso.MASTER_FILE:
            self.reset()
        elif len(apdu.data) == 2 and identifier in self._directory:
            self._current = identifier
        else:
            return iso.NOT_FOUND
        return iso.OK

    def _access(self, apdu: iso.Apdu) -> bytes:
        if apdu.short_id:
            if apdu.short_id not in self._directory:
                return iso.NOT_FOUND
            self._current = apdu.short_id
        if self._current is None:
            return iso.NO_CURRENT_FILE
        content = self._directory[self._current]
        if apdu.ins == iso.READ_BINARY:
            return iso.read_binary(content, apdu)
        read_only = self._ndef_files.get(iso.CONTAINER_FILE, b"")[14:15] != b"\x00"
        if self._current == iso.CONTAINER_FILE or (self._current == iso.NDEF_FILE and read_only):
            return iso.NOT_PERMITTED
        return iso.update_binary(content, apdu)


class SmartCard(ReferenceTag):
    """Joins an applet to either type's protocol, which follows this class among the bases."""

    applet: Applet

    def _apdu(self, apdu: bytes) -> bytes:
        return self.applet.answer(apdu)

    def _end_session(self) -> None:
        super()._end_session()
        self.applet.reset()

    def _settings(self) -> dict[str, str]:
        return super()._settings() | self.applet.settings()

    def ndef_message(self) -> bytes | None:
        return self.applet.ndef_message()


class SmartCardA(SmartCard, IsoDepA):
    def __init__(self, options: Options) -> None:
        IsoDepA.__init__(self, options, uid="6F 1D A8 34", atqa=0x0004, ats="07 78 77 80 03 4E 46")
        self.applet = Applet(options, self.random)


class SmartCardB(SmartCard, IsoDepB):
    def __init__(self, options: Options) -> None:
        IsoDepB.__init__(self, options)
        self.applet = Applet(options, self.random)
