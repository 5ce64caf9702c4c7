"""The chip in the target role."""


class Emulation:
    def stop(self) -> None:
        """Leave the target role."""
