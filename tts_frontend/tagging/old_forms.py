"""Old kanji forms, old kana spellings and kana repeat marks, in today's spelling."""

import re
from functools import cache
from typing import Final

from tts_frontend.kana import devoiced, voiced
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.tagger import path_cost
from tts_frontend.yaml_tables import open_table

_REPEATED: Final = re.compile("([ぁ-ゖァ-ヺ])([ゝゞヽヾ]+)")
_SURELY_OLD: Final = re.compile("[ゐゑ]|[でま]せう")
_CONTEXT: Final = 8
# In MeCab's units. Below this, modern text such as ひと月もつと would be taken for old. Once a
# text has shown that it is old, any saving will do.
_LEAST_SAVING: Final = 6000


class OldForms:
    def __init__(self) -> None:
        with open_table("spelling/old_kanji") as table:
            pairs: list[str] = table["pairs"].split()
            for pair in pairs:
                if len(pair) != 2:
                    raise ValueError(f"{pair!r} is not an old kanji and its modern form")
        self.kanji: Final = {ord(pair[0]): pair[1] for pair in pairs}
        self.letters: Final[dict[str, str]] = {}
        patterns = []
        with open_table("spelling/old_kana") as table:
            self.words: Final[dict[str, str]] = dict(table["words"])
            for key, modern in table["letters"].items():
                old, _, following = key.partition(".")
                if len(old) != len(modern):
                    raise ValueError(f"{old} and {modern} differ in length")
                self.letters[old] = modern
                patterns.append(f"{old}(?=[{following}])" if following else old)
        self.any_kanji: Final = re.compile(f"[ゝゞヽヾ{''.join([pair[0] for pair in pairs])}]")
        self.any_letters: Final = re.compile("|".join(sorted(patterns, key=len, reverse=True)))
        self.any_word: Final = re.compile("|".join(self.words))


@cache
def old_forms() -> OldForms:
    return OldForms()


def modernize(text: str) -> str:
    """The text in today's spelling, as far as that keeps its length. The same object if it was."""
    forms = old_forms()
    if forms.any_kanji.search(text):
        text = _REPEATED.sub(_spell_out, text.translate(forms.kanji))
    found = forms.any_letters.search(text)
    least = 0 if found and _SURELY_OLD.search(text) else _LEAST_SAVING
    while found:
        start, end = found.span()
        before, after = text[max(start - _CONTEXT, 0) : start], text[end : end + _CONTEXT]
        modern = forms.letters[found[0]]
        saving = path_cost(before + found[0] + after) - path_cost(before + modern + after)
        is_old = saving > least or _is_ungrammatical(before + found[0], after)
        if is_old:
            text, least = text[:start] + modern + text[end:], 0
        found = forms.any_letters.search(text, end if is_old else start + 1)
    return text


def _is_ungrammatical(head: str, tail: str) -> bool:
    """No verb takes た or て after its final form, though MeCab finds 待つ|て cheap enough."""
    analysis = Analysis(head + tail)
    verb, ending = analysis.word_at(len(head) - 1), analysis.word_at(len(head))
    if verb is None or ending is None or verb is ending:
        return False
    return verb.pos1 == "動詞" and ending.pos1 in ("助詞", "助動詞") and ending.surface[0] in "たて"


def _spell_out(match: re.Match[str]) -> str:
    kana, marks = match.groups()
    return kana + "".join(voiced(kana) if mark in "ゞヾ" else devoiced(kana) for mark in marks)
