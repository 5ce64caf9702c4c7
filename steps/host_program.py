"""A host program against a served reference. The sentences are shared with users' pytest-bdd projects."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NoReturn

import pytest

from nfcspec.link.reference import ReferenceLink
from nfcspec.models import Timing, find_model
from nfcspec.reference.field import Field
from nfcspec.run.host import Host
from nfcspec.run.station import Station
from nfcspec.run.verdicts import Skip, Unmet
from nfcspec.testing._scene import Scene
from nfcspec.testing._sentences import *  # noqa: F403 - pytest-bdd keeps steps in a module's namespace

if TYPE_CHECKING:
    from nfcspec.testing import Reader


class _RunScene(Scene):
    """The program gets a reader of its own, since the harness has already set the run's one up."""

    def __init__(self, host: Host, station: Station, reference: ReferenceLink) -> None:
        super().__init__(host.plan.case.path.parent)
        self._host, self._station, self._reference = host, station, reference
        self._crossings = len(station.link.crossings)
        self._program_step: int | None = None

    @property
    def field(self) -> Field:
        return self._reference.bench.field

    def fail(self, reason: str) -> NoReturn:
        self.catch_up()
        raise Unmet(reason, self._host.basis)

    def _start_reader(self, model: str | None, firmware: str | None, timing: Timing) -> "Reader":
        from nfcspec.serve.server import Settings
        from nfcspec.testing import Reader

        link = self._reference
        if model is not None and (wanted := find_model(model)) != link.model:
            remedy = f"run it on ref:{wanted.name}"
            raise Skip(f"it serves the {wanted.title}; {remedy}", "precondition", remedy)
        settings = Settings(
            link.model.name,
            firmware=firmware or link.reader.firmware,
            faults=link.faults,
            timing=timing,
            options=link.chosen,
        )
        reader = Reader.__new__(Reader)
        # Not exported: this process may be testing a real PC/SC reader too.
        reader._open(settings, export=False)
        # From here on the steps about LEDs, buzzer and display look at the served reader.
        link.reader = reader._server.bench.readers[0]
        return reader

    def start(self, command_line: str) -> None:
        if self._crossings != len(self._station.link.crossings):
            # The harness has talked to the tags, so the served reader must find them afresh.
            self._crossings = len(self._station.link.crossings)
            self._show([])
            self._follow_field()
        self._program_step = self._station.link.step
        super().start(command_line)

    def catch_up(self) -> None:
        from nfcspec.testing._values import picture_of

        super().catch_up()
        host, reader = self._host, self.reader
        host.overheard = reader._traffic.evidence(self._program_step, self._station.secrets.show)
        if reader.model == "acr122l":
            picture = picture_of(reader.display, "The served reader's display")
            host.pictures += [picture] if all(picture.rows != old.rows for old in host.pictures[-1:]) else []

    def close(self) -> None:
        super().close()
        if self._reader is not None:
            self._reader.close()


@pytest.fixture
def nfcspec_scene(host: Host, station: Station, reference: ReferenceLink) -> Iterator[Scene]:
    scene = _RunScene(host, station, reference)
    yield scene
    scene.close()
