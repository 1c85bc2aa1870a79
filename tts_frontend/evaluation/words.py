"""The figures of a reference file that gives the reading of one word in each sentence."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from tts_frontend.evaluation.metrics import expand
from tts_frontend.evaluation.references import Reference
from tts_frontend.frontend import Frontend
from tts_frontend.kana import fold, is_katakana, to_katakana

_PARTICLES = {"は": "ハワ", "へ": "ヘエ"}
# A first ウ or イ is folded by the vowel before it, whatever word that belongs to.
_LEADS = ("", "オ", "エ")


class WordOutcome(NamedTuple):
    """`said` is the reading of the tokens that the word lies in."""

    reference: Reference
    word: str
    said: str
    is_right: bool


def score_word(frontend: Frontend, reference: Reference) -> WordOutcome:
    """Right if the reading, with the kana written on each side of it, occurs in the answer."""
    text, (start, end) = reference.text, reference.span or (0, len(reference.text))
    reading = frontend.read(text, n_best=1)
    before, after = _sounds(text[:start][-1:]), _sounds(text[end : end + 1])
    answer = fold(reading.kana)
    is_right = any(
        fold(lead + "".join(kana))[len(lead) :] in answer
        for lead, *kana in product(_LEADS, before, expand(reference.reading), after)
    )
    said = "".join(one.kana for one in reading.tokens if one.start < end and start < one.end)
    return WordOutcome(reference, text[start:end], said, is_right)


def _sounds(char: str) -> list[str]:
    kana = to_katakana(char)
    return list(_PARTICLES.get(char, kana)) if is_katakana(kana) else [""]


def word_figures(outcomes: Sequence[WordOutcome]) -> dict[str, float]:
    right = sum(outcome.is_right for outcome in outcomes)
    return {"rows": len(outcomes), "word right": 100 * right / len(outcomes)}


def word_mistake_lines(outcomes: Sequence[WordOutcome], shown: int) -> Iterator[str]:
    wrong = [
        (one.word, one.said, one.reference.reading, one) for one in outcomes if not one.is_right
    ]
    if wrong:
        yield f"\nword: {len(wrong)} mistakes"
    first_row = {mistake[:3]: mistake[3].reference.name for mistake in reversed(wrong)}
    for mistake, count in Counter(mistake[:3] for mistake in wrong).most_common(shown):
        word, said, expected = mistake
        yield f"  {count}\t{word}\t{said or '(nothing)'}, not {expected}\t{first_row[mistake]}"
