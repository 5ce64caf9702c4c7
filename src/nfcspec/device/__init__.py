"""The host's side of each protocol: detection, framing, and keeping a device in a known state."""
