"""Turn the evidence for a spelling's readings into probabilities."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from tts_frontend.kana import fold, is_katakana
from tts_frontend.pieces import Candidates, rank
from tts_frontend.readers.alphabet.letters import is_spelled_out, read_letters
from tts_frontend.training.english.mentions import as_said

#: Readings with their weights. A reading may come more than once.
Evidence = list[tuple[str, float]]

_MOST_READINGS = 4
_LEAST_SCORE = 0.02
_LEAST_USE = 2e-8
_USE_POWER = 0.35
_MODEL_FLOOR = 0.02
_MODEL_POWER = 0.4
# The three kinds of evidence understate how often the favourite is right.
_SHARPNESS = 1.5
# The weight of all the readings that no source has.
_UNLISTED = 0.02


def scaled(scored: Iterable[tuple[str, float]], factor: float) -> Evidence:
    return [(kana, score * factor) for kana, score in scored]


def total(evidence: Evidence) -> float:
    return sum(weight for _, weight in evidence)


def likeliest(scored: Iterable[tuple[str, float]]) -> Candidates:
    best, *others = rank(scored, _MOST_READINGS)
    return (best, *(other for other in others if other.score >= _LEAST_SCORE))


class ReadingRanker:
    """Weighs sources, a reading's frequency in Japanese text, and the model's opinion of it."""

    def __init__(self, japanese_frequencies: Mapping[str, float]) -> None:
        self._use: dict[str, float] = defaultdict(float)
        for word, frequency in japanese_frequencies.items():
            if is_katakana(word):
                self._use[as_said(word)] += frequency

    def word(self, evidence: Evidence, guesses: Candidates = ()) -> Candidates:
        """Readings that differ only in how a long vowel is spelled are one, in its usual form."""
        by_sound = defaultdict(list)
        for kana, weight in sorted(evidence, key=lambda row: (-self._use[row[0]], -row[1])):
            by_sound[fold(kana)].append((kana, weight))
        guessed = {fold(kana): score for kana, score in guesses}
        scored = []
        for sound, group in by_sound.items():
            use = _LEAST_USE + sum(self._use[kana] for kana in dict(group))
            likeness = _MODEL_FLOOR + guessed.get(sound, 0.0)
            score = total(group) * use**_USE_POWER * likeness**_MODEL_POWER
            scored.append((group[0][0], score**_SHARPNESS))
        return likeliest(scaled(scored, 1 / total(scored) / (1 + _UNLISTED / total(evidence))))

    def acronym(self, spelling: str, evidence: Evidence) -> Candidates:
        """Sources differ on the names of letters (エッチ, エイチ), so the letter table decides."""
        as_word = [row for row in evidence if not is_spelled_out(spelling, row[0])]
        share = total(as_word) / total(evidence)
        scored = scaled(read_letters(spelling), 1 - share)
        return likeliest(scored + (scaled(self.word(as_word), share) if as_word else []))
