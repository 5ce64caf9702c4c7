"""Servers that put a reference reader in front of other programs."""
