format: 1
commands:
  in-jump-for-dep:
    name: InJumpForDEP
    about: Finds a DEP target and activates it.
    source: "7.3.3"
    erratum: [P-20, P-38]
    request: D4 56 <ActPass> <BR> <Next> <optional:0..63>
    reply:
      - D5 57 <Status in 00> <Tg in 01> <NFCID3t:10> <DIDt> <BSt> <BRt> <TO> <PPt> <Gt:0..47>
      - D5 57 <Status in 01-3F>
    fields: &jump
      ActPass: {range: 00-01, sample: 00, names: {00: passive, 01: active}}
      BR: {range: 00-02, sample: 00, bounds: [], names: {00: 106 kbps, 01: 212 kbps, 02: 424 kbps}}
      Next: {sample: 00, bits: {0: PassiveInitiatorData follows, 1: NFCID3i follows, 2: Gi follows}}
      optional: {about: "PassiveInitiatorData, NFCID3i and Gi, as Next announces them"}
      Status: &status {errors: true}
    trial:
      tag: dep-peer
      in_reader: true
      reply: D5 57 00 01 <NFCID3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47>
    refusals:
      rate: {name: BR is above 02, send: D4 56 01 03 00, in_reader: true}
      mode: {name: ActPass is above 01, send: D4 56 02 00 00, in_reader: true}
      time-slots: {name: the time slot number is 02, send: D4 56 00 01 01 00 FF FF 00 02, in_reader: true}
      missing-next: {name: Next is missing, send: D4 56 00 00, in_reader: true}
      missing-polling-request: {name: it has no polling request at 212 kbps, send: D4 56 00 01 00, in_reader: true}
      short-nfcid3: {name: NFCID3i has nine bytes, send: D4 56 00 00 02 11*9, in_reader: true}
      unannounced-data: {name: it has data that Next does not announce, send: D4 56 00 00 00 11, in_reader: true}
      long-general-bytes: {name: Gi has 49 bytes, send: D4 56 00 00 04 11*49, in_reader: true}

  in-jump-for-psl:
    name: InJumpForPSL
    about: The same as InJumpForDEP, for a host that will change the rates next.
    source: "7.3.4"
    erratum: P-20
    request: D4 46 <ActPass> <BR> <Next> <optional:0..63>
    reply:
      - D5 47 <Status in 00> <Tg in 01> <NFCID3t:10> <DIDt> <BSt> <BRt> <TO> <PPt> <Gt:0..47>
      - D5 47 <Status in 01-3F>
    fields: *jump
    trial:
      tag: dep-peer
      in_reader: true
      reply: D5 47 00 01 <NFCID3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47>
    refusals:
      rate: {name: BR is above 02, send: D4 46 01 03 00, in_reader: true}
      mode: {name: ActPass is above 01, send: D4 46 02 00 00, in_reader: true}
      time-slots: {name: the time slot number is 10, send: D4 46 00 02 01 00 FF FF 00 10, in_reader: true}
      missing-next: {name: Next is missing, send: D4 46 00 00, in_reader: true}

  in-list-passive-target:
    name: InListPassiveTarget
    about: Polls for up to two tags of one technology.
    source: "7.3.5"
    erratum: [P-18, P-39, P-43, P-44]
    request: D4 4A <MaxTg> <BrTy> <InitiatorData:0..12>
    reply:
      - D5 4B <NbTg in 00>
      - when: {BrTy: 00}
        layout: D5 4B <NbTg in 01> <Tg in 01> <SENS_RES:2> <SEL_RES> <NFCIDLength> <NFCID1:NFCIDLength> <ATS:*>
      - when: {BrTy: 01-02}
        layout: D5 4B <NbTg in 01> <Tg in 01> <POL_RES_length> 01 <NFCID2t:8> <Pad:8> <SYST_CODE:0..2>
      - when: {BrTy: 03}
        layout: D5 4B <NbTg in 01> <Tg in 01> <ATQB:12> <ATTRIB_RES_length> <ATTRIB_RES:ATTRIB_RES_length>
      - when: {BrTy: 04}
        layout: D5 4B <NbTg in 01> <Tg in 01> <SENS_RES:2> <JEWELID:4>
      - when: {MaxTg: 02, BrTy: 00}
        layout: D5 4B <NbTg in 02> <Tg in 01> <SENS_RES:2> <SEL_RES> <NFCIDLength> <NFCID1:NFCIDLength> <rest:9..255>
      - when: {MaxTg: 02, BrTy: 01-02}
        layout: D5 4B <NbTg in 02> <Tg in 01> <POL_RES_length> 01 <NFCID2t:8> <Pad:8> <rest:19..23>
      - when: {MaxTg: 02, BrTy: 03}
        layout: >-
          D5 4B <NbTg in 02> <Tg in 01> <ATQB:12> <ATTRIB_RES_length> <ATTRIB_RES:ATTRIB_RES_length> <rest:14..255>
      - D5 4B <Status in 2D>
    fields:
      MaxTg: {about: how many targets at most, range: 01-02, sample: 01}
      BrTy:
        range: 00-04
        sample: 00
        names: {00: Type A, 01: FeliCa at 212 kbps, 02: FeliCa at 424 kbps, 03: Type B, 04: Jewel}
      InitiatorData: {about: "a UID, a polling request, or an AFI and a polling method"}
      NbTg: {about: how many targets were found, range: 00-02}
      NFCIDLength: {range: 04/07/0A}
      POL_RES_length: {range: 12/14}
      rest: {about: "the first target's ATS or system code if it has one, and then the second target"}
      Status: *status
    trial: {tag: none, in_reader: true, reply: D5 4B 00}
    refusals:
      no-targets: {name: MaxTg is 00, send: D4 4A 00 00, in_reader: true}
      three-targets: {name: MaxTg is 03, send: D4 4A 03 00, in_reader: true}
      three-felica: {name: MaxTg is 03 for FeliCa, send: D4 4A 03 01 00 FF FF 00 00, in_reader: true}
      three-type-b: {name: MaxTg is 03 for Type B, send: D4 4A 03 03 00, in_reader: true}
      no-jewel: {name: MaxTg is 00 for Jewel, send: D4 4A 00 04, in_reader: true}
      two-jewels: {name: MaxTg is 02 for Jewel, send: D4 4A 02 04, in_reader: true}
      technology: {name: BrTy is above 04, send: D4 4A 01 05, in_reader: true}
      time-slots: {name: the time slot number is 02, send: D4 4A 01 01 00 FF FF 00 02, in_reader: true}
      missing-afi: {name: a Type B poll has no AFI, send: D4 4A 01 03, in_reader: true}
      missing-technology: {name: BrTy is missing, send: D4 4A 01, in_reader: true}
      short-polling-request: {name: the polling request has four bytes, send: D4 4A 01 01 00 FF FF 00, in_reader: true}
      long-uid: {name: the UID has 13 bytes, send: D4 4A 01 00 88*13, in_reader: true}
      long-type-b: {name: a Type B poll has three bytes of data, send: D4 4A 01 03 00 00 00, in_reader: true}

  in-atr:
    name: InATR
    about: Activates a listed target for DEP.
    source: "7.3.6"
    erratum: [P-20, P-42]
    request: D4 50 <Tg> <Next> <optional:0..58>
    reply:
      - D5 51 <Status in 00> <NFCID3t:10> <DIDt> <BSt> <BRt> <TO> <PPt> <Gt:0..47>
      - D5 51 <Status in 01-3F>
    fields:
      Tg: &target {about: the target's number, sample: 01}
      Next: {sample: 00, bits: {0: NFCID3i follows, 1: Gi follows}}
      optional: {about: "NFCID3i and Gi, as Next announces them"}
      Status: *status
    trial:
      tag: dep-peer
      given: the tag is listed
      in_reader: true
      reply: D5 51 00 <NFCID3t:10> 00 <BSt> <BRt> <TO> <PPt> <Gt:0..47>
    refusals:
      missing-target: {name: Tg and Next are missing, send: D4 50, in_reader: true}
      missing-next: {name: Next is missing, send: D4 50 01, in_reader: true}

  in-psl:
    name: InPSL
    about: Changes the rates of a DEP target or an ISO/IEC 14443-4 Type A card.
    source: "7.3.7"
    erratum: [P-18, P-47]
    request: D4 4E <Tg> <BRit> <BRti>
    reply: D5 4F <Status>
    fields:
      Tg: *target
      BRit: &rate {range: 00-02, sample: 00, bounds: [], names: {00: 106 kbps, 01: 212 kbps, 02: 424 kbps}}
      BRti: *rate
      Status: *status
    trial:
      tag: dep-peer
      given: [the host sends InJumpForPSL, the field Status is 00]
      in_reader: true
      reply: D5 4F 00
    refusals:
      rate-to-target: {name: BRit is above 02, send: D4 4E 01 03 00, erratum: P-47, in_reader: true}
      rate-to-initiator: {name: BRti is above 02, send: D4 4E 01 00 03, erratum: P-47, in_reader: true}
      short: {name: it is too short, send: D4 4E 01 00, in_reader: true}
      long: {name: it is too long, send: D4 4E 01 00 00 00, in_reader: true}

  in-auto-poll:
    name: InAutoPoll
    about: Polls for a list of target types in turn.
    source: "7.3.13"
    erratum: [P-57, P-58]
    request: D4 60 <PollNr> <Period> <Type1> <TypeN:0..14>
    reply:
      - D5 61 <NbTg in 00>
      - D5 61 <NbTg in 01> <Type1> <Ln1> <AutoPollTargetData1:Ln1>
      - D5 61 <NbTg in 02> <Type1> <Ln1> <AutoPollTargetData1:Ln1> <Type2> <Ln2> <AutoPollTargetData2:Ln2>
      - D5 61 <Status in 0D/2D>
    risk: depends
    fields:
      PollNr: {about: "how many rounds, or FF for no end", range: 01-FF, sample: 01, bounds: FE}
      Period: {about: the time for each type in units of 150 ms, range: 01-0F, sample: 01}
      Type1: &type
        range: 00-04/10-12/20/23/40-42/80-82
        sample: 10
        bounds: []
        names:
          00: any passive at 106 kbps
          01: any passive at 212 kbps
          02: any passive at 424 kbps
          03/23: ISO/IEC 14443-4 Type B
          04: Jewel
          10: MIFARE
          11: FeliCa at 212 kbps
          12: FeliCa at 424 kbps
          20: ISO/IEC 14443-4 Type A
          40: passive DEP at 106 kbps
          41: passive DEP at 212 kbps
          42: passive DEP at 424 kbps
          80: active DEP at 106 kbps
          81: active DEP at 212 kbps
          82: active DEP at 424 kbps
      TypeN: {about: more types}
      Type2: *type
      NbTg: {about: how many targets were found, range: 00-02}
      Status: *status
    trial:
      tag: classic
      given: the tag's identity is known
      in_reader: true
      reply: D5 61 01 10 <Ln1 in 09/0C> 01 <sens_res> <sel_res> <uid_length> <uid>
    refusals:
      missing-all: {name: it has no parameters, send: D4 60, in_reader: true}
      missing-type: {name: Type 1 is missing, send: D4 60 01 01, in_reader: true}
      two-families: {name: a type has both TCL and Mf_Fe, send: D4 60 01 01 30, in_reader: true}
      two-families-later: {name: the second type has both Act and DEP, send: D4 60 01 01 10 C0, in_reader: true}
      no-period: {name: Period is 00, send: D4 60 01 00 10, in_reader: true}
      no-rounds: {name: PollNr is 00, send: D4 60 00 01 10, in_reader: true}
      sixteen-types: {name: it has 16 types, send: D4 60 01 01 10*16, in_reader: true}
