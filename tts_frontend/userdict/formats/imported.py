"""What an import has gathered: its words, what it left out, and its bad rows."""

from collections.abc import Callable, Iterable, Sequence

from tts_frontend.errors import FrontendError
from tts_frontend.progress import progress
from tts_frontend.textfiles import Row
from tts_frontend.userdict.word import UserWord

MOST_ROWS_ABOVE = 5
_LINES_NAMED = 10


class Imported:
    def __init__(self, name: str) -> None:
        self.name = name
        self.format = ""
        self._words: dict[str, tuple[UserWord, float, int]] = {}
        self._left_out: dict[str, list[int]] = {}
        self._bad: list[tuple[int, str]] = []

    @property
    def words(self) -> list[UserWord]:
        return [word for word, _, _ in self._words.values()]

    @property
    def notes(self) -> list[str]:
        """One line for each reason why rows gave no word."""
        return [
            f"{self.name}, {_lines(sorted(lines))}: left out {reason}"
            for reason, lines in self._left_out.items()
        ]

    def add(self, line: int, word: UserWord, priority: float = 0) -> None:
        """Of two words with one spelling the higher priority wins, and then the later."""
        winner = (word, priority, line)
        if rival := self._words.get(word.spelling):
            winner, loser = (winner, rival) if priority >= rival[1] else (rival, winner)
            if loser[0] != winner[0]:
                self.leave_out(loser[2], "as another row gives the same word another reading")
        self._words[word.spelling] = winner

    def leave_out(self, line: int, reason: str) -> None:
        self._left_out.setdefault(reason, []).append(line)

    def without_title(self, rows: list[Row]) -> list[Row]:
        """Drop lone cells above the table. A note names them, in case one was a word."""
        top = rows[: MOST_ROWS_ABOVE + 1]
        first = next((index for index, row in enumerate(top) if len(row.cells) > 1), 0)
        return self.without_rows_above(rows, first)

    def without_rows_above(self, rows: list[Row], first: int) -> list[Row]:
        for row in rows[:first]:
            self.leave_out(row.line, "as a title")
        return rows[first:]

    def take_rows(self, rows: Iterable[Row], take: Callable[[Row], None]) -> None:
        """Go on past a bad row, so that one run can name them all."""
        for row in progress(rows, "Importing"):
            try:
                take(row)
            except FrontendError as error:
                if is_comment(row):
                    self.leave_out(row.line, "as a comment")
                else:
                    self.reject(row.line, error)

    def reject(self, line: int, error: FrontendError) -> None:
        self._bad.append((line, str(error)))

    def refuse_bad_rows(self) -> None:
        if self._bad:
            (line, cause), *others = self._bad
            more = f"; also bad: {_lines([line for line, _ in others])}" if others else ""
            raise FrontendError(f"{self.name}, line {line}: {cause}{more}; nothing was imported")


def is_comment(row: Row) -> bool:
    """For a row that is no entry. #タグ alone is more likely a word that lacks its reading."""
    return row.cells[0].startswith(("# ", "##")) or row.cells == ["#"]


def cell(row: Row, column: int | None) -> str:
    return row.cells[column] if column is not None and column < len(row.cells) else ""


def mostly(rows: Sequence[Row], test: Callable[[Row], object]) -> bool:
    """Whether at least half of the rows that have several cells pass the test."""
    wide = [row for row in rows if len(row.cells) > 1]
    return 2 * sum(bool(test(row)) for row in wide) >= max(len(wide), 1)


def _lines(lines: list[int]) -> str:
    named = ", ".join(map(str, lines[:_LINES_NAMED]))
    more = f" and {len(lines) - _LINES_NAMED} more" if len(lines) > _LINES_NAMED else ""
    return f"line{'s' * (len(lines) > 1)} {named}{more}"
