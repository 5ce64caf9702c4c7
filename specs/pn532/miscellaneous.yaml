format: 1
commands:
  diagnose:
    name: Diagnose
    about: Runs one of the chip's self-tests. The echo back test never answers.
    source: "7.2.1"
    erratum: [P-21, P-22, P-24]
    request: D4 00 <NumTst> <InParam:0..262>
    reply:
      - {when: {NumTst: 00}, layout: D5 01 <NumTst in 00> <InParam:0..262>}
      - {when: {NumTst: 01/02}, layout: D5 01 <Result in 00/FF>}
      - {when: {NumTst: 04}, layout: D5 01 <Fails in 00-80>}
      - {when: {NumTst: 06}, layout: D5 01 <Status>}
      - {when: {NumTst: 07}, layout: D5 01 <Result>}
    risk: depends
    fields:
      NumTst:
        range: 00-02/04-07
        sample: 00
        bounds: []
        names:
          00: communication line test
          01: ROM test
          02: RAM test
          04: polling test
          05: echo back test
          06: presence test
          07: antenna test
      Result: {names: {00: good, 01-FF: not good}}
      Fails: {about: how many of 128 polls went unanswered}
      Status: &status {errors: true}
    trial: {in_reader: true, reply: D5 01 00}
    refusals:
      test-03: {name: there is no test 03, send: D4 00 03, in_reader: true}
      test-08: {name: there is no test 08, send: D4 00 08, in_reader: true}

  firmware-version:
    name: GetFirmwareVersion
    source: "7.2.2"
    erratum: [P-17, P-31]
    request: D4 02
    reply: D5 03 <IC> <Ver> <Rev> <Support>
    fields:
      IC: {range: 32, names: {32: PN532}}
      Support: {bits: {0: ISO/IEC 14443 Type A, 1: ISO/IEC 14443 Type B, 2: ISO/IEC 18092}}
    trial: {in_reader: true, reply: D5 03 32 <Ver> <Rev> 07}

  get-general-status:
    name: GetGeneralStatus
    about: Gives the last error, an outside field, the targets and the SAM's state.
    source: "7.2.3"
    erratum: P-25
    request: D4 04
    reply:
      - D5 05 <Err> <Field> <NbTg in 00> <SAM_status>
      - D5 05 <Err> <Field> <NbTg in 01> <Tg1> <BrRx1> <BrTx1> <Type1> <SAM_status>
      - D5 05 <Err> <Field> <NbTg in 02> <Tg1> <BrRx1> <BrTx1> <Type1> <Tg2> <BrRx2> <BrTx2> <Type2> <SAM_status>
    fields:
      Err: *status
      Field: {range: 00-01, names: {00: no outside field, 01: an outside field}}
      NbTg: {about: how many targets the chip holds, range: 00-02}
      Tg1: &number {range: 01-02}
      BrRx1: &rate {range: 00-02, names: {00: 106 kbps, 01: 212 kbps, 02: 424 kbps}}
      BrTx1: *rate
      Type1: &modulation
        range: 00-02/10
        names: {00: Type A or B, 01: active mode, 02: Jewel, 10: FeliCa}
      Tg2: *number
      BrRx2: *rate
      BrTx2: *rate
      Type2: *modulation
      SAM_status:
        bits: {0: CLAD has pulsed, 1: the outside field went off, 2: the transaction timed out, 7: CLAD is high}
    trial:
      in_reader: true
      given: [the host sends D4 52 00, the host sends D4 04]
      reply: D5 05 00 00 00 00/80

  read-register:
    name: ReadRegister
    about: Reads registers and RAM. An SFR has FF as the high byte of its address.
    source: "7.2.4"
    erratum: [P-17, P-26]
    request: D4 06 <ADR1:2> <ADRn:0..260>
    reply: D5 07 <VAL1> <VALn:0..130>
    fields:
      ADR1: {sample: 63 02}
      ADRn: {about: more addresses}
    trial: {in_reader: true, reply: D5 07 <VAL1>}
    refusals:
      unknown-sfr: {name: the SFR is not in Table 14, send: D4 06 FF 80, in_reader: true}
      unknown-second-sfr: {name: the second SFR is not in Table 14, send: D4 06 FF B0 FF A0, in_reader: true}

  write-register:
    name: WriteRegister
    about: Writes registers and RAM. The manual advises it for debugging only.
    source: "7.2.5"
    erratum: [P-17, P-28]
    request: D4 08 <ADR1:2> <VAL1> <ADRn_VALn:0..258>
    reply: D5 09
    risk: depends
    fields:
      ADR1: {sample: 63 02}
      VAL1: {sample: 80}
      ADRn_VALn: {about: "more addresses, each with its value"}
    trial: {in_reader: true, reply: D5 09}
    refusals:
      unknown-sfr: {name: the SFR is not in Table 14, send: D4 08 FF A0 00, risk: hardware}

  read-gpio:
    name: ReadGPIO
    source: "7.2.6"
    erratum: [P-17, P-27]
    request: D4 0C
    reply: D5 0D <P3> <P7> <I0I1>
    fields:
      P3: {bits: {0: P30, 1: P31, 2: P32, 3: P33, 4: P34, 5: P35}}
      P7: {bits: {1: P71, 2: P72}}
      I0I1: {bits: {0: I0, 1: I1}}
    trial: {in_reader: true}

  write-gpio:
    name: WriteGPIO
    about: Drives all the pins of each port whose Val bit is set.
    source: "7.2.7"
    erratum: [P-17, P-27]
    request: D4 0E <P3> <P7>
    reply: D5 0F
    risk: hardware
    fields:
      P3: {sample: 00, bits: {0: P30, 1: P31, 2: P32, 3: P33, 4: P34, 5: P35, 7: Val}}
      P7: {sample: 00, bits: {1: P71, 2: P72, 7: Val}}
    trial: {risk: hardware, reply: D5 0F}

  set-serial-baud-rate:
    name: SetSerialBaudRate
    about: Changes HSU's rate, once the host has acknowledged the response.
    source: "7.2.8"
    erratum: [P-17, P-29]
    request: D4 10 <BR>
    reply: D5 11
    risk: depends
    fields:
      BR:
        range: 00-08
        sample: 04
        bounds: []
        names:
          00: 9600 baud
          01: 19200 baud
          02: 38400 baud
          03: 57600 baud
          04: 115200 baud
          05: 230400 baud
          06: 460800 baud
          07: 921600 baud
          08: 1288000 baud
    trial: {given: [the link is HSU, a link whose baud rate can be changed], reply: D5 11}
    refusals:
      missing-rate: {name: BR is missing, send: D4 10}
      unknown-rate: {name: BR is above 08, send: D4 10 09, risk: hardware}
      length: {name: it is too long, send: D4 10 04 00}
      other-link:
        name: only if the link is not HSU
        given: a reference's chip is wired for I2C
        reply: D5 11 or a refusal
        then: [on HSU the reply is D5 11, on I2C or SPI the reply is a refusal]
        risk: hardware

  set-parameters:
    name: SetParameters
    source: "7.2.9"
    erratum: [P-17, P-30]
    request: D4 12 <Flags>
    reply: D5 13
    risk: depends
    fields:
      Flags:
        sample: 34
        bits:
          0: fNADUsed
          1: fDIDUsed
          2: fAutomaticATR_RES
          4: fAutomaticRATS
          5: fISO14443-4_PICC
          6: fRemovePrePostAmble
    trial: {in_reader: true, reply: D5 13}
    refusals:
      missing-flags: {name: Flags is missing, send: D4 12, in_reader: true}
      length: {name: it is too long, send: D4 12 34 00, in_reader: true}

  sam-configuration:
    name: SAMConfiguration
    about: Chooses how the contactless SAM beside the chip is connected. Normal mode also ends LowVbat.
    source: "7.2.10"
    erratum: [P-17, P-32]
    request: D4 14 <Mode> <Timeout:0..1> <IRQ:0..1>
    reply: D5 15
    risk: depends
    fields:
      Mode:
        range: 01-04
        sample: 01
        bounds: []
        names: {01: Normal, 02: Virtual Card, 03: Wired Card, 04: Dual Card}
      Timeout: {about: "in units of 50 ms, or 00 for none"}
      IRQ: {names: {00: P70_IRQ stays high, 01: P70_IRQ is driven}}
    trial: {in_reader: true, reply: D5 15}
    refusals:
      mode-00: {name: there is no mode 00, send: D4 14 00}
      mode-05: {name: there is no mode 05, send: D4 14 05}
      missing-mode: {name: Mode is missing, send: D4 14}
      missing-timeout: {name: Virtual Card mode lacks its Timeout, send: D4 14 02, erratum: P-32, risk: hardware}

  power-down:
    name: PowerDown
    about: Puts the chip to sleep until one of the named sources wakes it.
    source: "7.2.11"
    erratum: [P-17, P-34]
    request: D4 16 <WakeUpEnable> <GenerateIRQ:0..1>
    reply: D5 17 <Status>
    risk: hardware
    fields:
      WakeUpEnable:
        sample: B0
        bits: {0: INT0, 1: INT1, 3: RF level detector, 4: HSU, 5: SPI, 6: GPIO, 7: I2C}
      Status: *status
    trial: {risk: hardware, reply: D5 17 00}
    refusals:
      missing-sources: {name: WakeUpEnable is missing, send: D4 16, risk: hardware}
      length: {name: it is too long, send: D4 16 B0 00 00, risk: hardware}
