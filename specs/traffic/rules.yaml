# What `nfcspec check`, `exec --check` and the pytest fixture hold traffic to.
# `sources` names a section of each document. A finding about a declared command cites that command's own.
# `only` names the models that a rule binds, where those are fewer than its sources suggest.
format: 1
host:
  malformed-frame:
    text: A frame from the host is whole, and has the right checksums and delimiters
    only: &framed [pn532, acr122s, acr122l]
    sources: {pn532: "6.2.1", acr122s: "4.0", acr122l: "5.0"}
  wrong-length:
    text: A command has as many bytes as its layout and its length fields say
    sources: &commands {pn532: "6.2.2", acr122s: "6.1", acr122l: "5.1", acr122t: "6.1", acr122u: direct-transmit}
  out-of-range:
    text: Each field of a command holds a value that is specified for it
    sources: *commands
  invalid-command:
    text: The chip is sent only commands that it has, with parameters that it takes
    sources: {pn532: "6.2.2"}
  missing-get-response:
    text: An answer that is announced with 61 LEN is fetched with Get Response
    sources: {acr122u: direct-transmit}
  wrong-get-response:
    text: Get Response is sent only for an answer that was announced, and asks for its whole length
    sources: {acr122u: get-response, acr122s: "6.1", acr122l: "5.1", acr122t: "6.1"}
  target-not-listed:
    text: A command names only a target that the chip has listed and not released
    sources: {pn532: "7.3.8"}
  read-without-authentication:
    text: A MIFARE Classic block is read or changed only after its sector has been authenticated
    sources: {pn532: "7.3.8", acr122s: "6.7", acr122l: "5.1", acr122t: "5.2", acr122u: classic}
  frame-to-busy-reader:
    text: The host waits for the response to a command before it sends another frame
    sources: {acr122s: "4.1", acr122l: flow}
  apdu-before-power-on:
    text: The SAM interface is activated before any APDU is sent
    sources: {acr122s: "4.0", acr122l: "5.0"}
  baud-change-not-confirmed:
    text: The host confirms the answer to SetSerialBaudRate with an ACK
    only: pn532
    sources: {pn532: "7.2.8"}
  write-ruins-tag:
    text: No write locks a tag or a sector for good, or leaves the tag with a broken UID
    sources: {pn532: "7.3.8", acr122s: "6.7.1", acr122l: "5.1", acr122t: "5.4", acr122u: classic}

reader:
  malformed-reply:
    text: A frame from the reader is whole, and has the right checksums and delimiters
    sources: {pn532: "6.2.1", acr122s: "4.0", acr122l: "5.0", acr122t: "6.0", acr122u: pseudo-apdus}
  wrong-acknowledgement:
    text: The reader acknowledges each good frame, and no other
    only: *framed
    sources: {pn532: "6.2.2", acr122s: "4.1", acr122l: flow}
  no-answer:
    text: The reader answers a good command
    only: *framed
    sources: {pn532: "6.2.2", acr122s: "4.1", acr122l: flow}
  wrong-header:
    text: A response has the message type that its command calls for, and repeats its slot and sequence number
    sources: {acr122s: "5.3", acr122l: transfer, acr122t: "6.0", acr122u: pseudo-apdus}
  wrong-response-code:
    text: The chip's answer starts with D5 and the command's code plus one
    sources: {pn532: "6.2.2"}
  wrong-reply-layout:
    text: A reply has the layout that is specified for its command
    sources: *commands
  unknown-status:
    text: A status word or error code is one that is specified for the command
    sources: {pn532: "7.1", acr122s: "6.1", acr122l: "5.1", acr122t: "6.1", acr122u: direct-transmit}

# Kinds of faulty unit that are known from public reports. The ids are those of `--fault`.
units:
  late-by-one:
    text: "The reader answers one message late: a reply belongs to the command before"
    sources: *commands
  relists-card:
    text: "The reader lists a card again and again: a deselected card should stay silent"
    sources: {pn532: "7.3.10"}
  swapped-sens-res:
    text: "The reader reports a swapped SENS_RES: the high byte should come first"
    sources: {pn532: "7.3.5"}
