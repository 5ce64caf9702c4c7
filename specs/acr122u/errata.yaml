format: 1
errata:
  U-1:
    source: felica
    problem: After 61 1A, Get Response asks for 0C bytes and is given 26.
    reading: Le is the length that was announced, as in Appendix 2.
  U-2:
    source: iso14443-4
    problem: Here, for FeliCa and for Type 1 tags, InDeselect (D4 44) is answered with D5 41.
    reading: A response code is the command code plus one. It is D5 45, as in the two MIFARE flows.
  U-3:
    source: appendix-1
    problem: The RF buffer overflow has code 08, which the PN532 does not have.
    reading: The chip gives 09. Both are decoded as this error.
  U-4:
    source: felica
    problem: >-
      The poll has request code 00, yet its answer ends in a system code, which is explained as part of a PAD
      of 10 bytes.
    reading: >-
      PAD has 8 bytes. Only request code 01 adds the system code, so LEN is 18 and the tag's length byte 12.
      The printed answer is accepted too.
  U-5:
    source: felica
    problem: The answer to the read has "0 1" for the number of blocks.
    reading: It is 01, as in Appendix 2.
  U-6:
    source: iso14443-4
    problem: The last step stops at 61 04.
    reading: Get Response then gives D5 33 90 00.
  U-7:
    source: flow
    problem: The remarks here, and the tips of the later sections, print commands without replies.
    reading: Each reply is taken from the step beside it or from the PN532 manual, and is marked as derived.
  U-8:
    source: version
    problem: The command's row is labelled Get Response, and the reply has no status word.
    reading: The ten bytes come at once, with no 61 LEN before them and nothing after. The digits may vary.
  U-9:
    source: get-response
    problem: >-
      The table leaves out the 90 00 that ends every example. A wrong Le, a second Get Response and an answer
      of over 255 bytes are not covered.
    reading: LEN counts the 90 00. With no answer to give the reply is 63 00; the rest is not required.
  U-10:
    source: direct-transmit
    problem: A silent chip gives 63 01, but no time limit is stated, and by default a poll waits for ever.
    reading: Scenarios set a number of retries before they poll. The delay is not judged.
  U-11:
    source: flow
    problem: The chip is called PN531, and a retry byte of 00 is said to set the retries to one.
    reading: It is a PN532. There is one attempt more than the byte says, and FF means no limit.
  U-12:
    source: flow
    problem: The antenna is switched with 00 and 01 here, and with 02 and 03 on the serial readers.
    reading: All four are valid. Bit 0 is the field.
  U-13:
    source: interfaces
    problem: A "control interface" must be active, but the reader has none.
    reading: The contact interface is meant. Connecting through PC/SC activates it.
  U-14:
    source: classic
    problem: Sector 14 is said to run from block 38 to block 0A.
    reading: Its data blocks end at 3A.
  U-15:
    source: classic
    problem: Blocks 04 to 07 are called data blocks that an authentication frees.
    reading: Block 07 is the sector trailer, and the access bits still apply.
  U-16:
    source: classic
    problem: The data that is read goes on 09 10 11, and the data that is written 09 0A 0B.
    reading: Both are hex as they stand. The read comes before the write.
  U-17:
    source: value-blocks
    problem: Restore is said to cancel an increment, and then serves to copy a value.
    reading: It loads a block into the tag's transfer buffer. Only a transfer writes.
  U-18:
    source: ultralight
    problem: An Ultralight's pages, and in the Type 1 flow a Topaz's bytes, are called blocks.
    reading: They are page 4, and byte 0 of block 1.
  U-19:
    source: type-1
    problem: The write is answered with its data byte, which the examples of the PN532 manual lack.
    reading: The byte is echoed, as three ACS datasheets show.
  U-20:
    source: classic
    problem: SENS_RES has its high byte first, and in the examples of the PN532 manual its low byte.
    reading: This datasheet is right, as the manual's own footnote says.
  U-21:
    source: status
    problem: The 80 at the end has no name, and NbTg is given a default of 1.
    reading: It is the SAM status, and may vary. NbTg is a count, and four bytes follow for each target.
  U-22:
    source: appendix-2
    problem: The tag's answers are said to start with 00, and the title of the read says "Tag Write".
    reading: That 00 is the chip's status. Example 3 is a read.
  U-23:
    source: appendix-3
    problem: Examples 4 and 5 darken the green LED with no mask for it, and example 4 speaks of 1 Hz.
    reading: An LED is dark while the other blinks, and is restored after. Example 4 is one pulse of 2 s.
  U-24:
    source: led-buzzer
    problem: Buzzer links above 03 are not defined, nor whether the reply waits for the blinking.
    reading: Only 00 to 03 are sent, and the whole sequence may pass before the reply.
  U-25:
    source: introduction
    problem: The copy that was transcribed has no version, no section numbers and no page headers.
    reading: Sections are cited by their headings. No table or exchange is visibly cut.
