format: 1
rules:
  field-switch: {source: "7.3.1", erratum: P-36, text: Item 01 switches the field at once}
  auto-rfca: {source: "7.3.1", erratum: P-36, text: With AutoRFCA the field is not switched on over an outside one}
  time-out-codes:
    source: "7.3.1"
    erratum: P-40
    text: A time-out code n from 01 to 10 stands for 100 microseconds, doubled n - 1 times
  no-time-out: {source: "7.3.1", text: The time-out code 00 waits for ever}
  exchange-retries:
    source: "7.3.1"
    text: Raw frames and commands for memory cards are tried again MaxRtyCOM times, or for ever
  atr-retries: {source: "7.3.1", erratum: P-38, text: In active mode ATR_REQ is tried again MxRtyATR times}
  psl-retries: {source: "7.3.1", text: PSL_REQ and PPS are tried again MxRtyPSL times}
  activation-retries:
    source: "7.3.1"
    erratum: P-39
    text: A poll is tried again MxRtyPassiveActivation times, or for ever
  rf-defaults:
    source: "7.3.1"
    erratum: P-37
    text: The time-outs start at 102.4 and 51.2 ms, and the retries at 00, FF, 01 and FF
  analog-type-a: {source: "7.3.1", text: Item 0A holds the analog settings for Type A at 106 kbps}
  analog-felica: {source: "7.3.1", text: Item 0B holds the analog settings for 212 and 424 kbps}
  analog-type-b:
    source: "7.3.1"
    erratum: P-40
    text: Item 0C holds the analog settings in which Type B differs from Type A
  analog-fast-cards: {source: "7.3.1", text: Item 0D holds the analog settings that PPS brings}
  regulation-test:
    source: "7.3.2"
    erratum: P-41
    text: The chip transmits until the next command, and does not answer
  jump-passive:
    source: "7.3.3"
    text: In passive mode the chip finds a DEP target, activates it as target 1 and reports its ATR_RES
  jump-active:
    source: "7.3.3"
    text: In active mode the chip activates a DEP target as target 1 and reports its ATR_RES
  atr-req-contents:
    source: "7.3.3"
    text: ATR_REQ carries NFCID3i or the padded NFCID2t, the DID and Gi
  jump-for-psl: {source: "7.3.4", text: InJumpForPSL does what InJumpForDEP does}
  list-type-a:
    source: "7.3.5"
    erratum: P-43
    text: A Type A target is given with SENS_RES, SEL_RES, its UID without cascade tags, and any ATS
  list-by-uid:
    source: "7.3.5"
    text: A poll with a UID, or the start of one, wakes that tag and finds no other
  list-type-b:
    source: "7.3.5"
    erratum: P-44
    text: A Type B poll finds the cards of an application family, and gives ATQB and ATTRIB_RES
  list-felica:
    source: "7.3.5"
    text: A FeliCa poll sends the host's request, waits for its time slots, and gives POL_RES
  list-jewel: {source: "7.3.5", erratum: P-46, text: A Jewel is given with its SENS_RES and ID}
  list-one-technology: {source: "7.3.5", text: A poll finds only tags of the technology that it names}
  list-forgets-targets: {source: "7.3.5", text: A poll replaces the targets that were known}
  two-targets:
    source: "7.3.5"
    text: Up to two targets are numbered in the order found, and the last stays selected
  collided-sens-res: {source: "7.3.5", text: A SENS_RES that collided is given as zeros}
  polls-on-air:
    source: "7.3.5"
    text: Each technology has its own activation, and a target whose answers are damaged is not listed
  atr-after-listing: {source: "7.3.6", text: InATR activates a listed target at the rate at which it was found}
  psl-changes-rates: {source: "7.3.7", erratum: P-47, text: InPSL sets the rate of each direction}
  psl-once: {source: "7.3.7", text: A second InPSL gives 26}
  psl-needs-protocol:
    source: "7.3.7"
    text: InPSL gives 26 for a target with neither DEP nor ISO/IEC 14443-4, and 27 for Type B
  exchange-selects:
    source: "7.3.8"
    text: InDataExchange selects its target first, if need be
  mifare-commands:
    source: "7.3.8"
    erratum: P-48
    text: For a MIFARE card the chip carries out authentication, reads, writes and the value commands
  iso-dep-exchange:
    source: "7.3.8"
    erratum: P-50
    text: For an ISO/IEC 14443-4 card the chip chains, grants more time, and passes whole APDUs
  three-errors:
    source: "7.3.8"
    text: The chip tolerates three errors, and then deselects the card and reports the fourth
  felica-exchange: {source: "7.3.8", text: For a FeliCa card the data pass as they are}
  dep-exchange:
    source: "7.3.8"
    text: For a DEP target the chip handles the protocol, and passes whole messages
  jewel-commands: {source: "7.3.8", erratum: P-51, text: For a Jewel the chip carries out the reads and writes}
  thru-adds-crc:
    source: "7.3.9"
    text: The chip adds the CRC to a raw frame, and checks and removes the answer's
  thru-has-no-protocol: {source: "7.3.9", text: The chip neither selects the target nor handles its protocol}
  thru-follows-registers:
    source: "7.3.9"
    erratum: P-54
    text: The CIU's registers decide a raw frame's CRC, parity and bit count
  deselect-keeps:
    source: "7.3.10"
    text: InDeselect puts one target or all to sleep and keeps their numbers, and may be repeated
  deselect-actions: {source: "7.3.10", text: Each type of target is deselected as Table 23 says}
  release-forgets:
    source: "7.3.11"
    text: InRelease frees the number of one target or of all, whatever their state
  release-switches-field-off: {source: "7.3.11", text: The field goes off with the last target}
  release-actions: {source: "7.3.11", text: Each type of target is released as Table 24 says}
  select-wakes:
    source: "7.3.12"
    erratum: P-56
    text: InSelect wakes a deselected target, and leaves a selected one alone
  select-actions: {source: "7.3.12", text: Each type of target is selected as Table 25 says}
  auto-poll-types:
    source: "7.3.13"
    erratum: P-57
    text: Each type finds its own targets, and a generic one reports which kind it found
  auto-poll-data:
    source: "7.3.13"
    erratum: P-58
    text: A target's data are those of InListPassiveTarget and then, for DEP, those of InATR
  auto-poll-ends:
    source: "7.3.13"
    text: Polling ends with a target, or after PollNr rounds of one period for each type
