"""A host program: run without a shell, waited for within a limit, and ended with all that it started."""

import contextlib
import os
import signal
import subprocess
import tempfile
from collections.abc import Mapping, Sequence

from nfcspec.serve.child import NotStarted


class Program:
    def __init__(
        self,
        arguments: Sequence[str],
        environment: Mapping[str, str],
        cwd: str | os.PathLike[str] | None = None,
        typed: str = "",
    ) -> None:
        self.arguments = list(arguments)
        self.result: subprocess.CompletedProcess[str] | None = None
        # Files, since a pipe would stop a program that says much, and a child of it could hold one open.
        with contextlib.ExitStack() as files:
            stdin, *self._output = (files.enter_context(tempfile.TemporaryFile()) for _ in range(3))
            stdin.write(typed.encode())
            stdin.seek(0)
            try:
                self._process = subprocess.Popen(
                    self.arguments, env=environment, cwd=cwd, start_new_session=True,
                    stdin=stdin, stdout=self._output[0], stderr=self._output[1],
                )  # fmt: skip
            except OSError as error:
                raise NotStarted(os.fsdecode(error.filename or self.arguments[0]), error) from None
            self._files = files.pop_all()

    def wait(self, timeout: float) -> "subprocess.CompletedProcess[str]":
        """Raises TimeoutError, having ended the program, if it has not ended by itself in time."""
        try:
            self._process.wait(timeout)
        except subprocess.TimeoutExpired:
            raise TimeoutError(
                f"{self.arguments[0]} did not end within {timeout:g} s and was killed. {said_by(self.end())}"
            ) from None
        finally:
            self.end()
        return self.end()

    def end(self) -> "subprocess.CompletedProcess[str]":
        if self.result is None:
            if os.name == "posix":
                with contextlib.suppress(ProcessLookupError, PermissionError):
                    os.killpg(self._process.pid, signal.SIGKILL)
            self._process.kill()
            status = self._process.wait()
            with self._files:
                for file in self._output:
                    file.seek(0)
                out, err = (f.read().decode(errors="replace").replace("\r\n", "\n") for f in self._output)
            self.result = subprocess.CompletedProcess(self.arguments, status, out, err)
        return self.result


def said_by(result: "subprocess.CompletedProcess[str]", most: int = 2000) -> str:
    """The end of each stream, for a message."""
    streams = {"output": result.stdout, "error output": result.stderr}
    said = [
        f"Its {name} was:\n{'...' * (len(text) > most)}{text[-most:].rstrip()}"
        for name, text in streams.items()
        if text.strip()
    ]
    return "\n".join(said) or "It printed nothing."
