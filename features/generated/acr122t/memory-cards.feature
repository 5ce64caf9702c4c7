# Generated from memory-cards.yaml by scripts/generate. Edit the specification, not this file.
Feature: ACR122T: memory cards

  @id:status/load-keys/success @acr122t:5.1 @covers:status/load-keys/success
  Scenario: Load Authentication Keys reports: done
    Given a MIFARE Classic in the field
    When the host sends Load Authentication Keys
    Then the status word is 90 00

  @id:status/load-keys/failed @acr122t:5.1 @covers:status/load-keys/failed
  Scenario: Load Authentication Keys fails with a key of five bytes
    Given a MIFARE Classic in the field
    When the host sends FF 82 00 00 05 FF FF FF FF FF
    Then the status word is 63 00 (assumed)

  @id:bounds/load-keys/key-number-00 @acr122t:5.1 @covers:command/load-keys
  Scenario: Load Authentication Keys accepts key number 00
    Given a MIFARE Classic in the field
    When the host sends Load Authentication Keys with key_number=00
    Then the status word is 90 00

  @id:bounds/load-keys/key-number-01 @acr122t:5.1 @covers:command/load-keys
  Scenario: Load Authentication Keys accepts key number 01
    Given a MIFARE Classic in the field
    When the host sends Load Authentication Keys with key_number=01
    Then the status word is 90 00

  @id:bounds/load-keys/key-number-02 @acr122t:5.1 @covers:command/load-keys
  Scenario: Load Authentication Keys refuses key number 02
    Given a MIFARE Classic in the field
    When the host sends Load Authentication Keys with key_number=02
    Then the reply is 63 00 (assumed)

  @id:status/authentication/success @acr122t:5.2 @covers:status/authentication/success
  Scenario: Authentication reports: done
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication
    Then the status word is 90 00

  @id:status/authentication/failed @acr122t:5.2 @covers:status/authentication/failed
  Scenario: Authentication fails with a wrong key
    Given a MIFARE Classic in the field
    And the host sends Load Authentication Keys with key=4E 6F 74 4B 65 79
    When the host sends Authentication
    Then the status word is 63 00

  @id:bounds/authentication/key-type-60 @acr122t:5.2 @covers:command/authentication
  Scenario: Authentication accepts key type 60
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication with key_type=60
    Then the status word is 90 00

  @id:bounds/authentication/key-type-5F @acr122t:5.2 @covers:command/authentication
  Scenario: Authentication refuses key type 5F
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication with key_type=5F
    Then the reply is 63 00 (assumed)

  @id:bounds/authentication/key-type-62 @acr122t:5.2 @covers:command/authentication
  Scenario: Authentication refuses key type 62
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication with key_type=62
    Then the reply is 63 00 (assumed)

  @id:bounds/authentication/key-number-00 @acr122t:5.2 @covers:command/authentication
  Scenario: Authentication accepts key number 00
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication with key_number=00
    Then the status word is 90 00

  @id:bounds/authentication/key-number-01 @acr122t:5.2 @covers:command/authentication
  Scenario: Authentication accepts key number 01
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication with key_number=01
    Then the status word is 90 00

  @id:bounds/authentication/key-number-02 @acr122t:5.2 @covers:command/authentication
  Scenario: Authentication refuses key number 02
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication with key_number=02
    Then the reply is 63 00 (assumed)

  @id:status/authentication-obsolete/success @acr122t:5.2 @covers:status/authentication-obsolete/success
  Scenario: Authentication (obsolete) reports: done
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication (obsolete)
    Then the status word is 90 00

  @id:status/authentication-obsolete/failed @acr122t:5.2 @covers:status/authentication-obsolete/failed
  Scenario: Authentication fails with a wrong key
    Given a MIFARE Classic in the field
    And the host sends Load Authentication Keys with key=4E 6F 74 4B 65 79
    When the host sends Authentication (obsolete)
    Then the status word is 63 00

  @id:bounds/authentication-obsolete/key-type-60 @acr122t:5.2 @covers:command/authentication-obsolete
  Scenario: Authentication (obsolete) accepts key type 60
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication (obsolete) with key_type=60
    Then the status word is 90 00

  @id:bounds/authentication-obsolete/key-type-5F @acr122t:5.2 @covers:command/authentication-obsolete
  Scenario: Authentication (obsolete) refuses key type 5F
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication (obsolete) with key_type=5F
    Then the reply is 63 00 (assumed)

  @id:bounds/authentication-obsolete/key-type-62 @acr122t:5.2 @covers:command/authentication-obsolete
  Scenario: Authentication (obsolete) refuses key type 62
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication (obsolete) with key_type=62
    Then the reply is 63 00 (assumed)

  @id:bounds/authentication-obsolete/key-number-00 @acr122t:5.2 @covers:command/authentication-obsolete
  Scenario: Authentication (obsolete) accepts key number 00
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication (obsolete) with key_number=00
    Then the status word is 90 00

  @id:bounds/authentication-obsolete/key-number-01 @acr122t:5.2 @covers:command/authentication-obsolete
  Scenario: Authentication (obsolete) accepts key number 01
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication (obsolete) with key_number=01
    Then the status word is 90 00

  @id:bounds/authentication-obsolete/key-number-02 @acr122t:5.2 @covers:command/authentication-obsolete
  Scenario: Authentication (obsolete) refuses key number 02
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys with key_number=00
    And the host sends Load Authentication Keys with key_number=01
    When the host sends Authentication (obsolete) with key_number=02
    Then the reply is 63 00 (assumed)

  @id:status/read-binary/success @acr122t:5.3 @covers:status/read-binary/success
  Scenario: Read Binary Blocks reports: done
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    When the host sends Read Binary Blocks
    Then the reply is <data:16> 90 00

  @id:status/read-binary/failed @acr122t:5.3 @covers:status/read-binary/failed
  Scenario: Read Binary Blocks fails without authentication
    Given a MIFARE Classic in the field
    When the host sends Read Binary Blocks
    Then the status word is 63 00

  @id:bounds/read-binary/length-10 @acr122t:5.3 @covers:command/read-binary
  Scenario: Read Binary Blocks accepts length 10
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    When the host sends Read Binary Blocks with length=10
    Then the reply is <data:16> 90 00

  @id:bounds/read-binary/length-11 @acr122t:5.3 @covers:command/read-binary
  Scenario: Read Binary Blocks refuses length 11
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    When the host sends Read Binary Blocks with length=11
    Then the reply is 63 00 (assumed)

  @id:status/update-binary/success @acr122t:5.4 @covers:status/update-binary/success @writes
  Scenario: Update Binary Blocks reports: done
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    When the host sends Update Binary Blocks
    Then the status word is 90 00

  @id:status/update-binary/failed @acr122t:5.4 @covers:status/update-binary/failed @writes
  Scenario: Update Binary Blocks fails without authentication
    Given a MIFARE Classic in the field
    When the host sends Update Binary Blocks
    Then the status word is 63 00

  @id:examples/load-key @acr122t:5.1 @covers:example/load-key
  Scenario: Load a key into location 00
    Given a MIFARE Classic in the field
    # Derived: No reply is printed. This one follows from the response tables.
    When the host sends FF 82 00 00 06 FF FF FF FF FF FF
    Then the reply is 90 00

  @id:examples/authenticate-obsolete @acr122t:5.2 @covers:example/authenticate-obsolete
  Scenario: Authenticate block 4 as PC/SC 2.01 does
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys
    # Derived: No reply is printed. This one follows from the response tables.
    When the host sends FF 88 00 04 60 00
    Then the reply is 90 00
    And block 4 reads <data:16>

  @id:examples/authenticate @acr122t:5.2 @covers:example/authenticate
  Scenario: Authenticate block 4 as PC/SC 2.07 does
    Given a MIFARE Classic in the field
    And key A of block 4 is known
    And the host sends Load Authentication Keys
    # Derived: No reply is printed. This one follows from the response tables.
    When the host sends FF 86 00 00 05 01 00 04 60 00
    Then the reply is 90 00 (erratum T-13)
    And block 4 reads <data:16>

  @id:examples/read-classic @acr122t:5.3 @covers:example/read-classic
  Scenario: Read 16 bytes from block 4 of a Classic
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    # Derived: No reply is printed. This one follows from the response tables.
    When the host sends FF B0 00 04 10
    Then the reply is <data:16> 90 00

  @id:examples/read-ultralight @acr122t:5.3 @covers:example/read-ultralight
  Scenario: Read one page and four pages of an Ultralight
    Given a Type 2 tag in the field, with these samples:
      | page4 | 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 |
    And the tag answers 30 04 with <page_4:4> <pages_5_to_7:12>
    # Derived: No reply is printed. This one follows from the response tables.
    When the host sends FF B0 00 04 04
    Then the reply is <page_4:4> 90 00
    # Derived: No reply is printed. This one follows from the response tables.
    When the host sends FF B0 00 04 10
    Then the reply is <page_4:4> <pages_5_to_7:12> 90 00

  @id:examples/update-classic @acr122t:5.4 @covers:example/update-classic @writes
  Scenario: Update block 4 of a Classic
    Given a MIFARE Classic in the field
    And block 4 is authenticated with key A
    # Derived: No reply is printed. This one follows from the response tables.
    When the host sends FF D6 00 04 10 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F
    Then the reply is 90 00
    And block 4 reads 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F

  @id:examples/update-ultralight @acr122t:5.4 @covers:example/update-ultralight @writes
  Scenario: Update page 4 of an Ultralight
    Given a Type 2 tag in the field
    And page 4 reads <page_4:4> <pages_5_to_7:12>
    # Derived: No reply is printed. This one follows from the response tables.
    When the host sends FF D6 00 04 04 00 01 02 03
    Then the reply is 90 00
    And page 4 reads 00 01 02 03 <pages_5_to_7>
