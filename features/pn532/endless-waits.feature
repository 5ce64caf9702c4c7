Feature: FF means for ever, and not 255 times

  Background:
    Given the bench, because the wait is longer than a run should take
    And an empty field

  @id:endless/poll @covers:rule/<rule>
  Scenario Outline: <what> outlasts 256 tries
    Given the host sends D4 32 05 FF 01 FF
    When the host starts <command>
    And the host listens for 60000 ms
    Then the reply is nothing
    When a MIFARE Classic 1K is placed in the field
    And the host waits for the answer
    Then the field NbTg is 01

    @pn532:7.3.1
    Examples:
      | id   | what                | command     | rule               |
      | list | InListPassiveTarget | D4 4A 01 00 | activation-retries |

    @pn532:7.3.13
    Examples:
      | id   | what       | command        | rule           |
      | auto | InAutoPoll | D4 60 FF 01 10 | auto-poll-ends |

  @pn532:7.3.13 @id:endless/field-off-between @covers:rule/auto-poll-ends
  Scenario: InAutoPoll has its field off for the rest of each period
    When the host starts D4 60 02 0F 10
    Then the bench senses no field
