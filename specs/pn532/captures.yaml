# From public logs of real chips, and from the fixtures of drivers that work on them. This project has
# measured none of it. Identifiers and card contents are made up, and checksums follow them.
format: 1
examples:
  hsu-wake-and-sam:
    name: The wake-up preamble serves as the frame's own
    source: "7.2.10"
    url:
      - https://makerinchina.cn/article_da0c0ee9b0bd.html
      - https://raspberrypi.stackexchange.com/questions/133944/how-can-i-test-data-coming-in-to-a-pi-from-an-uart-device-connected-via-ttl-to
    given: the link is HSU
    exchanges:
      wake:
        frame: 55 55 00*14 FF 03 FD D4 14 01 17 00
        reply: &normal-mode 00 00 FF 00 FF 00 00 00 FF 02 FE D5 15 16 00
        basis: observed

  hsu-open-nfcpy:
    name: nfcpy opens the chip, and changes to 921600 baud
    source: "7.2.8"
    url: https://github.com/nfcpy/nfcpy/issues/131
    reference: {firmware: "1.6"}
    given: [the link is HSU, a link whose baud rate can be changed]
    risk: hardware
    exchanges:
      version:
        frame: 00*12 FF 02 FE D4 02 2A 00
        reply: 00 00 FF 00 FF 00 00 00 FF 06 FA D5 03 32 01 06 07 E8 00
        basis: observed
      mode: {frame: 00*12 FF 05 FB D4 14 01 00 00 17 00, reply: *normal-mode, basis: observed}
      rate:
        frame: 00*12 FF 03 FD D4 10 07 15 00
        reply: 00 00 FF 00 FF 00 00 00 FF 02 FE D5 11 1A 00
        basis: observed
      ack: {frame: &ack 00 00 FF 00 FF 00, reply: nothing, basis: observed}

  diagnose-line-test:
    name: libnfc checks the line
    source: "7.2.1"
    url: https://github.com/nfc-tools/ifdnfc/issues/6
    in_reader: true
    exchanges:
      mode: {send: D4 14 01, reply: D5 15, basis: observed}
      echo: {send: D4 00 00 6C 69 62 6E 66 63, reply: D5 01 00 6C 69 62 6E 66 63, basis: observed}

  list-classic-1k:
    name: A MIFARE Classic 1K has SENS_RES 00 04
    source: "7.3.5"
    url: &readme https://github.com/microbuilder/LPC1343CodeBase/blob/HEAD/tools/examples/sensors/pn532/ISO14443A_ID/readme.txt
    tag: classic-1k
    samples: {uid: A1 B2 C3 D4}
    exchanges:
      list:
        frame: &list 00 00 FF 04 FC D4 4A 01 00 E1 00
        reply: 00 00 FF 00 FF 00 00 00 FF 0C F4 D5 4B 01 01 00 04 08 04 <uid=A1 B2 C3 D4> <DCS=E4> 00
        basis: observed

  list-ultralight:
    name: A MIFARE Ultralight has seven UID bytes and no cascade tag
    source: "7.3.5"
    url: *readme
    tag: ultralight
    samples: {uid: 04 11 22 33 44 55 66}
    exchanges:
      list:
        frame: *list
        reply: 00 00 FF 00 FF 00 00 00 FF 0F F1 D5 4B 01 01 00 44 00 07 <uid=04 11 22 33 44 55 66> <DCS=2A> 00
        basis: observed

  list-android-phone:
    name: A phone is listed as a card, and its answer needs no status word
    source: "7.3.5"
    url: https://kiwix.lema.org/stackoverflow.com_en_all_2023-11/questions/23072215/iso-7816-4-apdu-command-select-file-and-write-record
    tag: iso14443-4a
    samples: {uid: 08 1A 2B 3C, atqa: 00 04, sak: 60, ats: 05 75 80 70 02, apdu.00A40400*: 01 02 03 04}
    in_reader: true
    exchanges:
      list:
        send: D4 4A 01 00
        reply: D5 4B 01 01 <sens_res=00 04> <sel_res=60> <n=04> <uid:n=08 1A 2B 3C> <tl=05> <ats:tl-1=75 80 70 02>
        basis: observed
      select:
        send: D4 40 01 00 A4 04 00 07 F0 01 02 03 04 05 06 00
        reply: D5 41 00 <answer:2..258=01 02 03 04>
        basis: observed

  list-blocks-by-default:
    name: With the default retries a poll of an empty field gets only its ACK
    source: "7.3.1"
    url: https://community.nxp.com/thread/474941
    tag: none
    given: &default-retries the host sends D4 32 05 FF 01 FF
    exchanges:
      list: {frame: *list, listens: 100, reply: *ack, basis: observed}

  list-felica-212:
    name: The request code 01 adds the system code
    source: "7.3.5"
    url: &fixtures https://github.com/nfcpy/nfcpy/blob/HEAD/tests/base_clf_pn53x.py
    tag: felica
    samples: {uid: 01 02 03 04 05 06 07 08, pmm: F1 F2 F3 F4 F5 F6 F7 F8, system: AA BB}
    in_reader: true
    exchanges:
      list:
        send: D4 4A 01 01 00 FF FF 01 00
        reply: D5 4B 01 01 14 01 <idm=01 02 03 04 05 06 07 08> <pad=F1 F2 F3 F4 F5 F6 F7 F8> <system=AA BB>
        basis: observed

  list-type-b-then-deselect:
    name: A listed Type B card has CID 1, and wakes again after a raw deselection
    source: "7.3.5"
    url: *fixtures
    tag: iso14443-4b
    samples: {atqb: 50 1A 2B 3C 4D 00 00 00 11 00 81 85, attrib: 00}
    in_reader: true
    exchanges:
      list:
        send: D4 4A 01 03 00
        reply: D5 4B 01 01 50 <atqb=1A 2B 3C 4D 00 00 00 11 00 81 85> <n=01> <attrib_res:n=00>
        basis: observed
      deselect:
        send: D4 42 CA 01
        reply: D5 43 00 C2 or D5 43 00 CA 01
        derived: The fixture serves several chips and has C2. A card that was given a CID answers with it.
        basis: observed
      wake: {send: D4 42 05 00 08, reply: D5 43 00 50 <atqb>, basis: observed}

  list-topaz:
    name: Only the Jewel poll lists a Topaz, and 78 reads its ID
    source: "7.3.5"
    url: *fixtures
    tag: topaz
    samples: {uid: 11 22 33 00}
    in_reader: true
    exchanges:
      type-a: {send: D4 4A 01 00, reply: D5 4B 00, basis: observed}
      jewel: {send: D4 4A 01 04, reply: D5 4B 01 01 0C 00 <id=11 22 33 00>, basis: observed}
      read-id: {send: D4 40 01 78 00*6, reply: D5 41 00 11 <hr1=48> <id>, basis: observed}

  exchange-syntax-error:
    name: A command outside MIFARE's set gets an ACK and the error frame
    source: "7.3.8"
    url: https://github.com/nfc-tools/libnfc/issues/516
    tag: type-2
    given: the tag is listed
    risk: irreversible
    exchanges:
      refused:
        frame: 00 00 FF 05 FB D4 40 01 AF 00 3C 00
        reply: 00 00 FF 00 FF 00 00 00 FF 01 FF 7F 81 00
        basis: observed

  read-without-auth-13:
    name: A read that a MIFARE Classic refuses gives 13, as on a PN533
    source: "7.3.8"
    url: https://github.com/googlearchive/chrome-nfc/issues/12
    tag: classic-1k
    given: the tag is listed
    exchanges:
      read:
        frame: 00 00 FF 05 FB D4 40 01 30 00 BB 00
        reply: 00 00 FF 00 FF 00 00 00 FF 03 FD D5 41 13 D7 00
        basis: observed

  desfire-wrapped-auth:
    name: A DESFire's own status is plain data
    source: "7.3.8"
    url: https://github.com/nfc-tools/libfreefare/issues/32
    tag: desfire
    samples:
      aes: 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
      challenge: 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F
    given: the tag is listed
    risk: irreversible
    in_reader: true
    exchanges:
      authenticate:
        send: D4 40 01 90 AA 00 00 01 00 00
        reply: D5 41 00 <challenge:0..16=00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F> 91 <status in AE/AF = AF>
        derived: A card whose master key is not for AES answers 91 AE.
        basis: observed

  desfire-get-version-wrapped:
    name: A DESFire gives its version in three parts
    source: "7.3.8"
    url: https://github.com/BdF-LabSec/kpn532/blob/HEAD/README.md
    tag: desfire
    samples:
      uid: 04 11 22 33 44 55 66
      version: 04 01 01 33 00 1A 05 04 01 01 03 00 1A 05
      production: 01 02 03 04 05 10 20
    given: the tag is listed
    in_reader: true
    exchanges:
      hardware:
        send: D4 40 01 90 60 00 00 00
        reply: D5 41 00 04 <hardware=01 01 33 00 1A 05> 91 AF
        basis: observed
      software:
        send: &next D4 40 01 90 AF 00 00 00
        reply: D5 41 00 04 <software=01 01 03 00 1A 05> 91 AF
        basis: observed
      production:
        send: *next
        reply: D5 41 00 <serial=04 11 22 33 44 55 66> <production=01 02 03 04 05 10 20> 91 00
        basis: observed

  jump-for-dep-timeout:
    name: InJumpForDEP waits in silence, and a time-out has no target number
    source: "7.3.3"
    url: https://github.com/nfc-tools/libnfc/commit/2d53208
    tag: none
    given: *default-retries
    exchanges:
      waits: {frame: &jump 00 00 FF 05 FB D4 56 00 00 00 D6 00, listens: 100, reply: *ack, basis: observed}
      times-out:
        before: the host sends D4 32 05 02 01 02
        frame: *jump
        reply: 00 00 FF 00 FF 00 00 00 FF 03 FD D5 57 01 D3 00
        derived: The log does not show why the second try ended. Here the retries run out.
        basis: observed

  autopoll-nothing:
    name: Twenty rounds of six types at 300 ms find nothing in 36 seconds
    source: "7.3.13"
    url: https://github.com/gunja/ndef_reader
    bench: it is about the time taken, and no host can tell the chip's time from the link's
    tag: none
    given: the bench starts recording
    exchanges:
      poll:
        frame: 00 00 FF 0A F6 D4 60 14 02 20 10 03 11 12 04 5C 00
        reply: 00 00 FF 00 FF 00 00 00 FF 03 FD D5 61 00 CA 00
        basis: observed
        then: the recording has lasted 36000 to 36050 ms (observed)

  target-picc-iphone:
    name: A phone selects the NDEF application of the emulated card
    source: "7.3.16"
    url: [https://github.com/Seeed-Studio/PN532/issues/111, https://github.com/dotnet/iot/issues/2029]
    bench: &initiator it takes a second device to play the initiator
    risk: hardware
    exchanges:
      mode: {send: D4 14 01 14 01, reply: D5 15, basis: observed}
      activation:
        before: [an initiator looks for a Type A card with RATS=no, the initiator sends the frame E0 80]
        send: >-
          D4 8C 04 08 00 12 34 56 60 01 FE A2 A3 A4 A5 A6 A7 C0 C1 C2 C3 C4 C5 C6 C7 FF FF
          AA 99 88 77 66 55 44 33 22 11 00 00
        reply: D5 8D 08 E0 80
        basis: observed
      select:
        before:
          - the initiator sends the frame 02 00 A4 04 00 07 D2 76 00 00 85 01 01 00
          - the initiator sends the frame F2 07
        send: D4 86
        reply: D5 87 00 00 A4 04 00 07 D2 76 00 00 85 01 01 00
        basis: observed
      answer: {send: D4 8E 90 00, reply: D5 8F 00, basis: observed, then: the initiator receives 02 90 00}

  target-initiator-command-02:
    name: As a Type 2 tag the chip passes the first command on, and reports a wrong CRC in a later one
    source: "7.3.19"
    url: https://wiki.gubat.org/content/stackoverflow.com_en_all_2023-11/questions/57061537/crc-error-from-pn532-nfc-board-when-sending-getinitiatorcommand-0x88-instructi
    bench: *initiator
    risk: hardware
    given: [an initiator looks for a Type A card with RATS=no, the initiator sends the frame 3C]
    exchanges:
      activation: {send: D4 8C 01 44 00 12 34 56 00*31, reply: D5 8D 00 3C, basis: observed}
      next-command:
        before: [the host sends D4 90 00*32, the initiator sends the frame 30 00 00 00 with CRC=no]
        send: D4 88
        reply: D5 89 02
        derived: The log does not show what the reader sent. Here it is a frame with a wrong CRC.
        basis: observed

left_out:
  exchange-status-02: >-
    A page write gives status 02, but the log shows neither the set-up nor the target, which may be a second
    PN532. https://github.com/techniq/node-pn532/issues/12
  abort-then-command-lost: >-
    A command is lost just after TgInitAsTarget was aborted without a wake-up. That is a race with the chip's
    sleep, seen once, and no behaviour to demand. https://github.com/nfc-tools/libnfc/issues/167
  diagnose-presence-unreliable: >-
    It has no bytes. It says that the presence test fails for Type B, so no scenario asks that of a chip.
    https://github.com/nfc-tools/libnfc/issues/266
  auth-error-14: >-
    It quotes libnfc's message for status 14, and has no bytes of its own. https://github.com/nfc-tools/mfoc/issues/69
  value-block-increment: >-
    It is library code with no log, so its replies are inferred.
    https://github.com/adafruit/Adafruit_CircuitPython_PN532/pull/66
  target-get-data-13: >-
    The board's owner suspects a clone. https://github.com/Seeed-Studio/PN532/issues/88
  type-b-not-seen-on-boards: >-
    These boards' analog front ends are at fault. https://github.com/nfc-tools/libnfc/issues/342
