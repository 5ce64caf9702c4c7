"""Opens a device: its link, what watches that link, and the driver for its model."""

from pathlib import Path
from typing import TYPE_CHECKING

from nfcspec.device.detect import create_driver, detect
from nfcspec.device.secrets import Secrets
from nfcspec.device.trace import TracedLink
from nfcspec.link.base import Link
from nfcspec.link.open import open_link, parse_address
from nfcspec.models import Model, find_model

if TYPE_CHECKING:
    from nfcspec.link.reference import ReferenceLink


class Connection:
    """An open and identified device."""

    def __init__(
        self,
        address: str,
        model: Model | None = None,
        *,
        secrets: Secrets | None = None,
        record: Path | None = None,
        facts: dict[str, str] | None = None,
    ) -> None:
        self.address = parse_address(address)
        self.raw = link = open_link(self.address)
        try:
            recorder = None
            if record is not None:
                from nfcspec.link.record import RecordingLink
                from nfcspec.recording import Recorder

                show = (secrets or Secrets()).show
                recorder = Recorder(
                    record,
                    device=address,
                    model=None,
                    framing=link.framing,
                    name=link.name,
                    show=show,
                    facts=facts,
                )
                link = RecordingLink(link, recorder)
            self._identify(link, model)
            if recorder is not None:
                recorder.state(model=self.model.name, framing=self.model.framing)
        except BaseException:
            link.close()
            raise
        self.link = TracedLink(link)
        self.driver = create_driver(self.link, self.model)

    def _identify(self, link: Link, model: Model | None) -> None:
        if self.address.scheme == "ref":
            model = model or find_model(self.address.target)
        elif self.address.scheme == "replay" and (recorded := getattr(self.raw, "model", None)):
            model = model or find_model(recorded)
        link.begin("detection")
        self.identity = detect(link, model, fixed_rate="baud" in self.address.options)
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
