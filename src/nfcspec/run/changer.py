"""The rig that `--changer` names."""

import shlex
import shutil
import subprocess
import sys
import tempfile

from nfcspec.errors import UsageError

CHANGER_LIMIT = 60.0


class Changer:
    """Its command is run with `place KIND` or `remove` appended, and fails if it has no such tag."""

    def __init__(self, command: str) -> None:
        try:
            self._words = shlex.split(command, posix=sys.platform != "win32")
        except ValueError as error:
            raise UsageError(f"--changer {command!r}: {error}") from None
        self._words = [word.strip('"') if sys.platform == "win32" else word for word in self._words]
        if not self._words or shutil.which(self._words[0]) is None:
            raise UsageError(f"--changer {command!r}: there is no such program, or it may not be run")
        self._broken = ""

    def move(self, kind: str | None, *, fresh: bool = False) -> str:
        """Why it failed, or nothing. After a hang it is not run again."""
        if self._broken:
            return self._broken
        action = ["place", kind] if kind else ["remove"]
        # A file, since a pipe would be held open by whatever the command left running.
        with tempfile.TemporaryFile() as output:
            try:
                status = subprocess.run(
                    self._words + action,
                    stdin=subprocess.DEVNULL,
                    stdout=output,
                    stderr=output,
                    timeout=CHANGER_LIMIT,
                ).returncode
            except subprocess.TimeoutExpired:
                self._broken = f"the changer did not finish `{' '.join(action)}` in {CHANGER_LIMIT:g} s"
                return self._broken
            except OSError as error:
                self._broken = f"the changer cannot be run: {error.strerror}"
                return self._broken
            output.seek(max(0, output.tell() - 400))
            said = output.read().decode(errors="replace").strip().splitlines()[-1:]
        return ": ".join([f"the changer ended with status {status}", *said]) if status else ""
