format: 1
document:
  id: acr122t
  title: ACR122T USB Token NFC Reader, Application Programming Interface V2.03
  cite: ACR122T

include:
  - file: ../shared/classic-maps.yaml
    with: {section: "5.2", erratum: T-21}
  - file: ../shared/led-buzzer.yaml
    with: {section: "6.2", erratum: T-20, examples: appendix-e, dark: T-23, red: red, green: green}
  - file: ../shared/led-examples.yaml
    with: {section: appendix-e, red: red, green: green}
  - file: ../shared/error-codes.yaml
    with: {section: appendix-d, overflow: T-22}

sections:
  "1.0": {title: Introduction, none: It describes the product.}
  "1.1": {title: Features, none: A list of features; the later sections specify them.}
  "1.2": {title: USB Interface, none: Wiring and bus speed are not visible through PC/SC.}
  "2.0": {title: Implementation, none: A heading.}
  "2.1": {title: Communication Flow Chart of ACR122T, none: It describes the drivers of Windows.}
  "2.2": {title: Smart Card Reader Interface Overview, none: The reader's name; detection uses it.}
  "3.0": {title: PICC Interface Description, none: A heading.}
  "3.1": {title: ATR Generation}
  "3.1.1": {title: ATR Format for ISO 14443 Part 3 PICCs}
  "3.1.2": {title: ATR Format for ISO 14443 Part 4 PICCs}
  "4.0": {title: PICC Commands for General Purposes, none: A heading.}
  "4.1": {title: Get Data}
  "5.0": {title: PICC Commands (T=CL Emulation) for MIFARE Classic Memory Cards, none: A heading.}
  "5.1": {title: Load Authentication Keys}
  "5.2": {title: Authentication}
  "5.3": {title: Read Binary Blocks}
  "5.4": {title: Update Binary Blocks}
  "5.5": {title: Value Block Related Commands, none: A heading.}
  "5.5.1": {title: Value Block Operation}
  "5.5.2": {title: Read Value Block}
  "5.5.3": {title: Restore Value Block}
  "6.0": {title: Pseudo APDUs}
  "6.1": {title: Direct Transmit}
  "6.2": {title: Bi-color LED and Buzzer Control}
  "6.3": {title: Get firmware version of the reader}
  "6.4": {title: Get PICC Operating Parameter}
  "6.5": {title: Set the PICC Operating Parameter}
  "7.0": {title: Basic Program Flow for Contactless Applications}
  "7.1": {title: How to access PC/SC-compliant tags (ISO 14443-4)}
  "7.2": {title: How to access MIFARE DESFire tags (ISO 14443-4)}
  "7.3": {title: How to access FeliCa tags (ISO 18092)}
  "7.4": {title: How to access NFC Forum Type 1 tags (ISO 18092)}
  "7.5": {title: Getting the Current Setting of the Contactless Interface}
  appendix-a: {title: ACR122T PC/SC Escape Command, cite: Appendix A}
  appendix-b: {title: APDU flow for ISO 14443-compliant tags, cite: Appendix B, none: A picture (T-25).}
  appendix-c: {title: APDU flow for ISO 18092-compliant tags, cite: Appendix C, none: A picture (T-25).}
  appendix-d: {title: Error Codes, cite: Appendix D}
  appendix-e: {title: Sample Codes for Setting the LED, cite: Appendix E}

tables:
  Table 1: {title: USB Interface, none: Wiring.}
  Table 2: {title: ATR Format for ISO 14443 Part 3 PICCs, items: [frame/atr-part-3, rule/card-names]}
  Table 3: {title: ATR Format for ISO 14443 Part 4 PICCs, items: [frame/atr-part-4, rule/atr-of-type-a]}
  Table 4: {title: MIFARE Classic 1K Memory Map, items: rule/classic-1k-sectors}
  Table 5: {title: MIFARE Classic 4K Memory Map, items: rule/classic-4k-sectors}
  Table 6: {title: MIFARE Ultralight Memory Map, items: rule/ultralight-map}
  Figure 1: {title: Communication Flow Chart of ACR122T, none: A picture (T-25).}
  Figure 2: {title: Smart Card Reader Interface on the Device Manager, none: A picture (T-25).}
  Figure 3: {title: Basic Program Flow for Contactless Applications, none: A picture (T-25).}
  Figure 4: {title: Topaz Memory Map, items: rule/topaz-map}
