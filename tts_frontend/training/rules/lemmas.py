"""The variant forms that UniDic lists under one lemma, as evidence for rules."""

import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tts_frontend.kana import is_katakana
from tts_frontend.progress import progress
from tts_frontend.tagging.word import Features
from tts_frontend.training.rules.align import closest, is_far
from tts_frontend.training.rules.tally import Tally
from tts_frontend.training.unidic import unidic_entries

# Names vary by transliteration and cries by whim, and neither carries over to other words.
_LEFT_OUT = frozenset({"記号", "補助記号", "空白", "感動詞", "固有名詞"})
_PLAIN_FORM = ("*", "基本形")


class Lemma(NamedTuple):
    """A dictionary word: its standard pronunciation, its other ones, and its written forms."""

    spelling: str
    standard: str
    variants: tuple[str, ...]
    written_forms: int

    @property
    def held_out(self) -> bool:
        """One lemma in ten never trains a rule, so that coverage can be measured."""
        return zlib.crc32(self.spelling.encode()) % 10 == 0


def unidic_lemmas() -> list[Lemma]:
    entries = progress(unidic_entries(), "Reading UniDic")
    return list(group_lemmas(entry.features for entry in entries))


def group_lemmas(rows: Iterable[Features]) -> Iterator[Lemma]:
    # The conjugation type keeps a potential verb (読める) from passing for a variant of 読む.
    lemmas: dict[tuple[str, str, str], dict[tuple[str, str], set[str]]] = defaultdict(dict)
    for row in filter(_is_plain, rows):
        forms = lemmas[row.lemma, row.lemma_kana, row.conjugation_type]
        forms.setdefault((row.form_base, row.pron_base), set()).add(row.orth_base)
    for (lemma, lemma_kana, _), forms in lemmas.items():
        standards = [(len(forms[key]), key[1]) for key in forms if key[0] == lemma_kana]
        if standards:
            standard = max(standards)[1]
            variants = tuple(sorted({pron for _, pron in forms} - {standard}))
            written = len(set().union(*forms.values()))
            yield Lemma(lemma.partition("-")[0], standard, variants, written)


def _is_plain(row: Features) -> bool:
    """A modern word as it is said alone, without the voicing or ッ of a compound."""
    return (
        _LEFT_OUT.isdisjoint((row.pos1, row.pos2))
        and row.initial_form in _PLAIN_FORM
        and row.final_form in _PLAIN_FORM
        and not row.conjugation_type.startswith("文語")
        and is_katakana(row.pron_base)
    )


def count_lemmas(lemmas: Iterable[Lemma]) -> Tally:
    """Each form counts once, the standard one too.

    A lemma with one written form was seldom met, so its lack of variants is no evidence.
    """
    tally = Tally()
    for lemma in lemmas:
        if lemma.written_forms > 1 and not lemma.held_out:
            for spoken in (lemma.standard, *lemma.variants):
                if _is_plural(lemma, spoken) or is_far(closest((lemma.standard,), spoken)):
                    tally.left_out += 1
                else:
                    tally.add(lemma.spelling, lemma.standard, spoken)
    return tally


def _is_plural(lemma: Lemma, form: str) -> bool:
    """UniDic lists ブックス under ブック, but it is another English word, not a way to say it."""
    endings = ("ス", "ズ", "ツ")
    is_loanword = is_katakana(lemma.spelling)
    return is_loanword and form.endswith(endings) and not lemma.standard.endswith(endings)
