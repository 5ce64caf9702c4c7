format: 1
error_codes:
  00:
    meaning: no error
    source: "7.1"
    cause: {name: releasing all targets succeeds, send: D4 52 00, reply: D5 53 00, in_reader: true}
  01:
    meaning: the target did not answer in time
    source: "7.1"
    cause:
      name: a halted tag does not answer
      tag: type-2
      given: [the tag is listed, the host sends D4 44 01]
      send: D4 42 30 00
      reply: D5 43 01
      in_reader: true
  02:
    meaning: CRC error on the air
    source: "7.1"
    cause:
      name: an answer without a CRC fails the check
      tag: ultralight
      given: the tag is listed
      send: D4 42 30 FF
      reply: D5 43 01-3F
      then: the reply is D5 43 02 (assumed)
      in_reader: true
  03:
    meaning: parity error on the air
    source: "7.1"
    cause:
      bench: &air no host can damage a frame on the air
      tag: type-2
      given: [the tag is listed, the bench arranges bad-parity]
      send: D4 40 01 30 00
      reply: D5 41 03
      in_reader: true
  04:
    meaning: wrong bit count during anticollision or select
    source: "7.1"
    cause:
      bench: *air
      tag: type-2
      given: [the tag is listed, the host sends D4 44 01, the bench arranges bad-bit-count]
      send: D4 54 01
      reply: D5 55 04
      in_reader: true
  05:
    meaning: framing error in a MIFARE operation
    source: "7.1"
    cause:
      bench: *air
      tag: type-2
      given: [the tag is listed, the bench arranges bad-framing]
      send: D4 40 01 30 00
      reply: D5 41 05
      in_reader: true
  06:
    meaning: abnormal bit collision during anticollision at 106 kbps
    source: "7.1"
    cause:
      bench: it takes two tags that agree in their UID and differ in its check byte
      tag: type-2
      given: [the tag is listed, the host sends D4 44 01, the bench arranges collision]
      send: D4 54 01
      reply: D5 55 06
      in_reader: true
  07:
    meaning: the communication buffer is too small
    source: "7.1"
    cause:
      bench: it takes a tag that breaks its protocol's frame size
      tag: type-2
      given: [the tag is listed, the bench arranges oversized-answer]
      send: D4 42 30 00
      reply: D5 43 07
      in_reader: true
  09:
    meaning: RF buffer overflow
    source: "7.1"
    cause:
      bench: it takes a tag whose answer never ends
      tag: type-2
      given: [the tag is listed, the bench arranges endless-answer]
      send: D4 40 01 30 00
      reply: D5 41 09
      in_reader: true
  0A:
    meaning: the other side did not raise its field in time in active mode
    source: "7.1"
    cause:
      name: a target in active mode has left
      tag: dep-peer
      given: [the host sends D4 56 01 00 00, the field Status is 00]
      steps: [When the tag is removed, And the host sends D4 40 01 00 B0 00 00]
      reply: D5 41 01/0A
      then: the reply is D5 41 0A (assumed)
      in_reader: true
  0B:
    meaning: RF protocol error
    source: "7.1"
    cause:
      bench: *air
      tag: type-2
      given: [the tag is listed, the bench arranges bad-start-of-frame]
      send: D4 40 01 30 00
      reply: D5 41 0B
      in_reader: true
  0D:
    meaning: overheating has switched the antenna drivers off
    source: "7.1"
    cause:
      bench: no host can overheat the chip
      tag: type-2
      given: [the tag is listed, the bench arranges overheated]
      send: D4 40 01 30 00
      reply: D5 41 0D
      then: the chip's field is off
      in_reader: true
  0E:
    meaning: internal buffer overflow
    source: "7.1"
    cause:
      name: a reader sends the emulated card an extended APDU
      bench: &initiator it takes a second device to play the initiator
      given:
        - an initiator looks for a Type A card
        - the host sends TgInitAsTarget
        - the initiator sends 00 D6 00 00 00 01 00 55*256
      send: TgGetData
      reply: D5 87 0E
      risk: hardware
      basis: assumed
      in_reader: true
  10:
    meaning: invalid parameter
    source: "7.1"
    cause:
      name: the MI bit is set for a target that is not DEP
      tag: type-2
      given: the tag is listed
      send: D4 40 41 30 00
      reply: D5 41 10 or a refusal
      erratum: P-6
      in_reader: true
  12:
    meaning: the initiator sent a DEP command that the target does not support
    source: "7.1"
    erratum: P-15
    cause:
      bench: *initiator
      given:
        - an initiator looks for a DEP target
        - the host sends TgInitAsTarget
        - the initiator sends the DEP packet D4 0C
      send: TgGetData
      reply: D5 87 12
      risk: hardware
      in_reader: true
  13:
    meaning: a received frame does not follow its protocol
    source: "7.1"
    erratum: P-15
    cause:
      name: a MIFARE card answers a read with four bits
      tag: classic
      given: the tag is listed
      send: D4 40 01 30 04
      reply: D5 41 01-3F
      then: the reply is D5 41 13 (observed)
      in_reader: true
  14:
    meaning: MIFARE authentication failed
    source: "7.1"
    erratum: P-15
    cause:
      tag: classic
      given: the tag is listed
      send: D4 40 01 60 04 4E 6F 74 4B 65 79 <uid[-4:]>
      reply: D5 41 14
      in_reader: true
  23:
    meaning: the UID's check byte is wrong
    source: "7.1"
    erratum: P-15
    cause:
      bench: *air
      tag: type-2
      given: [the tag is listed, the host sends D4 44 01, the bench arranges bad-bcc]
      send: D4 54 01
      reply: D5 55 23
      in_reader: true
  25:
    meaning: the DEP state does not allow the operation
    source: "7.1"
    erratum: P-15
    cause:
      name: TgGetData comes while the chip is not a target
      given: the host sends D4 52 00
      send: TgGetData
      reply: D5 87 25
      in_reader: true
  26:
    meaning: the operation is not allowed in this configuration
    source: "7.1"
    erratum: P-15
    cause:
      name: InPSL names a MIFARE card
      tag: classic
      given: the tag is listed
      send: D4 4E 01 01 01
      reply: D5 4F 26
      in_reader: true
  27:
    meaning: the command does not fit the chip's context or target
    source: "7.1"
    erratum: P-15
    cause:
      name: InSelect names an unknown target
      given: the host sends D4 52 00
      send: D4 54 01
      reply: D5 55 27
      in_reader: true
  29:
    meaning: the initiator has released the target
    source: "7.1"
    erratum: P-15
    cause:
      bench: *initiator
      given:
        - an initiator looks for a DEP target
        - the host sends TgInitAsTarget
        - the initiator releases the chip
      send: TgGetData
      reply: D5 87 29
      risk: hardware
      in_reader: true
  2A:
    meaning: the Type B card was exchanged for another
    source: "7.1"
    erratum: P-15
    cause:
      bench: it takes two Type B cards, and a changer knows tags only by their kind
      tag: iso14443-4b
      given: [the tag is listed, the host sends D4 44 01, the bench arranges swapped-card]
      send: D4 54 01
      reply: D5 55 2A
      in_reader: true
  2B:
    meaning: the Type B card has disappeared
    source: "7.1"
    erratum: P-15
    cause:
      tag: iso14443-4b
      given: [the tag is listed, the host sends D4 44 01]
      steps: [When the tag is removed, And the host sends D4 54 01]
      reply: D5 55 2B
      in_reader: true
  2C:
    meaning: the NFCID3 of initiator and target do not match
    source: "7.1"
    erratum: P-15
    cause:
      bench: it takes a DEP target that changes its NFCID3 and keeps its NFCID2
      tag: dep-peer
      given:
        - the host sends D4 56 00 01 01 00 FF FF 00 00
        - the host sends D4 44 01
        - the bench arranges swapped-peer
      send: D4 54 01
      reply: D5 55 2C
      in_reader: true
  2D:
    meaning: over-current
    source: "7.1"
    erratum: [P-13, P-15]
    cause:
      bench: no host can short the antenna
      tag: type-2
      given: [the tag is listed, the host sends D4 08 FF E8 01, the bench arranges shorted-antenna]
      send: D4 40 01 30 00
      reply: D5 41 2D
      then: the chip's field is off
      risk: hardware
      in_reader: true
  2E:
    meaning: a DEP frame lacks its NAD
    source: "7.1"
    erratum: P-15
    cause:
      bench: it takes a DEP target that breaks the protocol
      tag: dep-peer
      given:
        - the host sends SetParameters with Flags=35
        - the host sends InJumpForDEP
        - the bench arranges omitted-nad
      send: D4 40 01 00 B0 00 00
      reply: D5 41 2E
      in_reader: true
