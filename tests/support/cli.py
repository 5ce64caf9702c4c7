"""Runs nfcspec as a user does: in a process of its own."""

import subprocess
import sys

NFCSPEC = [sys.executable, "-m", "nfcspec"]


def nfcspec(*arguments, timeout=300, **options):
    command = [*NFCSPEC, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, timeout=timeout, **options)
