# Generated from captures.yaml by scripts/generate. Edit the specification, not this file.
Feature: PN532: captures

  @id:examples/hsu-wake-and-sam @pn532:7.2.10 @covers:example/hsu-wake-and-sam
  Scenario: The wake-up preamble serves as the frame's own
    # Source: https://makerinchina.cn/article_da0c0ee9b0bd.html
    # Source: https://raspberrypi.stackexchange.com/questions/133944/how-can-i-test-data-coming-in-to-a-pi-from-an-uart-device-connected-via-ttl-to
    Given the link is HSU
    When the host sends the frame 55 55 00*14 FF 03 FD D4 14 01 17 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 02 FE D5 15 16 00 (observed)

  @id:examples/hsu-open-nfcpy @pn532:7.2.8 @covers:example/hsu-open-nfcpy @hardware
  Scenario: nfcpy opens the chip, and changes to 921600 baud
    # Source: https://github.com/nfcpy/nfcpy/issues/131
    Given a reference has firmware=1.6
    And the link is HSU
    And a link whose baud rate can be changed
    When the host sends the frame 00*12 FF 02 FE D4 02 2A 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 06 FA D5 03 32 01 06 07 E8 00 (observed)
    When the host sends the frame 00*12 FF 05 FB D4 14 01 00 00 17 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 02 FE D5 15 16 00 (observed)
    When the host sends the frame 00*12 FF 03 FD D4 10 07 15 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 02 FE D5 11 1A 00 (observed)
    When the host sends the frame 00 00 FF 00 FF 00
    Then the reply is nothing (observed)

  @id:examples/diagnose-line-test @pn532:7.2.1 @covers:example/diagnose-line-test @in-reader
  Scenario: libnfc checks the line
    # Source: https://github.com/nfc-tools/ifdnfc/issues/6
    When the host sends D4 14 01
    Then the reply is D5 15 (observed)
    When the host sends D4 00 00 6C 69 62 6E 66 63
    Then the reply is D5 01 00 6C 69 62 6E 66 63 (observed)

  @id:examples/list-classic-1k @pn532:7.3.5 @covers:example/list-classic-1k
  Scenario: A MIFARE Classic 1K has SENS_RES 00 04
    # Source: https://github.com/microbuilder/LPC1343CodeBase/blob/HEAD/tools/examples/sensors/pn532/ISO14443A_ID/readme.txt
    Given a MIFARE Classic 1K in the field, with these samples:
      | uid | A1 B2 C3 D4 |
    When the host sends the frame 00 00 FF 04 FC D4 4A 01 00 E1 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 0C F4 D5 4B 01 01 00 04 08 04 <uid=A1 B2 C3 D4> <DCS=E4> 00 (observed)

  @id:examples/list-ultralight @pn532:7.3.5 @covers:example/list-ultralight
  Scenario: A MIFARE Ultralight has seven UID bytes and no cascade tag
    # Source: https://github.com/microbuilder/LPC1343CodeBase/blob/HEAD/tools/examples/sensors/pn532/ISO14443A_ID/readme.txt
    Given a MIFARE Ultralight in the field, with these samples:
      | uid | 04 11 22 33 44 55 66 |
    When the host sends the frame 00 00 FF 04 FC D4 4A 01 00 E1 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 0F F1 D5 4B 01 01 00 44 00 07 <uid=04 11 22 33 44 55 66> <DCS=2A> 00 (observed)

  @id:examples/list-android-phone @pn532:7.3.5 @covers:example/list-android-phone @in-reader
  Scenario: A phone is listed as a card, and its answer needs no status word
    # Source: https://kiwix.lema.org/stackoverflow.com_en_all_2023-11/questions/23072215/iso-7816-4-apdu-command-select-file-and-write-record
    Given an ISO 14443-4 Type A tag in the field, with these samples:
      | uid            | 08 1A 2B 3C |
      | atqa           | 00 04 |
      | sak            | 60 |
      | ats            | 05 75 80 70 02 |
      | apdu.00A40400* | 01 02 03 04 |
    When the host sends D4 4A 01 00
    Then the reply is D5 4B 01 01 <sens_res=00 04> <sel_res=60> <n=04> <uid:n=08 1A 2B 3C> <tl=05> <ats:tl-1=75 80 70 02> (observed)
    When the host sends D4 40 01 00 A4 04 00 07 F0 01 02 03 04 05 06 00
    Then the reply is D5 41 00 <answer:2..258=01 02 03 04> (observed)

  @id:examples/list-blocks-by-default @pn532:7.3.1 @covers:example/list-blocks-by-default
  Scenario: With the default retries a poll of an empty field gets only its ACK
    # Source: https://community.nxp.com/thread/474941
    Given an empty field
    And the host sends D4 32 05 FF 01 FF
    When the host sends the frame 00 00 FF 04 FC D4 4A 01 00 E1 00 and listens for 100 ms
    Then the reply is 00 00 FF 00 FF 00 (observed)

  @id:examples/list-felica-212 @pn532:7.3.5 @covers:example/list-felica-212 @in-reader
  Scenario: The request code 01 adds the system code
    # Source: https://github.com/nfcpy/nfcpy/blob/HEAD/tests/base_clf_pn53x.py
    Given a FeliCa tag in the field, with these samples:
      | uid    | 01 02 03 04 05 06 07 08 |
      | pmm    | F1 F2 F3 F4 F5 F6 F7 F8 |
      | system | AA BB |
    When the host sends D4 4A 01 01 00 FF FF 01 00
    Then the reply is D5 4B 01 01 14 01 <idm=01 02 03 04 05 06 07 08> <pad=F1 F2 F3 F4 F5 F6 F7 F8> <system=AA BB> (observed)

  @id:examples/list-type-b-then-deselect @pn532:7.3.5 @covers:example/list-type-b-then-deselect @in-reader
  Scenario: A listed Type B card has CID 1, and wakes again after a raw deselection
    # Source: https://github.com/nfcpy/nfcpy/blob/HEAD/tests/base_clf_pn53x.py
    Given an ISO 14443-4 Type B tag in the field, with these samples:
      | atqb   | 50 1A 2B 3C 4D 00 00 00 11 00 81 85 |
      | attrib | 00 |
    When the host sends D4 4A 01 03 00
    Then the reply is D5 4B 01 01 50 <atqb=1A 2B 3C 4D 00 00 00 11 00 81 85> <n=01> <attrib_res:n=00> (observed)
    # Derived: The fixture serves several chips and has C2. A card that was given a CID answers with it.
    When the host sends D4 42 CA 01
    Then the reply is D5 43 00 C2 or D5 43 00 CA 01 (observed)
    When the host sends D4 42 05 00 08
    Then the reply is D5 43 00 50 <atqb> (observed)

  @id:examples/list-topaz @pn532:7.3.5 @covers:example/list-topaz @in-reader
  Scenario: Only the Jewel poll lists a Topaz, and 78 reads its ID
    # Source: https://github.com/nfcpy/nfcpy/blob/HEAD/tests/base_clf_pn53x.py
    Given a Topaz in the field, with these samples:
      | uid | 11 22 33 00 |
    When the host sends D4 4A 01 00
    Then the reply is D5 4B 00 (observed)
    When the host sends D4 4A 01 04
    Then the reply is D5 4B 01 01 0C 00 <id=11 22 33 00> (observed)
    When the host sends D4 40 01 78 00*6
    Then the reply is D5 41 00 11 <hr1=48> <id> (observed)

  @id:examples/exchange-syntax-error @pn532:7.3.8 @covers:example/exchange-syntax-error @irreversible
  Scenario: A command outside MIFARE's set gets an ACK and the error frame
    # Source: https://github.com/nfc-tools/libnfc/issues/516
    Given a Type 2 tag in the field
    And the tag is listed
    When the host sends the frame 00 00 FF 05 FB D4 40 01 AF 00 3C 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 01 FF 7F 81 00 (observed)

  @id:examples/read-without-auth-13 @pn532:7.3.8 @covers:example/read-without-auth-13
  Scenario: A read that a MIFARE Classic refuses gives 13, as on a PN533
    # Source: https://github.com/googlearchive/chrome-nfc/issues/12
    Given a MIFARE Classic 1K in the field
    And the tag is listed
    When the host sends the frame 00 00 FF 05 FB D4 40 01 30 00 BB 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 03 FD D5 41 13 D7 00 (observed)

  @id:examples/desfire-wrapped-auth @pn532:7.3.8 @covers:example/desfire-wrapped-auth @irreversible @in-reader
  Scenario: A DESFire's own status is plain data
    # Source: https://github.com/nfc-tools/libfreefare/issues/32
    Given a MIFARE DESFire in the field, with these samples:
      | aes       | 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 |
      | challenge | 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F |
    And the tag is listed
    # Derived: A card whose master key is not for AES answers 91 AE.
    When the host sends D4 40 01 90 AA 00 00 01 00 00
    Then the reply is D5 41 00 <challenge:0..16=00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F> 91 <status in AE/AF = AF> (observed)

  @id:examples/desfire-get-version-wrapped @pn532:7.3.8 @covers:example/desfire-get-version-wrapped @in-reader
  Scenario: A DESFire gives its version in three parts
    # Source: https://github.com/BdF-LabSec/kpn532/blob/HEAD/README.md
    Given a MIFARE DESFire in the field, with these samples:
      | uid        | 04 11 22 33 44 55 66 |
      | version    | 04 01 01 33 00 1A 05 04 01 01 03 00 1A 05 |
      | production | 01 02 03 04 05 10 20 |
    And the tag is listed
    When the host sends D4 40 01 90 60 00 00 00
    Then the reply is D5 41 00 04 <hardware=01 01 33 00 1A 05> 91 AF (observed)
    When the host sends D4 40 01 90 AF 00 00 00
    Then the reply is D5 41 00 04 <software=01 01 03 00 1A 05> 91 AF (observed)
    When the host sends D4 40 01 90 AF 00 00 00
    Then the reply is D5 41 00 <serial=04 11 22 33 44 55 66> <production=01 02 03 04 05 10 20> 91 00 (observed)

  @id:examples/jump-for-dep-timeout @pn532:7.3.3 @covers:example/jump-for-dep-timeout
  Scenario: InJumpForDEP waits in silence, and a time-out has no target number
    # Source: https://github.com/nfc-tools/libnfc/commit/2d53208
    Given an empty field
    And the host sends D4 32 05 FF 01 FF
    When the host sends the frame 00 00 FF 05 FB D4 56 00 00 00 D6 00 and listens for 100 ms
    Then the reply is 00 00 FF 00 FF 00 (observed)
    When the host sends D4 32 05 02 01 02
    # Derived: The log does not show why the second try ended. Here the retries run out.
    And the host sends the frame 00 00 FF 05 FB D4 56 00 00 00 D6 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 03 FD D5 57 01 D3 00 (observed)

  @id:examples/autopoll-nothing @pn532:7.3.13 @covers:example/autopoll-nothing
  Scenario: Twenty rounds of six types at 300 ms find nothing in 36 seconds
    # Source: https://github.com/gunja/ndef_reader
    Given the bench, because it is about the time taken, and no host can tell the chip's time from the link's
    And an empty field
    And the bench starts recording
    When the host sends the frame 00 00 FF 0A F6 D4 60 14 02 20 10 03 11 12 04 5C 00
    Then the reply is 00 00 FF 00 FF 00 00 00 FF 03 FD D5 61 00 CA 00 (observed)
    And the recording has lasted 36000 to 36050 ms (observed)

  @id:examples/target-picc-iphone @pn532:7.3.16 @covers:example/target-picc-iphone @hardware
  Scenario: A phone selects the NDEF application of the emulated card
    # Source: https://github.com/Seeed-Studio/PN532/issues/111
    # Source: https://github.com/dotnet/iot/issues/2029
    Given the bench, because it takes a second device to play the initiator
    When the host sends D4 14 01 14 01
    Then the reply is D5 15 (observed)
    When an initiator looks for a Type A card with RATS=no
    And the initiator sends the frame E0 80
    And the host sends D4 8C 04 08 00 12 34 56 60 01 FE A2 A3 A4 A5 A6 A7 C0 C1 C2 C3 C4 C5 C6 C7 FF FF AA 99 88 77 66 55 44 33 22 11 00 00
    Then the reply is D5 8D 08 E0 80 (observed)
    When the initiator sends the frame 02 00 A4 04 00 07 D2 76 00 00 85 01 01 00
    And the initiator sends the frame F2 07
    And the host sends D4 86
    Then the reply is D5 87 00 00 A4 04 00 07 D2 76 00 00 85 01 01 00 (observed)
    When the host sends D4 8E 90 00
    Then the reply is D5 8F 00 (observed)
    And the initiator receives 02 90 00

  @id:examples/target-initiator-command-02 @pn532:7.3.19 @covers:example/target-initiator-command-02 @hardware
  Scenario: As a Type 2 tag the chip passes the first command on, and reports a wrong CRC in a later one
    # Source: https://wiki.gubat.org/content/stackoverflow.com_en_all_2023-11/questions/57061537/crc-error-from-pn532-nfc-board-when-sending-getinitiatorcommand-0x88-instructi
    Given the bench, because it takes a second device to play the initiator
    And an initiator looks for a Type A card with RATS=no
    And the initiator sends the frame 3C
    When the host sends D4 8C 01 44 00 12 34 56 00*31
    Then the reply is D5 8D 00 3C (observed)
    When the host sends D4 90 00*32
    And the initiator sends the frame 30 00 00 00 with CRC=no
    # Derived: The log does not show what the reader sent. Here it is a frame with a wrong CRC.
    And the host sends D4 88
    Then the reply is D5 89 02 (observed)
