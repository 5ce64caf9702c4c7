"""The baselines' servers, and the clients that need a process of their own: `peers.py NAME ARGUMENT...`."""

import json
import os
import statistics
import sys
import time
import tty
from pathlib import Path


def canned(link: str, script: str) -> None:
    """Plays a list of [request, answer] in a ring on a pseudo-terminal. Other bytes end it."""
    turns = [
        (bytes.fromhex(sent), bytes.fromhex(back)) for sent, back in json.loads(Path(script).read_text())
    ]
    master, slave = os.openpty()
    tty.setraw(slave)
    Path(link).symlink_to(os.ttyname(slave))
    print("ready", flush=True)
    while True:
        for request, answer in turns:
            heard = os.read(master, len(request))
            while len(heard) < len(request):
                heard += os.read(master, len(request) - len(heard))
            if heard != request:
                sys.exit(f"expected {request.hex()}, got {heard.hex()}")
            os.write(master, answer)


def constant(socket: str, answer: str) -> None:
    """The PC/SC server and its loop, with no reader behind them."""
    from nfcspec.reference.clock import Clock, Process, Signal
    from nfcspec.reference.reader import UsbReader
    from nfcspec.serve.loop import Loop
    from nfcspec.serve.pcsc import PcscServer

    reply = bytes.fromhex(answer)

    class Constant(UsbReader):
        pcsc_name, protocol, atr, card_changed = "Constant", "T=1", bytes.fromhex("3B 80 80 01 01"), Signal()

        def reset_card(self) -> Process[None]:
            yield from ()

        def transmit(self, apdu: bytes) -> Process[bytes]:
            yield from ()
            return reply

        escape = transmit

    loop = Loop(Clock())
    PcscServer(loop, Path(socket), Constant())
    print("ready", flush=True)
    loop.run()


def transmit(count: str, *apdus: str) -> None:
    """Sends the APDUs, the last one `count` times. Prints its median time and its different answers."""
    from smartcard import scard

    _, context = scard.SCardEstablishContext(scard.SCARD_SCOPE_USER)
    _, (reader,) = scard.SCardListReaders(context, [])
    _, card, protocol = scard.SCardConnect(context, reader, scard.SCARD_SHARE_SHARED, scard.SCARD_PROTOCOL_T1)
    *before, timed = (list(bytes.fromhex(apdu)) for apdu in apdus)
    for apdu in before:
        scard.SCardTransmit(card, protocol, apdu)
    times, answers = [], set()
    for _ in range(int(count)):
        began = time.perf_counter()
        _, answer = scard.SCardTransmit(card, protocol, timed)
        times.append(time.perf_counter() - began)
        answers.add(bytes(answer).hex())
    print(json.dumps([statistics.median(times), sorted(answers)]))


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
