# Generated from captures-atr.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122U 2xx: captures atr

  @id:examples/atr-classic-1k @acr122u-2xx:atr @covers:example/atr-classic-1k
  Scenario: The ATR of a MIFARE Classic 1K
    # Source: https://stackguides.com/questions/7359571/acr122u-reader-tool-could-not-supported-the-nfc-tag
    # Source: https://github.com/pokusew/nfc-pcsc/issues/104
    Given a MIFARE Classic 1K in the field
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 01 00 00 00 00 6A (observed)

  @id:examples/atr-classic-4k @acr122u-2xx:atr @covers:example/atr-classic-4k
  Scenario: The ATR of a MIFARE Classic 4K
    # Source: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    Given a MIFARE Classic 4K in the field
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 02 00 00 00 00 69 (observed)

  @id:examples/atr-topaz @acr122u-2xx:atr @covers:example/atr-topaz
  Scenario: The ATR of a Topaz
    # Source: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    Given a Topaz in the field
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 F0 04 00 00 00 00 9F (observed)

  @id:examples/atr-felica-212 @acr122u-2xx:atr @covers:example/atr-felica-212
  Scenario: The ATR of a FeliCa tag
    # Source: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    Given a FeliCa tag in the field
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 F0 11 00 00 00 00 8A (observed)

  @id:examples/atr-unknown-sak-88 @acr122u-2xx:atr @covers:example/atr-unknown-sak-88
  Scenario: The ATR of a card with SAK 88
    # Source: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    Given the bench, because no kind of tag that a host can ask for has an unlisted SAK
    And a MIFARE Classic 1K in the field, with these samples:
      | sak | 88 |
    When the host reads the ATR
    Then the reply is 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 FF 88 00 00 00 00 1C (observed)

  @id:examples/atr-desfire-historical-only @acr122u-2xx:atr @covers:example/atr-desfire-historical-only
  Scenario: The ATR of a DESFire may carry its historical byte alone
    # Source: https://github.com/emsec/ChameleonMini/pull/323
    Given a MIFARE DESFire in the field
    When the host reads the ATR
    Then the reply is 3B 81 80 01 80 80 or 3B 86 80 01 06 75 77 81 02 80 00 (observed)

  @id:examples/atr-desfire-whole-ats @acr122u-2xx:atr @covers:example/atr-desfire-whole-ats
  Scenario: The ATR of a DESFire may carry its whole ATS
    # Source: https://github.com/liblogicalaccess/liblogicalaccess/issues/52
    # Source: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    Given a MIFARE DESFire in the field
    When the host reads the ATR
    Then the reply is 3B 86 80 01 06 75 77 81 02 80 00 or 3B 81 80 01 80 80 (observed)

  @id:examples/atr-android-phone @acr122u-2xx:atr @covers:example/atr-android-phone
  Scenario: The ATR of a phone has five bytes
    # Source: https://github.com/pokusew/nfc-pcsc/issues/65
    Given the bench, because a phone is not a kind of tag that a host can ask for
    And an ISO 14443-4 Type A tag in the field, with these samples:
      | uid | 08 1A 2B 3C |
      | sak | 60 |
      | ats | 05 75 80 70 02 |
    When the host reads the ATR
    Then the reply is 3B 80 80 01 01 (observed)

  @id:examples/atr-no-historical-card @acr122u-2xx:atr @covers:example/atr-no-historical-card
  Scenario: The ATR of a card without historical bytes has five bytes
    # Source: https://github.com/PeculiarVentures/fortify/issues/153
    Given the bench, because no kind of tag that a host can ask for is sure to lack historical bytes
    And an ISO 14443-4 Type A tag in the field, with these samples:
      | ats | 05 78 80 70 02 |
    When the host reads the ATR
    Then the reply is 3B 80 80 01 01 (observed)

  @id:examples/atr-type-b @acr122u-2xx:atr @covers:example/atr-type-b
  Scenario: The ATR of a Type B card carries its ATQB
    # Source: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    Given an ISO 14443-4 Type B tag in the field, with these samples:
      | atqb | 50 1A 2B 3C 4D 00 00 00 00 B3 71 71 |
    When the host reads the ATR
    Then the reply is 3B 8C 80 01 50 <atqb=1A 2B 3C 4D 00 00 00 00 B3 71 71> <tck=AE> (observed)
    And the ATR ends in its check byte (observed)
