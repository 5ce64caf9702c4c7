# The text that was transcribed has the figures' captions only. Their items follow the prose and the errata.
format: 1
tables:
  Table 1: {title: Configuration modes, none: Pins choose the mode at reset.}
  Table 2: {title: TX framing and TX speed in RFfieldON configuration, none: Pins choose the mode at reset.}
  Table 3: {title: CPU frequency used, items: rule/power-variables}
  Table 4: {title: Power modes for CPU, none: Only the supply current shows it.}
  Table 5: {title: Power modes for CL interface, none: Only the supply current shows it.}
  Table 6: {title: CPU PowerMode used, items: [rule/power-variables, rule/idle-power-down]}
  Table 7: {title: Host controller interface selection, items: rule/interface-pins}
  Table 8: {title: Pin used for SPI interface, none: Wiring.}
  Table 9: {title: Pin used for HSU interface, none: Wiring.}
  Table 10: {title: Pin used for I2C interface, none: Wiring.}
  Table 11: {title: HSU timeout values, items: rule/frame-time-out}
  Table 12:
    title: Command set
    items: [
      command/diagnose, command/firmware-version, command/get-general-status, command/read-register,
      command/write-register, command/read-gpio, command/write-gpio, command/set-serial-baud-rate,
      command/set-parameters, command/sam-configuration, command/power-down, command/rf-configuration,
      command/rf-regulation-test, command/in-jump-for-dep, command/in-jump-for-psl,
      command/in-list-passive-target, command/in-atr, command/in-psl, command/in-data-exchange,
      command/in-communicate-thru, command/in-deselect, command/in-release, command/in-select,
      command/in-auto-poll, command/tg-init-as-target, command/tg-set-general-bytes, command/tg-get-data,
      command/tg-set-data, command/tg-set-meta-data, command/tg-get-initiator-command,
      command/tg-response-to-initiator, command/tg-get-target-status
    ]
  Table 13:
    title: Error code list
    items: [
      error-code/01, error-code/02, error-code/03, error-code/04, error-code/05, error-code/06, error-code/07,
      error-code/09, error-code/0A, error-code/0B, error-code/0D, error-code/0E, error-code/10, error-code/12,
      error-code/13, error-code/14, error-code/23, error-code/25, error-code/26, error-code/27, error-code/29,
      error-code/2A, error-code/2B, error-code/2C, error-code/2D, error-code/2E
    ]
  Table 14: {title: List of SFR registers, items: rule/sfr-list}
  Table 15: {title: Default values of internal flags, items: rule/default-flags}
  Table 16: {title: Various timings, items: [rule/time-out-codes, rule/rf-defaults]}
  Table 17: {title: Timings definition for RFConfiguration command, items: [rule/time-out-codes, rule/no-time-out]}
  Table 18:
    title: Maximum retries
    items: [
      rule/atr-retries, rule/psl-retries, rule/activation-retries
    ]
  Table 19: {title: Analog settings for the baudrate 106 kbps type A, items: rule/analog-type-a}
  Table 20: {title: Analog settings for the baudrate 212/424 kbps, items: rule/analog-felica}
  Table 21: {title: Analog settings for the type B, items: rule/analog-type-b}
  Table 22: {title: Analog settings for the baudrate 212/424 and 848 kbps with ISO/IEC14443-4 protocol, items: rule/analog-fast-cards}
  Table 23: {title: InDeselect RF actions, items: rule/deselect-actions}
  Table 24: {title: InRelease RF actions, items: rule/release-actions}
  Table 25: {title: InSelect RF actions, items: rule/select-actions}
  Table 26: {title: Target configuration - Automatic response, items: rule/target-automatic-answers}
  Table 27: {title: Command set, none: It repeats Table 12.}
  Figure 1: {title: States of the PN532 regarding CPU frequency, none: Only the supply current shows it.}
  Figure 2: {title: Mode Dispatcher, none: An overview of the modes that follow.}
  Figure 3: {title: Standby mode after FW decision, items: rule/idle-power-down}
  Figure 4: {title: LowVbat mode, items: rule/low-vbat}
  Figure 5: {title: Initiator / PCD mode, none: Only the supply current shows it.}
  Figure 6: {title: Target / PICC mode, none: Only the supply current shows it.}
  Figure 7: {title: Virtual card mode, items: rule/virtual-card}
  Figure 8: {title: Wired Card mode, items: rule/wired-card}
  Figure 9: {title: Initialization sequence, items: rule/start-up}
  Figure 10: {title: ISO/IEC14443-4 PICC emulation, items: [rule/picc-activation, rule/picc-protocol]}
  Figure 11: {title: Over-current detection before a RF communication command, items: rule/over-current-reported}
  Figure 12: {title: Over-current detection during a RF communication command, items: rule/over-current-reported}
  Figure 13: {title: Normal information frame, items: frame/normal}
  Figure 14: {title: Extended Information frame, items: frame/extended}
  Figure 15: {title: ACK frame, items: frame/ack}
  Figure 16: {title: NACK frame, items: frame/nack}
  Figure 17: {title: Error frame, items: frame/error}
  Figure 18: {title: Preamble, items: rule/any-ambles}
  Figure 19: {title: Postamble, items: rule/any-ambles}
  Figure 20: {title: "Data link level: normal exchange", items: rule/ack-then-answer}
  Figure 21: {title: "Data link level: error from the host controller to the PN532", items: rule/no-ack-for-link-error}
  Figure 22: {title: "Data link level: error from the PN532 to the host controller", items: rule/nack-repeats}
  Figure 23: {title: "Data link level: error from the PN532 to the host controller", items: rule/ack-aborts}
  Figure 24: {title: "Application level: Successive exchanges", items: rule/ack-then-answer}
  Figure 25: {title: "Data link level: Abort", items: rule/ack-aborts}
  Figure 26: {title: "Application level: Abort a command and process a new one", items: rule/command-aborts}
  Figure 27: {title: "Application level: Error detected", items: rule/unknown-command}
  Figure 28: {title: "HSU link: frames", items: frame/normal}
  Figure 29: {title: "HSU link: general principle of communication", items: rule/ack-within-15-ms}
  Figure 30: {title: "I2C link: frames", items: [rule/i2c-status, rule/i2c-early-stop]}
  Figure 31: {title: "I2C link: general principle of communication", items: rule/i2c-dialogue}
  Figure 32: {title: "I2C link: using P70_IRQ pin", none: &pins "It is shown on the pins P70_IRQ and H_REQ, which no link has."}
  Figure 33: {title: "SPI: frames", items: [rule/spi-operations, rule/spi-status]}
  Figure 34: {title: "SPI: general principle of communication", items: rule/spi-dialogue}
  Figure 35: {title: "SPI link: using P70_IRQ pin", none: *pins}
  Figure 36: {title: Handshake in case of HSU link - case 1, none: *pins}
  Figure 37: {title: Handshake in case of HSU link - case 2, none: *pins}
  Figure 38: {title: Handshake in case of HSU link - case 3, none: *pins}
  Figure 39: {title: Handshake in case of HSU link - case 3 without H_REQ, none: *pins}
  Figure 40: {title: Handshake in case of HSU link - case 4, none: *pins}
  Figure 41: {title: Handshake in case of I2C link - case 1, none: *pins}
  Figure 42: {title: Handshake in case of I2C link - case 1bis, none: *pins}
  Figure 43: {title: Handshake in case of I2C link - case 2, none: *pins}
  Figure 44: {title: Handshake in case of I2C link - case 2 without H_REQ, none: *pins}
  Figure 45: {title: Handshake in case of I2C link - case 3, none: *pins}
  Figure 46: {title: Handshake in case of I2C link - case 4, none: *pins}
  Figure 47: {title: Handshake in case of SPI link - case 1, none: *pins}
  Figure 48: {title: Handshake in case of SPI link - case 2 with H_REQ, none: *pins}
  Figure 49: {title: Handshake in case of SPI link - case 2 without H_REQ, none: *pins}
  Figure 50: {title: Handshake in case of SPI link - case 3, none: *pins}
  Figure 51: {title: Handshake in case of SPI link - case 4, none: *pins}
  Figure 52: {title: SAM status byte definition, items: rule/sam-status}
  Figure 53: {title: SetSerialBaudRate, items: rule/baud-change-needs-ack}
  Figure 54: {title: fNADUsed, items: [rule/nad, rule/target-nad]}
  Figure 55: {title: Status Byte definition, items: rule/nad}
  Figure 56: {title: SAM electrical connection, none: Wiring.}
  Figure 57: {title: "SAM: Normal mode", items: rule/sam-modes}
  Figure 58: {title: "SAM: Wired Card mode", items: rule/wired-card}
  Figure 59: {title: "SAM: Virtual Card mode", items: rule/virtual-card}
  Figure 60: {title: "SAM: Detection of the start of a transaction", items: rule/sam-status}
  Figure 61: {title: "SAM: P70_IRQ triggered by the CLAD line", items: rule/sam-status}
  Figure 62: {title: "SAM: P70_IRQ triggered by RF field cut", items: rule/sam-status}
  Figure 63: {title: "SAM: P70_IRQ triggered by Timeout", items: rule/sam-status}
  Figure 64: {title: "SAM: Dual Card mode", items: rule/dual-card}
  Figure 65: {title: HSU Wake up, items: rule/wake-up}
  Figure 66: {title: I2C Wake up, items: rule/wake-up-sources}
  Figure 67: {title: SPI wake up, items: rule/wake-up-sources}
  Figure 68: {title: InJumpForDEP - Active communication mode - DID used, items: [rule/jump-active, rule/did]}
  Figure 69: {title: InJumpForDEP - Passive Communication Mode - DID not used, items: rule/jump-passive}
  Figure 70: {title: InDataExchange - General context, items: rule/exchange-selects}
  Figure 71:
    title: InDataExchange - Different target types
    items: [
      rule/mifare-commands, rule/iso-dep-exchange, rule/felica-exchange, rule/dep-exchange, rule/jewel-commands
    ]
  Figure 72: {title: InDataExchange - Example of a ISO/IEC14443-4 exchange, items: example/iso-14443-4-read}
  Figure 73: {title: InDataExchange - Example of a FeliCa exchange, items: example/felica-echo}
  Figure 74: {title: InDataExchange - Example of a DEP exchange, items: example/dep-echo}
  Figure 75: {title: InCommunicateThru (1), items: rule/thru-adds-crc}
  Figure 76: {title: InCommunicateThru (2), items: rule/thru-adds-crc}
  Figure 77: {title: InCommunicateThru (3), items: rule/thru-has-no-protocol}
  Figure 78: {title: InSelect, items: rule/select-wakes}
  Figure 79: {title: Auto-polling process, items: rule/auto-poll-ends}
  Figure 80: {title: Some target activation times during an auto-polling process, items: rule/auto-poll-ends}
  Figure 81: {title: TgInitAsTarget - Passive DEP 106 kbps, items: rule/target-dep-activation}
  Figure 82: {title: TgInitAsTarget - ISO/IEC14443-4 PICC emulated, items: rule/picc-activation}
  Figure 83: {title: TgInitAsTarget - Proprietary command, items: rule/target-raw-frames}
  Figure 84: {title: TgInitAsTarget - Passive DEP 212/424 kbps, items: rule/target-checks-nfcid3}
  Figure 85: {title: TgInitAsTarget - Passive 212/424 kbps - Proprietary command, items: rule/target-raw-frames}
  Figure 86: {title: TgInitAsTarget - Active mode, items: rule/target-dep-activation}
  Figure 87: {title: TgSetGeneralBytes, items: rule/late-general-bytes}
  Figure 88: {title: TgGetData (1), items: rule/target-asks-for-time}
  Figure 89: {title: TgGetData (2), items: rule/target-exchange}
  Figure 90: {title: TgGetData for ISO/IEC14443-4 PICC emulated (1), items: rule/target-asks-for-time}
  Figure 91: {title: TgGetData for ISO/IEC14443-4 PICC emulated (2), items: rule/target-exchange}
  Figure 92: {title: TgSetData, items: rule/target-set-data}
  Figure 93: {title: TgSetData for ISO/IEC14443-4 PICC emulation, items: rule/target-set-data}
  Figure 94: {title: TgSetMetaData, items: rule/target-meta-data}
  Figure 95: {title: TgGetInitiatorCommand (1), items: rule/target-raw-frames}
  Figure 96: {title: TgGetInitiatorCommand (2), items: rule/target-raw-frames}
  Figure 97: {title: TgResponseToInitiator (1), items: rule/target-raw-response}
  Figure 98: {title: TgResponseToInitiator (2), items: rule/target-raw-response}
  Figure 99: {title: Initiator commands, none: It lists commands of 7.3.}
  Figure 100: {title: Target commands, none: It lists commands of 7.3.}
  Figure 101: {title: Target states, items: rule/target-life-cycle}
  Figure 102: {title: Legend used for the figures describing the chaining of data, none: A legend.}
  Figure 103: {title: "DEP chaining mechanism: packets transfer", items: rule/dep-packet-size}
  Figure 104: {title: "DEP chaining mechanism: \"streaming\" transfer from initiator to target", items: rule/target-more-information}
  Figure 105: {title: "DEP chaining mechanism: transfer with Meta-Chaining - Initiator case", items: rule/meta-chaining-out}
  Figure 106: {title: "DEP chaining mechanism: transfer with Meta-Chaining - Target case", items: [rule/target-meta-data, rule/meta-chaining-in]}
  Figure 107: {title: A 256 bytes read operation from PN532 in ISO/IEC14443-4 PICC emulation mode, items: rule/picc-chaining}
  Figure 108: {title: Example of case 4 operation in ISO/IEC14443-4 PICC emulation mode, items: rule/picc-chaining}
  Figure 109: {title: Payload data field maximum capacity, items: rule/payload-sizes}
  Figure 110: {title: Mifare PCD example, items: rule/use-as-mifare-reader}
  Figure 111: {title: FeliCa PCD example, items: rule/use-as-felica-reader}
  Figure 112: {title: 106 kbps non-DEP target example, items: rule/use-as-mifare-target}
  Figure 113: {title: 212 kbps target example, items: rule/use-as-felica-target}
  Figure 114: {title: Peer to Peer communication example (passive mode), items: rule/use-passive-peers}
  Figure 115: {title: Peer to Peer communication example (active mode), items: rule/use-active-peers}
