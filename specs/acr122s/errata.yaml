format: 1
errata:
  S-1:
    source: "2.0"
    problem: The feature list gives 115200 bps, and the other sections 9600.
    reading: Resistor R12 decides the start-up rate. The default is 9600.
  S-2:
    source: "5.1"
    problem: The ATR is explained as 11 bytes and a status word, but its T0 announces 13 bytes.
    reading: 90 00 is the end of the ATR. Nothing is appended to an ATR, not to 3B 00 either.
  S-3:
    source: "6.1"
    problem: Examples 1 to 5 answer XfrBlock with message type 81, which belongs to IccPowerOff.
    reading: The type is 80, as in sections 4.0 and 5.3 and in all later examples.
  S-4:
    source: "5.1"
    problem: No values are given for bStatus and bError. bStatus is 00 up to section 6.2 and 01 from 6.5 on.
    reading: Both are accepted, with bError 00. The status word tells success from failure.
  S-5:
    source: "6.1"
    problem: Several headers, here and in 6.7.3, have 9 bytes in place of 10.
    reading: A 00 is missing before bSeq.
  S-6:
    source: "6.1"
    problem: The FeliCa write is printed three times, with 16, 28 and 14 bytes of data.
    reading: >-
      The first is right: 16 bytes of data, Lc 23 and dwLength 28.
  S-7:
    source: "6.1"
    problem: The Type B poll is answered with D5 41, and its last two bytes are called CRC-B.
    reading: The code is D5 4B. The two bytes are the length of ATTRIB_RES and its content.
  S-8:
    source: "6.1"
    problem: The text of example 5 has a stray 0B, and one 90 00 fewer than its frame.
    reading: The frame is right.
  S-9:
    source: "6.5"
    problem: Four commands inside D4 40 are answered with D5 09 and no status byte, against section 6.1.
    reading: >-
      It is printed so throughout, with lengths to match, so it is expected. D5 41 00 is accepted too, and the
      report says so.
  S-10:
    source: "6.5"
    problem: The PN532 has no Topaz commands 54, 1B, 02, 58 or 5A. Section 6.9 uses 58 and names no firmware.
    reading: The reader's firmware provides them, all from version 1.03 on.
  S-11:
    source: "6.5"
    problem: The two reads have Lc 0D but only 12 bytes after it.
    reading: The padding is eight zeros, not seven.
  S-12:
    source: "6.5"
    problem: The segment's address is called a block, and dwLength of the reply is 0D.
    reading: It is segment 0, and dwLength is 85.
  S-13:
    source: "6.5"
    problem: The 30 after the address is not explained, and the data counts upwards in decimal.
    reading: >-
      30 is the number of bytes, and the data is hex as it stands. 58 takes block * 8 + byte, and 5A a block.
  S-14:
    source: "6.5"
    problem: Blocks 00 to 3F are given for the Jewel96 too, which ends at block 0E.
    reading: The whole range is for the Topaz 512 alone.
  S-15:
    source: "6.6"
    problem: InDeselect, D4 44, is answered with D5 41.
    reading: >-
      A response code is the command code plus one: D5 45.
  S-16:
    source: "6.6"
    problem: Some commands, here and in 6.7, are printed without checksum and ETX, or without a header.
    reading: They are framed like all others.
  S-17:
    source: "6.7.3"
    problem: The first step of the authentication seems to have six bytes after Lc 04.
    reading: The APDU ends at 1A 00. 10 is the frame's checksum and 03 its ETX.
  S-18:
    source: "6.7.3"
    problem: The challenge comes in 13 bytes under dwLength 0E.
    reading: The AF that an Ultralight C puts before its challenge is missing.
  S-19:
    source: "6.7.3"
    problem: No key is given for the 3DES exchange, and all its digits are decimal.
    reading: The values are invented. The host computes its answer, and checks the tag's.
  S-20:
    source: "6.7.3"
    problem: The read has dwLength 09 for an APDU of 10 bytes.
    reading: dwLength is 0A.
  S-21:
    source: "6.7.3"
    problem: The compatible write is padded with 14 zeros under Lc 15.
    reading: There are 12, as in section 6.7.2.
  S-22:
    source: "6.9"
    problem: The replies to the two updates have dwLength 05 and 06, for 6 and 5 bytes.
    reading: The two lengths are swapped.
  S-23:
    source: "6.9"
    problem: The data of the read-all command is elided.
    reading: It has 122 bytes, as dwLength 7F implies.
  S-24:
    source: "6.1"
    problem: Direct Transmit is said to return a length, and section 6.8 speaks of Get Response.
    reading: Both are left over from the ACR122U. The answer comes at once.
  S-25:
    source: "6.1"
    problem: DataOut may have 262 bytes, but Lc ends at 255 and dwLength at 0105.
    reading: At most 252 bytes follow D4 40 Tg. A dwLength above 0105 gets the Length Error frame.
  S-26:
    source: "6.1"
    problem: MaxTg may be 2, but sections 2.0 and 2.5 allow one tag at a time.
    reading: Only MaxTg 01 is required.
  S-27:
    source: "6.1"
    problem: The tables of cascaded UIDs leave out the cascade tag that the text asks for.
    reading: The cascade tag 88 is included, as in the PN532 manual.
  S-28:
    source: "4.1"
    problem: >-
      The checksum of a status frame, a NAK before any response and the order of the checks are not specified.
    reading: >-
      The checksum equals the status. A NAK gets the last response and no status frame. No time-out frame is
      required.
  S-29:
    source: "6.2"
    problem: The command is said to have 9 bytes, and the rate of its reply is not given.
    reading: It has 5 bytes. The reply comes at the old rate.
  S-30:
    source: "6.2"
    problem: >-
      Five FeliCa and Type B examples stand under the change of speed, and count the chip's status byte as the
      tag's.
    reading: They belong to section 6.1, and the 00 after D5 41 is the chip's status.
  S-31:
    source: "6.1"
    problem: 63 01 is blamed on the tag, and labels in 5.2, 5.3, 6.1 and 6.3 are copied from other tables.
    reading: >-
      63 01 means a silent chip; a silent tag gives D5 41 01 90 00. The firmware version has Le 00 and no
      status word.
  S-32:
    source: "6.4"
    problem: >-
      The examples assume an LED state, yet the firmware drives the green LED too. Whether the reply waits for
      the blinking is not said, and the examples darken an LED that no mask selects.
    reading: >-
      Scenarios set the state first, and allow the whole sequence to pass before the reply. The examples hold.
  S-33:
    source: "6.7.1"
    problem: The table of a value block has lost its inversion bars.
    reading: Value, its inverse, value; then address, its inverse, address, its inverse.
  S-34:
    source: "6.7.1"
    problem: >-
      Sector 14 ends at 0A, block 07 is called a data block, OTP is spelt OPT, and the Ultralight C has 792
      bits or 198 bytes.
    reading: Sector 14 ends at 3A, block 07 is a trailer, and 48 pages are 192 bytes.
  S-35:
    source: "6.8"
    problem: The antenna is turned off with 00 in section 6.6 and with 02 here.
    reading: Both are valid. A retry byte of 01 means two attempts.
  S-36:
    source: appendix-e
    problem: The RF buffer overflow has code 08, which the PN532 does not have.
    reading: The chip gives 09. Both are decoded as this error.
