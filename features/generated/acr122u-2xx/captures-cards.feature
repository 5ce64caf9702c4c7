# Generated from captures-cards.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122U 2xx: captures cards

  @id:examples/get-ats-classic @acr122u-2xx:cards @covers:example/get-ats-classic
  Scenario: A MIFARE Classic has no ATS
    # Source: https://stackguides.com/questions/7359571/acr122u-reader-tool-could-not-supported-the-nfc-tag
    # Source: http://www.libnfc.org/community/topic/483/read-or-write-at-nfc-reader-function-not-supported/
    Given a MIFARE Classic 1K in the field
    When the host sends FF CA 01 00 00
    Then the reply is 6A 81 (observed)

  @id:examples/classic-read-without-auth @acr122u-2xx:cards @covers:example/classic-read-without-auth
  Scenario: After a read without authentication the card can still be authenticated and read
    # Source: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/readers/fake.py
    Given a MIFARE Classic 1K in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys
    When the host sends FF B0 00 04 10
    Then the reply is 63 00 (observed)
    When the host sends FF 86 00 00 05 01 00 04 60 00
    Then the reply is 90 00 (observed)
    When the host sends FF B0 00 04 10
    Then the reply is <data=00*16> 90 00 (observed)

  @id:examples/classic-wrong-key-then-right @acr122u-2xx:cards @covers:example/classic-wrong-key-then-right
  Scenario: After a wrong key the right one works without reconnecting
    # Source: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/cards/mifare_classic.py
    Given a MIFARE Classic 1K in the field
    And key A of block 4 is known
    And the host sends FF 82 00 00 06 01 02 03 04 05 06
    When the host sends FF 86 00 00 05 01 00 04 60 00
    Then the reply is 63 00 (observed)
    When the host sends Load Authentication Keys
    And the host sends FF 86 00 00 05 01 00 04 60 00
    Then the reply is 90 00 (observed)

  @id:examples/classic-write-refused @acr122u-2xx:cards @covers:example/classic-write-refused @writes
  Scenario: A write to a sector that is not open fails
    # Source: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/readers/fake.py
    Given a MIFARE Classic 1K in the field
    When the host sends FF D6 00 04 10 00*16
    Then the reply is 63 00 (observed)

  @id:examples/ntag-read-past-end @acr122u-2xx:cards @covers:example/ntag-read-past-end
  Scenario: After a read past the end of an NTAG, reads fail until Get Data selects it again
    # Source: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/readers/fake.py
    # Source: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/docs/USAGE.md
    Given an NTAG213 in the field, with these samples:
      | uid   | 04 11 22 33 44 55 66 |
      | page4 | 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 |
    When the host sends FF B0 00 2D 10
    Then the reply is 63 00 (observed)
    When the host sends FF B0 00 04 10
    Then the reply is 63 00 (observed)
    When the host sends FF CA 00 00 00
    Then the reply is <uid=04 11 22 33 44 55 66> 90 00 (observed)
    When the host sends FF B0 00 04 10
    Then the reply is <data=00*16> 90 00 (observed)

  @id:examples/ntag-protected-write-says-ok @acr122u-2xx:cards @covers:example/ntag-protected-write-says-ok @writes
  Scenario: A write to a protected page says 90 00, and the next command fails
    # Source: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/exceptions.py
    # Source: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/readers/fake.py
    Given the bench, because it takes a tag whose password protects page 4, and a factory tag's protects nothing
    And an NTAG213 in the field, with these samples:
      | page4  | A1 A2 A3 A4 |
      | page41 | 04 00 00 04 |
    When the host sends FF D6 00 04 04 01 02 03 04
    Then the reply is 90 00 (observed)
    When the host sends FF B0 00 04 10
    Then the reply is 63 00 (observed)
    And the host sends Get Data
    And the host sends FF B0 00 04 04
    And the reply is A1 A2 A3 A4 90 00 (observed)

  @id:examples/native-bytes-to-ultralight @acr122u-2xx:cards @covers:example/native-bytes-to-ultralight @irreversible
  Scenario: A bare tag command for an Ultralight C fails
    # Source: https://github.com/pokusew/nfc-pcsc/issues/59
    Given a MIFARE Ultralight C in the field
    When the host sends 1A 00
    Then the reply is 63 00 (observed)

  @id:examples/iso-apdu-to-ultralight-empty @acr122u-2xx:cards @covers:example/iso-apdu-to-ultralight-empty @irreversible
  Scenario: An ISO 7816 APDU for a memory card gets a reply of no bytes
    # Source: https://github.com/LudovicRousseau/pyscard/issues/18
    Given a Type 2 tag in the field
    When the host sends A0 A4 00 00 02 7F 10
    Then the reply is empty (observed)

  @id:examples/desfire-get-version-native @acr122u-2xx:cards @covers:example/desfire-get-version-native
  Scenario: A DESFire gives its version in three native frames
    # Source: http://ridrix.wordpress.com/2009/09/19/mifare-desfire-communication-example/
    Given a MIFARE DESFire in the field, with these samples:
      | uid        | 04 11 22 33 44 55 66 |
      | version    | 04 01 01 00 02 18 05 04 01 01 00 06 18 05 |
      | production | 01 02 03 04 05 10 06 |
    When the host sends 60
    Then the reply is AF 04 <hardware=01 01 00 02 18 05> (observed)
    When the host sends AF
    Then the reply is AF 04 <software=01 01 00 06 18 05> (observed)
    When the host sends AF
    Then the reply is 00 <serial=04 11 22 33 44 55 66> <production=01 02 03 04 05 10 06> (observed)

  @id:examples/chip-refusal-empty-2xx @acr122u-2xx:chip @covers:example/chip-refusal-empty-2xx
  Scenario: An APDU for a card that was activated without RATS gets a reply of no bytes
    # Source: https://github.com/nfc-tools/libnfc/issues/263
    Given the bench, because it takes a card that offers both MIFARE Classic and ISO 14443-4
    And an ISO 14443-4 Type A tag in the field, with these samples:
      | uid  | A1 B2 C3 D4 |
      | atqa | 00 04 |
      | sak  | 28 |
    And the host sends D4 12 04
    When the host sends FF 00 00 00 08 D4 4A 01 00 A1 B2 C3 D4
    Then the reply is D5 4B 01 01 00 04 28 04 A1 B2 C3 D4 90 00 (observed)
    When the host sends FF 00 00 00 0E D4 40 01 00 A4 04 00 06 F0 01 02 03 04 05
    Then the reply is empty (observed)

  @id:examples/thru-write-status-02 @acr122u-2xx:chip @covers:example/thru-write-status-02 @writes
  Scenario: A page write through InCommunicateThru takes effect, and reports a CRC error
    # Source: https://github.com/pokusew/nfc-pcsc/blob/HEAD/examples/mifare-ultralight-c.js
    Given a MIFARE Ultralight C in the field
    And the tag is listed
    And page 4 is written with 00 00 00 00
    When the host sends FF 00 00 00 08 D4 42 A2 04 01 02 03 04
    Then the reply is D5 43 02 90 00 (observed)
    And the host sends D4 40 01 30 04
    And the reply is D5 41 00 01 02 03 04 <rest:12> (observed)
    When the host sends FF 00 00 00 09 D4 40 01 A2 04 01 02 03 04
    Then the reply is D5 41 00 90 00 (observed)

  @id:examples/ultralight-write-via-escape @acr122u-2xx:chip @covers:example/ultralight-write-via-escape @writes
  Scenario: With the reader's own polling stopped, a host lists an Ultralight and writes a page
    # Source: https://github.com/googlearchive/chrome-nfc/issues/22
    Given a Type 2 tag in the field, with these samples:
      | uid | 04 11 22 33 44 55 66 |
    And the reader's own polling is stopped
    When the host sends FF 00 00 00 04 D4 4A 01 00
    Then the reply is D5 4B 01 01 00 44 00 07 <uid=04 11 22 33 44 55 66> 90 00 (observed)
    When the host sends FF 00 00 00 09 D4 40 01 A2 04 03 00 FE 00
    Then the reply is D5 41 00 90 00 (observed)
    And the host sends D4 40 01 30 04
    And the reply is D5 41 00 03 00 FE 00 <rest:12> (observed)
