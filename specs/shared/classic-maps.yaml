# The memory maps of MIFARE Classic. $section: where they stand. $erratum: the row about their misprints.
format: 1
rules:
  sector-opens-whole:
    source: $section
    erratum: $erratum
    text: Authenticating one block opens the data blocks of its sector and of no other
  classic-1k-sectors: {source: $section, erratum: $erratum, text: A 1K tag has 16 sectors of 4 blocks}
  classic-4k-sectors: {source: $section, text: A 4K tag has 32 sectors of 4 blocks and then 8 of 16}
