# Generated from captures-reader.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122U 2xx: captures reader

  @id:examples/fw-string-214 @acr122u-2xx:identity @covers:example/fw-string-214
  Scenario: The version is ten bytes with no status word
    # Source: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/tests/test_acr122u.py
    Given a reference has firmware=ACR122U214
    When the host sends FF 00 48 00 00
    Then the reply is 41 43 52 31 32 32 55 32 <digits=31 34> (observed)

  @id:examples/picc-param-set-00 @acr122u-2xx:settings @covers:example/picc-param-set-00
  Scenario: Setting the operating parameter to 00 gives 90 00
    # Source: https://github.com/nfc-tools/libnfc/issues/691
    # Source: https://github.com/nfc-tools/libnfc/issues/532
    # Source: https://github.com/emsec/ChameleonMini/issues/266
    Given a reference has firmware=ACR122U214
    When the host sends FF 00 51 00 00
    Then the reply is <sw1:0..1=90> 00 (observed)

  @id:examples/picc-param-one-byte-203 @acr122u-2xx:settings @covers:example/picc-param-one-byte-203
  Scenario: Firmware 203 gives the operating parameter as one byte
    # Source: https://github.com/nfcpy/nfcpy/blob/HEAD/tests/test_clf_acr122.py
    Given a reference has firmware=ACR122U203
    When the host sends FF 00 48 00 00
    Then the reply is 41 43 52 31 32 32 55 32 <digits=30 33> (observed)
    When the host sends FF 00 51 7F 00
    Then the reply is <sw1:0..1=> 7F (observed)
    When the host sends FF 00 40 0E 04 00 00 00 00
    Then the reply is 90 02 (observed)

  @id:examples/led-red @acr122u-2xx:settings @covers:example/led-red
  Scenario: Turning the red LED on gives 90 01
    # Source: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/tests/test_acr122u.py
    When the host sends FF 00 40 0D 04 00 00 00 00
    Then the reply is 90 01 (observed)

  @id:examples/buzzer-on-detect @acr122u-2xx:settings @covers:example/buzzer-on-detect
  Scenario: The switch for the detection beep echoes its setting
    # Source: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/readers/acr122u.py
    When the host sends FF 00 52 FF 00
    Then the reply is 90 FF (observed)
    When the host sends FF 00 52 00 00
    Then the reply is 90 00 (observed)

  @id:examples/set-timeout-escape @acr122u-2xx:settings @covers:example/set-timeout-escape @hardware
  Scenario: The time-out command does not echo its setting
    # Source: https://github.com/googlearchive/chrome-nfc/issues/22
    When the host sends FF 00 41 FF 00
    Then the reply is 90 00 (observed)

  @id:examples/direct-transmit-2xx @acr122u-2xx:chip @covers:example/direct-transmit-2xx
  Scenario: The chip's answer comes at once, with 90 00 after it
    # Source: https://github.com/nfc-tools/libnfc/issues/691
    Given the host sends FF 00 51 00 00
    When the host sends FF 00 00 00 02 D4 02
    Then the reply is D5 03 32 01 <revision in 04/06 = 06> 07 90 00 (observed)

  @id:examples/direct-transmit-escape @acr122u-2xx:chip @covers:example/direct-transmit-escape
  Scenario: Direct Transmit works as an escape command, also with a chip of version 1.4
    # Source: https://github.com/nfc-tools/libnfc/blob/HEAD/libnfc/drivers/acr122_usb.c
    Given a reference has chip=1.4
    And an empty field
    When the host sends FF 00 00 00 02 D4 02
    Then the reply is D5 03 32 01 <revision in 04/06 = 04> 07 90 00 (observed)
