"""The time of a line, from whatever its prefix holds."""

import re

_DAY = 86400
_STAMP = re.compile(r"(?<![\w:])(\d\d?):(\d\d):(\d\d(?:[.,]\d{1,9})?)(?![\d:])|(?<![\w.])(\d{1,12}) ms \[")
_ISO_DATE = re.compile(r"(?<=\d\d-\d\d)T(?=\d\d:)")
_PCSCD_STEP = re.compile(r"(?:^|\s)(\d{8}) (?:\[\d+\] )?(?:$|\w+\.c:|[A-Z][a-z]|[A-Z]+\b)")


class LogClock:
    def __init__(self) -> None:
        self._elapsed = 0
        self._days = 0
        self._time_of_day = 0.0

    def read(self, prefix: str) -> float | None:
        """Call it for every line: pcscd gives only the microseconds since the line before."""
        if step := _PCSCD_STEP.search(prefix):
            self._elapsed += int(step[1])
            return self._elapsed / 1e6
        found = _STAMP.search(_ISO_DATE.sub(" ", prefix) if "T" in prefix else prefix)
        if not found:
            return None
        if found[4]:
            return int(found[4]) / 1000
        seconds = int(found[1]) * 3600 + int(found[2]) * 60 + float(found[3].replace(",", "."))
        if seconds < self._time_of_day - _DAY / 2:
            self._days += 1
        self._time_of_day = seconds
        return seconds + self._days * _DAY
