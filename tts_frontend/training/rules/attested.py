"""Rules for single words: the variants that UniDic lists and that people write today.

Most such changes belong to their words. とても is トッテモ, but こども is never コッドモ.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from tts_frontend.kana import is_katakana
from tts_frontend.progress import progress
from tts_frontend.rewrite.phones import CONSONANTS, EDGE, to_phones
from tts_frontend.rewrite.rule import LONGEST_WRITTEN_CONTEXT, Rule
from tts_frontend.tagging.tagger import tag
from tts_frontend.tagging.word import parse_features
from tts_frontend.training.rules.align import find_changes
from tts_frontend.training.rules.lemmas import Lemma, LemmaKey, lemma_key
from tts_frontend.training.rules.processes import is_way_to_say

# A rarer form may be a slip of the writer's or the tagger's.
_LEAST_COUNT = 3
_LEAST_SHARE = 0.005
# Writing understates speech, so a form that is written at all passes the lexicon's threshold.
# The word as it is spelled stays the likeliest.
_LEAST_PROBABILITY, _MOST_PROBABILITY = 0.15, 0.4


def count_forms(lines: Iterable[str]) -> dict[LemmaKey, Counter[str]]:
    """How often each lemma is written as each of its pronunciations."""
    rows = Counter(word.row for line in progress(lines, "Tagging") for word in tag(line))
    forms: dict[LemmaKey, Counter[str]] = defaultdict(Counter)
    for row, count in rows.items():
        features = parse_features(row)
        # In katakana, イッツ is likelier English than いつ.
        if features.origin == "外" or not is_katakana(features.orth):
            forms[lemma_key(features)][features.pron_base] += count
    return forms


def word_rules(lemmas: Iterable[Lemma], forms: dict[LemmaKey, Counter[str]]) -> list[Rule]:
    rules = [r for lemma in lemmas if lemma.key in forms for r in _rules(lemma, forms[lemma.key])]
    # A word with two parts of speech gives its rule twice.
    commonest = {(rule[:4], rule.words): rule for rule in sorted(rules, key=lambda r: r.seen)}
    return sorted(commonest.values(), key=lambda rule: (rule[:2], -rule.changed, rule))


def _rules(lemma: Lemma, counts: Counter[str]) -> Iterator[Rule]:
    seen = counts.total()
    least = max(_LEAST_COUNT, _LEAST_SHARE * seen)
    written = [form for form in (lemma.standard, *lemma.variants) if counts[form] >= least]
    # A loanword may be spelled as any of its forms, and is then said as the others too.
    for source in written if lemma.is_loanword else [lemma.standard]:
        for form in written:
            if counts[source] and form != source and is_way_to_say(source, form, lemma.is_loanword):
                share = min(max(counts[form] / seen, _LEAST_PROBABILITY), _MOST_PROBABILITY)
                if rule := _rule(source, form, inflects=lemma.key[2] != "*"):
                    yield rule._replace(
                        probability=round(share, 2),
                        seen=seen,
                        changed=counts[form],
                        example=f"{lemma.spelling} {source} → {form}",
                        words=(lemma.spelling,),
                    )


def _rule(standard: str, form: str, inflects: bool) -> Rule | None:
    """Its context is the whole word, or the whole stem, so that it holds in every inflection."""
    phones, said = to_phones(standard), to_phones(form)
    if not (changes := find_changes(phones, said)):
        return None
    start, end = changes[0].start, changes[-1].end
    target = said[start : len(said) - (len(phones) - end)]
    ending = 2 if phones[-2:-1] and phones[-2] in CONSONANTS else 1
    right = phones[end:-ending] if inflects else (*phones[end:], EDGE)
    left = (EDGE, *phones[:start])[-LONGEST_WRITTEN_CONTEXT:]
    return Rule(phones[start:end], target, left, right[:LONGEST_WRITTEN_CONTEXT], 0.0)
