"""A reference reader served by `nfcspec serve`, in a process of its own."""

import contextlib
import os
import select
import shlex
import subprocess
import tempfile
from pathlib import Path

from nfcspec.models import find_model
from nfcspec.serve.control_client import request
from nfcspec.tagfiles import load_tag
from tests.support.cli import NFCSPEC


class Served:
    def __init__(self, model, process, folder, addresses):
        self.model, self.process, self.folder = find_model(model), process, folder
        self.ports = addresses
        """Each reader's serial port, socket:// URL or PC/SC socket."""
        self.port = self.socket = addresses[0]
        self.control = folder / "control"
        self.device = "pcsc:" if self.model.framing == "apdu" else f"serial:{self.port}"
        self.changer = shlex.join([*NFCSPEC, "control", "--control", str(self.control)])
        self.env = self.env_for(0)

    def env_for(self, index):
        """A whole environment that leads clients to one of the readers, and to nothing on this computer."""
        port, nowhere, framing = self.ports[index], self.folder / "nothing", self.model.framing
        return {
            **os.environ,
            "NFCSPEC_CONTROL": str(self.control),
            "NFCSPEC_PORT": port,
            "PCSCLITE_CSOCK_NAME": port if framing == "apdu" else str(nowhere),
            "LIBNFC_DEVICE": f"pn532_uart:{port if framing == 'pn532' else nowhere}",
            "LIBNFC_AUTO_SCAN": "false",
            "LIBNFC_INTRUSIVE_SCAN": "false",
        }

    def place(self, tag, add=False):
        request(self.control, "place", tag=str(tag), add=add)

    def remove(self):
        request(self.control, "remove")

    def fault(self, spec, add=False):
        request(self.control, "fault", spec=spec, add=add)

    def state(self):
        return request(self.control, "state")

    def saved_tag(self, number=None):
        """A copy of the tag in the field, as it is now: look at its `.memory`."""
        path = self.folder / "saved.yaml"
        request(self.control, "save", path=str(path), number=number, force=True)
        return load_tag(str(path))


@contextlib.contextmanager
def served(model, *options, tags=(), readers=1, tcp=False):
    """`options` are more arguments of `nfcspec serve`. The server must end cleanly and without complaint."""
    with tempfile.TemporaryDirectory(prefix="served-") as name, tempfile.TemporaryFile("w+") as errors:
        folder = Path(name)
        command = [*NFCSPEC, "serve", model, f"--control={folder / 'control'}", *map(str, options)]
        command += ["--listen=0" if tcp else f"--link={folder / f'reader{n}'}" for n in range(readers)]
        command += [f"--tag={tag}" for tag in tags]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors, text=True) as process:
            try:
                line = process.stdout.readline() if select.select([process.stdout], [], [], 60)[0] else ""
                assert line.startswith("ready"), f"nfcspec serve did not start: {_text_of(errors)}"
                yield Served(model, process, folder, line.split()[-readers:])
            finally:
                process.terminate()
                try:
                    process.wait(30)
                finally:
                    process.kill()
        assert (process.returncode, _text_of(errors)) == (0, ""), _text_of(errors)


def _text_of(file):
    file.seek(0)
    return file.read()
