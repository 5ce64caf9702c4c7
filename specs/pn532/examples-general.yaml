format: 1
examples:
  ambles:
    name: GetFirmwareVersion with and without a preamble and a postamble
    source: "6.2.1.6"
    reference: &printed-version {firmware: "1.6"}
    given: the link is HSU or I2C
    exchanges:
      both:
        frame: 11 22 33 44 55 00 FF 02 FE D4 02 2A 66 77 88 99
        reply: &version 00 00 FF 00 FF 00 00 00 FF 06 FA D5 03 32 <Ver=01> <Rev=06> 07 <DCS=E8> 00
        derived: &any-bytes The manual prints XX for the bytes around the frame, and no reply.
        erratum: P-3
      postamble: {frame: 00 FF 02 FE D4 02 2A 66 77 88 99, reply: *version, derived: *any-bytes}
      preamble: {frame: 11 22 33 44 55 00 FF 02 FE D4 02 2A, reply: *version, derived: *any-bytes}
      neither: {frame: 00 FF 02 FE D4 02 2A, reply: *version, derived: The manual prints no reply.}

  virtual-card:
    name: Virtual Card mode, and then the status
    source: "6.3.2.5"
    risk: hardware
    given: [the host sends D4 52 00, the host sends D4 04]
    exchanges:
      mode: {send: D4 14 02 00, reply: D5 15, derived: The manual prints no reply.}
      status:
        frame: 55 55 00*14 00 00 FF 02 FE D4 04 28 00
        reply: 00 00 FF 00 FF 00 00 00 FF 06 FA D5 05 00 00 00 <sam_status=80> <status_DCS=A6> 00
        derived: The manual prints D4 04 alone. The chip sleeps, so the wake-up preamble goes first.

  echo-back-106:
    name: The echo back test at 106 kbps, at once
    source: "7.2.1"
    bench: &initiator it takes a second device to play the initiator
    risk: hardware
    exchanges:
      start:
        frame: 00 00 FF 06 FA D4 00 05 00 00 00 27 00
        listens: 100
        reply: &ack 00 00 FF 00 FF 00
        derived: &framed The manual prints the command without its frame.
        then:
          - the bench starts recording
          - the initiator sends the frame 11 22 33 with rate=106, CRC=no
          - the initiator receives 11 22 33
          - the recording has lasted 0 to 2 ms

  echo-back-212:
    name: The echo back test at 212 kbps, after 64 ms
    source: "7.2.1"
    bench: *initiator
    risk: hardware
    exchanges:
      start:
        frame: 00 00 FF 06 FA D4 00 05 80 92 92 83 00
        listens: 100
        reply: *ack
        derived: *framed
        then:
          - the bench starts recording
          - the initiator sends the frame 04 11 22 33 with rate=212
          - the initiator receives 04 11 22 33
          - the recording has lasted 64 to 66 ms

  echo-back-424:
    name: The echo back test at 424 kbps, at once
    source: "7.2.1"
    bench: *initiator
    risk: hardware
    exchanges:
      start:
        frame: 00 00 FF 06 FA D4 00 05 00 A2 A2 E3 00
        listens: 100
        reply: *ack
        derived: The bytes are missing.
        erratum: P-23
        then: [the initiator sends the frame 04 11 22 33 with rate=424, the initiator receives 04 11 22 33]

  version:
    name: The firmware is version 1.6
    source: "7.2.2"
    reference: *printed-version
    exchanges:
      version:
        send: D4 02
        reply: D5 03 32 <Ver=01> <Rev=06> 07
        erratum: P-31
        then: the reply is D5 03 32 01 06 07 (assumed)

  read-registers:
    name: Read CIU_Status1 and P7CFGA
    source: "7.2.4"
    in_reader: true
    exchanges:
      read: {send: D4 06 63 37 FF F4, reply: D5 07 <Status1=21> <P7CFGA=07>}

  write-registers:
    name: Write CIU_CommIEn and P7CFGA
    source: "7.2.5"
    given: the link is HSU or I2C
    risk: hardware
    exchanges:
      write:
        send: D4 08 63 32 39 FF F4 00
        reply: D5 09
        erratum: [P-13, P-28]
        then: [the host sends D4 06 63 32 FF F4, the reply is D5 07 39 00 (assumed)]

  write-gpio:
    name: Set P30 and P31 alone, and then all the pins
    source: "7.2.7"
    given: the link is HSU or I2C
    risk: hardware
    exchanges:
      two-pins:
        send: D4 0E 83 00
        reply: D5 0F
        derived: &lost The bytes are missing, and follow from the description.
        erratum: P-28
        then: [the host sends D4 0C, bits 3C of P3 are 00]
      all-pins:
        send: D4 0E BF 86
        reply: D5 0F
        derived: *lost
        erratum: P-28
        then: [the host sends D4 0C, the reply is D5 0D 3F 06 ?? (erratum P-27)]

  version-frames:
    name: GetFirmwareVersion with and without fRemovePrePostAmble
    source: "7.2.9"
    reference: *printed-version
    risk: hardware
    exchanges:
      with-ambles:
        frame: &ask-version 00 00 FF 02 FE D4 02 2A 00
        reply: *version
        printed: {reply: 00 00 FF 06 FA D5 03 32 01 05 07 E9 00}
        erratum: P-31
      without-ambles:
        before: the host sends D4 12 74
        frame: *ask-version
        reply: 00 FF 00 FF 00 FF 06 FA D5 03 32 <Ver=01> <Rev=06> 07 <DCS=E8>
        printed: {reply: 00 FF 06 FA D5 03 32 01 05 07 E9}
        erratum: P-31

  sam-transaction:
    name: A transaction in Virtual Card mode, checked in Wired Card mode
    source: "7.2.10"
    bench: it takes a contactless SAM wired to the chip, and a second device as reader
    given: the chip's companion SAM is an ISO 14443-4 Type A tag with uid=5A 4D 00 01, file2=00 00
    risk: hardware
    exchanges:
      virtual-card: {send: D4 14 02 00, reply: D5 15, derived: &named The manual names the commands and prints no bytes.}
      status:
        before:
          - an initiator looks for a Type A card
          - the initiator sends 00 D6 82 00 02 CA FE
          - the initiator releases the chip
          - the initiator receives empty
        send: D4 04
        reply: D5 05 00 00 00 83
        derived: *named
      wired-card: {before: the host sends D4 14 01, send: D4 14 03, reply: D5 15, derived: *named}
      list: {send: D4 4A 01 00, reply: "D5 4B 01 01 <sens_res:2> 20 04 5A 4D 00 01 <ats:*>", derived: *named}
      read: {send: D4 40 01 00 B0 82 00 02, reply: D5 41 00 CA FE 90 00, derived: *named}
      normal: {send: D4 14 01, reply: D5 15, derived: *named}
      virtual-card-again: {send: D4 14 02 00, reply: D5 15, derived: *named}
