"""Whatever is done to a specification or a feature, it loads or is refused with file and line."""

import os
import re
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from nfcspec.errors import UsageError
from nfcspec.files import suite_root
from nfcspec.models import MODELS
from nfcspec.run.cases import read_cases
from nfcspec.run.plan import plan_for
from nfcspec.spec.decode import Decoder
from nfcspec.spec.generate import generate
from nfcspec.spec.suite import DeviceSpec, Suite

SPEC = (Path(__file__).parents[1] / "samples" / "spec-v1.yaml").read_text("utf-8")
FEATURE = (suite_root() / "features" / "acr122t" / "keys.feature").read_text("utf-8")
SPLINTERS = [
    *"<>|:{}[],*&!#@'\"\\/=-?\t\n\0\x1b\u2028\u00b2\u0663 ", "", "..", "00", "<a:*>", "<a[1:]>", "<a:a>",
    "0x", " or ", "empty", "atr", "&a ", "*a", "? ", "9" * 30, "\n  ", "\n    | a |\n", "@id:", "@firmware:",
    "@covers:", "@only:", "Examples:", "Rule:", '"""', "# language: fr\n", " with ", " for block ",
    "(erratum ", "D4 ", "none",
]  # fmt: skip
EDITS = st.lists(
    st.tuples(st.integers(0, 4000), st.integers(0, 12), st.sampled_from(SPLINTERS)), min_size=1, max_size=4
)
many = settings(
    max_examples=int(os.environ.get("NFCSPEC_FUZZ", 250)), suppress_health_check=list(HealthCheck)
)


def damaged(text, edits):
    for at, removed, added in edits:
        at %= len(text)
        text = text[:at] + added + text[at + removed :]
    return text


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("damaged")


@many
@given(EDITS)
def test_a_damaged_specification(folder, edits):
    (folder / "mine.yaml").write_text(damaged(SPEC, edits), "utf-8")
    try:
        suite = Suite([folder / "mine.yaml"])
    except UsageError as error:
        assert re.search(r"mine\.yaml:\d+: ", str(error))
        return
    # What the loader lets through must be good for everything after it.
    spec = DeviceSpec(suite, MODELS["acr122t"])
    assert Decoder(spec).explain(bytes.fromhex("FF B0 00 04 10"), b"\x63\x00", "apdu")
    for name, entries in suite.user_entries.items():
        for text in generate(suite.document(name), entries).values():
            (folder / "generated.feature").write_text(text, "utf-8")
            for case in read_cases(folder / "generated.feature"):
                plan_for(case, spec)


@many
@given(EDITS)
def test_a_damaged_feature(folder, edits):
    (folder / "mine.feature").write_text(damaged(FEATURE, edits), "utf-8")
    try:
        for case in read_cases(folder / "mine.feature"):
            plan_for(case, DeviceSpec(Suite(), MODELS["acr122t"]))
    except UsageError as error:
        assert re.search(r"mine\.feature:\d+: ", str(error))
