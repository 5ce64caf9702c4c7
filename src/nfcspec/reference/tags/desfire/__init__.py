"""MIFARE DESFire EV1."""

from nfcspec.hexbytes import to_hex
from nfcspec.reference.tags import iso7816 as iso
from nfcspec.reference.tags.ciphers import Cipher
from nfcspec.reference.tags.desfire import contents, iso_commands
from nfcspec.reference.tags.desfire.native import NativeCommands
from nfcspec.reference.tags.desfire.secure import challenge_size
from nfcspec.reference.tags.desfire.session import Session
from nfcspec.reference.tags.desfire.store import AES, Store
from nfcspec.reference.tags.isodep_a import IsoDepA
from nfcspec.reference.tags.options import Options

_WRAPPED = 0x90
# Free memory of a new card, by the storage byte of its version.
_CAPACITIES = {0x16: 2272, 0x18: 4832, 0x1A: 7936}


class Desfire(IsoDepA):
    def __init__(self, options: Options) -> None:
        super().__init__(options, uid="04 DE 5F 72 A1 38 80", atqa=0x0304, ats="06 75 77 81 02 80")
        self.version = options.hex("version", bytes.fromhex("04010101001805 04010101041805"))
        self.production = options.hex("production", bytes.fromhex("BA 34 D9 61 70 21 15"))
        self.store = Store(_CAPACITIES.get(self.version[5], _CAPACITIES[0x1A]))
        contents.load(options, self.store)
        card = self.store.card
        if challenge := options.hex("challenge", sizes=[challenge_size(card.key_type)]):
            cipher = Cipher(card.keys[0].secret, aes=card.key_type == AES)
            self.random.upcoming = cipher.decrypt(challenge) + self.random.upcoming
        self._end_session()

    def _settings(self) -> dict[str, str]:
        identity = {"version": to_hex(self.version), "production": to_hex(self.production)}
        return super()._settings() | identity | contents.as_options(self.store)

    def ndef_message(self) -> bytes | None:
        return iso_commands.ndef_message(self.store)

    def _end_session(self) -> None:
        super()._end_session()
        self._session = Session(self.store, self.version + self.uid.ljust(7, b"\0")[:7] + self.production)
        self._native = NativeCommands(self._session, self.random)
        self._iso_framing: bool | None = None

    def _apdu(self, apdu: bytes) -> bytes:
        # The first command after activation fixes the framing of all others (ACR122T, 7.2).
        if self._iso_framing is None:
            self._iso_framing = apdu[0] in (0x00, _WRAPPED) and len(apdu) >= 4
        if not self._iso_framing:
            return self._native.answer(apdu)
        parsed = iso.parse_apdu(apdu)
        if parsed and (parsed.cla, parsed.p1, parsed.p2) == (_WRAPPED, 0, 0):
            answer = self._native.answer(bytes([parsed.ins]) + parsed.data)
            return answer[1:] + b"\x91" + answer[:1]
        self._native.interrupt()
        return self._iso_command(parsed) if parsed else iso.WRONG_LENGTH

    def _iso_command(self, apdu: iso.Apdu) -> bytes:
        if apdu.cla:
            return iso.WRONG_PARAMETERS if apdu.cla == _WRAPPED else iso.UNKNOWN_CLASS
        if apdu.ins == iso.GET_CHALLENGE:
            return iso.get_challenge(self.random, apdu) if apdu.le in (8, 16) else iso.WRONG_LENGTH
        if apdu.ins == iso.SELECT:
            return iso_commands.select(self._session, apdu)
        if apdu.ins in (iso.READ_BINARY, iso.UPDATE_BINARY):
            return iso_commands.access(self._session, apdu)
        return iso.UNKNOWN_INSTRUCTION
