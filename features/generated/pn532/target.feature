# Generated from target.yaml by scripts/generate. Edit the specification, not this file.
Feature: PN532: target

  @id:refusals/tg-init-as-target/long-general-bytes @pn532:7.3.14 @covers:refusal/tg-init-as-target/long-general-bytes @hardware
  Scenario: TgInitAsTarget is refused: Gt has 48 bytes
    When the host sends TgInitAsTarget with Gt=11*48
    Then the reply is a refusal

  @id:refusals/tg-init-as-target/long-historical-bytes @pn532:7.3.14 @covers:refusal/tg-init-as-target/long-historical-bytes @hardware
  Scenario: TgInitAsTarget is refused: Tk has 49 bytes
    When the host sends TgInitAsTarget with Tk=11*49
    Then the reply is a refusal

  @id:refusals/tg-init-as-target/dep-and-picc @pn532:7.3.14 @covers:refusal/tg-init-as-target/dep-and-picc @hardware
  Scenario: TgInitAsTarget is refused: Mode has both DEPOnly and PICCOnly
    When the host sends TgInitAsTarget with Mode=06
    Then the reply is a refusal

  @id:refusals/tg-init-as-target/picc-disabled @pn532:7.3.14 @covers:refusal/tg-init-as-target/picc-disabled @hardware
  Scenario: TgInitAsTarget is refused: Mode has PICCOnly while fISO14443-4_PICC is off
    Given the host sends SetParameters with Flags=14
    When the host sends TgInitAsTarget with Mode=04
    Then the reply is a refusal

  @id:refusals/tg-init-as-target/missing-lengths @pn532:7.3.14 @covers:refusal/tg-init-as-target/missing-lengths @hardware
  Scenario: TgInitAsTarget is refused: LEN Gt and LEN Tk are missing
    When the host sends D4 8C 00 00*34
    Then the reply is a refusal

  @id:refusals/tg-init-as-target/missing-historical-length @pn532:7.3.14 @covers:refusal/tg-init-as-target/missing-historical-length @hardware
  Scenario: TgInitAsTarget is refused: LEN Tk is missing
    When the host sends D4 8C 00 00*34 00
    Then the reply is a refusal

  @id:refusals/tg-init-as-target/short @pn532:7.3.14 @covers:refusal/tg-init-as-target/short @hardware
  Scenario: TgInitAsTarget is refused: Tk is shorter than announced
    When the host sends D4 8C 00 00*34 00 02 11
    Then the reply is a refusal

  @id:refusals/tg-init-as-target/long @pn532:7.3.14 @covers:refusal/tg-init-as-target/long @hardware
  Scenario: TgInitAsTarget is refused: a byte follows Tk
    When the host sends D4 8C 00 00*34 00 00 11
    Then the reply is a refusal

  @id:commands/tg-set-general-bytes @pn532:7.3.15 @covers:command/tg-set-general-bytes @in-reader
  Scenario: TgSetGeneralBytes fails while the chip is not a target
    Given the host sends D4 52 00
    When the host sends TgSetGeneralBytes
    Then the reply is D5 93 01-3F (erratum P-63)

  @id:refusals/tg-set-general-bytes/long-general-bytes @pn532:7.3.15 @covers:refusal/tg-set-general-bytes/long-general-bytes @in-reader
  Scenario: TgSetGeneralBytes is refused: Gt has 48 bytes
    When the host sends D4 92 11*48
    Then the reply is a refusal

  @id:refusals/tg-set-general-bytes/as-picc @pn532:7.3.15 @covers:refusal/tg-set-general-bytes/as-picc @hardware @in-reader
  Scenario: TgSetGeneralBytes is refused: the chip is activated as a PICC
    Given the bench, because it takes a second device to play the initiator
    And an initiator looks for a Type A card
    And the host sends TgInitAsTarget
    When the host sends TgSetGeneralBytes
    Then the reply is a refusal

  @id:commands/tg-set-data @pn532:7.3.17 @covers:command/tg-set-data @in-reader
  Scenario: TgSetData fails while the chip is not a target
    Given the host sends D4 52 00
    When the host sends TgSetData
    Then the reply is D5 8F 01-3F (erratum P-63)

  @id:commands/tg-set-meta-data @pn532:7.3.18 @covers:command/tg-set-meta-data @in-reader
  Scenario: TgSetMetaData fails while the chip is not a target
    Given the host sends D4 52 00
    When the host sends TgSetMetaData
    Then the reply is D5 95 01-3F (erratum P-63)

  @id:refusals/tg-set-meta-data/as-picc @pn532:7.3.18 @covers:refusal/tg-set-meta-data/as-picc @hardware @in-reader
  Scenario: TgSetMetaData is refused: the chip is activated as a PICC
    Given the bench, because it takes a second device to play the initiator
    And an initiator looks for a Type A card
    And the host sends TgInitAsTarget
    When the host sends TgSetMetaData
    Then the reply is a refusal

  @id:commands/tg-get-initiator-command @pn532:7.3.19 @covers:command/tg-get-initiator-command
  Scenario: TgGetInitiatorCommand fails while the chip is not a target
    Given the host sends D4 52 00
    When the host sends TgGetInitiatorCommand
    Then the reply is D5 89 01-3F (erratum P-63)

  @id:commands/tg-response-to-initiator @pn532:7.3.20 @covers:command/tg-response-to-initiator @in-reader
  Scenario: TgResponseToInitiator fails while the chip is not a target
    Given the host sends D4 52 00
    When the host sends TgResponseToInitiator
    Then the reply is D5 91 01-3F (erratum P-63)

  @id:commands/tg-get-target-status @pn532:7.3.21 @covers:command/tg-get-target-status @in-reader
  Scenario: TgGetTargetStatus is carried out
    Given the host sends D4 52 00
    When the host sends TgGetTargetStatus
    Then the reply is D5 8B 00 <BRit>
