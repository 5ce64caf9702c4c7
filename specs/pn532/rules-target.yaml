format: 1
rules:
  target-waits: {source: "7.3.14", text: TgInitAsTarget answers only when an initiator has sent a command}
  target-dep-activation:
    source: "7.3.14"
    erratum: P-61
    text: The chip answers ATR_REQ with NFCID3t and Gt, and reports it with the mode and the rate
  target-polling:
    source: "7.3.14"
    text: The chip answers a polling request with FeliCaParams, and with the system code if asked
  target-checks-nfcid3:
    source: "7.3.14"
    text: In passive mode above 106 kbps, ATR_REQ must carry the padded NFCID2t
  target-halt: {source: "7.3.14", text: A halt starts the wait afresh}
  target-modes:
    source: "7.3.14"
    text: PassiveOnly, DEPOnly and PICCOnly refuse every other activation
  target-automatic-answers: {source: "7.3.14", text: The chip answers the commands of Table 26 by itself}
  late-general-bytes: {source: "7.3.15", text: Without fAutomaticATR_RES the ATR_RES waits for TgSetGeneralBytes}
  target-exchange:
    source: "7.3.16"
    text: TgGetData gives the initiator's next message, whether it came before or comes later
  target-asks-for-time:
    source: "7.3.16"
    text: The chip asks the initiator for more time until its host has answered
  target-set-data:
    source: "7.3.17"
    text: TgSetData answers the initiator, and the chip chains and repeats as needed
  target-meta-data: {source: "7.3.18", text: TgSetMetaData sends a part of the answer with MI set}
  target-raw-frames:
    source: "7.3.19"
    erratum: P-64
    text: TgGetInitiatorCommand gives the initiator's next frame as it is
  target-raw-response: {source: "7.3.20", text: TgResponseToInitiator sends a frame with no protocol around it}
  target-states:
    source: "7.3.21"
    erratum: P-65
    text: TgGetTargetStatus gives the role and its state, and the rates of a DEP target
  target-life-cycle:
    source: "7.4.4"
    erratum: P-67
    text: A target is activated, deselected, activated again and released by its initiator
  dep-packet-size: {source: "7.4.5", erratum: P-66, text: The chip cuts a DEP message into packets of 60 bytes}
  meta-chaining-out:
    source: "7.4.5"
    text: With MI in Tg, InDataExchange sends a part of a message and returns no data
  meta-chaining-in:
    source: "7.4.5"
    erratum: P-14
    text: MI in InDataExchange's status says that more of the answer is to come
  target-more-information: {source: "7.4.5", text: MI in TgGetData's status says that more of the message is to come}
  picc-chaining: {source: "7.4.6", text: As a PICC the chip passes short APDUs of any length in one piece}
  payload-sizes: {source: "7.4.7", erratum: P-66, text: One command carries up to 262 bytes of a message}
  use-as-mifare-reader:
    source: "7.5.1"
    erratum: P-67
    text: A MIFARE card is listed, authenticated and read
  use-as-felica-reader:
    source: "7.5.2"
    erratum: P-67
    text: A FeliCa card is listed, and exchanges data
  use-as-mifare-target:
    source: "7.5.3"
    erratum: P-67
    text: The chip and its host play a card before a MIFARE reader
  use-as-felica-target:
    source: "7.5.4"
    erratum: P-67
    text: The chip and its host play a card before an initiator at 212 kbps
  use-passive-peers: {source: "7.5.5", erratum: P-67, text: Two chips exchange three messages in passive mode}
  use-active-peers: {source: "7.5.6", erratum: P-67, text: Two chips exchange three messages in active mode}
