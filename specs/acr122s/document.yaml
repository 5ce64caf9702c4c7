format: 1
document:
  id: acr122s
  title: ACR122S Serial NFC Reader, Communication Protocol V2.02
  cite: ACR122S

include:
  - file: ../shared/serial-frames.yaml
    with: {format: "4.0", flow: "4.1", power_on: "5.1", power_off: "5.2", transfer: "5.3", status: S-4, checks: S-28}
  - file: ../shared/examples-sam.yaml
    with: {flow: "4.1", power_on: "5.1", power_off: "5.2", transfer: "5.3", atr: S-2}
  - file: ../shared/direct-transmit-at-once.yaml
    with: {section: "6.1", one_step: S-24, silent_chip: S-31}
  - file: ../shared/change-speed.yaml
    with: {section: "6.2", erratum: S-29}
  - file: ../shared/program-flow.yaml
    with: {flow: "6.8", classic: "6.7", values: "6.7.1", value_block: S-33}
  - file: ../shared/classic-maps.yaml
    with: {section: "6.7.1", erratum: S-34}
  - file: ../shared/led-buzzer.yaml
    with: {section: "6.4", erratum: S-32, examples: "6.4", dark: S-32, red: red, green: green}
  - file: ../shared/led-examples.yaml
    with: {section: "6.4", red: red, green: green}
  - file: ../shared/error-codes.yaml
    with: {section: appendix-e, overflow: S-36}

sections:
  "1.0": {title: Introduction, none: It describes the product.}
  "2.0": {title: Features, none: A list of features; the later sections specify them.}
  "2.1": {title: Serial Interface, none: The pins and the start-up rate; detection finds the rate.}
  "2.2": {title: Bi-color LED, none: No reply shows how the firmware itself drives the green LED.}
  "2.3": {title: Buzzer, none: Section 6.4 specifies its control.}
  "2.4": {title: SAM Interface, none: It says only that there is a socket.}
  "2.5": {title: Built-in Antenna, none: Physical properties.}
  "3.0": {title: Communication between contactless interface and peripherals, none: An overview of 5 and 6.}
  "4.0": {title: Serial Interface (CCID-like Frame Format)}
  "4.1": {title: Protocol Flow Examples}
  "5.0": {title: SAM Interface, none: A heading.}
  "5.1": {title: Activating the SAM interface}
  "5.2": {title: Deactivating the SAM interface}
  "5.3": {title: Exchanging data through the SAM interface}
  "6.0": {title: Pseudo-APDUs for contactless interface and peripherals control, none: A heading.}
  "6.1": {title: Direct Transmit}
  "6.2": {title: Change Communication Speed}
  "6.3": {title: Get Firmware Version}
  "6.4": {title: Bi-color LED and Buzzer Control}
  "6.5": {title: Topaz512 and Jewel96}
  "6.6": {title: Basic program flow for ISO 14443-4 Type A and B tags}
  "6.7": {title: Basic program flow for MIFARE applications}
  "6.7.1": {title: Handling the value blocks of MIFARE 1K/4K tags}
  "6.7.2": {title: Accessing MIFARE Ultralight tags}
  "6.7.3": {title: Accessing MIFARE Ultralight C tags}
  "6.8": {title: Basic program flow for FeliCa applications}
  "6.9": {title: Basic program flow for NFC Forum Type 1 tag applications}
  appendix-a: {title: Topaz, cite: Appendix A}
  appendix-b: {title: Topaz512, cite: Appendix B}
  appendix-c: {title: Jewel64, cite: Appendix C, none: "A tag's memory map; the reader treats it as a Topaz."}
  appendix-d: {title: Jewel96, cite: Appendix D, none: The same map as Appendix A.}
  appendix-e: {title: ACR122 Error Codes, cite: Appendix E}
  captures: {title: 'Public reports of real units, not part of the datasheet', cite: as publicly reported}

tables:
  Table 1: {title: PIN Configuration, none: Wiring.}
  Table 2: {title: MIFARE 1K Memory Map, items: rule/classic-1k-sectors}
  Table 3: {title: MIFARE 4K Memory Map, items: rule/classic-4k-sectors}
  Table 4: {title: MIFARE Ultralight Memory Map, items: rule/ultralight-map}
  Table 5: {title: MIFARE Ultralight C Memory Map, items: rule/ultralight-c-map}
  Figure 1: {title: ACR122S Communication Flowchart, none: An overview of sections 5 and 6.}
  Figure 2: {title: Tag Address ADD, items: command/topaz-write-bytes}
  Figure 3: {title: Tag Address ADD8, items: command/topaz-write-blocks}
