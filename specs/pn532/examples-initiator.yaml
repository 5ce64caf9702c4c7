format: 1
examples:
  list-type-a:
    name: List one Type A target
    source: "7.3.5"
    tag: classic-1k
    samples: {uid: 92 2E 58 32}
    in_reader: true
    exchanges:
      list:
        send: D4 4A 01 00
        reply: D5 4B 01 01 00 <sens_res_low in 04/44 = 04> <sel_res in 08/88 = 08> <n=04> <uid:n=92 2E 58 32>
        printed: {reply: D5 4B 01 01 04 00 08 04 92 2E 58 32}
        erratum: P-43

  list-type-b:
    name: List one Type B card, by either method
    source: "7.3.5"
    tag: iso14443-4b
    samples: {atqb: 50 01 02 03 04 00 00 00 00 00 00 00, attrib: 01}
    in_reader: true
    exchanges:
      time-slots:
        send: D4 4A 01 03 00
        reply: D5 4B 01 01 50 <pupi=01 02 03 04> <rest=00*7> <n=01> <attrib_res:n=01>
        erratum: P-45
      probabilistic:
        before: the host sends D4 32 01 00
        send: D4 4A 01 03 00 01
        reply: D5 4B 01 01 50 <next_pupi=01 02 03 04> <rest=00*7> <n=01> <attrib_res:n=01>
        erratum: P-45

  list-felica:
    name: List one target at 212 kbps, with its system code
    source: "7.3.5"
    tag: felica
    samples: {uid: 01 01 06 01 67 02 A5 15, pmm: 03 00 4B 02 4F 49 8A 8A, system: FF FF}
    in_reader: true
    exchanges:
      list:
        send: D4 4A 01 01 00 FF FF 01 00
        reply: D5 4B 01 01 14 01 <idm=01 01 06 01 67 02 A5 15> <pad=03 00 4B 02 4F 49 8A 8A> <system=FF FF>

  list-jewel:
    name: List a Jewel
    source: "7.3.5"
    tag: type-1
    samples: {uid: 92 2E 58 32}
    in_reader: true
    exchanges:
      list:
        send: D4 4A 01 04
        reply: D5 4B 01 01 0C 00 <id=92 2E 58 32>
        printed: {reply: D5 4B 01 01 04 00 92 2E 58 32}
        erratum: P-46

  step-by-step:
    name: InListPassiveTarget, InATR and InPSL do what InJumpForDEP does
    source: "7.3.6"
    tag: dep-peer
    given: [the DEP peer's attributes are known, the DEP peer echoes its data]
    in_reader: true
    exchanges:
      list:
        send: D4 4A 01 00
        reply: D5 4B 01 01 <sens_res:2> 40 04 <uid:4>
        derived: &named The manual names the commands and prints no bytes.
      atr:
        send: D4 50 01 00
        reply: D5 51 00 <nfcid3:10> 00 <bs> <br> <to> <pp> <gt:0..47>
        derived: *named
      psl:
        send: D4 4E 01 00 00
        reply: D5 4F 00
        derived: *named
        then: [the host sends D4 40 01 00 B0 12 34, the reply is D5 41 00 00 B0 12 34]

  mifare:
    name: Authenticate, read and write block 2 of a MIFARE Classic
    source: "7.3.8"
    tag: classic
    samples: {uid: E2 3F B8 1E}
    given: [key A of block 2 is known, the tag is listed]
    risk: writes
    in_reader: true
    exchanges:
      authenticate:
        send: D4 40 01 60 02 <key=FF FF FF FF FF FF> <uid[-4:]=E2 3F B8 1E>
        reply: D5 41 00
        printed: {send: 40 D4 01 60 02 FF FF FF FF FF E2 3F B8 1E}
        derived: &no-reply The manual prints no reply.
        erratum: P-49
      read:
        send: D4 40 01 30 02
        reply: D5 41 00 <data:16>
        printed: {send: 30 02 D4 40 01}
        derived: *no-reply
        erratum: P-49
      write:
        send: D4 40 01 A0 02 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10
        reply: D5 41 00
        derived: *no-reply
        then: block 2 reads 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10

  iso-14443-4-read:
    name: Read 16 bytes from an ISO/IEC 14443-4 card
    source: "7.3.8"
    tag: iso14443-4
    samples: {file2: 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F}
    given: the tag is listed
    in_reader: true
    exchanges:
      read:
        send: D4 40 01 00 B0 82 00 10
        reply: D5 41 00 <data:0..16=00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F> <sw1 in 61-6F/90 = 90> <sw2=00>
        derived: The manual has dots for 05 to 0E. A card without that file gives its own status word.

  felica-echo:
    name: A FeliCa card echoes a frame
    source: "7.3.8"
    bench: no real FeliCa card echoes the command F0
    tag: felica
    samples: {echo: F0}
    given: the tag is listed
    risk: irreversible
    in_reader: true
    exchanges:
      echo: {send: D4 40 01 06 F0 00 FF 11 22, reply: D5 41 00 06 F0 00 FF 11 22}

  felica-mute:
    name: A FeliCa card does not answer
    source: "7.3.8"
    tag: felica
    given: the tag is listed
    risk: irreversible
    in_reader: true
    exchanges:
      mute: {send: D4 40 01 06 F0 00 FF 11 22, reply: D5 41 01}

  dep-echo:
    name: A DEP target echoes a message
    source: "7.3.8"
    tag: dep-peer
    given: [the DEP peer echoes its data, the host sends InJumpForDEP]
    risk: irreversible
    in_reader: true
    exchanges:
      echo: {send: D4 40 01 11 22 33 44, reply: D5 41 00 11 22 33 44}

  jewel-read-all:
    name: Read all the bytes of a Jewel
    source: "7.3.8"
    tag: topaz
    samples: {hr: 01 3C, uid: CC 15 30 FF 01 01 25, block1: 12, block13: 00 00 00 AA 00 00 00 00}
    given: the tag is listed
    in_reader: true
    exchanges:
      read:
        send: D4 40 01 00
        reply: >-
          D5 41 00 <header=01 3C> <uid=CC 15 30 FF> <start=01 01 25 00 12> <middle:98>
          <end=AA 00 00 00 00 01 60 00 00 00 00 00 00>
        derived: The manual has dots for 98 of the 122 bytes.

  jewel-write-byte:
    name: Write one byte of a Jewel without erasing it
    source: "7.3.8"
    tag: topaz
    given: [the tag is listed, the host sends D4 40 01 53 0A 00]
    risk: [writes, irreversible]
    in_reader: true
    exchanges:
      write:
        send: D4 40 01 1A 0A 55
        reply: D5 41 00 55 or D5 41 00
        printed: {send: D4 40 01 1A 02 55, reply: D5 41 00}
        erratum: P-52
        then: [the host sends D4 40 01 01 0A, the reply is D5 41 00 55]

  jewel-write-block:
    name: Write eight bytes of a Jewel
    source: "7.3.8"
    tag: topaz-512
    given: the tag is listed
    risk: writes
    in_reader: true
    exchanges:
      write:
        send: D4 40 01 55 02 01 02 03 04 05 06 07 08
        reply: D5 41 00
        basis: assumed
        erratum: [P-51, P-52]
        then: [the host sends D4 40 01 01 17, the reply is D5 41 00 08 (assumed)]

  auto-poll-felica:
    name: Poll for targets at 212 kbps
    source: "7.3.13"
    tag: felica
    samples: {uid: 01 01 06 01 46 05 8F 1A, pmm: 04 01 4B 02 4F 49 93 FF}
    in_reader: true
    exchanges:
      poll:
        send: D4 60 01 01 01
        reply: D5 61 01 11 13 01 12 01 <idm=01 01 06 01 46 05 8F 1A> <pad=04 01 4B 02 4F 49 93 FF>
        erratum: P-59

  auto-poll-two:
    name: Poll for targets at 106 kbps, and find a MIFARE card and a DEP target
    source: "7.3.13"
    bench: two tags must lie in the field at once, and a changer places one
    tag: classic-1k
    samples: {uid: 92 2E 58 32}
    given: the bench adds a DEP peer with uid=08123456, atqa=0008, nfcid3=00112233445566778899, pp=01
    in_reader: true
    exchanges:
      poll:
        send: D4 60 01 01 00
        reply: >-
          D5 61 02 10 09 01 00 04 08 04 92 2E 58 32
          40 18 02 00 08 40 04 08 12 34 56 00 11 22 33 44 55 66 77 88 99 00 00 00 09 01
        printed:
          send: D4 60 01 00 01
          reply: >-
            D5 61 02 10 09 04 92 2E 58 32 01 04 00 80
            40 18 02 00 08 40 04 08 12 34 56 00 11 22 33 44 55 66 77 88 99 00 00 00 09 01
        erratum: [P-43, P-60]
