format: 1
document:
  id: acr122u
  title: ACR122 NFC Contactless Smart Card Reader (ACR122U, firmware 1xx)
  cite: ACR122U

include:
  - file: ../shared/direct-transmit.yaml
    with:
      section: direct-transmit
      erratum: U-9
      silent_chip: U-10
      returns: the length of its answer
      answer: ""
      success: 61 <LEN>
      meaning: done; Get Response has LEN bytes to give
      version: 61 08
  - file: ../shared/led-buzzer.yaml
    with: {section: led-buzzer, erratum: U-24, examples: appendix-3, dark: U-23, red: red, green: green}
  - file: ../shared/led-examples.yaml
    with: {section: appendix-3, red: red, green: green}
  - file: ../shared/program-flow.yaml
    with: {flow: flow, classic: classic, values: value-blocks, value_block: ""}
  - file: ../shared/classic-maps.yaml
    with: {section: classic, erratum: U-14}
  - file: ../shared/error-codes.yaml
    with: {section: appendix-1, overflow: U-3}

# The datasheet numbers no section, so each is cited by its heading (U-25).
sections:
  introduction: {title: Introduction, cite: '"Introduction"', none: It describes the product.}
  features: {title: Features, cite: '"Features"', none: A list of features; the later sections specify them.}
  usb: {title: USB Interface, cite: '"USB Interface"', none: Wiring and bus speed are not visible through PC/SC.}
  interfaces:
    title: Contact and Contactless Interfaces Handling
    cite: '"Contact and Contactless Interfaces Handling"'
  pseudo-apdus: {title: Pseudo APDUs, cite: '"Pseudo APDUs"', none: It introduces the two commands after it.}
  direct-transmit: {title: Direct Transmit, cite: '"Direct Transmit"'}
  get-response: {title: Get Response, cite: '"Get Response"'}
  led-buzzer: {title: Bi-Color LED and Buzzer Control, cite: '"Bi-Color LED and Buzzer Control"'}
  version: {title: Get the Firmware Version of the reader, cite: '"Get the Firmware Version of the reader"'}
  flow:
    title: Basic Program Flow for Contactless Applications
    cite: '"Basic Program Flow for Contactless Applications"'
  card-access: {title: Card Access, cite: '"Card Access"', none: A heading.}
  classic: {title: 'How to access MIFARE Classic Tags?', cite: '"How to access MIFARE Classic Tags?"'}
  value-blocks:
    title: How to handle Value Blocks of MIFARE 1K/4K Tag?
    cite: '"How to handle Value Blocks of MIFARE 1K/4K Tag?"'
  ultralight: {title: 'How to access MIFARE Ultralight Tags?', cite: '"How to access MIFARE Ultralight Tags?"'}
  iso14443-4:
    title: How to access ISO14443-4 Type A and B tags?
    cite: '"How to access ISO14443-4 Type A and B tags?"'
  felica: {title: 'How to access FeliCa Tags?', cite: '"How to access FeliCa Tags?"'}
  type-1: {title: 'How to access NFC Forum Type 1 Tags?', cite: '"How to access NFC Forum Type 1 Tags?"'}
  status:
    title: Get the current setting of the contactless interface
    cite: '"Get the current setting of the contactless interface"'
  appendix-1: {title: Error Codes Table, cite: Appendix 1}
  appendix-2: {title: Sample Codes for accessing FeliCa Tags, cite: Appendix 2}
  appendix-3: {title: Sample Codes for Setting the LED, cite: Appendix 3}
  captures: {title: 'Public reports of real units, not part of the datasheet', cite: 1xx as publicly reported}

tables:
  USB pins: {title: The pins of the USB interface, none: Wiring.}
  Table 1.0A: {title: Direct Transmit Command Format, items: command/direct-transmit}
  Table 1.0B: {title: Direct Transmit Response Format, items: rule/length-announced}
  Table 1.0C: {title: Status Code, items: status/direct-transmit}
  Table 2.0A: {title: Get Response Command Format, items: command/get-response}
  Table 2.0B: {title: Get Response Format, items: status/get-response}
  Table 3.0A: {title: Bi-Color LED and Buzzer Control Command Format, items: command/led-buzzer}
  Table 3.0B: {title: Bi-Color LED and Buzzer Control Format, items: [rule/led-masks, rule/led-blink-needs-repetitions]}
  Table 3.0C: {title: Bi-Color LED Blinking Duration Control Format, items: [rule/led-blink-timing, rule/buzzer-link]}
  Table 3.0D: {title: Status Code, items: status/led-buzzer}
  Table 3.0E: {title: Current LED State, items: rule/led-state-reported}
  Table 4.0A: {title: Get Firmware Version Command Format, items: command/get-firmware-version}
  Table 4.0B: {title: Get Firmware Version Response Format, items: example/firmware-version}
  Routing chart: {title: Which interface an APDU goes to, items: rule/routing}
  1K map: {title: MIFARE 1K Memory Map, items: rule/classic-1k-sectors}
  4K map: {title: MIFARE 4K Memory Map, items: rule/classic-4k-sectors}
  Value block: {title: The bytes of a value block, items: rule/value-block-format}
  Error codes: {title: Error Codes Table, items: error-code}
  Timing charts: {title: The LEDs and the buzzer in examples 3 to 7, items: [rule/led-blink-timing, rule/led-dark-beside-blinking]}
