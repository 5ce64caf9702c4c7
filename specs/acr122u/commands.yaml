format: 1
commands:
  get-response:
    name: Get Response
    about: Fetches the chip's answer to the last Direct Transmit.
    source: get-response
    erratum: U-9
    request: FF C0 00 00 <Le>
    reply: <response:*>
    carries: response
    fields:
      Le: {about: the LEN that Direct Transmit announced, sample: 08}
    trial: {given: the host sends Direct Transmit, reply: D5 03 <version:4> 90 00, erratum: U-9}
    statuses:
      success: {word: 90 00, meaning: done}
      no-data:
        word: 63 00
        meaning: there is no response to give
        cause:
          name: Get Response fails after a command that the chip refused
          given: [the host sends FF 00 00 00 04 D4 4A 03 00, the reply is 63 7F]

  get-firmware-version:
    name: Get Firmware Version
    source: version
    erratum: U-8
    request: FF 00 48 00 00
    reply: <version:10>
    fields:
      version: {about: with no status word after it, text: true}
    trial: {reply: 41 43 52 31 32 32 55 31 30-39 30-39}

  sam-apdu:
    name: APDU for the SAM
    about: What is not a pseudo APDU goes to the contact interface as it is.
    source: interfaces
    request: <first_byte in 00-FE> <rest:*>
    reply: <response:*>
    risk: depends
    fields:
      first_byte: {sample: 80}
      rest: {sample: 84 00 00 08}
    trial:
      reference: {sam_random: 5A 4D 01 02 03 04 05 06}
      given: a SAM in the socket
      # A SAM that lacks Get Challenge answers with a status word of its own.
      reply: <challenge:8=5A 4D 01 02 03 04 05 06> 90 00 or 61-6F ??

rules:
  routing: {source: interfaces, text: A standard APDU goes to the SAM and never to a tag}
  both-interfaces: {source: interfaces, text: The contact and contactless interfaces work at the same time}
  length-announced:
    source: direct-transmit
    erratum: U-9
    text: LEN counts the chip's answer and the 90 00 after it
  longest-command: {source: direct-transmit, text: Direct Transmit takes up to 255 bytes}
  response-of-last-command: {source: get-response, erratum: U-9, text: Get Response gives the last answer}
  two-steps: {source: flow, text: Under T=0 a command and its answer take two APDUs}
  sam-atr: {source: flow, text: The ATR is the SAM's}
  no-tag-events: {source: flow, text: A tag that comes or goes causes no card event}
  automatic-activation: {source: flow, text: A tag that offers ISO 14443-4 is activated unless that is disabled}
  status-names-target:
    source: status
    erratum: U-21
    text: The status gives the last error, and the bit rates and the modulation of the target

examples:
  firmware-version:
    name: The firmware version
    source: version
    exchanges:
      version: {send: FF 00 48 00 00, reply: 41 43 52 31 32 32 55 <digits=31 30 31>, erratum: U-8}
