format: 1
errata:
  T-1:
    source: "7.1"
    problem: The ATS is said to be read with FF CA 00 00 01, which asks for one byte of the UID.
    reading: It is FF CA 01 00 00, as in sections 3.1.2 and 4.1.
  T-2:
    source: "3.1.2"
    problem: The table of the Type B ATR has T0 86 for 12 historical bytes.
    reading: T0 is 8C, as in the line above it. Only then is TCK 55.
  T-3:
    source: "6.3"
    problem: The bytes of the version spell ACR122U201, and the text beside them ACR122T201.
    reading: The letter is T, 54. U is accepted too. There is no status word.
  T-4:
    source: "5.5.2"
    problem: Read Value Block has Le 04 in its table and 00 in the example.
    reading: Hosts send 04.
  T-5:
    source: "4.1"
    problem: Get Data has Le 00 in its table and 04 in the examples, which fits only a 4-byte UID.
    reading: Hosts send 00. Le 04 has to work for a 4-byte UID alone.
  T-6:
    source: "6.4"
    problem: >-
      The operating parameter comes back as one byte, though section 7.2 says that a reply has at least two.
    reading: >-
      Unsettled. The one byte is expected; 90 xx and xx 90 00 are accepted, and the report says which came.
    open: true
  T-7:
    source: "6.5"
    problem: MIFARE tags are said to need Auto ATS off, yet it is on by default.
    reading: The note is about tags that offer both MIFARE and ISO 14443-4.
  T-8:
    source: "3.1.2"
    problem: The table puts the historical bytes of the ATS in the ATR, and the example the whole ATS.
    reading: The example is expected, and the table's form is accepted.
  T-9:
    source: "3.1.2"
    problem: The Type B ATR is said to carry the ATTRIB response and the ATQB, which are two messages.
    reading: It carries the ATQB without its CRC.
  T-10:
    source: "3.1.2"
    problem: An ATS is said to be returned for tags that have none.
    reading: A "not" is lost. Those tags give 6A 81, and 63 00 is accepted.
  T-11:
    source: "3.1.1"
    problem: The standard byte 03 means Type A, but the FeliCa and Topaz ATRs have it too.
    reading: It stays as printed, since both check bytes agree. The card name tells the tag.
  T-12:
    source: "4.1"
    problem: The UID is said to run from LSB to MSB, and no example shows it.
    reading: It comes in the order in which the PN532 reports it.
  T-13:
    source: "5.2"
    problem: The tables of Authentication and of Restore Value Block carry the titles of other commands.
    reading: FF 88 and FF 86 authenticate; the fifth byte of FF 88 is the key type. FF D7 with Lc 02 restores.
  T-14:
    source: "5.5.1"
    problem: Values have their highest byte first, but a tag stores the lowest first.
    reading: Both are right. The reader converts.
  T-15:
    source: "5.3"
    problem: Le 00, Le above 16 and parts of a block are not covered.
    reading: Only Le 10 is required, and 04 on an Ultralight.
  T-16:
    source: "6.1"
    problem: Data In is called the response, and no status word is listed.
    reading: >-
      Data In is the chip's command. The reply is the chip's answer and 90 00, in one step; a failure is 63
      xx.
  T-17:
    source: "7.2"
    problem: A status word in brackets sometimes adds two bytes, and sometimes repeats the last two.
    reading: It adds them in 7.1, 7.3, 7.4 and the first example of 7.2, and repeats them elsewhere.
  T-18:
    source: "7.2"
    problem: >-
      90 00 is said to be added only to replies under two bytes, but longer FeliCa and Topaz replies have it.
    reading: The rule is for native DESFire commands alone.
  T-19:
    source: "7.4"
    problem: The data of the read-all command is elided.
    reading: It has 122 bytes, and then 90 00.
  T-20:
    source: "6.2"
    problem: The buzzer can be controlled, but the feature list has none.
    reading: The buzzer byte must be accepted. No sound is required.
  T-21:
    source: "5.2"
    problem: Sector 14 ends at 0A, and OTP is spelt OPT.
    reading: Sector 14 ends at 3A.
  T-22:
    source: appendix-d
    problem: The RF buffer overflow has code 08, which the PN532 does not have.
    reading: The chip gives 09. Both are decoded as this error.
  T-23:
    source: "7.5"
    problem: >-
      The 80 in the status is not named, NbTg is given a default, and the LED examples darken an LED that no
      mask selects.
    reading: >-
      80 is the SAM status and may vary. NbTg is a count. The LED examples hold, and their replies may wait
      for the blinking.
  T-24:
    source: "1.2"
    problem: Both USB 2.0 and USB 1.1 are named, and the product ID appears only in a guide for Windows.
    reading: Neither identifies the model.
  T-25:
    source: appendix-b
    problem: The figures and Appendices B and C are pictures.
    reading: There is nothing to transcribe from the text.
