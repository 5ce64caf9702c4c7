@acr122t:5.5.1 @writes
Feature: Value blocks

  Background:
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A

  @id:values/arithmetic @covers:rule/value-arithmetic
  Scenario Outline: <name>
    When the host sends Value Block Operation with operation=00, value=<before>
    And the host sends Value Block Operation with operation=<operation>, value=<operand>
    Then the reply is 90 00
    When the host sends Read Value Block
    Then the reply is <after> 90 00

    Examples:
      | id         | name                           | before      | operation | operand     | after       |
      | carry      | An increment carries           | 00 00 FF FF | 01        | 00 00 00 01 | 00 01 00 00 |
      | large      | All four bytes count           | 01 02 03 04 | 01        | 10 20 30 40 | 11 22 33 44 |
      | decrement  | A decrement subtracts          | 00 00 01 00 | 02        | 00 00 00 01 | 00 00 00 FF |
      | below-zero | A decrement can go below zero  | 00 00 00 01 | 02        | 00 00 00 05 | FF FF FF FC |

  @id:values/stored-form @covers:rule/value-byte-order @erratum:T-14
  Scenario: A stored value becomes a MIFARE value block, lowest byte first
    When the host sends Value Block Operation with operation=00, value=01 02 03 04
    Then block 5 reads 04 03 02 01 FB FC FD FE 04 03 02 01 <address> <inverse> <address> <inverse>

  @acr122t:5.5.2 @id:values/read-form @covers:rule/value-byte-order @erratum:T-14
  Scenario: A value block is read highest byte first
    Given block 5 is written with 04 03 02 01 FB FC FD FE 04 03 02 01 05 FA 05 FA
    When the host sends Read Value Block
    Then the reply is 01 02 03 04 90 00

  @acr122t:5.5.3 @id:values/copy-keeps-source @covers:command/restore-value
  Scenario: A copy leaves its source as it was
    When the host sends Value Block Operation with operation=00, value=00 00 12 34
    And the host sends Restore Value Block with block=05, target_block=04
    Then the status word is 90 00
    When the host sends Read Value Block for block 4
    Then the reply is 00 00 12 34 90 00
    When the host sends Read Value Block for block 5
    Then the reply is 00 00 12 34 90 00

  @acr122t:5.5.3 @id:values/copy-to-other-sector @covers:rule/restore-within-sector
  Scenario: A value cannot be copied into another sector
    When the host sends Value Block Operation with operation=00
    And the host sends Restore Value Block with block=05, target_block=08
    Then the status word is 63 00

  @acr122t:5.5.2 @id:values/read-with-le-00 @covers:command/read-value @erratum:T-4 @assumed
  Scenario: A value is read with Le 00 too, as the example prints it
    When the host sends Value Block Operation with operation=00, value=00 00 00 01
    And the host sends FF B1 00 05 00
    Then the reply is 00 00 00 01 90 00
