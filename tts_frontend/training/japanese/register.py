"""Learns what each word says of the style of its text."""

from collections.abc import Callable, Iterable

from sklearn.feature_extraction.text import CountVectorizer
from sklearn.linear_model import LogisticRegression

from tts_frontend.evaluation.references import read_references
from tts_frontend.normalize import normalize
from tts_frontend.readers.japanese.plan import Plan, plans_of
from tts_frontend.readers.japanese.register import CASUAL, LITERARY, REACH, STYLE, literary_marks
from tts_frontend.tagging.tagger import tag
from tts_frontend.training.japanese.labels import labelled_phrases
from tts_frontend.training.japanese.logit import Weights
from tts_frontend.training.japanese.real_text import Texts, without_ruby

_LITERATURE, _CHAT, _PROSE, _EVERYDAY = 270_000, 45_000, 50_000, 50_000
# The corpora are few sentences, but the only modern ones that are as hard as literature.
_WEIGHT_OF_CORPORA = 12
_LEAST_SENTENCES = 5
_LEAST_WEIGHT = 0.08
_STRENGTH_FOR_LITERATURE, _STRENGTH_FOR_CHAT = 0.2, 0.7

#: Texts, and the weight of each.
Sample = list[tuple[str, int]]


def train_register(corpora: Iterable[str], texts: Texts) -> Weights:
    chat, prose, everyday = map(_thinned, texts.modern.values(), (_CHAT, _PROSE, _EVERYDAY))
    literature = [(without_ruby(text), 1) for text, _ in _thinned(texts.ruby, _LITERATURE)]
    formal = [row.text for path in corpora for row in read_references(path)]
    phrases = [one.replace("_", word) for word, _, ones, _ in labelled_phrases() for one in ones]
    modern = chat + prose + everyday + [(text, 1) for text in phrases]
    modern += [(text, _WEIGHT_OF_CORPORA) for text in formal]
    written = prose + [(text, 1) for text in formal]
    literary = _log_odds(literature, modern, literary_marks, _STRENGTH_FOR_LITERATURE)
    casual = _log_odds(chat, written, lambda plan: [plan.hash], _STRENGTH_FOR_CHAT)
    return {
        STYLE: {
            style + mark: weight
            for style, weights in ((LITERARY, literary), (CASUAL, casual))
            for mark, weight in weights.items()
        }
    }


def _thinned(texts: list[str], most: int) -> Sample:
    return [(text, 1) for text in texts[:: len(texts) // most + 1]]


def _log_odds(
    those: Sample, others: Sample, marks_of: Callable[[Plan], list[int]], strength: float
) -> dict[int, float]:
    """By mark, with those before any is seen under 0."""
    if min(len(those), len(others)) < _LEAST_SENTENCES:
        return {}

    def marks(text: str) -> list[int]:
        plans = plans_of(tag(normalize(text).text)[: 2 * REACH])
        return [mark for plan in plans for mark in marks_of(plan)]

    texts, weights = zip(*those, *others, strict=True)
    counter = CountVectorizer(analyzer=marks, min_df=_LEAST_SENTENCES)
    model = LogisticRegression(C=strength, max_iter=500)
    model.fit(counter.fit_transform(texts), [True] * len(those) + [False] * len(others), weights)
    pairs = zip(counter.get_feature_names_out(), model.coef_[0].tolist(), strict=True)
    strong = {mark: weight for mark, weight in pairs if abs(weight) >= _LEAST_WEIGHT}
    return strong | {0: float(model.intercept_[0])}
