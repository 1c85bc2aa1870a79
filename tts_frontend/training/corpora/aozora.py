"""Sentences with printed ruby, from Aozora Bunko's text files."""

import re
import zlib
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from tts_frontend.progress import progress
from tts_frontend.script import KANJI
from tts_frontend.training.corpora.checkouts import files_in, parsing

_SHORTEST, _LONGEST = 10, 70
_ENOUGH_SIGHTINGS = 150
# Of ten shares of the works, these are kept unseen.
_UNSEEN_SHARES = 2

_LEGEND = re.compile(r"\A.*?^-{20,}$.*?^-{20,}$", re.DOTALL | re.MULTILINE)
_COLOPHON = re.compile(r"^底本[：:・]", re.MULTILINE)
_IN_COPYRIGHT = re.compile("クリエイティブ・コモンズ|著作権者|[Cc]opyright|©")
_NOTE = re.compile("［＃[^［］]*］")
_SENTENCE = re.compile(r"[^\s。「」][^。「」\n]*。")
_RUBY = re.compile(f"(?:｜[^｜《]*|[{KANJI}ヶ]*)《[^》]*》")
_RUBY_MARKS = re.compile("｜|《[^》]*》")
# A missing kanji, a repeat mark, accented letters, a broken note, or bytes that are no text.
_UNREADABLE = re.compile("[※／〔［］\u3000\ufffd]")
# The files do not say how they are spelled. Modern works hold these only in quotations.
_OLD_SPELLING = re.compile("[ゐゑ]|[思言云]ふ|やうに|でせう")
_MOST_OLD_SPELLINGS_A_CHARACTER = 0.001


def ruby_lines(checkout: Path) -> Iterator[str]:
    """A sentence is taken while any of its ruby is still rare, so that common ones do not swamp."""
    seen: Counter[str] = Counter()
    for path in progress(files_in(checkout, "cards/*/files/*/*.txt"), "Aozora Bunko"):
        work = path.stem.partition("_")[0]
        if zlib.crc32(work.encode()) % 10 < _UNSEEN_SHARES:
            continue
        with parsing(path, "cp932", errors="replace") as text:
            for sentence in _sentences(text):
                rubies = _RUBY.findall(sentence)
                if any(seen[ruby] < _ENOUGH_SIGHTINGS for ruby in rubies):
                    seen.update(rubies)
                    yield sentence


def _sentences(work: str) -> Iterator[str]:
    body, *colophon = _COLOPHON.split(_LEGEND.sub("", work), maxsplit=1)
    is_old = len(_OLD_SPELLING.findall(body)) > len(body) * _MOST_OLD_SPELLINGS_A_CHARACTER
    if is_old or _IN_COPYRIGHT.search("".join(colophon)):
        return
    # A note may hold another.
    for sentence in _SENTENCE.findall(_NOTE.sub("", _NOTE.sub("", body))):
        length = len(_RUBY_MARKS.sub("", sentence))
        if _SHORTEST <= length <= _LONGEST and not _UNREADABLE.search(sentence):
            yield sentence
