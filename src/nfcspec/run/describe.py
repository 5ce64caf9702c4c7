"""A device's part of the record, apart from its scenarios."""

from nfcspec import record
from nfcspec.run.attempt import scrub_text
from nfcspec.run.station import Station
from nfcspec.spec.suite import DeviceSpec

_ORIGINS = {"ref": "reference", "replay": "replay"}


def documents_of(spec: DeviceSpec) -> list[record.Document]:
    return [
        record.Document(
            d.id, d.heading.title, [record.Section(d.cite(key), s.title) for key, s in d.sections.items()]
        )
        for d in spec.documents
    ]


def items_for(spec: DeviceSpec, covered: set[str]) -> list[record.Item]:
    """All that the device answers for, and what its scenarios cover of the chip inside it."""
    return [
        record.Item(item.id, item.kind, item.name, item.document.cite(item.source))
        for item in spec.items.values()
        if spec.is_own(item.document) or item.id in covered
    ]


def describe(station: Station, scenarios: list[record.Scenario], unselected: int) -> record.Device:
    spec, connection = station.spec, station.connection
    notes = [document.heading.note for document in spec.documents if document.heading.note]
    if other := connection.identity.other_model:
        notes.append(f"Its version is that of an {other.title}, but it was tested as an {spec.model.title}.")
    elif not connection.identity.on_record:
        version = (
            f"Firmware {connection.firmware} is not on record"
            if connection.firmware
            else "The firmware version could not be read"
        )
        notes.append(f"{version}, so the newest rules of the {spec.model.title} were applied.")
    if unselected:
        notes.append(f"The selection left out {unselected} scenario{'s' * (unselected != 1)}.")
    for scenario in scenarios:
        scrub_text(scenario, station.secrets)
    relied_on = {key for scenario in scenarios for key in scenario.errata}
    return record.Device(
        device=station.address,
        model=spec.model.name,
        firmware=connection.firmware,
        result=record.result_of(scenarios, station.error, unselected),
        scenarios=scenarios,
        origin=_ORIGINS.get(connection.address.scheme, "link"),  # type: ignore[arg-type]
        documents=documents_of(spec),
        items=items_for(spec, {item for scenario in scenarios for item in scenario.covers}),
        errata=[
            record.Erratum(key, document.cite(erratum.source), erratum.problem, erratum.reading)
            for key, (document, erratum) in spec.errata.items()
            if key in relied_on
        ],
        notes=[station.secrets.scrub(note) for note in (*station.examiner.notes, *notes, *station.notes)],
        error=station.error and station.secrets.scrub(station.error),
        unselected=unselected,
        unrestored=station.unrestored,
    )
