format: 1
commands:
  tg-init-as-target:
    name: TgInitAsTarget
    about: Waits until an initiator has activated the chip, and returns its first command.
    source: "7.3.14"
    erratum: [P-19, P-35, P-61, P-62]
    request: >-
      D4 8C <Mode> <MifareParams:6> <FeliCaParams:18> <NFCID3t:10> <LEN_Gt> <Gt:LEN_Gt> <LEN_Tk> <Tk:LEN_Tk>
    reply:
      - D5 8D <Status in 2D>
      - D5 8D <ActivatedMode> <InitiatorCommand:0..262>
    risk: hardware
    fields:
      Mode: {sample: 00, bits: {0: PassiveOnly, 1: DEPOnly, 2: PICCOnly}}
      MifareParams: {about: "SENS_RES with its low byte first, NFCID1t and SEL_RES", sample: 04 00 12 34 56 60}
      FeliCaParams:
        about: NFCID2t, PAD and the system code
        sample: 01 FE A2 A3 A4 A5 A6 A7 C0 C1 C2 C3 C4 C5 C6 C7 12 FC
      NFCID3t: {sample: AA 99 88 77 66 55 44 33 22 11}
      LEN_Gt: {range: 00-2F, bounds: []}
      Gt: {about: the general bytes of ATR_RES}
      LEN_Tk: {range: 00-30, bounds: []}
      Tk: {about: the historical bytes of the ATS}
      ActivatedMode:
        about: the manual calls it Mode too
        names: {00-0F: 106 kbps, 10-1F: 212 kbps, 20-2F: 424 kbps}
        bits: {0: active mode, 1: FeliCa framing, 2: DEP, 3: ISO/IEC 14443-4 PICC}
      Status: &status {errors: true}
    refusals:
      long-general-bytes: {name: Gt has 48 bytes, send: TgInitAsTarget with Gt=11*48, risk: hardware}
      long-historical-bytes: {name: Tk has 49 bytes, send: TgInitAsTarget with Tk=11*49, risk: hardware}
      dep-and-picc: {name: Mode has both DEPOnly and PICCOnly, send: TgInitAsTarget with Mode=06, risk: hardware}
      picc-disabled:
        name: Mode has PICCOnly while fISO14443-4_PICC is off
        given: the host sends SetParameters with Flags=14
        send: TgInitAsTarget with Mode=04
        risk: hardware
      missing-lengths: {name: LEN Gt and LEN Tk are missing, send: D4 8C 00 00*34, risk: hardware}
      missing-historical-length: {name: LEN Tk is missing, send: D4 8C 00 00*34 00, risk: hardware}
      short: {name: Tk is shorter than announced, send: D4 8C 00 00*34 00 02 11, risk: hardware}
      long: {name: a byte follows Tk, send: D4 8C 00 00*34 00 00 11, risk: hardware}

  tg-set-general-bytes:
    name: TgSetGeneralBytes
    about: Completes the ATR_RES, when fAutomaticATR_RES is off.
    source: "7.3.15"
    erratum: [P-19, P-63]
    request: D4 92 <Gt:0..47>
    reply: D5 93 <Status>
    fields:
      Status: *status
    trial:
      name: TgSetGeneralBytes fails while the chip is not a target
      given: the host sends D4 52 00
      in_reader: true
      reply: D5 93 01-3F
      erratum: P-63
    refusals:
      long-general-bytes: {name: Gt has 48 bytes, send: D4 92 11*48, in_reader: true}
      as-picc: &as-picc
        name: the chip is activated as a PICC
        bench: it takes a second device to play the initiator
        given: [an initiator looks for a Type A card, the host sends TgInitAsTarget]
        risk: hardware
        in_reader: true

  tg-get-data:
    name: TgGetData
    about: Waits for a DEP message or an APDU from the initiator.
    source: "7.3.16"
    erratum: [P-14, P-19]
    request: D4 86
    reply:
      - D5 87 <Status in 00/40/80/C0> <DataIn:0..262>
      - D5 87 <Status>
    fields:
      Status: {errors: true, bits: {6: more information follows, 7: a NAD is present}}

  tg-set-data:
    name: TgSetData
    about: Answers the initiator's DEP message or APDU.
    source: "7.3.17"
    erratum: [P-19, P-63]
    request: D4 8E <DataOut:0..262>
    reply: D5 8F <Status>
    fields:
      DataOut: {sample: 90 00}
      Status: *status
    trial:
      name: TgSetData fails while the chip is not a target
      given: the host sends D4 52 00
      in_reader: true
      reply: D5 8F 01-3F
      erratum: P-63

  tg-set-meta-data:
    name: TgSetMetaData
    about: Sends a part of a DEP answer, and announces more.
    source: "7.3.18"
    erratum: [P-19, P-63]
    request: D4 94 <DataOut:0..262>
    reply: D5 95 <Status>
    fields:
      DataOut: {sample: 11 22}
      Status: *status
    trial:
      name: TgSetMetaData fails while the chip is not a target
      given: the host sends D4 52 00
      in_reader: true
      reply: D5 95 01-3F
      erratum: P-63
    refusals:
      as-picc: *as-picc

  tg-get-initiator-command:
    name: TgGetInitiatorCommand
    about: Waits for one raw frame from the initiator.
    source: "7.3.19"
    erratum: [P-19, P-63, P-64]
    request: D4 88
    reply:
      - D5 89 <Status in 00> <InCommand:0..262>
      - D5 89 <Status in 01-3F>
    fields:
      Status: *status
    trial:
      name: TgGetInitiatorCommand fails while the chip is not a target
      given: the host sends D4 52 00
      reply: D5 89 01-3F
      erratum: P-63

  tg-response-to-initiator:
    name: TgResponseToInitiator
    about: Sends one raw frame to the initiator.
    source: "7.3.20"
    erratum: [P-19, P-63]
    request: D4 90 <TgResponse:0..262>
    reply: D5 91 <Status>
    fields:
      TgResponse: {sample: 11 22}
      Status: *status
    trial:
      name: TgResponseToInitiator fails while the chip is not a target
      given: the host sends D4 52 00
      in_reader: true
      reply: D5 91 01-3F
      erratum: P-63

  tg-get-target-status:
    name: TgGetTargetStatus
    source: "7.3.21"
    erratum: [P-19, P-65]
    request: D4 8A
    reply: D5 8B <State> <BRit>
    fields:
      State:
        range: 00-02/80-82
        names:
          00: idle or released
          01: activated for DEP
          02: deselected for DEP
          80: released as a PICC
          81: activated as a PICC
          82: deselected as a PICC
      BRit:
        about: "the initiator's rate in bits 6 to 4 and the target's in bits 2 to 0, while activated for DEP"
    trial: {given: the host sends D4 52 00, in_reader: true, reply: D5 8B 00 <BRit>}
