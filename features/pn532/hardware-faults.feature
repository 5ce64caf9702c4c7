@pn532:5 @hardware
Feature: Over-current and overheating

  Background:
    Given the bench, because no host can short the antenna or overheat the chip

  @id:over-current/off-by-default @covers:rule/over-current-enable
  Scenario: Detection is off until bit 0 of IEN1 is set
    Given a Type 2 tag in the field
    And the tag is listed
    When the bench arranges shorted-antenna
    And the host sends InSelect
    Then the reply is D5 55 00
    When the host sends D4 08 FF E8 01
    And the host sends InSelect
    Then the reply is D5 55 2D (erratum P-13)

  @id:over-current/before @covers:rule/over-current-reported
  Scenario Outline: After an over-current <command> reports it once, and is not carried out
    Given the host sends D4 08 FF E8 01
    When the bench arranges shorted-antenna
    And the bench ends shorted-antenna
    And the bench starts recording
    And the host sends GetFirmwareVersion
    Then the reply is D5 03 32 <version:2> 07
    When the host sends <command>
    Then the reply is D5 <response> 2D
    And the chip has sent nothing on the air
    When the host sends D4 52 00
    Then the reply is D5 53 00

    Examples:
      | id       | command             | response |
      | list     | InListPassiveTarget | 4B       |
      | jump     | InJumpForDEP        | 57       |
      | poll     | InAutoPoll          | 61       |
      | atr      | InATR               | 51       |
      | psl      | InPSL               | 4F       |
      | exchange | InDataExchange      | 41       |
      | thru     | InCommunicateThru   | 43       |
      | deselect | InDeselect          | 45       |
      | release  | InRelease           | 53       |
      | target   | TgInitAsTarget      | 8D       |

  @id:over-current/during @covers:rule/over-current-reported
  Scenario: An over-current ends a command that is waiting
    Given the host sends D4 08 FF E8 01
    And the host sends D4 32 05 FF 01 FF
    And the host starts InJumpForDEP
    When the bench arranges shorted-antenna
    Then the bench senses no field
    When the host waits for the answer
    Then the reply is D5 57 2D

  @id:over-current/unanswered @covers:rule/over-current-unanswered
  Scenario Outline: An over-current leaves <command> unanswered, and the next one reports it
    Given the host sends D4 08 FF E8 01
    And the host sends D4 32 05 FF 01 FF
    And the host starts <command>
    When the bench arranges shorted-antenna
    And the host listens for 1000 ms
    Then the reply is nothing
    When the bench ends shorted-antenna
    And <arrival>
    And the host listens for 1000 ms
    Then the reply is nothing
    When the host aborts the command
    And the host sends <command>
    Then the reply is D5 <response> 2D

    Examples:
      | id     | command             | arrival                             | response |
      | list   | InListPassiveTarget | the bench adds a MIFARE Classic     | 4B       |
      | target | TgInitAsTarget      | an initiator looks for a DEP target | 8D       |

  @id:over-current/target @covers:rule/over-current-reported
  Scenario Outline: As a target in <id> mode the chip <outcome> an over-current
    Given the host sends D4 08 FF E8 01
    And an initiator looks for a DEP target with mode=<id>
    And the host sends TgInitAsTarget
    And the initiator sends 11 22
    When the bench arranges shorted-antenna
    And the host sends TgGetData
    Then the reply is D5 87 <answer>

    Examples:
      | id      | outcome         | answer   |
      | active  | reports         | 2D       |
      | passive | does not report | 00 11 22 |

  @id:overheating/field @pn532:7.1 @covers:error-code/0D
  Scenario: The field cannot be switched on until the chip has cooled down
    Given the host sends D4 32 01 01
    When the bench arranges overheated
    Then the bench senses no field
    When the host sends D4 32 01 01
    Then the bench senses no field
    When the host sends InJumpForDEP
    Then the reply is D5 57 0D
    When the bench ends overheated
    And the host sends D4 32 01 01
    Then the bench senses a field
