format: 1
document:
  id: acr122u-2xx
  title: ACR122U with firmware 2xx, as public reports record it
  cite: ACR122U 2xx
  note: >-
    No datasheet of the ACR122U with firmware 2xx was transcribed. It is judged by the datasheet of the ACR122T,
    and by public reports of healthy units, which this project has not measured. Where those units are on record
    as differing from that datasheet, the verdict is deviation.

# There is no document, so these only sort the reports by their subject.
sections:
  identity: {title: The firmware version, cite: public reports (version)}
  atr: {title: ATRs, cite: public reports (ATRs)}
  settings: {title: 'The operating parameter, LEDs, buzzer and time-out', cite: public reports (settings)}
  cards: {title: Commands for cards, cite: public reports (cards)}
  chip: {title: Direct Transmit, cite: public reports (Direct Transmit)}
  target: {title: The reader as a target, cite: public reports (target mode)}
