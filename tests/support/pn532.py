"""A host for the reference PN532, in process."""

from nfcspec.hexbytes import to_hex
from nfcspec.reference.clock import Clock, Task
from nfcspec.reference.field import Field
from nfcspec.reference.pn532 import Chip
from nfcspec.tagfiles import load_tag

ERROR, PENDING = "error frame", "no answer yet"


class Host:
    """Commands and answers are hex, without D4, and without D5 and the response code."""

    def __init__(self, *tags, field=None, **chip_options):
        self.field = field or Field(Clock())
        self.clock = self.field.clock
        self.chip = Chip(self.field, **chip_options)
        self.tags = [self.place(tag) for tag in tags]
        self._task = None
        self._answer = PENDING

    def place(self, text):
        tag = load_tag(text)
        self.field.place(tag)
        return tag

    def __call__(self, command):
        self.abort()
        data = bytes.fromhex("D4" + command)
        self._answer = PENDING

        def done(response):
            assert response is None or response[:2] == bytes([0xD5, data[1] + 1])
            self._answer = ERROR if response is None else to_hex(response[2:])

        self._task = Task(self.clock, self.chip.execute(data), done)
        return self.answer

    @property
    def answer(self):
        self.clock.skip_work()
        return self._answer

    def abort(self):
        if self._task is not None:
            self._task.cancel()
