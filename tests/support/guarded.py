"""A reference reader in this process, behind the gate and the keeper as a real one would be."""

from nfcspec.device.detect import create_driver
from nfcspec.device.keeper import Keeper
from nfcspec.device.tags import find_tag
from nfcspec.device.trace import TracedLink
from nfcspec.link.base import LinkWrapper
from nfcspec.link.reference import ReferenceLink
from nfcspec.models import find_model
from nfcspec.safety.backup import Backup
from nfcspec.safety.gate import Gate
from nfcspec.tagfiles import load_tag


class Wire(LinkWrapper):
    """Keeps what got past the gate. `before` is called with each piece on its way."""

    def __init__(self, inner):
        super().__init__(inner)
        self.sent, self.before = [], lambda sent: None

    def exchange(self, sent, timeout, complete=None):
        self.before(sent)
        self.sent.append(sent)
        return super().exchange(sent, timeout, complete)


class Guarded:
    def __init__(self, model, tag=None, allow=(), keys=(), faults=()):
        self.model = find_model(model)
        self.reference = ReferenceLink(self.model, {}, faults)
        self.wire = Wire(self.reference)
        self.gate = Gate(self.wire, self.model, allow)
        self.driver = create_driver(TracedLink(self.gate), self.model)
        self.tag = tag and self.place(tag)
        self.driver.wake()
        self.driver.remember()
        self.driver.open()
        self.gate.tag = find_tag(self.driver)
        self.driver.tidy()
        self.keeper = Keeper(self.gate, self.driver, [bytes.fromhex(key) for key in keys], Backup.store)
        self.gate.guardian = self.keeper
        self.keeper.begin(saves=True)
        self.wire.sent.clear()

    def place(self, text):
        tag = load_tag(text)
        self.reference.bench.place(tag)
        return tag

    def send(self, *commands):
        """The last reply. `D4 ..` goes to the chip, and {uid} is the tag's."""
        for text in commands:
            uid = self.tag.uid if self.tag else b""
            message = bytes.fromhex(text.format(uid=uid.hex(), uid4=uid[-4:].hex()))
            reply = self.driver.chip(message) if message[0] == 0xD4 else self.driver.send(message)
        return reply.data.hex(" ").upper() if reply.data is not None else None

    def finish(self):
        self.gate.guardian = None
        self.driver.tidy()
        self.keeper.put_back()
