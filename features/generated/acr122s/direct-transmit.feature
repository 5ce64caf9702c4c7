# Generated from direct-transmit.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122S: direct transmit

  @id:status/direct-transmit/success @acr122s:6.1 @covers:status/direct-transmit/success
  Scenario: Direct Transmit reports: done
    When the host sends Direct Transmit
    Then the reply is D5 03 <version:4> 90 00

  @id:status/direct-transmit/failed @acr122s:6.1 @covers:status/direct-transmit/failed
  Scenario: Direct Transmit fails with no command in it
    When the host sends FF 00 00 00 00
    Then the status word is 63 00 (assumed)

  @id:status/direct-transmit/time-out @acr122s:6.1 @covers:status/direct-transmit/time-out
  Scenario: Direct Transmit reports: the chip does not answer
    Given the bench, because no host can silence the chip inside a reader
    And the line between the reader and its chip is cut
    When the host sends Direct Transmit
    Then the status word is 63 01 (erratum S-31)

  @id:status/direct-transmit/checksum-error @acr122s:6.1 @covers:status/direct-transmit/checksum-error
  Scenario: Direct Transmit reports: the checksum of the chip's answer is wrong
    Given the bench, because no host can disturb the line inside a reader
    And the line between the reader and its chip garbles answers
    When the host sends Direct Transmit
    Then the status word is 63 27

  @id:status/direct-transmit/parameter-error @acr122s:6.1 @covers:status/direct-transmit/parameter-error
  Scenario: Direct Transmit reports a poll for three targets as wrong
    When the host sends FF 00 00 00 04 D4 4A 03 00
    Then the status word is 63 7F
