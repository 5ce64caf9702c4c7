"""Runs libnfc's and libfreefare's tools against a served reader. Their exit status proves nothing."""

import contextlib
import shutil
import subprocess

import pytest


@contextlib.contextmanager
def running(server, command, reader=0):
    tool = command.split()[0]
    if shutil.which(tool) is None:
        pytest.skip(f"{tool} is not installed")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    # Without stdbuf a tool's progress would reach the pipe only when it ends.
    with subprocess.Popen(
        ["stdbuf", "-o0", *command.split()],
        env=server.env_for(reader),
        cwd=server.folder,
        text=True,
        errors="replace",
        **pipes,
    ) as process:
        try:
            yield process
        finally:
            process.kill()


def read_until(process, ending):
    seen = ""
    while not seen.endswith(ending):
        character = process.stdout.read(1)
        assert character, seen
        seen += character
    return " ".join(seen.split())


def output_of(process, answers=""):
    """With each run of white space as one space."""
    return " ".join(process.communicate(answers, timeout=60)[0].split())


def run(server, command, answers=""):
    with running(server, command) as process:
        return output_of(process, answers)
