"""A device on a pseudo-terminal that is not the reference: it answers as a test's function says."""

import contextlib
import os
import select
import threading
import tty

from nfcspec.wire import pn532


@contextlib.contextmanager
def on_a_port(respond):
    """`respond` gets the bytes that came, or none every 10 ms, and returns those to send."""
    ours, theirs = os.openpty()
    tty.setraw(theirs)
    os.set_blocking(ours, False)
    done = threading.Event()

    def serve():
        while not done.is_set():
            heard = os.read(ours, 4096) if select.select([ours], [], [], 0.01)[0] else b""
            with contextlib.suppress(BlockingIOError):
                os.write(ours, respond(heard))

    thread = threading.Thread(target=serve)
    thread.start()
    try:
        yield f"serial:{os.ttyname(theirs)}"
    finally:
        done.set()
        thread.join()
        os.close(ours)
        os.close(theirs)


class PartialChip:
    """Knows the few PN532 commands that a simple library sends, and acknowledges the rest in silence."""

    def __init__(self, version="32 01 06 07"):
        self.answers = {0x02: bytes.fromhex(version), 0x14: b"", 0x32: b"", 0x4A: b"\x00"}
        self.commands, self._unread = [], b""

    def __call__(self, heard):
        pieces, out = pn532.split(self._unread + heard), b""
        self._unread = pieces[-1].raw if heard and pieces and pieces[-1].kind == "partial" else b""
        for command in (p.data for p in pieces if p.kind == "data" and not p.fault and len(p.data) > 1):
            self.commands.append(command)
            out += pn532.ACK
            if command[1] in self.answers:
                out += pn532.encode(bytes([0xD5, command[1] + 1]) + self.answers[command[1]])
        return out
