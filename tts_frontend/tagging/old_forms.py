"""Old kanji forms, old kana spellings and kana repeat marks, in today's spelling."""

import re
from functools import cache, lru_cache
from typing import Final

from tts_frontend.kana import devoiced, voiced
from tts_frontend.script import KANJI, Characters
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.tagger import listed_words, path_cost
from tts_frontend.tagging.word import Word
from tts_frontend.yaml_tables import open_table

_REPEATED: Final = re.compile("([ぁ-ゖァ-ヺ])([ゝゞヽヾ]+)")
_SURELY_OLD: Final = re.compile("[ゐゑ]|[でま]せう")
_PARTICLES: Final = "はへ"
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
        with open_table("spelling/old_kana") as table:
            self.words: Final[dict[str, Word]] = {
                old: _listed(modern) for old, modern in table["words"].items()
            }
            patterns = [self._pattern(key, modern) for key, modern in table["letters"].items()]
            endings = [self._pattern(key, modern) for key, modern in table["endings"].items()]
            #: The kana that are old only as the ending of a verb.
            self.endings: Final = {key.partition(".")[0] for key in table["endings"]}
        patterns.sort(key=len, reverse=True)
        # Each starts with its own kana, which lets the search skip all others quickly.
        patterns += [f"{ending[0]}(?<=[{KANJI}].){ending[1:]}" for ending in endings]
        self.any_kanji: Final = Characters([*"ゝゞヽヾ", *[pair[0] for pair in pairs]])
        self.any_letters: Final = re.compile("|".join(patterns))
        self.any_word: Final = re.compile("|".join(self.words))

    def _pattern(self, key: str, modern: str) -> str:
        old, _, following = key.partition(".")
        if len(old) != len(modern):
            raise ValueError(f"{old} and {modern} differ in length")
        self.letters[old] = modern
        return f"{old}(?=[{following}])" if following else old


def _listed(spelling: str) -> Word:
    if words := listed_words(spelling):
        return words[0]
    raise ValueError(f"{spelling} is not one word of the dictionary")


@cache
def old_forms() -> OldForms:
    return OldForms()


def modernize(text: str) -> str:
    """The text in today's spelling, as far as that keeps its length. The same object if it was."""
    forms = old_forms()
    if forms.any_kanji.may_be_in(text):
        text = _REPEATED.sub(_spell_out, text.translate(forms.kanji))
    if not forms.any_letters.search(text):
        return text
    modern = _with_modern_kana(text, _LEAST_SAVING)
    return _with_modern_kana(modern, 0) if modern is not text or _SURELY_OLD.search(text) else text


def _with_modern_kana(text: str, least_saving: int) -> str:
    forms = old_forms()
    found = forms.any_letters.search(text)
    while found:
        start, end = found.span()
        before, after = text[max(start - _CONTEXT, 0) : start], text[end : end + _CONTEXT]
        old, modern = found[0], forms.letters[found[0]]
        is_old = old not in forms.endings or _is_verb_stem(before[-1])
        if is_old:
            saving = path_cost(before + old + after) - path_cost(before + modern + after)
            least = 0 if old in forms.endings and old not in _PARTICLES else least_saving
            is_old = saving > least or (old == "つ" and _is_ungrammatical(before + old, after))
        if is_old:
            text = text[:start] + modern + text[end:]
        found = forms.any_letters.search(text, end if is_old else start + 1)
    return text


@lru_cache(maxsize=1024)
def _is_verb_stem(kanji: str) -> bool:
    return any(
        word.pos1 == "動詞" for ending in ("う", "える") for word in listed_words(kanji + ending)
    )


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
