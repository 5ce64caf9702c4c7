@acr122t:5.2
Feature: Both forms of Authentication reach the tag

  Background:
    Given a MIFARE Classic in the field

  @id:authentication/obsolete-opens @covers:rule/sector-opens-whole
  Scenario: The obsolete form opens the sector
    Given key A of block 4 is known
    When the host sends Load Authentication Keys
    And the host sends Authentication (obsolete) with block=06
    Then the reply is 90 00
    And block 4 reads <data:16>

  @id:authentication/key-b-closes @covers:rule/key-types
  Scenario Outline: <command> with key B closes the sector that was open
    Given key B of block 8 is known
    And block 4 is authenticated with key A
    When the host sends Load Authentication Keys with key_number=01, key=<key_B8>
    And the host sends <command> with block=08, key_type=61, key_number=01
    Then the reply is 90 00
    And block 4 cannot be read

    Examples:
      | id       | command                   |
      | current  | Authentication            |
      | obsolete | Authentication (obsolete) |
