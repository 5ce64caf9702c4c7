@acr122s:6.7.1 @acr122u:value-blocks @acr122l:5.1
Feature: MIFARE commands through Direct Transmit

  @id:mifare/wrong-key @acr122s:6.7 @acr122u:classic @acr122l:5.1 @covers:rule/authentication-error @covers:error-code/14
  Scenario: A wrong key gives the authentication error
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends D4 40 01 60 04 4E 6F 74 4B 65 79 <uid[-4:]>
    Then the reply is D5 41 14

  @id:mifare/negative-value @covers:rule/value-block-format @writes
  Scenario: A value that falls below zero is stored as its two's complement
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 01 00 00 00 FE FF FF FF 01 00 00 00 05 FA 05 FA
    When the host sends D4 40 01 C0 05 05 00 00 00
    Then the reply is D5 41 00
    When the host sends D4 40 01 B0 05
    Then the reply is D5 41 00
    And block 5 reads FC FF FF FF 03 00 00 00 FC FF FF FF 05 FA 05 FA

  @id:mifare/increment-needs-transfer @covers:rule/value-needs-transfer @writes
  Scenario: An increment without a transfer changes nothing
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    When the host sends D4 40 01 C1 05 01 00 00 00
    Then the reply is D5 41 00
    And block 5 reads 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA

  @id:mifare/no-value-block @covers:rule/value-block-format @writes
  Scenario: A block whose copies of the value disagree cannot be incremented
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 64 00 00 00 64 00 00 00 64 00 00 00 05 05 05 05
    When the host sends D4 40 01 C1 05 01 00 00 00
    Then the reply is D5 41 01-3F
