"""The places where we read a text otherwise than MeCab and UniDic do."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tts_frontend.kana import fold
from tts_frontend.normalize import normalize
from tts_frontend.pieces import Piece, Source
from tts_frontend.pipeline.cutting import passages
from tts_frontend.pipeline.spans import read_spans
from tts_frontend.readers.japanese.plan import unidic_reading
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.respelling import analyze

_CONTEXT = 12


class Overrule(NamedTuple):
    spelling: str
    theirs: str
    ours: str


class Audit:
    def __init__(self) -> None:
        self.uses: Counter[Overrule] = Counter()
        #: For each, the line on which we were least sure, and how sure.
        self.weakest: dict[Overrule, tuple[float, str]] = {}

    def add(self, line: str) -> None:
        for first, last in passages(line):
            text = normalize(line[first:last]).text
            for overrule, start, score in overrules(text):
                self.uses[overrule] += 1
                if score < self.weakest.get(overrule, (2.0, ""))[0]:
                    end = start + len(overrule.spelling) + _CONTEXT
                    self.weakest[overrule] = score, text[max(start - _CONTEXT, 0) : end]

    def rows(self) -> Iterator[tuple[str, ...]]:
        """The commonest first, with the share of all uses that the rows so far cover."""
        covered, total = 0, self.uses.total()
        for overrule, count in self.uses.most_common():
            covered += count
            score, example = self.weakest[overrule]
            yield str(count), f"{covered / total:.3f}", *overrule, f"{score:.2f}", example


def overrules(text: str) -> Iterator[tuple[Overrule, int, float]]:
    """Each with its offset in a normalised text, and our probability for it."""
    analysis = Analysis(text)
    for pieces in _between_shared_cuts(read_spans(analyze(text), (), "read", True), analysis):
        start, end = pieces[0].start, pieces[-1].end
        words = analysis.words[analysis.index_at(start) : analysis.index_at(end)]
        theirs, ours = "".join(map(unidic_reading, words)), "".join(one.kana for one in pieces)
        is_japanese = all(piece.source == Source.JAPANESE for piece in pieces)
        if is_japanese and ours != theirs and fold(ours) != fold(theirs):
            score = min(piece.candidates[0].score for piece in pieces)
            yield Overrule(text[start:end], theirs, ours), start, score


def _between_shared_cuts(pieces: Iterable[Piece], analysis: Analysis) -> Iterator[list[Piece]]:
    group: list[Piece] = []
    for piece in pieces:
        group.append(piece)
        if analysis.is_boundary(piece.end):
            yield group
            group = []
