@pn532:7.3.2 @hardware
Feature: RFRegulationTest

  @id:regulation/never-answers @covers:command/rf-regulation-test @covers:rule/regulation-test
  Scenario Outline: The test at <id> kbps gives no answer, and ends with the next command
    When the host starts RFRegulationTest with TxMode=<mode>
    Then the reply is nothing
    When the host sends D4 06 63 02
    Then the reply is D5 07 ??
    And bits 73 of VAL1 are <mode> (erratum P-41)

    Examples:
      | id  | mode |
      | 106 | 00   |
      | 424 | 22   |

  @id:regulation/field @covers:rule/regulation-test
  Scenario: The field is on for as long as the test runs
    Given the bench, because it takes a second device to sense the field
    When the host starts RFRegulationTest
    Then the bench senses a field
    When the host sends Diagnose
    Then the bench senses no field

  @id:regulation/length @covers:rule/unexpected-length @erratum:P-6
  Scenario Outline: <what> is refused
    When the host sends <bytes>
    Then the chip refuses the command

    Examples:
      | id         | what                                   | bytes          |
      | regulation | RFRegulationTest with no TxMode        | D4 58          |
      | echo-back  | The echo back test with two parameters | D4 00 05 00 00 |
      | gpio       | WriteGPIO with one port                | D4 0E 00       |
