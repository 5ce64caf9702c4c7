"""The YAML specifications: loading, byte patterns, decoding and feature generation."""
