"""Learns what each word says of the style of its text."""

from collections.abc import Iterable, Sequence

from sklearn.feature_extraction.text import CountVectorizer
from sklearn.linear_model import LogisticRegression

from tts_frontend.evaluation.references import read_references
from tts_frontend.normalize import normalize
from tts_frontend.readers.japanese.register import CASUAL, LITERARY, NO_WORD, REACH
from tts_frontend.tagging.tagger import tag
from tts_frontend.training.japanese.labels import labelled_phrases
from tts_frontend.training.japanese.logit import Weights
from tts_frontend.training.japanese.real_text import Texts, without_ruby

_LITERATURE, _CHAT, _PROSE, _EVERYDAY = 120_000, 40_000, 50_000, 25_000
# The corpora are few sentences, but the only modern ones that are as hard as literature.
_COPIES_OF_CORPORA = 4
_LEAST_SENTENCES = 5
_LEAST_WEIGHT = 0.15
_STRENGTH = 0.7


def train_register(corpora: Iterable[str], texts: Texts) -> Weights:
    chat, prose, everyday = map(_thinned, texts.modern.values(), (_CHAT, _PROSE, _EVERYDAY))
    literature = [without_ruby(text) for text in _thinned(texts.ruby, _LITERATURE)]
    formal = [row.text for path in corpora for row in read_references(path)]
    phrases = [one.replace("_", word) for word, _, ones, _ in labelled_phrases() for one in ones]
    modern = chat + prose + everyday + formal * _COPIES_OF_CORPORA + phrases
    weights: Weights = {}
    for feature, those, others in ((LITERARY, literature, modern), (CASUAL, chat, prose + formal)):
        for word, weight in _log_odds(those, others).items():
            weights.setdefault(word, {})[feature] = weight
    return weights


def _thinned(texts: list[str], most: int) -> list[str]:
    return texts[:: len(texts) // most + 1]


def _words(text: str) -> list[str]:
    return [word.surface for word in tag(normalize(text).text)[: 2 * REACH]]


def _log_odds(those: Sequence[str], others: Sequence[str]) -> dict[str, float]:
    if min(len(those), len(others)) < _LEAST_SENTENCES:
        return {}
    counter = CountVectorizer(analyzer=_words, min_df=_LEAST_SENTENCES)
    counts = counter.fit_transform([*those, *others])
    model = LogisticRegression(C=_STRENGTH, max_iter=500)
    model.fit(counts, [True] * len(those) + [False] * len(others))
    pairs = zip(counter.get_feature_names_out(), model.coef_[0].tolist(), strict=True)
    strong = {word: weight for word, weight in pairs if abs(weight) >= _LEAST_WEIGHT}
    return strong | {NO_WORD: float(model.intercept_[0])}
