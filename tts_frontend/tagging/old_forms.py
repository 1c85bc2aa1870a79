"""Old kanji forms and kana repeat marks, tagged as their modern spelling."""

import re
from functools import cache

from tts_frontend.kana import devoiced, voiced
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.word import Word
from tts_frontend.yaml_tables import open_table

_REPEATED = re.compile("([ぁ-ゖァ-ヺ])([ゝゞヽヾ]+)")


@cache
def _old_forms() -> tuple[re.Pattern[str], dict[int, str]]:
    with open_table("spelling/old_kanji") as table:
        pairs = table["pairs"].split()
        for pair in pairs:
            if len(pair) != 2:
                raise ValueError(f"{pair!r} is not an old kanji and its modern form")
    old = "".join(pair[0] for pair in pairs)
    return re.compile(f"[ゝゞヽヾ{old}]"), {ord(pair[0]): pair[1] for pair in pairs}


def modernize(text: str) -> str:
    """The text in today's spelling, at the same length."""
    any_old, table = _old_forms()
    return _REPEATED.sub(_spell_out, text.translate(table)) if any_old.search(text) else text


def _spell_out(match: re.Match[str]) -> str:
    kana, marks = match.groups()
    return kana + "".join(voiced(kana) if mark in "ゞヾ" else devoiced(kana) for mark in marks)


def analyze(text: str) -> Analysis:
    """Tag the modern spelling. The words keep the surfaces that the text has."""
    modern = modernize(text)
    analysis = Analysis(modern)
    if modern is text:
        return analysis
    words = []
    for word, start in zip(analysis.words, analysis.starts, strict=False):
        written = text[start : start + len(word.surface)]
        words.append(word if written == word.surface else _as_written(word, written))
    return Analysis(text, words)


def _as_written(word: Word, surface: str) -> Word:
    written = Word(surface, word.row)
    written.modern = word
    return written
