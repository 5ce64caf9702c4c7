"""Judges logs written inline, and programs that run against a reader served in this process."""

import contextlib
import os
import subprocess

from nfcspec.judge.judge import Judge
from nfcspec.judge.live import Watch
from nfcspec.logs import Log
from nfcspec.models import find_model
from nfcspec.serve.private import client_environment, private_server
from nfcspec.serve.server import Settings


def findings(text, model=None):
    """Each as its line, side and rule. A leading line feed does not count."""
    judge = Judge(Log(text.removeprefix("\n").split("\n")), model and find_model(model))
    found = [(finding.line, finding.side, finding.rule) for finding in judge.findings()]
    assert judge.exchanges and not judge.log.summary.unread
    return found


class Watched:
    def __init__(self, server, watch, folder):
        self.server, self.watch, self.folder = server, watch, folder
        self.port = server.stations[0].address
        self.env = {**os.environ, **client_environment(server)}
        (folder / "COM0").symlink_to(self.port)  # nfcpy opens only ports with the name of one

    def run(self, *command, answers=""):
        done = subprocess.run(
            list(map(str, command)), input=answers, env=self.env, cwd=self.folder, timeout=120,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace",
        )  # fmt: skip
        assert done.returncode == 0, done.stdout
        return done.stdout

    def broken_rules(self):
        """Those of both sides."""
        judge = self.watch.judge()
        assert judge.exchanges
        return dict(judge.counts)


@contextlib.contextmanager
def watched(folder, model, *tags, **settings):
    with contextlib.ExitStack() as later, private_server(Settings(model, tags=tags, **settings)) as server:
        watch = later.enter_context(Watch(server))
        yield Watched(server.start(), watch, folder)
