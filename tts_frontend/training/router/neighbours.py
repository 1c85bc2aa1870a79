"""Fitting the part of the router that looks at neighbours.

No corpus marks the language of alphabet words, so others stand in for them. In Japanese
sentences, what follows a Japanese name is what follows romaji, and what follows a loanword is
what follows English. Latin neighbours come from the dictionaries' alphabet phrases.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

from tts_frontend.kana import fold, is_katakana
from tts_frontend.readers.alphabet.letters import read_letters
from tts_frontend.readers.alphabet.router import Odds, cue_name
from tts_frontend.tagging.tagger import tag
from tts_frontend.tagging.word import Word
from tts_frontend.training.english.mentions import Mention
from tts_frontend.training.router.examples import is_japanese

_LEAST_COUNT = 8
_STRENGTH = 3.0
_NO_CUE = ""

#: A cue, and the kind of the word beside it.
Observation = tuple[str, str]


def fit_neighbours(sentences: Iterable[str], mentions: Sequence[Mention]) -> dict[str, Odds]:
    odds = {
        cue: Odds(ratio["english"], ratio["romaji"], ratio["english"], ratio["foreign_name"])
        for cue, ratio in _ratios(list(_in_sentences(sentences))).items()
    }
    for cue, ratio in _ratios(list(_in_phrases(mentions))).items():
        odds[cue] = Odds(ratio["letters"], ratio["romaji"], ratio["english"], ratio["english"])
    return odds


def _in_sentences(sentences: Iterable[str]) -> Iterator[Observation]:
    for sentence in sentences:
        for word, following in pairwise(tag(sentence)):
            if kind := _stands_for(word):
                is_cue = following.pos1 in ("名詞", "接尾辞", "動詞")
                yield cue_name(following.surface) if is_cue else _NO_CUE, kind


def _stands_for(word: Word) -> str | None:
    if word.pos2 == "固有名詞":
        return "foreign_name" if is_katakana(word.surface) else "romaji"
    return "english" if word.pos1 == "名詞" and word.features.origin == "外" else None


def _in_phrases(mentions: Sequence[Mention]) -> Iterator[Observation]:
    for spelling, kana in sorted({mention[:2] for mention in mentions if mention.written}):
        kinds = [_kind_in_phrase(word, kana) for word in spelling.split()]
        for pair in pairwise(kinds):
            for kind, neighbour in (pair, pair[::-1]):
                yield _NO_CUE if neighbour == "letters" else f"<{neighbour}>", kind


def _kind_in_phrase(word: str, kana: str) -> str:
    if word.isupper() and fold(read_letters(word)[0].kana) in fold(kana):
        return "letters"
    return "romaji" if is_japanese(word, kana) else "english"


def _ratios(observations: Sequence[Observation]) -> dict[str, dict[str, float]]:
    """For each cue, each kind's probability beside it over its probability anywhere."""
    counts = Counter(cue for cue, _ in observations)
    cues = sorted(cue for cue, count in counts.items() if cue and count >= _LEAST_COUNT)
    vectorizer = DictVectorizer().fit([{cue: 1} for cue in cues])
    kinds = [kind for _, kind in observations]
    model = LogisticRegression(C=_STRENGTH, max_iter=1000)
    model.fit(vectorizer.transform([{cue: 1} for cue, _ in observations]), kinds)
    priors = {kind: count / len(kinds) for kind, count in Counter(kinds).items()}
    shares = model.predict_proba(vectorizer.transform([{cue: 1} for cue in cues]))
    return {
        cue: {kind: share / priors[kind] for kind, share in zip(model.classes_, row, strict=True)}
        for cue, row in zip(cues, shares, strict=True)
    }
