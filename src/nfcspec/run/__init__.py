"""Running the suite: detection, the pytest plugin and verdicts."""
