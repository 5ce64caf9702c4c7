"""Explains and judges traffic, from a log or from a served reader.

exchanges -> traffic (which model) -> turns (Direct Transmit unwrapped) -> explain, or judge -> findings
"""
