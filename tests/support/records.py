"""Records of runs, made by hand for the tests of the reports."""

from nfcspec.record import (
    DecodedField,
    Device,
    Document,
    Erratum,
    Exchange,
    Item,
    Mismatch,
    Options,
    Picture,
    Run,
    Scenario,
    Section,
    Step,
    Waiver,
    result_of,
)
from nfcspec.report.store import encode_run

HOSTILE = (
    "<script>alert(1)</script>\"'&]]><!----><img src=x onerror=alert(2)>\x1b[2J\x00\x07\u202e{{7*7}}\nPASS"
)
UID = "04 A1 B2 C3"
_CAUSES = {"skipped": "tag", "inconclusive": "precondition"}


def scenario(name, verdict="pass", **changes):
    fields = {
        "id": f"acr122t/{name}",
        "name": f"Scenario {name}",
        "verdict": verdict,
        "reason": None if verdict == "pass" else f"the reason for {name}",
        "source": "ACR122T 4.1",
        "basis": "datasheet",
        "covers": ["acr122t/get-data"],
        "seconds": 0.02,
        "exchanges": [uid_exchange()],
        "steps": [Step("When", "the host sends Get Data"), Step("Then", "the status word is 90 00")],
        "cause": _CAUSES.get(verdict),
    }
    return Scenario(**fields | changes)


def uid_exchange(uid=UID, status="90 00", **changes):
    fields = {
        "sent": "FF CA 00 00 00",
        "received": f"{uid} {status}",
        "ms": 4.0,
        "step": 0,
        "command": "Get Data",
        "received_open": [(0, len(uid.split()))],
    }
    return Exchange(**fields | changes)


def failure(name="uid", **changes):
    exchange = uid_exchange(
        status="63 00",
        expected="<uid> 90 00",
        mismatch=Mismatch("status word", 4, 2, "90 00", "63 00"),
        sent_fields=[DecodedField("class", 0, 1), DecodedField("instruction", 1, 1, "Get Data")],
        received_fields=[
            DecodedField("uid", 0, 4, "serial number 77705923"),
            DecodedField("status word", 4, 2, "the operation failed"),
        ],
    )
    fields = {
        "reason": "status word: expected 90 00, received 63 00",
        "exchanges": [Exchange("", "3B 00", 1.0), exchange],
        "steps": [
            Step("When", "the host sends Get Data"),
            Step("Then", "the status word is 90 00", "stopped"),
            Step("And", "the reply has these fields", "not-run", [["uid", "4 bytes"]]),
        ],
    }
    return scenario(name, "fail", **fields | changes)


def device(*scenarios, **changes):
    sections = [Section("ACR122T 4.1", "Get Data"), Section("ACR122T 5.2", "Authentication")]
    fields = {
        "device": "pcsc:ACR122",
        "model": "acr122t",
        "firmware": "ACR122U201",
        "result": result_of(list(scenarios), changes.get("error"), changes.get("unselected", 0)),
        "scenarios": list(scenarios),
        "documents": [Document("acr122t", "ACR122T Technical Specification", sections)],
        "items": [
            Item("acr122t/get-data", "command", "Get Data", "ACR122T 4.1"),
            Item("acr122t/status/6300", "status", "63 00, failed", "ACR122T 5.2"),
        ],
        "errata": [Erratum("T-1", "ACR122T 4.1", "The length is misprinted.", "It is 04.")],
    }
    return Device(**fields | changes)


def run(*devices, options=None, **changes):
    fields = {
        "format": 1,
        "tool": "nfcspec 0.1.0",
        "started": "2027-01-05T09:30:00Z",
        "suite_sha256": "ab" * 32,
        "meta": {},
        "devices": list(devices),
        "options": Options(**options or {}),
    }
    return Run(**fields | changes)


def run_of(*scenarios, **changes):
    return run(device(*scenarios), **changes)


def mixed_run():
    """Every verdict, and every optional part of the record."""
    scenarios = [
        scenario("plain", errata=["T-1"], basis="erratum", notes=["took the second reading"]),
        scenario("display", pictures=[Picture("The display", 8, ["F0", "0F"])]),
        failure(),
        failure("known", waiver=Waiver("Mended in the next firmware", "acr122t/known", "2027-06-30")),
        scenario("differs", "deviation", source="ACR122T 5.2", covers=["acr122t/status/6300"]),
        scenario("left", "inconclusive"),
        *(scenario(f"felica-{n}", "skipped", remedy="place a FeliCa tag", tags=["felica"]) for n in range(3)),
        scenario("lock", "skipped", cause="gate", remedy="add --allow irreversible", risks=["irreversible"]),
        scenario("overheat", "skipped", cause="bench"),
        scenario("broke", "error"),
    ]
    notes = ["the buzzer is left at its default"]
    return run(device(*scenarios, notes=notes), meta={"lab": "Bench 2"}, options={"allow": ["writes"]})


def hostile_run():
    """Markup and control bytes wherever a device or a user supplies text."""
    bad = failure(
        HOSTILE, reason=HOSTILE, source=HOSTILE, covers=[HOSTILE], notes=[HOSTILE], errata=[HOSTILE]
    )
    bad.steps[0] = Step(HOSTILE, HOSTILE, table=[[HOSTILE]])
    bad.waiver = Waiver(HOSTILE, HOSTILE, HOSTILE)
    bad.pictures = [Picture(HOSTILE, 8, [HOSTILE])]
    mismatch, fields = Mismatch(HOSTILE, 0, 3, HOSTILE, HOSTILE), [DecodedField(HOSTILE, 0, 9, HOSTILE)]
    bad.exchanges = [Exchange(HOSTILE, HOSTILE, 1.0, 0, HOSTILE, HOSTILE, mismatch, received_fields=fields)]
    reader = device(
        bad,
        scenario("skip", "skipped", remedy=HOSTILE, reason=HOSTILE),
        **dict.fromkeys(["device", "model", "firmware", "error"], HOSTILE),
        notes=[HOSTILE],
        documents=[Document(HOSTILE, HOSTILE, [Section(HOSTILE, f"title {HOSTILE}")])],
        items=[Item(HOSTILE, HOSTILE, HOSTILE, HOSTILE)],
        errata=[Erratum(HOSTILE, HOSTILE, HOSTILE, HOSTILE)],
    )
    texts = dict.fromkeys(["started", "suite_sha256"], HOSTILE)
    return run(reader, meta={HOSTILE: HOSTILE}, warnings=[HOSTILE], options={"select": HOSTILE}, **texts)


def stored(record, path):
    path.write_bytes(encode_run(record))
    return path
