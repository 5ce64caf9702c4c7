"""Wires the suite into pytest."""
