"""Finds the passages of a text that are hard to say in the same way as a query."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.progress import checkpoint
from tts_frontend.search.jpma import check_method, encode, pack
from tts_frontend.search.passages import Passages
from tts_frontend.search.postings import LONGEST_GRAM, SHORTEST_GRAM, Postings
from tts_frontend.search.storage import FilePath, load_index, save_index
from tts_frontend.search.stretch import locate_kana, matching_stretch
from tts_frontend.search.transcribe import Transcriber, check_top

if TYPE_CHECKING:
    from tts_frontend.frontend import Frontend

# The paper uses 5-grams on 1.7 million passages, and notes that they find nothing in few.
_GRAM_BY_LEAST_PASSAGES = ((10_000, 5), (1_000, 4), (0, 3))


class Twister(NamedTuple):
    """A passage, where `text[start:end]` is the stretch that matches. `line` counts from 1."""

    text: str
    kana: str
    score: float
    start: int
    end: int
    line: int

    def marked(self, before: str = "【", after: str = "】") -> str:
        text, start, end = self.text, self.start, self.end
        return f"{text[:start]}{before}{text[start:end]}{after}{text[end:]}" if end else text


class TwisterIndex:
    """BM25 over n-grams of consonant-row codes. Safe to share between threads.

    Each of `lines` is cut into passages at punctuation, and those of at least `min_length` kana
    are kept. `method` is jpma-1, or jpma-2, which leaves out vowels and special sounds. `ngram`
    is 3, 4 or 5 by the number of passages, unless it is given.
    """

    def __init__(
        self,
        lines: Iterable[str],
        frontend: "Frontend | None" = None,
        *,
        method: str = "jpma-1",
        ngram: int | None = None,
        min_length: int = 1,
    ) -> None:
        _check_coding(method, ngram)
        self._transcriber = Transcriber(frontend)
        lines = lines.split("\n") if isinstance(lines, str) else lines
        self._passages = Passages.read(lines, self._transcriber, max(min_length, 1))
        self._method = method
        self._postings = _index(self._passages, method, ngram)

    @classmethod
    def load(cls, path: FilePath, frontend: "Frontend | None" = None) -> "TwisterIndex":
        return cls._assemble(Transcriber(frontend), *load_index(path))

    @classmethod
    def _assemble(
        cls, transcriber: Transcriber, method: str, passages: Passages, postings: Postings
    ) -> "TwisterIndex":
        index = cls.__new__(cls)
        index._transcriber, index._method = transcriber, method
        index._passages, index._postings = passages, postings
        return index

    def save(self, path: FilePath) -> None:
        save_index(path, self._method, self._passages, self._postings)

    def __len__(self) -> int:
        return len(self._passages)

    @property
    def method(self) -> str:
        return self._method

    @property
    def ngram(self) -> int:
        return self._postings.n

    def with_method(self, method: str, ngram: int | None = None) -> "TwisterIndex":
        """The same passages under another code or n-gram length, without reading them again."""
        _check_coding(method, ngram)
        if method == self.method and ngram in (None, self.ngram):
            return self
        postings = _index(self._passages, method, ngram or self.ngram)
        return self._assemble(self._transcriber, method, self._passages, postings)

    def search(self, query: str, top: int = 10) -> list[Twister]:
        """The best passages first; none if no passage shares a run of sounds with the query."""
        check_top(top)
        codes, _ = encode(pack([self._transcriber.kana(query)]), self.method)
        if len(codes) == 2:  # Edges alone.
            return []
        twisters = []
        for passage, score in self._postings.best(codes, top):
            checkpoint()
            text, line = self._passages[passage], int(self._passages.lines[passage])
            kana, spans = locate_kana(text, self._transcriber)
            start, end = matching_stretch(kana, spans, codes, self.method, self.ngram)
            twisters.append(Twister(text, kana, round(score, 4), start, end, line))
        return twisters


def _check_coding(method: str, ngram: int | None) -> None:
    check_method(method)
    if ngram is not None and not SHORTEST_GRAM <= ngram <= LONGEST_GRAM:
        raise FrontendError(f"ngram must be from {SHORTEST_GRAM} to {LONGEST_GRAM}, not {ngram}")


def _index(passages: Passages, method: str, ngram: int | None) -> Postings:
    suited = next(n for least, n in _GRAM_BY_LEAST_PASSAGES if len(passages) >= least)
    return Postings.build(encode(passages.kana, method)[0], ngram or suited)
