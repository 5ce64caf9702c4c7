"""The parts of scripts/mutate_code that run no scenario."""

import ast
from pathlib import Path

import pytest

from nfcspec.errors import UsageError

SOURCE = """\
LIMIT = 4
TWICE = 2 * LIMIT


class Reader:
    name = "reader"

    @property
    def size(self):
        return (TWICE + 1) * 1

    def answer(self, data):
        if len(data) > LIMIT:
            return data[0] + data[0]
        return None
"""


@pytest.fixture(autouse=True)
def scripts_on_the_path(monkeypatch):
    pytest.importorskip("mutmut")
    pytest.importorskip("resource")
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "scripts")


def mutants(source=SOURCE):
    from mutation.code_mutants import mutants_of

    return {mutant.key.removeprefix("x.py "): mutant for mutant in mutants_of("x.py", source)}


def test_constants_and_properties_are_mutated_too():
    found = mutants()
    assert found["(module): LIMIT = «4 → 5»"].source == SOURCE.replace("LIMIT = 4", "LIMIT = 5")
    assert found["Reader.size: return (TWICE «+ → -» 1) *"].source == SOURCE.replace("TWICE + 1", "TWICE - 1")


def test_each_mutant_is_another_program():
    trees = [ast.dump(ast.parse(mutant.source)) for mutant in mutants().values()]
    assert len({*trees, ast.dump(ast.parse(SOURCE))}) == len(trees) + 1 > 10


def test_keys_outlive_edits_elsewhere():
    edited = SOURCE.replace("class Reader:\n", "class Reader:\n    def other(self):\n        return 7\n\n")
    assert set(mutants()) < set(mutants("import os\n\n" + edited))


def test_equal_changes_in_one_function_are_numbered():
    assert list(mutants("def f():\n    yield 1\n    yield 1\n")) == [
        "f: yield «1 → 2»",
        "f: yield «1 → 2» (2)",
    ]


def test_a_sample_depends_on_its_seed_alone():
    from mutation.code_score import sample

    every = list(mutants().values())
    assert sample(every, 5, "a") == sample(every[::-1], 5, "a")[::-1] != sample(every, 5, "b")


@pytest.mark.parametrize(
    ("line", "scenarios"), [(1, {0, 1, 2}), (2, {0}), (6, {0, 1, 2}), (13, {1, 2}), (14, {2})]
)
def test_a_change_reaches_the_scenarios_that_use_it(line, scenarios):
    from mutation.code_reach import Reach

    executed = [[("x.py", number) for number in lines] for lines in ([10], [13, 15], [13, 14], [])]
    assert Reach({"x.py": SOURCE}, executed).of("x.py", line) == scenarios


def test_the_table_keeps_crashes_apart_and_excuses_no_gap():
    from mutation.code_score import table
    from mutation.code_survivors import Reason
    from mutation.code_trial import Outcome

    fates = ["failed", "failed", "failed", "crashed", "hung", "inconclusive", "survived", "unreached"]
    outcomes = {f"pn532/{number}": Outcome(fate) for number, fate in enumerate(fates)}
    listed = {"pn532/0": Reason("unseen", ""), "pn532/5": Reason("gap", ""), "pn532/6": Reason("unseen", "")}
    rows = {
        cells[1].strip(): cells[4].strip() for row in table(outcomes, listed) if (cells := row.split("|"))
    }
    assert rows["Failed, of all"] == "37.5%"
    assert rows["Failed, crashed or hung, of all"] == "62.5%"
    assert rows["Failed, of those that neither crash nor hang"] == "50.0%"
    assert rows["Failed, crashed or hung, without the listed (gaps stay in)"] == "71.4%"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x.py f:\n  - mutants: [a]\n", "one reason"),
        ("x.py f:\n  - {unseen: a, gap: b, mutants: [a]}\n", "one reason"),
        ("x.py f:\n  - {unseen: a, mutants: [a, a]}\n", "listed twice"),
    ],
)
def test_a_survivor_needs_one_reason(tmp_path, text, cause):
    from mutation.code_survivors import load_survivors

    (path := tmp_path / "list.yaml").write_text(text)
    with pytest.raises(UsageError, match=cause):
        load_survivors(path)
