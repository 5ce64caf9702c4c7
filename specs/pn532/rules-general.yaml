format: 1
rules:
  power-variables:
    source: "3.1.1"
    text: The CPU frequencies and the power mode are variables with defaults, which a host can read and write
  idle-power-down: {source: "3.1.3.2", erratum: P-12, text: With bCPUPowerMode 02 the chip sleeps between commands}
  low-vbat:
    source: "3.1.3.3"
    erratum: P-8
    text: After a reset an outside reader reaches the SAM, and the host is not told
  virtual-card: {source: "3.1.3.6", text: In Virtual Card mode the SAM answers an outside reader by itself}
  wired-card:
    source: "3.1.3.7"
    text: In Wired Card mode the initiator commands reach the SAM, and nothing outside
  start-up: {source: "3.1.3.8", erratum: P-7, text: After power-up the host wakes the chip and selects Normal mode}
  abort-switches-field-off: {source: "3.1.3.10", text: An activation command that is aborted switches the field off}
  failed-search-switches-field-off:
    source: "3.1.3.10"
    text: An activation command that finds nothing switches the field off
  picc-activation:
    source: "4"
    erratum: P-62
    text: As a PICC the chip answers RATS with an ATS that ends in the host's historical bytes
  picc-protocol:
    source: "4"
    text: As a PICC the chip handles the blocks of ISO/IEC 14443-4, with or without a CID
  over-current-enable: {source: "5", erratum: P-13, text: An over-current is detected only once bit 0 of IEN1 is set}
  over-current-reported:
    source: "5"
    text: An over-current switches the field off, and the next or the running RF command gives 2D
  over-current-unanswered:
    source: "5"
    text: InListPassiveTarget and TgInitAsTarget are not answered after an over-current
  interface-pins:
    source: "6.1.1"
    erratum: P-27
    text: The pins I0 and I1 choose HSU, I2C or SPI
  hsu-default-rate: {source: "6.1.1.2", text: HSU starts at 115200 baud}
  frame-type-by-length:
    source: "6.2.1.2"
    text: The chip takes an extended frame of any length up to 265, and sends one only above 255
  own-ambles: {source: "6.2.1.6", text: The chip's frames have one zero before them and one after}
  ack-then-answer:
    source: "6.2.2"
    text: A command is acknowledged, carried out and answered
  optional-ack: {source: "6.2.2", text: The host may acknowledge an answer}
  no-ack-for-link-error: {source: "6.2.2.1", text: A frame with a wrong LCS or DCS gets no ACK and has no effect}
  frame-time-out:
    source: "6.2.2.1"
    text: On HSU a frame must be complete within four times the duration of 256 bytes
  nack-repeats: {source: "6.2.2.1", text: A NACK gets the last response again}
  ack-aborts:
    source: "6.2.2.1"
    text: An ACK aborts the running command, which is then never answered
  survives-unspecified-frames:
    source: "6.2.2.1"
    erratum: P-5
    text: After a frame that the manual does not cover, the next command is served
  command-aborts:
    source: "6.2.2.2"
    text: A new command aborts the running one, and is alone answered
  unknown-command: {source: "6.2.2.2", erratum: P-4, text: An unknown command code gets the error frame}
  unexpected-length: {source: "6.2.2.2", erratum: P-6, text: A command of an unexpected length is refused}
  any-ambles: {source: "6.2.3", text: On HSU and I2C the host's preamble and postamble may have any length and value}
  ack-within-15-ms: {source: "6.2.3", text: On HSU the ACK comes within 15 ms}
  i2c-status:
    source: "6.2.4"
    erratum: P-11
    text: On I2C each read starts with a status byte, whose bit RDY tells whether a frame follows
  i2c-early-stop: {source: "6.2.4", text: On I2C a STOP before the end of a frame loses the rest of it}
  i2c-dialogue: {source: "6.2.4.1", text: "On I2C the host fetches the ACK and then the answer, and may acknowledge that"}
  i2c-ambles: {source: "6.2.4.2", text: On I2C the host's preamble and postamble may be left out or hold any bytes}
  spi-operations:
    source: "6.2.5"
    text: On SPI the two low bits of the first byte choose a write, a read of the status or a read of data
  spi-status: {source: "6.2.5", erratum: P-11, text: On SPI the bit RDY of the status tells whether a frame waits}
  spi-dialogue: {source: "6.2.5.1", text: "On SPI the host polls the status, and fetches the ACK and then the answer"}
  waiting-target-sleeps:
    source: "6.3.2.4"
    erratum: P-35
    text: The chip sleeps while TgInitAsTarget waits without a field
  virtual-card-no-power-down: {source: "6.3.2.5", text: PowerDown cannot be combined with Virtual Card mode}
  error-has-no-data: {source: "7.1", text: A command that fails answers with its status byte alone}
  unknown-target: {source: "7.1", erratum: P-55, text: A command for a target number that is not in use gives 27}
  line-test: {source: "7.2.1", erratum: P-21, text: The communication line test echoes its number and up to 262 bytes}
  memory-tests:
    source: "7.2.1"
    text: The ROM and RAM tests give 00 or FF, and destroy nothing
  polling-test: {source: "7.2.1", erratum: P-22, text: The polling test counts the failures among 128 FeliCa polls}
  echo-back-test:
    source: "7.2.1"
    text: The echo back test returns an initiator's frames until the next command, and never answers
  presence-test:
    source: "7.2.1"
    text: The presence test tells whether a DEP target or an ISO/IEC 14443-4 card is still there
  antenna-test: {source: "7.2.1", erratum: P-24, text: The antenna test gives 00 only for a sound antenna}
  last-error:
    source: "7.2.3"
    text: Err is the latest error, and is cleared once it is read
  outside-field: {source: "7.2.3", text: Field tells whether there is an outside field}
  status-of-targets:
    source: "7.2.3"
    text: Each target is given with its number, its rates and its modulation
  sam-status:
    source: "7.2.3"
    text: The SAM status shows CLAD, a pulse of it, a cut field and a time-out, and is cleared once it is read
  sfr-list:
    source: "7.2.4"
    text: The SFRs of Table 14 are within reach, and no others
  registers-in-order:
    source: "7.2.5"
    text: Each address is written with its own value, and read in the order given
  registers-drive-ciu:
    source: "7.2.5"
    erratum: P-26
    text: A write to one of the CIU's registers acts as the product data sheet says
  gpio-read: {source: "7.2.6", erratum: P-27, text: ReadGPIO gives the levels of the ports P3 and P7}
  gpio-write: {source: "7.2.7", erratum: P-27, text: WriteGPIO sets all the pins of a port at once}
  gpio-validation: {source: "7.2.7", text: A port whose Val bit is clear is left alone}
  baud-change: {source: "7.2.8", text: After SetSerialBaudRate the exchanges go on at the new rate}
  baud-change-needs-ack:
    source: "7.2.8"
    erratum: P-29
    text: The rate changes only when the host has acknowledged the response
  nad:
    source: "7.2.9"
    erratum: P-14
    text: With fNADUsed the first byte of the data is the NAD, and bit 7 of the status says so
  target-nad: {source: "7.2.9", erratum: P-14, text: As a target the chip passes the NAD to and from its host}
  did: {source: "7.2.9", text: With fDIDUsed the chip gives the target the DID or CID 1}
  automatic-rats: {source: "7.2.9", text: The chip sends RATS only with fAutomaticRATS}
  picc-flag: {source: "7.2.9", text: The chip answers RATS only with fISO14443-4_PICC}
  no-ambles:
    source: "7.2.9"
    erratum: P-30
    text: With fRemovePrePostAmble the chip's frames have no preamble and no postamble
  default-flags:
    source: "7.2.9"
    text: By default ATR_RES, RATS and the PICC emulation are on, and the other flags off
  sam-modes:
    source: "7.2.10"
    erratum: P-33
    text: There are four modes, and in Normal mode the SAM is not used
  dual-card: {source: "7.2.10", text: In Dual Card mode an outside reader sees both the SAM and the chip}
  wake-up:
    source: "7.2.11"
    erratum: P-9
    text: On HSU the fifth rising edge wakes the chip, so a long preamble or a 55 goes first
  wake-up-sources: {source: "7.2.11", erratum: P-34, text: Only the sources in WakeUpEnable wake the chip}
  power-down-ends-sessions:
    source: "7.2.11"
    text: PowerDown switches the field off, and releases the chip as a target
