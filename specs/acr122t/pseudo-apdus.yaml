format: 1
commands:
  direct-transmit:
    name: Direct Transmit
    about: Passes a command to the PN532, and returns its answer.
    source: "6.1"
    erratum: T-16
    request: FF 00 00 00 <Lc> <payload:Lc>
    reply: <payload:*>
    carries: payload
    risk: depends
    fields:
      payload: {sample: D4 02}
    trial: {reply: D5 03 <version:4> 90 00, erratum: T-16}
    statuses:
      success: {word: 90 00, meaning: done}
      failed:
        word: 63 ??
        meaning: the operation failed
        cause:
          name: Direct Transmit fails when the chip is silent
          bench: no host can silence the chip inside a reader
          given: the line between the reader and its chip is cut
          erratum: T-16

  get-firmware-version:
    name: Get Firmware Version
    source: "6.3"
    erratum: T-3
    request: FF 00 48 00 00
    reply: <version:10>
    fields:
      version: {about: with no status word after it, text: true}
    trial: {reply: 41 43 52 31 32 32 54/55 30-39 30-39 30-39}

  get-parameter:
    name: Get PICC Operating Parameter
    source: "6.4"
    erratum: T-6
    request: FF 00 50 00 00
    reply: <parameter>
    fields:
      parameter: &parameter
        sample: FF
        bits:
          0: Type A
          1: Type B
          2: Topaz
          3: FeliCa at 212 kbps
          4: FeliCa at 424 kbps
          5: poll every 250 ms, not 500
          6: ask for the ATS
          7: poll
    trial: {erratum: T-6}

  set-parameter:
    name: Set PICC Operating Parameter
    source: "6.5"
    erratum: T-6
    request: FF 00 51 <parameter> 00
    reply: <parameter>
    fields:
      parameter: *parameter
    trial: {reply: FF, erratum: T-6}

outcomes:
  # The datasheet lists no reply for it. This is what ACR122U units with the same firmware family give.
  chip-refusal: {reply: empty, source: "6.1", basis: assumed}

variants:
  refusal-as-status-word:
    about: The reader reports a command that the chip refused with a status word
    source: "6.1"
    erratum: T-16
    request: FF 00 00 00 <payload:*>
    reply: 63 ??
    means: empty
  version-of-acr122u:
    about: The reader calls itself ACR122U, as the example's bytes do
    source: "6.3"
    erratum: T-3
    only: acr122t
    request: FF 00 48 00 00
    reply: 41 43 52 31 32 32 55 <digits:3>
    means: 41 43 52 31 32 32 54 <digits:3>
  parameter-in-sw2:
    about: The reader returns the operating parameter as 90 xx
    source: "6.4"
    erratum: T-6
    request: FF 00 50/51 ?? 00
    reply: 90 <value>
    means: <value>
  parameter-with-status-word:
    about: The reader returns the operating parameter as xx 90 00
    source: "6.4"
    erratum: T-6
    request: FF 00 50/51 ?? 00
    reply: <value> 90 00
    means: <value>

rules:
  pseudo-apdus-with-a-tag: {source: "6.0", text: Pseudo APDUs are taken while a tag is connected}
  escape: {source: appendix-a, text: Without a tag the pseudo APDUs are taken as escape commands}
  parameter-is-kept: {source: "6.4", text: Get returns the parameter that was last set}
  parameter-default: {source: "6.5", text: The parameter starts as FF}
  parameter-tag-types: {source: "6.5", text: Each of bits 0 to 4 lets the reader detect one type of tag}
  parameter-polling: {source: "6.5", text: Bit 7 switches the reader's own polling}
  parameter-auto-ats: {source: "6.5", erratum: T-7, text: Bit 6 decides whether the reader asks for the ATS}
  parameter-interval: {source: "6.5", only: acr122t, text: Bit 5 has the reader poll every 250 ms or every 500 ms}

examples:
  firmware-version:
    name: The firmware version
    source: "6.3"
    only: acr122t
    exchanges:
      version:
        send: FF 00 48 00 00
        reply: 41 43 52 31 32 32 54 <digits=32 30 31>
        erratum: T-3
        printed: {reply: 41 43 52 31 32 32 55 32 30 31}
