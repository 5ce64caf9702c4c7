# Generated from value-blocks.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122T: value blocks

  @id:status/value-operation/success @acr122t:5.5.1 @covers:status/value-operation/success @writes
  Scenario: Value Block Operation reports: done
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    When the host sends Value Block Operation
    Then the status word is 90 00

  @id:status/value-operation/failed @acr122t:5.5.1 @covers:status/value-operation/failed @writes
  Scenario: A block that is no value block cannot be incremented
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 11*16
    When the host sends Value Block Operation with operation=01
    Then the status word is 63 00

  @id:bounds/value-operation/operation-00 @acr122t:5.5.1 @covers:command/value-operation @writes
  Scenario: Value Block Operation accepts operation 00
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    When the host sends Value Block Operation with operation=00
    Then the status word is 90 00

  @id:bounds/value-operation/operation-01 @acr122t:5.5.1 @covers:command/value-operation @writes
  Scenario: Value Block Operation accepts operation 01
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    When the host sends Value Block Operation with operation=01
    Then the status word is 90 00

  @id:bounds/value-operation/operation-02 @acr122t:5.5.1 @covers:command/value-operation @writes
  Scenario: Value Block Operation accepts operation 02
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    When the host sends Value Block Operation with operation=02
    Then the status word is 90 00

  @id:status/read-value/success @acr122t:5.5.2 @covers:status/read-value/success @writes
  Scenario: Read Value Block reports: done
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    When the host sends Read Value Block
    Then the status word is 90 00

  @id:status/read-value/failed @acr122t:5.5.2 @covers:status/read-value/failed @writes
  Scenario: A block that is no value block has no value
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 11*16
    When the host sends Read Value Block
    Then the status word is 63 00

  @id:status/restore-value/success @acr122t:5.5.3 @covers:status/restore-value/success @writes
  Scenario: Restore Value Block reports: done
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    When the host sends Restore Value Block
    Then the status word is 90 00

  @id:status/restore-value/failed @acr122t:5.5.3 @covers:status/restore-value/failed @writes
  Scenario: A block that is no value block cannot be copied
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    And block 5 is written with 11*16
    When the host sends Restore Value Block
    Then the status word is 63 00

  @id:examples/value-encoding @acr122t:5.5.2 @covers:example/value-encoding @writes
  Scenario: The values -4 and 1 are stored and read
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    # Derived: Sections 5.5.1 and 5.5.2 print the value alone. The APDU around it is from their tables.
    When the host sends FF D7 00 05 05 00 FF FF FF FC
    Then the reply is 90 00
    # Derived: Sections 5.5.1 and 5.5.2 print the value alone. The APDU around it is from their tables.
    When the host sends FF B1 00 05 04
    Then the reply is FF FF FF FC 90 00
    # Derived: Sections 5.5.1 and 5.5.2 print the value alone. The APDU around it is from their tables.
    When the host sends FF D7 00 05 05 00 00 00 00 01
    Then the reply is 90 00
    # Derived: Sections 5.5.1 and 5.5.2 print the value alone. The APDU around it is from their tables.
    When the host sends FF B1 00 05 04
    Then the reply is 00 00 00 01 90 00

  @id:examples/value-blocks @acr122t:5.5.3 @covers:example/value-blocks @writes
  Scenario: Store, read, copy and increment a value
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
    When the host sends FF D7 00 05 05 00 00 00 00 01
    Then the reply is 90 00
    # Printed request: FF B1 00 05 00
    When the host sends FF B1 00 05 04
    Then the reply is 00 00 00 01 90 00 (erratum T-4, T-17)
    When the host sends FF D7 00 05 02 03 06
    Then the reply is 90 00
    And the host sends Read Value Block for block 6
    And the reply is 00 00 00 01 90 00
    When the host sends FF D7 00 05 05 01 00 00 00 05
    Then the reply is 90 00
    And the host sends Read Value Block for block 5
    And the reply is 00 00 00 06 90 00
