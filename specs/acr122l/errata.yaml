format: 1
errata:
  L-1:
    source: "5.1"
    problem: Eight replies are printed as commands, with message type 6F and FF 00 00 00 before the chip's answer.
    reading: They are DataBlocks of type 80 whose data starts at D5 41, like the other replies of example 1.
  L-2:
    source: "5.1"
    problem: Example 2 shows no status frames.
    reading: The positive status frame comes before each response, as section 5.0 demands.
  L-3:
    source: "5.1"
    problem: The two authentications have a header of 11 bytes.
    reading: There is one 00 too many before bSeq.
  L-4:
    source: "5.1"
    problem: The reply to the read of block 4 has dwLength 05 for 21 bytes.
    reading: dwLength is 15.
  L-5:
    source: "5.15"
    problem: Examples 1 to 5 answer XfrBlock with message type 81, which belongs to IccPowerOff.
    reading: The type is 80, as in section 5.0.
  L-6:
    source: "5.15"
    problem: The frame of the FeliCa write has a 00 too many before Lc, and lacks the last two bytes of data.
    reading: The APDU in the text above it is right.
  L-7:
    source: "5.15"
    problem: The frame of the FeliCa read ends in an FF that dwLength does not count and that is not its checksum.
    reading: The FF is dropped.
  L-8:
    source: "5.15"
    problem: The frame answers the Type B poll with D5 41, and the text calls its last two bytes CRC-B.
    reading: The code is D5 4B. The two bytes are the length of ATTRIB_RES and its content.
  L-9:
    source: "5.15"
    problem: The text of example 5 has a stray 0B, and one 90 00 fewer than its frame.
    reading: The frame is right.
  L-10:
    source: "7.0"
    problem: The default rate is 115200 bps here, and 9600 in sections 2.0, 5.0 and 5.15.
    reading: Resistor R12 decides the start-up rate. The default is 9600.
  L-11:
    source: "5.15"
    problem: >-
      The command has STX 32 and ETX 33, a pair that section 5.0 does not list. Its status frame and the rate
      of its reply are not shown.
    reading: The response has 02 and 03 and comes at the old rate. The status frame may have either pair.
  L-12:
    source: pseudo-apdus
    problem: The two exceptions to STX 02 are said to be in sections 5.9 and 5.8, which are about the LCD.
    reading: They are in 5.16 and 5.15.
  L-13:
    source: flow
    problem: The error frames and the NAK are given only with STX 02, and no limit for the time-out frame.
    reading: >-
      They are required for the first socket. For the others the pair of the request is assumed. The delay is
      not judged.
  L-14:
    source: power-on
    problem: The ATR is explained as 11 bytes and a status word, but its T0 announces 13 bytes.
    reading: 90 00 is the end of the ATR. Nothing is appended to an ATR, not to 3B 00 either.
  L-15:
    source: power-on
    problem: No values are given for bStatus and bError. bStatus is 01 in section 5.1 and 00 elsewhere.
    reading: Both are accepted, with bError 00. The status word tells success from failure.
  L-16:
    source: "5.4"
    problem: Bit 0 is LED_0 here, and LED_1 in section 5.2.
    reading: Both orders stand as printed. The examples of 5.2 bear out its own.
  L-17:
    source: "5.3"
    problem: >-
      The firmware has the LEDs by default, but the examples of 5.2 never take them from it. What 5.2 and 5.4
      do without that is not said.
    reading: Scenarios take the LEDs first, and give them back at their end. Only 00 and FF are sent.
  L-18:
    source: "3.2"
    problem: The third LED is yellow here and orange in section 7.0, and no LED's number is tied to a colour.
    reading: LEDs go by their numbers.
  L-19:
    source: "5.5"
    problem: The lengths in the titles of Tables 5.0A, 5.0B, 10.0A and 15.0A do not fit their rows.
    reading: Buzzer Control has 8 bytes, 3 of them data. Scrolling has 11 bytes, and the change of speed 5.
  L-20:
    source: "5.16"
    problem: The command is labelled Get Response. Labels in 5.0, 5.2 to 5.4, 5.11 and 5.12 are copied as well.
    reading: The headings and the bytes count. The version has Le 00, 14 bytes and no status word.
  L-21:
    source: "5.7"
    problem: INS is an option byte here and in 5.8, so not every pseudo APDU starts FF 00. Font index 3 is not defined.
    reading: CLA and P1 tell the command. INS is 00, 01, 10, 11, 20 or 21 here, and 00 or 01 in GB mode.
  L-22:
    source: "5.7"
    problem: >-
      The font sets are A to C and also 1 to 3, their tables are pictures, and section 3.5 describes a display
      of 5x8 characters.
    reading: Sets 1 to 3 are A to C, and the panel has 128x32 pixels. The shapes of the characters are not judged.
  L-23:
    source: "5.7"
    problem: No reply is given for a length, a position or a contrast beyond its limit, here or up to 5.14.
    reading: 63 00 is assumed. A position in GB mode is two columns wide.
    open: true
  L-24:
    source: "5.10"
    problem: The period is in units that are not defined, nor are the upper bits of the direction.
    reading: No time is judged, and the upper bits are left clear.
  L-25:
    source: "5.17"
    problem: The flow speaks of Get Response and of a PN531, and section 5.0 of two primitive commands.
    reading: All are left over from the ACR122U. The chip is a PN532, and its answer comes at once.
  L-26:
    source: "5.1"
    problem: The reader is referred to a table of error codes that the document lacks.
    reading: The table of the PN532 manual applies.
  L-27:
    source: "5.15"
    problem: >-
      Five FeliCa and Type B examples stand under the change of speed. They count the chip's status byte as the
      tag's, and call the read a write.
    reading: They belong to section 5.1, and the 00 after D5 41 is the chip's status.
  L-28:
    source: "5.1"
    problem: >-
      Sector 14 ends at 0A, block 07 is called a data block, and the examples of 5.2 darken an LED that no mask
      selects.
    reading: Sector 14 ends at 3A and block 07 is a trailer. An LED is dark while the other blinks.
  L-29:
    source: "7.0"
    problem: The supply is 7 V and up to 350 mA here, and 5 V and up to 200 mA in section 3.1.
    reading: It has no bearing on the protocol.
  L-30:
    source: "4.1"
    problem: The document is an early design specification, and its figures are not in the copy that was transcribed.
    reading: Where it is at odds with the ACR122S datasheet on what the two share, that one is followed.
  L-31:
    source: "5.9"
    problem: A row of the display has 16 bytes, but the command takes up to 128.
    reading: The bytes run on into the rows below, as far as the panel goes.
    open: true
