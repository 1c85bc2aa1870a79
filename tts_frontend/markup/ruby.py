"""Ruby as Aozora Bunko and the novel sites write it: ｜日本橋《にっぽんばし》."""

import re

from tts_frontend.errors import FrontendError
from tts_frontend.kana import plain_spelling
from tts_frontend.markup.marked import LONGEST_READING, STAND_IN, Marked, ReadText, markup_error
from tts_frontend.pieces import certain
from tts_frontend.script import KANJI
from tts_frontend.userdict.typed_readings import typed_reading

_MARK = re.compile(
    r"""
      (?P<note>   ※?［＃ (?: [^［］\n] | ［[^［］\n]*+］ )*+ ］ )
    | [｜|] (?P<literal> 《 [^《》\n]*+ 》 )
    | 《《 (?P<stressed> [^《》\n]++ ) 》》
    | 《 (?P<ruby> [^《》\n]*+ ) 》
    | (?P<bar> [｜|] )
    | (?P<stray> [《》] | ［＃ )
    | \n
    """,
    re.VERBOSE,
)
# Without a bar, the base is the run of one of these classes. They are matched on reversed text.
_BASE = re.compile(
    f"[{KANJI}※〇ヶ{STAND_IN}\ufe00-\ufe0f\U000e0100-\U000e01ef]+"
    "|[ぁ-ゖゝゞ\u3099\u309a]+|[ァ-ヺー-ヾ]+|[ｦ-ﾟ]+|[０-９Ａ-Ｚａ-ｚΑ-ωА-я]+|[0-9A-Za-zÀ-ÖØ-öø-ž]+"
)
_STRESS_DOTS = "・･﹅﹆●○◦•、 \u3000"
_STRAY = {
    "《": "《 is not closed by 》 on its line",
    "》": "》 has no 《 before it",
    "［＃": "the note is not closed by ］ on its line",
}


def parse_ruby(source: str, read: ReadText) -> Marked:
    return _RubyParser(source, read).parse()


class _RubyParser:
    def __init__(self, source: str, read: ReadText) -> None:
        self._source = source
        self._read = read
        self._marked = Marked(source)
        #: The plain offset that the next base cannot start before.
        self._floor = 0
        self._after_bar = False

    def parse(self) -> Marked:
        marks = list(_MARK.finditer(self._source))
        done = 0
        for index, mark in enumerate(marks):
            self._marked.copy(done, mark.start())
            done = mark.end()
            if mark.lastgroup == "bar":
                self._bar(mark, _opens_base(marks, index))
            else:
                self._take(mark)
        self._marked.copy(done, len(self._source))
        return self._marked

    def _bar(self, mark: re.Match[str], opens_base: bool) -> None:
        if opens_base:
            self._floor, self._after_bar = self._marked.length, True
        elif mark[0] == "|":  # tables and commands are full of these
            self._marked.copy(*mark.span())
        else:
            raise self._error(mark, "｜ has no 《reading》 after it on its line")

    def _take(self, mark: re.Match[str]) -> None:
        kind = mark.lastgroup
        if kind == "ruby":
            self._ruby(mark)
        elif kind == "stray":
            raise self._error(mark, _STRAY[mark[0]])
        elif kind != "note":
            self._marked.copy(*mark.span(kind or 0))
        elif mark[0].startswith("※"):  # a character that the typist's code page lacked
            self._marked.substitute(STAND_IN, *mark.span())

    def _ruby(self, mark: re.Match[str]) -> None:
        base, ruby = self._base(), mark["ruby"]
        if not ruby.strip():
            raise self._error(mark, "the reading between 《 and 》 is empty")
        if len(ruby) > LONGEST_READING:
            raise self._error(mark, f"the reading is longer than {LONGEST_READING} characters")
        if not base:
            raise self._error(mark, "no word stands before 《; put ｜ where its base starts")
        if ruby.strip(_STRESS_DOTS):
            kana = typed_reading(ruby, base)
            reading = certain(plain_spelling(kana)) if kana else self._read(ruby)
            self._marked.fix(self._marked.length - len(base), reading)
        self._floor, self._after_bar = self._marked.length, False

    def _base(self) -> str:
        before = self._marked.text_from(self._floor)
        if self._after_bar:
            return before
        run = _BASE.match(before[::-1])
        return before[-run.end() :] if run else ""

    def _error(self, mark: re.Match[str], cause: str) -> FrontendError:
        return markup_error("ruby", self._source, mark.start(), cause)


def _opens_base(marks: list[re.Match[str]], bar: int) -> bool:
    for index in range(bar + 1, len(marks)):
        if marks[index].lastgroup != "note":
            # A stray bracket is the better thing to report.
            return marks[index].lastgroup in ("ruby", "stray")
    return False
