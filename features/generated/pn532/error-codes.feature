# Generated from error-codes.yaml by scripts/generate. Edit the specification, not this file.
Feature: PN532: error codes

  @id:errors/00 @pn532:7.1 @covers:error-code/00 @in-reader
  Scenario: Error 00: releasing all targets succeeds
    When the host sends D4 52 00
    Then the reply is D5 53 00

  @id:errors/01 @pn532:7.1 @covers:error-code/01 @in-reader
  Scenario: Error 01: a halted tag does not answer
    Given a Type 2 tag in the field
    And the tag is listed
    And the host sends D4 44 01
    When the host sends D4 42 30 00
    Then the reply is D5 43 01

  @id:errors/02 @pn532:7.1 @covers:error-code/02 @in-reader
  Scenario: Error 02: an answer without a CRC fails the check
    Given a MIFARE Ultralight in the field
    And the tag is listed
    When the host sends D4 42 30 FF
    Then the reply is D5 43 01-3F
    And the reply is D5 43 02 (assumed)

  @id:errors/03 @pn532:7.1 @covers:error-code/03 @in-reader
  Scenario: Error 03: parity error on the air
    Given the bench, because no host can damage a frame on the air
    And a Type 2 tag in the field
    And the tag is listed
    And the bench arranges bad-parity
    When the host sends D4 40 01 30 00
    Then the reply is D5 41 03

  @id:errors/04 @pn532:7.1 @covers:error-code/04 @in-reader
  Scenario: Error 04: wrong bit count during anticollision or select
    Given the bench, because no host can damage a frame on the air
    And a Type 2 tag in the field
    And the tag is listed
    And the host sends D4 44 01
    And the bench arranges bad-bit-count
    When the host sends D4 54 01
    Then the reply is D5 55 04

  @id:errors/05 @pn532:7.1 @covers:error-code/05 @in-reader
  Scenario: Error 05: framing error in a MIFARE operation
    Given the bench, because no host can damage a frame on the air
    And a Type 2 tag in the field
    And the tag is listed
    And the bench arranges bad-framing
    When the host sends D4 40 01 30 00
    Then the reply is D5 41 05

  @id:errors/06 @pn532:7.1 @covers:error-code/06 @in-reader
  Scenario: Error 06: abnormal bit collision during anticollision at 106 kbps
    Given the bench, because it takes two tags that agree in their UID and differ in its check byte
    And a Type 2 tag in the field
    And the tag is listed
    And the host sends D4 44 01
    And the bench arranges collision
    When the host sends D4 54 01
    Then the reply is D5 55 06

  @id:errors/07 @pn532:7.1 @covers:error-code/07 @in-reader
  Scenario: Error 07: the communication buffer is too small
    Given the bench, because it takes a tag that breaks its protocol's frame size
    And a Type 2 tag in the field
    And the tag is listed
    And the bench arranges oversized-answer
    When the host sends D4 42 30 00
    Then the reply is D5 43 07

  @id:errors/09 @pn532:7.1 @covers:error-code/09 @in-reader
  Scenario: Error 09: RF buffer overflow
    Given the bench, because it takes a tag whose answer never ends
    And a Type 2 tag in the field
    And the tag is listed
    And the bench arranges endless-answer
    When the host sends D4 40 01 30 00
    Then the reply is D5 41 09

  @id:errors/0A @pn532:7.1 @covers:error-code/0A @in-reader
  Scenario: Error 0A: a target in active mode has left
    Given a DEP peer in the field
    And the host sends D4 56 01 00 00
    And the field Status is 00
    When the tag is removed
    And the host sends D4 40 01 00 B0 00 00
    Then the reply is D5 41 01/0A
    And the reply is D5 41 0A (assumed)

  @id:errors/0B @pn532:7.1 @covers:error-code/0B @in-reader
  Scenario: Error 0B: RF protocol error
    Given the bench, because no host can damage a frame on the air
    And a Type 2 tag in the field
    And the tag is listed
    And the bench arranges bad-start-of-frame
    When the host sends D4 40 01 30 00
    Then the reply is D5 41 0B

  @id:errors/0D @pn532:7.1 @covers:error-code/0D @in-reader
  Scenario: Error 0D: overheating has switched the antenna drivers off
    Given the bench, because no host can overheat the chip
    And a Type 2 tag in the field
    And the tag is listed
    And the bench arranges overheated
    When the host sends D4 40 01 30 00
    Then the reply is D5 41 0D
    And the chip's field is off

  @id:errors/0E @pn532:7.1 @covers:error-code/0E @hardware @in-reader
  Scenario: Error 0E: a reader sends the emulated card an extended APDU
    Given the bench, because it takes a second device to play the initiator
    And an initiator looks for a Type A card
    And the host sends TgInitAsTarget
    And the initiator sends 00 D6 00 00 00 01 00 55*256
    When the host sends TgGetData
    Then the reply is D5 87 0E (assumed)

  @id:errors/10 @pn532:7.1 @covers:error-code/10 @in-reader
  Scenario: Error 10: the MI bit is set for a target that is not DEP
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends D4 40 41 30 00
    Then the reply is D5 41 10 or a refusal (erratum P-6)

  @id:errors/12 @pn532:7.1 @covers:error-code/12 @hardware @in-reader
  Scenario: Error 12: the initiator sent a DEP command that the target does not support
    Given the bench, because it takes a second device to play the initiator
    And an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    And the initiator sends the DEP packet D4 0C
    When the host sends TgGetData
    Then the reply is D5 87 12

  @id:errors/13 @pn532:7.1 @covers:error-code/13 @in-reader
  Scenario: Error 13: a MIFARE card answers a read with four bits
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends D4 40 01 30 04
    Then the reply is D5 41 01-3F
    And the reply is D5 41 13 (observed)

  @id:errors/14 @pn532:7.1 @covers:error-code/14 @in-reader
  Scenario: Error 14: MIFARE authentication failed
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends D4 40 01 60 04 4E 6F 74 4B 65 79 <uid[-4:]>
    Then the reply is D5 41 14

  @id:errors/23 @pn532:7.1 @covers:error-code/23 @in-reader
  Scenario: Error 23: the UID's check byte is wrong
    Given the bench, because no host can damage a frame on the air
    And a Type 2 tag in the field
    And the tag is listed
    And the host sends D4 44 01
    And the bench arranges bad-bcc
    When the host sends D4 54 01
    Then the reply is D5 55 23

  @id:errors/25 @pn532:7.1 @covers:error-code/25 @in-reader
  Scenario: Error 25: TgGetData comes while the chip is not a target
    Given the host sends D4 52 00
    When the host sends TgGetData
    Then the reply is D5 87 25

  @id:errors/26 @pn532:7.1 @covers:error-code/26 @in-reader
  Scenario: Error 26: InPSL names a MIFARE card
    Given a MIFARE Classic in the field
    And the tag is listed
    When the host sends D4 4E 01 01 01
    Then the reply is D5 4F 26

  @id:errors/27 @pn532:7.1 @covers:error-code/27 @in-reader
  Scenario: Error 27: InSelect names an unknown target
    Given the host sends D4 52 00
    When the host sends D4 54 01
    Then the reply is D5 55 27

  @id:errors/29 @pn532:7.1 @covers:error-code/29 @hardware @in-reader
  Scenario: Error 29: the initiator has released the target
    Given the bench, because it takes a second device to play the initiator
    And an initiator looks for a DEP target
    And the host sends TgInitAsTarget
    And the initiator releases the chip
    When the host sends TgGetData
    Then the reply is D5 87 29

  @id:errors/2A @pn532:7.1 @covers:error-code/2A @in-reader
  Scenario: Error 2A: the Type B card was exchanged for another
    Given the bench, because it takes two Type B cards, and a changer knows tags only by their kind
    And an ISO 14443-4 Type B tag in the field
    And the tag is listed
    And the host sends D4 44 01
    And the bench arranges swapped-card
    When the host sends D4 54 01
    Then the reply is D5 55 2A

  @id:errors/2B @pn532:7.1 @covers:error-code/2B @in-reader
  Scenario: Error 2B: the Type B card has disappeared
    Given an ISO 14443-4 Type B tag in the field
    And the tag is listed
    And the host sends D4 44 01
    When the tag is removed
    And the host sends D4 54 01
    Then the reply is D5 55 2B

  @id:errors/2C @pn532:7.1 @covers:error-code/2C @in-reader
  Scenario: Error 2C: the NFCID3 of initiator and target do not match
    Given the bench, because it takes a DEP target that changes its NFCID3 and keeps its NFCID2
    And a DEP peer in the field
    And the host sends D4 56 00 01 01 00 FF FF 00 00
    And the host sends D4 44 01
    And the bench arranges swapped-peer
    When the host sends D4 54 01
    Then the reply is D5 55 2C

  @id:errors/2D @pn532:7.1 @covers:error-code/2D @hardware @in-reader
  Scenario: Error 2D: over-current
    Given the bench, because no host can short the antenna
    And a Type 2 tag in the field
    And the tag is listed
    And the host sends D4 08 FF E8 01
    And the bench arranges shorted-antenna
    When the host sends D4 40 01 30 00
    Then the reply is D5 41 2D
    And the chip's field is off

  @id:errors/2E @pn532:7.1 @covers:error-code/2E @in-reader
  Scenario: Error 2E: a DEP frame lacks its NAD
    Given the bench, because it takes a DEP target that breaks the protocol
    And a DEP peer in the field
    And the host sends SetParameters with Flags=35
    And the host sends InJumpForDEP
    And the bench arranges omitted-nad
    When the host sends D4 40 01 00 B0 00 00
    Then the reply is D5 41 2E
