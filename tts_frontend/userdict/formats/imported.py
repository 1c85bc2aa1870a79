"""What an import has gathered: its words, what it left out, and its bad rows."""

from collections.abc import Callable, Sequence
from typing import NoReturn

from tts_frontend.errors import FrontendError
from tts_frontend.kana import PAUSES
from tts_frontend.progress import progress
from tts_frontend.textfiles import Place, Row
from tts_frontend.textfiles.omissions import Omissions, name_places
from tts_frontend.textfiles.rows import Sheet
from tts_frontend.textfiles.word_table import MOST_ROWS_ABOVE, may_be_comment
from tts_frontend.userdict.word import LONGEST_READING, UserWord

ReadAloud = Callable[[str], str]


class Imported:
    def __init__(self, omissions: Omissions, read_aloud: ReadAloud | None = None) -> None:
        self.name = omissions.name
        self.format = ""
        self.omissions = omissions
        self._read_aloud = read_aloud
        self._words: dict[str, tuple[UserWord, float, Place]] = {}
        self._remarks: list[str] = []

    @property
    def words(self) -> list[UserWord]:
        return [word for word, _, _ in self._words.values()]

    @property
    def notes(self) -> list[str]:
        """What the user should know: the rows that gave no word, and the readings that are ours."""
        skipped = [
            f"{self.name}, {place}: skipped: {cause}" for place, cause in self.omissions.rejected
        ]
        return self.omissions.notes + self._remarks + skipped

    def add(self, place: Place, word: UserWord, priority: float = 0) -> None:
        """Of two words with one spelling the higher priority wins, and then the later."""
        winner = (word, priority, place)
        if rival := self._words.get(word.spelling):
            winner, loser = (winner, rival) if priority >= rival[1] else (rival, winner)
            if loser[0] != winner[0]:
                reason = "as another row gives the same word another reading"
                self.omissions.leave_out(loser[2], reason)
        self._words[word.spelling] = winner

    def remark(self, place: Place | None, remark: str) -> None:
        self._remarks.append(f"{self.name}{f', {place}' if place else ''}: {remark}")

    def reading_of_text(self, place: Place, text: str) -> str:
        """The kana of a replacement such as 生放送, or the text itself if it cannot be read."""
        if self._read_aloud is None or len(text) > LONGEST_READING:
            return text
        kana = "".join(char for char in self._read_aloud(text) if char not in PAUSES)
        if kana:
            self.remark(place, f"read {text!r} as {kana}")
        return kana or text

    def take_rows(self, sheet: Sheet, take: Callable[[Place, Row], None]) -> None:
        """Go on past a bad row, so that one run can name them all. Lone top cells are a title."""
        top = sheet.rows[: MOST_ROWS_ABOVE + 1]
        first = next((row.line for row in top if len(row.cells) > 1), 0)
        for row in progress(sheet.rows, "Importing"):
            place = Place(row.line, sheet.name)
            try:
                if row.line < first:
                    self.omissions.leave_out(place, "as a title")
                elif fault := sheet.fault(row, *range(len(row.cells))):
                    self.omissions.reject(place, fault)
                else:
                    take(place, row)
            except FrontendError as error:
                if may_be_comment(row):
                    self.omissions.leave_out(place, "as a comment")
                else:
                    self.omissions.reject(place, str(error))

    def refuse(self, line: int, cause: str) -> NoReturn:
        """For a fault of the whole file, which skipping rows cannot mend."""
        raise FrontendError(f"{self.name}, line {line}: {cause}; nothing was imported")

    def check_bad_rows(self, may_skip: bool) -> None:
        bad = self.omissions.rejected
        if not bad or (may_skip and self._words):
            return
        (place, cause), *others = bad
        more = f"; also bad: {name_places([place for place, _ in others])}" if others else ""
        way_out = "as no row is good" if may_skip else "but --skip-bad-rows would take the rest"
        raise FrontendError(f"{self.name}, {place}: {cause}{more}; nothing was imported, {way_out}")


def most_wide_rows(rows: Sequence[Row], test: Callable[[Row], object]) -> bool:
    """Whether at least half of the rows that have several cells pass the test."""
    wide = [row for row in rows if len(row.cells) > 1]
    return 2 * sum(bool(test(row)) for row in wide) >= max(len(wide), 1)
