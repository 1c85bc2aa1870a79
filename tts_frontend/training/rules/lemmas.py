"""The variant forms that UniDic lists under one lemma, as evidence for rules."""

import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tts_frontend.kana import is_katakana
from tts_frontend.progress import progress
from tts_frontend.rewrite.kinds import LOAN, kind_of, length_of
from tts_frontend.rewrite.rule import Rule
from tts_frontend.tagging.word import Features
from tts_frontend.training.rules.estimate import Thresholds, estimate_rules
from tts_frontend.training.rules.processes import is_way_to_say, keeps_to_its_process
from tts_frontend.training.rules.tally import Tally, Use
from tts_frontend.training.unidic import unidic_entries

# Names vary by transliteration and cries by whim, and neither carries over to other words. An
# affix varies with its host (ップリ), and is never said so alone.
_LEFT_OUT = frozenset({"記号", "補助記号", "空白", "感動詞", "固有名詞", "接頭辞", "接尾辞"})
_PLAIN_FORM = ("*", "基本形")

#: The conjugation type keeps a potential verb (読める) from passing for a variant of 読む.
LemmaKey = tuple[str, str, str, str]


class Lemma(NamedTuple):
    """A dictionary word: its standard pronunciation, its other ones, and its written forms."""

    spelling: str
    standard: str
    variants: tuple[str, ...]
    written_forms: int
    kind: str
    key: LemmaKey

    @property
    def held_out(self) -> bool:
        """One lemma in ten never trains a rule of a kind, so that coverage can be measured."""
        return zlib.crc32(self.spelling.encode()) % 10 == 0

    @property
    def is_loanword(self) -> bool:
        return LOAN in self.kind

    @property
    def spoken_variants(self) -> list[str]:
        return [v for v in self.variants if is_way_to_say(self.standard, v, self.is_loanword)]


def lemma_key(row: Features) -> LemmaKey:
    return row.lemma, row.lemma_kana, row.conjugation_type, kind_of(row.origin, row.pos1)


def unidic_lemmas() -> list[Lemma]:
    entries = progress(unidic_entries(), "Reading UniDic")
    return list(group_lemmas(entry.features for entry in entries))


def group_lemmas(rows: Iterable[Features]) -> Iterator[Lemma]:
    lemmas: dict[LemmaKey, dict[tuple[str, str], set[str]]] = defaultdict(dict)
    for row in filter(is_plain, rows):
        forms = lemmas[lemma_key(row)]
        forms.setdefault((row.form_base, row.pron_base), set()).add(row.orth_base)
    for key, forms in lemmas.items():
        lemma, lemma_kana, _, kind = key
        standards = [(len(forms[form]), form[1]) for form in forms if form[0] == lemma_kana]
        if standards and kind:
            standard = max(standards)[1]
            variants = tuple(sorted({pron for _, pron in forms} - {standard}))
            written = len(set().union(*forms.values()))
            yield Lemma(lemma.partition("-")[0], standard, variants, written, kind, key)


def is_plain(row: Features) -> bool:
    """A modern word as it is said alone, without the voicing or ッ of a compound."""
    return (
        _LEFT_OUT.isdisjoint((row.pos1, row.pos2))
        and row.initial_form in _PLAIN_FORM
        and row.final_form in _PLAIN_FORM
        and not row.conjugation_type.startswith("文語")
        and is_katakana(row.pron_base)
    )


def count_lemmas(lemmas: Iterable[Lemma]) -> dict[str, Tally]:
    """A tally for each kind and length of word. Each form counts once, the standard one too.

    A lemma with one written form was seldom met, so its lack of variants is no evidence.
    """
    tallies: dict[str, Tally] = defaultdict(Tally)
    for lemma in lemmas:
        if lemma.written_forms > 1 and not lemma.held_out:
            kind = f"{length_of(lemma.standard)} {lemma.kind}"
            variants = lemma.spoken_variants
            tallies[kind].left_out += len(lemma.variants) - len(variants)
            for spoken in (lemma.standard, *variants):
                tallies[kind].add(lemma.spelling, Use(lemma.standard, spoken), kind)
    return dict(sorted(tallies.items()))


def rules_by_kind(tallies: dict[str, Tally], thresholds: Thresholds) -> Iterator[Rule]:
    """Each kind of word has rules and exceptions of its own."""
    for kind, tally in tallies.items():
        learned = estimate_rules(tally, thresholds)
        rules = [r for r in learned if r.probability and keeps_to_its_process(r, LOAN in kind)]
        changes = {rule[:2] for rule in rules}
        rules += [rule for rule in learned if not rule.probability and rule[:2] in changes]
        yield from (rule._replace(kinds=(kind,)) for rule in rules)
