"""Runs native commands, across as many frames as they take."""

from collections.abc import Callable, Sequence

from nfcspec.reference.tags.base import RandomSource
from nfcspec.reference.tags.desfire import card_commands, file_commands, status
from nfcspec.reference.tags.desfire.secure import Handshake, challenge_size
from nfcspec.reference.tags.desfire.session import Answer, Incomplete, Session
from nfcspec.reference.tags.desfire.status import Refusal, require
from nfcspec.reference.tags.desfire.store import AES, DES, TRIPLE_KEY_DES

_COMMANDS = card_commands.COMMANDS | file_commands.COMMANDS
_LEGACY_AUTHENTICATE = 0x0A
_KEY_TYPES = {_LEGACY_AUTHENTICATE: [DES], 0x1A: [DES, TRIPLE_KEY_DES], 0xAA: [AES]}
_FRAME_SIZE = 59
_MORE = bytes([status.ADDITIONAL_FRAME])


class NativeCommands:
    def __init__(self, session: Session, random: RandomSource) -> None:
        self._session, self._random = session, random
        self.interrupt()

    def interrupt(self) -> None:
        self._next_frame: Callable[[bytes], bytes] | None = None
        self._handshake: Handshake | None = None

    def answer(self, command: bytes) -> bytes:
        """The status byte, then the data."""
        next_frame, handshake = self._next_frame, self._handshake
        self.interrupt()
        try:
            if command[:1] == _MORE and next_frame:
                return next_frame(command[1:])
            if command[:1] == _MORE and handshake:
                proof, self._session.channel = handshake.finish(command[1:])
                return bytes([status.OK]) + proof
            require(command[0] in _COMMANDS or command[0] in _KEY_TYPES, status.ILLEGAL_COMMAND)
            require(next_frame is None, status.COMMAND_ABORTED)
            return self._authenticate(command) if command[0] in _KEY_TYPES else self._run(command)
        except Refusal as refusal:
            self._session.channel = None
            self._session.abort_transaction()
            return bytes([refusal.status])

    def _authenticate(self, command: bytes) -> bytes:
        application, self._session.channel = self._session.application, None
        require(len(command) == 2, status.LENGTH_ERROR)
        require(command[1] < len(application.keys), status.NO_SUCH_KEY)
        require(application.key_type in _KEY_TYPES[command[0]], status.AUTHENTICATION_ERROR)
        secret, legacy = application.keys[command[1]].secret, command[0] == _LEGACY_AUTHENTICATE
        ours = self._random.take(challenge_size(application.key_type))
        self._handshake = Handshake(command[1], secret, application.key_type, legacy, ours)
        return _MORE + self._handshake.challenge

    def _run(self, command: bytes) -> bytes:
        session, declared = self._session, _COMMANDS[command[0]]
        require(len(command) in declared.sizes, status.LENGTH_ERROR)
        if session.channel and not declared.opens_data:
            session.channel.note_plain(command)
        try:
            answer = declared.run(session, command) or Answer()
        except Incomplete:
            self._next_frame = lambda more: self._run(command + more)
            return _MORE
        data = (
            session.channel.seal(answer.data, answer.mode, answer.padding) if session.channel else answer.data
        )
        return self._send(data, answer.frame_sizes)

    def _send(self, data: bytes, frame_sizes: Sequence[int], request: bytes = b"") -> bytes:
        require(not request, status.LENGTH_ERROR)
        size = frame_sizes[0] if frame_sizes else _FRAME_SIZE
        if len(data) <= size:
            return bytes([status.OK]) + data
        self._next_frame = lambda request: self._send(data[size:], frame_sizes[1:], request)
        return _MORE + data[:size]
