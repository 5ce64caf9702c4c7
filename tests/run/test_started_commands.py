"""`the host waits for the answer`, when the chip has been quicker than the scenario expects."""

from tests.support.runs import run

FEATURE = """\
Feature: Prompt
  Scenario: Right
    When the host starts D4 00 00 5A
    And the host waits for the answer
    Then the reply is D5 01 00 5A

  Scenario: Wrong
    When the host starts D4 00 00 5A
    And the host waits for the answer
    Then the reply is D5 01 00 A5

  Scenario: Stale
    When the host starts D4 00 00 5A
    And the host sends D4 02
    And the host waits for the answer
    Then the reply is D5 01 00 5A
"""


def test_an_answer_that_came_at_once_is_judged_until_another_command_follows(tmp_path):
    feature = tmp_path / "prompt.feature"
    feature.write_text(FEATURE, "utf-8")
    result = run(tmp_path / "out", "ref:pn532", "--feature", feature, "-k", "user/prompt")
    verdicts = {key.rpartition("/")[2]: scenario["verdict"] for key, scenario in result.scenarios.items()}
    assert verdicts == {"right": "pass", "wrong": "fail", "stale": "error"}
