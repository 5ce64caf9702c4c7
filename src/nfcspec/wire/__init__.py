"""Frame, APDU and ATR codecs. No I/O."""
