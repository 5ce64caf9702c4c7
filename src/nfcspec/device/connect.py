"""Opens a device: its link, what watches and guards that link, and the driver for its model."""

from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING

from nfcspec.device.detect import create_driver, detect
from nfcspec.device.secrets import Secrets
from nfcspec.device.trace import TracedLink
from nfcspec.link.base import Link
from nfcspec.link.open import open_link, parse_address
from nfcspec.models import RISKS, Framing, Model, Risk, find_model

if TYPE_CHECKING:
    from nfcspec.link.reference import ReferenceLink
    from nfcspec.safety.gate import Gate


class Connection:
    """An open and identified device. Any but a reference in this process is behind the safety gate."""

    def __init__(
        self,
        address: str,
        model: Model | None = None,
        *,
        allow: Collection[Risk] = (),
        secrets: Secrets | None = None,
        record: Path | None = None,
        facts: dict[str, str] | None = None,
        likely: Framing | None = None,
    ) -> None:
        self.address = parse_address(address)
        self.raw = link = open_link(self.address)
        self.recorded: dict[str, str] = getattr(link, "facts", {})
        """What a replayed recording says of the run that made it."""
        self.allow = [risk for risk in RISKS if risk in (*allow, *self.recorded.get("allow", "").split())]
        self.of_reference = self.address.scheme == "ref" or self.recorded.get("device", "").startswith("ref:")
        """It is a reference in this process, or the recording of one."""
        self.gate: Gate | None = None
        try:
            recorder = None
            if record is not None:
                from nfcspec.link.record import RecordingLink
                from nfcspec.recording import Recorder

                recorder = Recorder(
                    record,
                    device=address,
                    model=None,
                    framing=link.framing,
                    name=link.name,
                    show=(secrets or Secrets()).show,
                    facts={"allow": " ".join(self.allow), **(facts or {})},
                )
                link = RecordingLink(link, recorder)
            self._identify(link, model, likely)
            if not self.of_reference:
                from nfcspec.safety import gate

                link = self.gate = gate.Gate(link, self.model, self.allow)
            self.link = TracedLink(link)
            self.driver = create_driver(self.link, self.model)
            if recorder is not None:
                recorder.state(model=self.model.name, framing=self.model.framing)
                if self.driver.self_polling and not link.takes_escapes():
                    recorder.state(escapes="refused")
        except BaseException:
            link.close()
            raise

    def _identify(self, link: Link, model: Model | None, likely: Framing | None) -> None:
        if self.address.scheme == "ref":
            model = model or find_model(self.address.target)
        elif recorded := self.recorded.get("model"):
            model = model or find_model(recorded)
        link.begin("detection")
        self.identity = detect(link, model, fixed_rate="baud" in self.address.options, likely=likely)
        self.model, self.firmware = self.identity

    @property
    def reference(self) -> "ReferenceLink | None":
        """The reference reader in this process, if that is what the device is."""
        if self.address.scheme != "ref":
            return None
        from nfcspec.link.reference import ReferenceLink

        return self.raw if isinstance(self.raw, ReferenceLink) else None

    def close(self) -> None:
        self.link.close()
