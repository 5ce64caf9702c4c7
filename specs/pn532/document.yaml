format: 1
document:
  id: pn532
  title: PN532 User Manual (UM0701-02, Rev. 02)
  cite: PN532

sections:
  "1": {title: Introduction, none: A heading.}
  "1.1": {title: Purpose and Scope, none: It describes the document.}
  "1.2": {title: Intended audience, none: It describes the document.}
  "1.3": {title: Glossary, none: Terms.}
  "1.4": {title: References, none: Other documents.}
  "1.5": {title: General presentation of the PN532, none: A list of features; the later sections specify them.}
  "2": {title: Configuration Modes, none: Pins choose the mode at reset.}
  "2.1": {title: Standard Mode, none: The rest of the manual specifies it.}
  "2.2": {title: PN512 emulation mode, none: "Pins choose it at reset, and it has none of these commands."}
  "2.3": {title: RFfieldON Mode, none: "Pins choose it at reset, and it has no link."}
  "3": {title: Power management, none: An overview.}
  "3.1.1": {title: CPU frequency}
  "3.1.2": {title: Power modes of the PN532, none: Only the supply current shows them.}
  "3.1.2.1": {title: Power modes for CPU, none: Only the supply current shows them.}
  "3.1.2.2": {title: Power modes for Contact Less interface, none: Only the supply current shows them.}
  "3.1.3": {title: Operating modes of the PN532, none: A heading.}
  "3.1.3.1": {title: Mode dispatcher, none: A list of the modes that follow.}
  "3.1.3.2": {title: Standby mode}
  "3.1.3.3": {title: LowVbat mode}
  "3.1.3.4": {title: Initiator / PCD mode, none: Section 7.3 specifies its commands.}
  "3.1.3.5": {title: Target / PICC Mode, none: Section 7.3 specifies its commands.}
  "3.1.3.6": {title: Virtual Card mode}
  "3.1.3.7": {title: Wired Card mode}
  "3.1.3.8": {title: Initialization sequence}
  "3.1.3.9": {title: Management of GPIO configuration, none: It is undone before the chip can be asked.}
  "3.1.3.10": {title: Management of RF field in the activation commands}
  "4": {title: ISO/IEC14443-4 PICC emulation concept}
  "5": {title: Over-current detection}
  "6": {title: Host controller Interfaces, none: A heading.}
  "6.1": {title: General points, none: A heading.}
  "6.1.1": {title: Possible links}
  "6.1.1.1": {title: SPI interface, none: "Wiring and clocking, which the SPI link sets up."}
  "6.1.1.2": {title: HSU interface}
  "6.1.1.3": {title: I2C interface, none: "Wiring and the address, which the I2C link uses."}
  "6.1.2": {title: P70_IRQ pin, none: &pins "It is shown on the pins P70_IRQ and H_REQ, which no link has."}
  "6.2": {title: Host controller communication protocol, none: A heading.}
  "6.2.1": {title: Frames structure, none: An overview of the frames that follow.}
  "6.2.1.1": {title: Normal information frame}
  "6.2.1.2": {title: Extended information frame}
  "6.2.1.3": {title: ACK frame}
  "6.2.1.4": {title: NACK frame}
  "6.2.1.5": {title: Error frame}
  "6.2.1.6": {title: Preamble and Postamble}
  "6.2.2": {title: Dialog structure}
  "6.2.2.1": {title: Data link level}
  "6.2.2.2": {title: Application level}
  "6.2.3": {title: HSU communication details}
  "6.2.4": {title: I2C communication details}
  "6.2.4.1": {title: Classic I2C communication}
  "6.2.4.2": {title: Advanced I2C communication}
  "6.2.5": {title: SPI communication details}
  "6.2.5.1": {title: Classic SPI communication}
  "6.2.5.2": {title: Advanced SPI communication, none: *pins}
  "6.3": {title: Handshake mechanism, none: A heading.}
  "6.3.1": {title: General presentation, none: *pins}
  "6.3.2": {title: Handshake mechanism in case of HSU link, none: *pins}
  "6.3.2.1": {title: Case of LowVbat, none: The rule of 3.1.3.8 checks the long preamble.}
  "6.3.2.2": {title: Normal case, none: *pins}
  "6.3.2.3": {title: Case of PN532 in Power Down mode, none: The rules of 7.2.11 check the wake-up.}
  "6.3.2.4": {title: Case of the TgInitAsTarget command}
  "6.3.2.5": {title: Case of SAMConfiguration - Virtual Card}
  "6.3.3": {title: Handshake mechanism in case of I2C link, none: *pins}
  "6.3.3.1": {title: Case of LowVbat, none: Only the clock line shows that it is stretched.}
  "6.3.3.2": {title: Normal case, none: *pins}
  "6.3.3.3": {title: Case of PN532 in Power Down mode, none: "The rules of 7.2.11 check the wake-up, on any link."}
  "6.3.3.4": {title: Case of the TgInitAsTarget command, none: *pins}
  "6.3.3.5": {title: Case of SAMConfiguration - Virtual Card, none: It repeats the example and the rule of 6.3.2.5.}
  "6.3.4": {title: Handshake mechanism in case of SPI link, none: *pins}
  "6.3.4.1": {title: Case of LowVbat, none: Only the line NSS shows how long it is held low.}
  "6.3.4.2": {title: Normal case, none: *pins}
  "6.3.4.3": {title: Case of PN532 in Power Down mode, none: "The rules of 7.2.11 check the wake-up, on any link."}
  "6.3.4.4": {title: Case of the TgInitAsTarget Command, none: *pins}
  "6.3.4.5": {title: Case of SAMConfiguration - Virtual Card, none: It repeats the rule of 6.3.2.5.}
  "7": {title: Commands supported, none: It lists the commands that follow.}
  "7.1": {title: Error handling}
  "7.2": {title: Miscellaneous commands, none: A heading.}
  "7.2.1": {title: Diagnose}
  "7.2.2": {title: GetFirmwareVersion}
  "7.2.3": {title: GetGeneralStatus}
  "7.2.4": {title: ReadRegister}
  "7.2.5": {title: WriteRegister}
  "7.2.6": {title: ReadGPIO}
  "7.2.7": {title: WriteGPIO}
  "7.2.8": {title: SetSerialBaudRate}
  "7.2.9": {title: SetParameters}
  "7.2.10": {title: SAMConfiguration}
  "7.2.11": {title: PowerDown}
  "7.3": {title: RF Communication command, none: A heading.}
  "7.3.1": {title: RFConfiguration}
  "7.3.2": {title: RFRegulationTest}
  "7.3.3": {title: InJumpForDEP}
  "7.3.4": {title: InJumpForPSL}
  "7.3.5": {title: InListPassiveTarget}
  "7.3.6": {title: InATR}
  "7.3.7": {title: InPSL}
  "7.3.8": {title: InDataExchange}
  "7.3.9": {title: InCommunicateThru}
  "7.3.10": {title: InDeselect}
  "7.3.11": {title: InRelease}
  "7.3.12": {title: InSelect}
  "7.3.13": {title: InAutoPoll}
  "7.3.14": {title: TgInitAsTarget}
  "7.3.15": {title: TgSetGeneralBytes}
  "7.3.16": {title: TgGetData}
  "7.3.17": {title: TgSetData}
  "7.3.18": {title: TgSetMetaData}
  "7.3.19": {title: TgGetInitiatorCommand}
  "7.3.20": {title: TgResponseToInitiator}
  "7.3.21": {title: TgGetTargetStatus}
  "7.4": {title: Commands summary, none: A heading.}
  "7.4.1": {title: Commands for Initiator mode, none: It lists commands of 7.3.}
  "7.4.2": {title: Commands for Target mode, none: It lists commands of 7.3.}
  "7.4.3": {title: Commands for ISO/IEC14443-4 PICC mode, none: It lists commands of 7.3.}
  "7.4.4": {title: Target states summary}
  "7.4.5": {title: DEP chaining mechanism}
  "7.4.6": {title: ISO/IEC14443-4 PICC emulated chaining mechanism}
  "7.4.7": {title: Comparison of the length of Payload data field}
  "7.5": {title: Examples of use, none: A heading.}
  "7.5.1": {title: PN532 acting as Mifare PCD}
  "7.5.2": {title: PN532 acting as FeliCa PCD}
  "7.5.3": {title: PN532 acting as 106 kbps target}
  "7.5.4": {title: PN532 acting as 212 kbps target}
  "7.5.5": {title: Peer to Peer example with two PN532 (passive mode)}
  "7.5.6": {title: Peer to Peer example with two PN532 (active mode)}
  "8": {title: Appendix, none: A heading.}
  "8.1": {title: Command set, none: It repeats Table 12.}
  "9": {title: Legal information, none: It specifies nothing.}
  "10": {title: Tables, none: An index.}
  "11": {title: Figures, none: An index.}
  "12": {title: Contents, none: An index.}
