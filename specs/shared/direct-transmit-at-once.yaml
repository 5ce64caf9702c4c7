# Direct Transmit on the serial readers, which need no Get Response.
format: 1
include:
  - file: direct-transmit.yaml
    with:
      section: $section
      erratum: $one_step
      silent_chip: $silent_chip
      returns: its answer
      answer: <payload:*>
      success: 90 00
      meaning: done
      version: D5 03 <version:4> 90 00
