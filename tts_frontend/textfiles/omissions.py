"""The rows of a file that gave nothing, so that none is dropped in silence."""

import logging
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from tts_frontend.errors import FrontendError

_LINES_NAMED = 10

_log = logging.getLogger(__name__)


class Place(NamedTuple):
    """A line of a text file, or a row of a workbook's sheet. Both count from 1."""

    line: int
    sheet: str = ""

    def __str__(self) -> str:
        return name_places([self])


def name_places(places: Sequence[Place]) -> str:
    """Such as "lines 2, 5" or "sheet 'Names', row 3"."""
    parts = []
    for sheet, group in groupby(places[:_LINES_NAMED], lambda place: place.sheet):
        lines = [str(place.line) for place in group]
        unit = f"sheet {sheet!r}, row" if sheet else "line"
        parts.append(f"{unit}{'s' * (len(lines) > 1)} {', '.join(lines)}")
    more = f" and {len(places) - _LINES_NAMED} more" if len(places) > _LINES_NAMED else ""
    return ", ".join(parts) + more


class Omissions:
    """Rows that are left out are no entries. Rows that are rejected are entries gone wrong."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._left_out: dict[str, list[Place]] = {}
        self._rejected: dict[Place, str] = {}

    def leave_out(self, place: Place | None, reason: str) -> None:
        self._left_out.setdefault(reason, []).extend([place] if place else [])

    def reject(self, place: Place, cause: str) -> None:
        self._rejected.setdefault(place, cause)

    @property
    def rejected(self) -> list[tuple[Place, str]]:
        return sorted(self._rejected.items(), key=lambda item: _in_order(item[0]))

    @property
    def notes(self) -> list[str]:
        """One line for each reason why rows were left out."""
        return [
            f"{self.name}{', ' * bool(places)}{name_places(sorted(places, key=_in_order))}: "
            f"left out {reason}"
            for reason, places in self._left_out.items()
        ]

    def settle(self) -> None:
        """Raise the first rejection, or else warn of what was left out."""
        for place, cause in self.rejected:
            raise FrontendError(f"{self.name}, {place}: {cause}")
        for note in self.notes:
            _log.warning("%s", note)


def _in_order(place: Place) -> tuple[str, int]:
    return place.sheet, place.line
