"""Works out from the traffic which model it is of."""

import re
from typing import NamedTuple

from nfcspec.errors import UsageError
from nfcspec.judge.turns import DIRECT_TRANSMIT, MORE_DATA, SUCCESS
from nfcspec.logs.messages import Exchange, Message, Note
from nfcspec.models import MODELS, Framing, Model
from nfcspec.wire.acr122_serial import STX

_VERSION = re.compile(rb"ACR122([UTSL])(\d)\d\d")
_FRAMINGS: dict[str, Framing] = {"pn532-frame": "pn532", "acr122-frame": "acr122-serial", "ccid": "apdu"}
_NAMES = {"pn532": "PN532 frames", "acr122-serial": "the frames of a serial ACR122", "apdu": "USB messages"}
_USUAL = {"pn532": "pn532", "acr122-serial": "acr122s", "apdu": "acr122u-2xx"}
_CARD_COMMANDS = (b"\xff\xca", b"\xff\xb0", b"\xff\x82")
_DISPLAY_COMMANDS = frozenset(b"\x60\x64\x68\x69\x6a\x6c\x6d\x6e\x6f")
HIDES_GET_RESPONSE = ("libnfc-pcsc", "opensc")


class Identity(NamedTuple):
    model: Model
    firmware: str | None = None
    basis: str = "assumed"
    """`given` by the user, `stated` in the log, `inferred` from how the reader behaves, or `assumed`."""


class Identifier:
    """Keeps one identity for each framing, as one paste may hold the logs of two devices."""

    def __init__(self, name: str, given: Model | None = None) -> None:
        self._name, self._given = name, given
        self._known = {framing: Identity(MODELS[model]) for framing, model in _USUAL.items()}
        self._known["pn532"] = Identity(MODELS["pn532"], None, "inferred")
        self._latest: str | None = None
        if given:
            self._settle(Identity(given, None, "given"))

    def learn(self, item: Exchange | Note) -> None:
        if isinstance(item, Note):
            if item.key == "model" and item.text in MODELS:
                self._settle(Identity(MODELS[item.text], None, "stated"))
            elif item.key == "firmware":
                self._read_version(item.text.encode())
            return
        if item.command is None:
            return
        command, message = item.command.data, item.command.message
        reply = item.reply.data if item.reply else b""
        if command.startswith(b"\xff\x00\x48"):
            self._read_version(reply)
        elif name := _betrayed_by(message, command, reply):
            self._infer(name)

    def identity(self, message: Message) -> Identity:
        framing = _FRAMINGS.get(message.layer)
        if self._given and framing not in (None, self._given.framing):
            raise UsageError(
                f"{self._name}:{message.line}: these are {_NAMES[framing]}, which the {self._given.title} "
                "does not use; check --model"
            )
        if framing is None and message.layer != "pn532" and self._latest in (None, "pn532"):
            if self._given:
                raise UsageError(f"{self._name}:{message.line}: a PN532 takes no APDUs; check --model")
            framing = "apdu"
        return self._known[framing or self._latest or "pn532"]

    def _read_version(self, text: bytes) -> None:
        if version := _VERSION.match(text):
            letter = version[1].decode().lower()
            family = "" if letter != "u" else "-1xx" if version[2] == b"1" else "-2xx"
            model = MODELS[f"acr122{letter}{family}"]
            known = self._known[model.framing]
            if known.basis == "given" or known.model.name == "acr122t":  # a token may call itself ACR122U
                model = known.model
            self._settle(Identity(model, version[0].decode(), "given" if self._given else "stated"))

    def _infer(self, name: str) -> None:
        if self._known[MODELS[name].framing].basis == "assumed":
            self._settle(Identity(MODELS[name], None, "inferred"))

    def _settle(self, identity: Identity) -> None:
        if self._given in (None, identity.model):
            framing, known = identity.model.framing, self._known[identity.model.framing]
            if known.basis != "given" or identity.basis == "given":
                firmware = identity.firmware or (known.firmware if known.model == identity.model else None)
                self._known[framing], self._latest = identity._replace(firmware=firmware), framing


def _betrayed_by(message: Message, command: bytes, reply: bytes) -> str | None:
    """The one model that has this exchange, of those that share its framing."""
    if len(command) > 4 and command[0] == 0xFF and not command[1] & 0xCE and command[2] in _DISPLAY_COMMANDS:
        return "acr122l"
    if message.layer == "acr122-frame":
        return "acr122l" if message.data[0] != STX and not message.fault else None
    if command.startswith(DIRECT_TRANSMIT):
        if len(reply) == 2 and reply[0] == MORE_DATA:
            return "acr122u-1xx"
        # Above USB, some software fetches the answer unseen.
        return "acr122u-2xx" if reply[:1] == b"\xd5" and message.layer == "ccid" else None
    return "acr122u-2xx" if command.startswith(_CARD_COMMANDS) and reply.endswith(SUCCESS) else None
