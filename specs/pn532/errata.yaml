# An erratum that is open only in part is marked open. Expectations cite it for that part alone.
format: 1
errata:
  P-1:
    source: "6.2.1.3"
    problem: The ACK, NACK and error frames are given only in figures 15 to 17, which the text lacks.
    reading: >-
      As libnfc has them: 00 00 FF 00 FF 00, 00 00 FF FF 00 00 and 00 00 FF 01 FF 7F 81 00.
      The first two break the LCS rule, so a parser looks for them first.
  P-2:
    source: "6.2.1.1"
    problem: Figures 13 and 14 are missing, and the labels in the list of fields have slipped.
    reading: >-
      A normal frame is 00 00 FF, LEN, LCS, TFI, data, DCS, 00. An extended one has FF FF and two length bytes
      in place of LEN. A normal frame of 255 bytes has FF 01 for LEN and LCS.
  P-3:
    source: "6.2.1.6"
    problem: FE, X, TO, CT and Y are set in Greek or Cyrillic letters in several places.
    reading: They are the Latin letters. The cascade tag CT is 88.
  P-4:
    source: "6.2.2.2"
    problem: Without figure 27, the text does not say whether a command that is refused is acknowledged.
    reading: The ACK comes first and then the error frame, which is what libnfc and nfcpy wait for.
  P-5:
    source: "6.2.2.1"
    problem: Nothing covers a TFI other than D4, a frame above 265 bytes, or a NACK when there is no response to repeat.
    reading: Any reaction will do, if the next good command is served.
    open: true
  P-6:
    source: "6.2.2.2"
    problem: A bad parameter is said to cause the error frame, and also has the status code 10.
    reading: A listed syntax-error condition gets the error frame. Any other bad parameter may get either.
    open: true
  P-7:
    source: "3.1.3.3"
    problem: The chip is said to start in LowVbat mode, and Normal mode is called the default. Figure 9 is missing.
    reading: After a reset the host sends the wake-up preamble and D4 14 01. What other commands do before that is unknown.
    open: true
  P-8:
    source: "6.3.2.1"
    problem: SAMConfiguration is said to select LowVbat mode, but has no such Mode.
    reading: A reset or a power-up leads to LowVbat. D4 14 02 00 00 may be the command that is meant.
    open: true
  P-9:
    source: "7.2.11"
    problem: The long preamble is defined by figure 65, which is missing.
    reading: 55 55 and then any run of zeros, as libnfc sends it. The chip may take 2 ms to wake.
  P-10:
    source: "6.2.4"
    problem: The I2C address is given as 48, which includes the direction bit.
    reading: The 7-bit address is 24.
  P-11:
    source: "6.2.4"
    problem: The place of the RDY bit is not in the text, and 6.3.4.3 names a data write where a read is described.
    reading: RDY is bit 0. It is the data read that releases the IRQ line.
    open: true
  P-12:
    source: "3.1.3.2"
    problem: Tables 1, 2 and 6 have blank or garbled cells, a state lacks its name, and six modes are counted as five.
    reading: >-
      The cells are Standard, MIFARE at 106 kbps, and bCPUPowerMode at 02FC with the value 02. The state is HOST.
  P-13:
    source: "5"
    problem: The register at E8 is called both IE1 and IEN1, and CIU_CommIEn is spelt with a letter l.
    reading: It is one register, which a host addresses as FFE8.
  P-14:
    source: "7.1"
    problem: The status byte's figure is missing, and MI is explained for the target role alone.
    reading: In both roles bit 7 is NADPresent, bit 6 is MI, and bits 5 to 0 are the error code.
  P-15:
    source: "7.1"
    problem: In the second half of Table 13 the cells repeat and run together.
    reading: The codes are 12, 13, 14, 23, 25, 26, 27, 29 and 2A to 2E, in the order of the causes. That makes 26.
  P-16:
    source: "8.1"
    problem: Table 27 is garbled and lacks InCommunicateThru, InDeselect and InRelease.
    reading: Table 12 has all 32 commands.
  P-17:
    source: "7.2"
    problem: Most layouts of the miscellaneous commands, and those of 7.3.1 and 7.3.2, are missing.
    reading: The fields come in the order in which the text explains them. Only PowerDown answers with a status.
  P-18:
    source: "7.3"
    problem: Layouts of the initiator commands are missing, and InDataExchange's code is garbled.
    reading: The fields come in the order of the text. InPSL, InDeselect, InRelease and InSelect answer with a status alone.
  P-19:
    source: "7.3.14"
    problem: The layouts of the target commands are cut short or missing.
    reading: The fields come in the order in which the text explains them.
  P-20:
    source: "7.3.3"
    problem: Ranges have lost their dots, as in [09], [0n] and Data 015.
    reading: They are 0..9, 0..n, 0..15 and 1..8.
  P-21:
    source: "7.2.1"
    problem: The result is said to have at most 262 bytes, but the longest echo has 262 and the test's number.
    reading: It may have 263, which fills a frame. nfcpy asks for this echo when it opens a chip.
  P-22:
    source: "7.2.1"
    problem: Two tests refer to RFConfiguration's items 7 and 6, which that command refuses.
    reading: Items 0B and 0A are meant.
  P-23:
    source: "7.2.1"
    problem: The third example of the echo back test has no bytes.
    reading: D4 00 05 00 A2 A2, after the pattern of the second.
  P-24:
    source: "7.2.1"
    problem: The fields of the antenna test's threshold add up to seven bits.
    reading: andet_ithh has three bits, 3 to 1, as other drivers have it.
  P-25:
    source: "7.2.3"
    problem: The place of the SAM status is unclear, and a footnote forgets that InAutoPoll can find two targets.
    reading: The SAM status is always the last byte, so an idle chip answers with four.
  P-26:
    source: "7.2.4"
    problem: The reference to the register map is broken, and no register's value after reset is given.
    reading: The example's values are samples. What an address outside the map does is unknown.
    open: true
  P-27:
    source: "7.2.6"
    problem: The figures of the GPIO bytes are missing.
    reading: >-
      Other drivers have P30 to P35 in bits 0 to 5, I0 and I1 in bits 0 and 1, and Val in bit 7.
      That P71 and P72 are bits 1 and 2 is a guess.
    open: true
  P-28:
    source: "7.2.7"
    problem: The bytes of WriteRegister's reply and of both WriteGPIO examples are missing.
    reading: D5 09. D4 0E 83 00 and D4 0E BF 86, each answered by D5 0F.
  P-29:
    source: "7.2.8"
    problem: The last rate's code is garbled, and figure 53 is missing.
    reading: The code is 08. The response and the ACK use the old rate. What a command in place of the ACK does is unknown.
    open: true
  P-30:
    source: "7.2.9"
    problem: >-
      A set RFU bit has no stated result. Nor is it said whether the error frame, or SetParameters' own response,
      loses its preamble and postamble.
    reading: Any behaviour will do. The defaults of Table 15 make the byte 34.
    open: true
  P-31:
    source: "7.2.9"
    problem: The example frames carry version 1.5, where 7.2.2 says 1.6.
    reading: The version is 01 06 and the DCS E8. Ver and Rev never fail a device.
  P-32:
    source: "7.2.10"
    problem: In Virtual Card mode Timeout is called both mandatory and optional, and is said to have incorrect values.
    reading: It is mandatory in that mode, and all its values are legal.
  P-33:
    source: "7.2.10"
    problem: Normal mode must come between two others, but the example goes from Virtual Card straight to Wired Card.
    reading: A host sends D4 14 01 in between. What a direct change does is unknown.
    open: true
  P-34:
    source: "7.2.11"
    problem: The figure of WakeUpEnable is missing.
    reading: "From bit 0, as in nfcpy: INT0, INT1, RFU, RF level, HSU, SPI, GPIO, I2C."
  P-35:
    source: "7.3.14"
    problem: One passage makes the sleep after TgInitAsTarget depend on the handshake mode, which is always on.
    reading: The chip sleeps whenever there is no field, so a host wakes it before it aborts the command.
  P-36:
    source: "7.3.1"
    problem: The figure of the RF field item is missing.
    reading: Bit 0 switches the field on, and bit 1 is AutoRFCA, as in libnfc and nfcpy.
  P-37:
    source: "7.3.8"
    problem: The FeliCa time-out is said to be 102.4 ms by default, but it is fRetryTimeout, whose default is 51.2 ms.
    reading: 51.2 ms.
  P-38:
    source: "7.3.3"
    problem: Three passages give three different numbers of tries for ATR_REQ in passive mode.
    reading: Three tries. No scenario depends on the number.
  P-39:
    source: "7.3.5"
    problem: Polling is said to be done MxRtyPassiveActivation times, which for 00 would be never.
    reading: There is one try more than that value, and with FF no end.
  P-40:
    source: "7.3.1"
    problem: Table 21's three settings are counted as two, and it is unclear whether the limit on timings binds the RFU byte.
    reading: They are three. The RFU byte is ignored.
  P-41:
    source: "7.3.2"
    problem: The figure of TxMode is missing.
    reading: "As in the register CIU_TxMode: the speed in bits 6 to 4, and the framing in bits 1 and 0."
    open: true
  P-42:
    source: "7.3.6"
    problem: The time-out for ATR_RES is said to be set by SetParameters, which has none.
    reading: It is the second byte of RFConfiguration's item 02.
  P-43:
    source: "7.3.5"
    problem: The examples give a MIFARE card's SENS_RES as 04 00, and the footnote says that the high byte comes first.
    reading: Responses have 00 04, as captures show. Only TgInitAsTarget takes the low byte first.
  P-44:
    source: "7.3.5"
    problem: InitiatorData is said to mark a Type B card as halted, but has no field for that. One heading has BR for BrTy.
    reading: The chip may send REQB or WUPB.
    open: true
  P-45:
    source: "7.3.5"
    problem: The Type B example is scrambled, its ATQB lacks the leading 50, and it has the letter O for zero.
    reading: The answer is D5 4B 01 01, the ATQB 50 01 02 03 04 and seven zeros, and then 01 01.
  P-46:
    source: "7.3.5"
    problem: The Jewel example borrows the MIFARE card's SENS_RES, and its explanation drops a digit of the ID.
    reading: A Jewel's SENS_RES is 0C 00. The ID is 92 2E 58 32.
  P-47:
    source: "7.3.7"
    problem: BRit and BRti are matched with DSI and DRI the wrong way round, and 848 kbps has settings but no code.
    reading: BRit is towards the card and BRti back. The code 03 is refused. The length of 5 counts D4 4E.
  P-48:
    source: "7.3.8"
    problem: The MIFARE value commands have no stated data length.
    reading: C0 and C1 take four bytes, and B0 and C2 none, as in the ACR122U's manual.
  P-49:
    source: "7.3.8"
    problem: The three MIFARE examples are scrambled, and the key has five bytes.
    reading: Each starts with D4 40 01, and the key has six.
  P-50:
    source: "7.3.8"
    problem: Two responses are cut short with dots, and the formula for the ISO/IEC 14443-4 time-out is missing.
    reading: They hold 00 to 0F, and 122 bytes. That the time-out is the card's FWT is a guess.
    open: true
  P-51:
    source: "7.3.8"
    problem: The Jewel commands 72, 1C and 55 are 78, 1B and 54 on the tag, and nfcpy finds the 8-byte commands unusable.
    reading: 78 is accepted too. Only 00, 01, 1A and 53 can fail a device.
  P-52:
    source: "7.3.8"
    problem: The Jewel write examples are scrambled, and write to the block that holds the read-only UID.
    reading: Each starts with D4 40 01 and needs a writable address. A byte write also returns the byte.
  P-53:
    source: "7.3.9"
    problem: The stated 264 bytes of DataOut do not fit in a frame.
    reading: At most 263 bytes go out and 262 come back.
  P-54:
    source: "7.3.9"
    problem: No status is given for when there is no target, and the CRC is said to be handled always.
    reading: With no target a time-out is likely. Bit 7 of the registers 6302 and 6303 switches the CRC.
    open: true
  P-55:
    source: "7.3.11"
    problem: InRelease has no stated error, and is listed for the initiator role only.
    reading: An unknown target probably gives 27. Target 00 succeeds with no target too, and ends the target role.
    open: true
  P-56:
    source: "7.3.12"
    problem: A MIFARE card is said to be selected again with REQA, which a halted card ignores.
    reading: The selection succeeds, as it does with WUPA.
  P-57:
    source: "7.3.13"
    problem: The line on PollNr is scrambled, and neither a Period above 0F nor an unlisted type has a stated result.
    reading: PollNr is 01 to FE rounds, or FF for no end. Only the listed types and periods are specified.
    open: true
  P-58:
    source: "7.3.13"
    problem: A DEP target's data are said to hold InATR's response, and their layout is partly missing.
    reading: They hold it from NFCID3t on. That an active target's data have no Tg is a guess.
    open: true
  P-59:
    source: "7.3.13"
    problem: In the first example the type byte 11 has slipped.
    reading: It follows NbTg, as the explanation says.
  P-60:
    source: "7.3.13"
    problem: The second example is scrambled. It has Period 00, and 80 for a SEL_RES that is explained as 08.
    reading: The request is D4 60 01 01 00, and the explanation gives the answer.
  P-61:
    source: "7.3.14"
    problem: The figures of both Mode bytes are missing.
    reading: >-
      As in libnfc, the request has PassiveOnly, DEPOnly and PICCOnly in bits 0 to 2, and the answer has the rate
      in bits 6 to 4, DEP in bit 2 and the framing in bits 1 and 0. That bit 3 means a PICC is a guess.
    open: true
  P-62:
    source: "7.3.14"
    problem: Neither the first byte of the emulated UID nor the predefined ATS is given.
    reading: The UID starts with 08. Of the ATS only the historical bytes are known.
    open: true
  P-63:
    source: "7.3.16"
    problem: Only TgGetData lists its errors.
    reading: The other target commands give some error while the chip is not activated.
    open: true
  P-64:
    source: "7.3.19"
    problem: TgGetData is said to carry any protocol.
    reading: TgGetInitiatorCommand is meant.
  P-65:
    source: "7.3.21"
    problem: The table of BRit is cut off.
    reading: Bits 6 to 4 are the initiator's rate and bits 2 to 0 the target's, with 0 to 2 for 106 to 424 kbps.
  P-66:
    source: "7.4.5"
    problem: 64 bytes less three are given as 60, and without figure 109 the sizes in 7.4.7 do not add up.
    reading: A packet on the air holds 60 bytes, and a host command 262.
  P-67:
    source: "7.5"
    problem: Figures 99 to 115 are missing, and with them all the bytes of the examples of use.
    reading: The scenarios follow the prose, and do not count as printed examples.
  P-68:
    source: "1.4"
    problem: Many cross-references are broken.
    reading: >-
      Registers are in the product data sheet, and DEP and polling in ISO/IEC 18092. A polling request is 00,
      the system code, the request code and the time slot number.
