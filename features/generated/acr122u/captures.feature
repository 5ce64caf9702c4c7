# Generated from captures.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122U: captures

  @id:examples/get-response-1xx @acr122u:captures @covers:example/get-response-1xx
  Scenario: The announced length counts the 90 00
    # Source: https://github.com/nfc-tools/libnfc/blob/HEAD/libnfc/drivers/acr122_usb.c
    When the host sends FF 00 00 00 02 D4 02
    Then the reply is 61 08 (observed)
    When the host sends FF C0 00 00 08
    Then the reply is D5 03 32 01 <revision=04> 07 90 00 (observed)

  @id:examples/chip-version-102 @acr122u:captures @covers:example/chip-version-102
  Scenario: Firmware 102 holds a chip of version 1.4
    # Source: https://github.com/nfc-tools/libnfc/issues/169
    # Source: https://idefix.net/~koos/newsitem.cgi/1291318404
    Given a reference has firmware=ACR122U102
    When the host sends D4 02
    Then the reply is D5 03 32 01 04 07 (observed)
    When the host sends D4 12 14
    Then the reply is D5 13 (observed)
    # Derived: The capture has 07, which an earlier program left in the register.
    When the host sends D4 06 63 3D
    Then the reply is D5 07 <bit_framing> (observed)

  @id:examples/power-on-sam-atr-1xx @acr122u:captures @covers:example/power-on-sam-atr-1xx
  Scenario: A Touchatag gives the ATR of its SAM
    # Source: https://github.com/nfc-tools/libnfc/issues/217
    # Source: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    Given a reference has sam=3B BE 95 00 00 41 03 00 00 00 00 00 00 00 00 00 02 90 00
    When the host reads the ATR
    Then the reply is <atr:2..33=3B BE 95 00 00 41 03 00 00 00 00 00 00 00 00 00 02 90 00> (observed)

  @id:examples/chip-refusal-637f-1xx @acr122u:captures @covers:example/chip-refusal-637f-1xx
  Scenario: A DESFire command for a MIFARE target is a parameter error
    # Source: https://github.com/nfc-tools/libnfc/issues/251
    Given a MIFARE Ultralight C in the field
    And the tag is listed
    When the host sends FF 00 00 00 0C D4 40 01 90 5A 00 00 03 00 00 00 00
    Then the reply is 63 7F (observed)
