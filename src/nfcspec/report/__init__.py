"""Every output that is a function of the results record."""
