"""FindSimilar and FindTwisters.

The search package is imported on first use, which keeps it out of the daemon's start-up.
"""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

import grpc

from tts_frontend.choices import check_choice
from tts_frontend.errors import FrontendError
from tts_frontend.frontend import Frontend
from tts_frontend.progress import Work
from tts_frontend.server.budget import Budget
from tts_frontend.server.jobs import Job
from tts_frontend.server.refusal import Refusal, check_limit
from tts_frontend.server.scheduler import Scheduler
from tts_frontend.server.settings import Settings
from tts_frontend.server.turns import Lane
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits

if TYPE_CHECKING:
    from tts_frontend.search import SoundIndex, TwisterIndex

T = TypeVar("T")

_DEFAULT_TOP = 10


class Indexes:
    """The operator's lists and corpora, built before the fork so that the workers share them."""

    def __init__(self, settings: Settings, frontend: Frontend) -> None:
        self.lists = {name: _load_list(path, frontend) for name, path in settings.lists.items()}
        self.corpora = {
            name: _load_corpus(path, frontend) for name, path in settings.corpora.items()
        }


class SearchService:
    def __init__(self, frontend: Frontend, indexes: Indexes, scheduler: Scheduler) -> None:
        self._frontend = frontend
        self._indexes = indexes
        self._scheduler = scheduler

    async def find_similar(self, request: pb.FindSimilarRequest) -> bytes:
        _check_search(request, request.words, request.list, "words or list")
        return await self._scheduler.run(lambda job: self._similar(request, job), lane=Lane.SEARCH)

    async def find_twisters(self, request: pb.FindTwistersRequest) -> bytes:
        _check_search(request, request.passages, request.corpus, "passages or corpus")
        return await self._scheduler.run(lambda job: self._twisters(request, job), lane=Lane.SEARCH)

    def _similar(self, request: pb.FindSimilarRequest, job: Job) -> bytes:
        job.budget = _search_budget()
        language = request.query_language or request.language or "ja"
        index = self._sound_index(request)
        matches = index.search(request.query, request.top or _DEFAULT_TOP, language=language)
        found = [pb.Match(**match._asdict()) for match in matches]
        return pb.FindSimilarResponse(matches=found).SerializeToString()

    def _sound_index(self, request: pb.FindSimilarRequest) -> "SoundIndex":
        from tts_frontend.search import SoundIndex

        language, weights = request.language or "ja", request.weights or "tuned"
        if not request.list:
            return SoundIndex(request.words, self._frontend, language=language, weights=weights)
        if weights != "tuned":
            raise FrontendError("a loaded list has the tuned weights; send words to use others")
        return _named("list", request.list, self._indexes.lists)

    def _twisters(self, request: pb.FindTwistersRequest, job: Job) -> bytes:
        from tts_frontend.search import METHODS, TwisterIndex

        job.budget = _search_budget()
        method = request.method or "jpma-1"
        check_choice("method", method, METHODS)
        if request.corpus:
            index = _named("corpus", request.corpus, self._indexes.corpora)[method]
        else:
            index = TwisterIndex(request.passages, self._frontend, method=method)
        twisters = index.search(request.query, request.top or _DEFAULT_TOP)
        found = [pb.Twister(**twister._asdict()) for twister in twisters]
        return pb.FindTwistersResponse(matches=found).SerializeToString()


def _search_budget() -> Budget:
    return Budget({Work.KANA: limits.SEARCH_KANA}, "a search")


def _check_search(
    request: pb.FindSimilarRequest | pb.FindTwistersRequest,
    entries: Sequence[str],
    name: str,
    choice: str,
) -> None:
    if entries and name:
        raise FrontendError(f"give {choice}, not both")
    if not entries and not name:
        raise FrontendError(f"give {choice} to search in")
    check_limit("characters in a query", len(request.query), limits.QUERY_CHARACTERS)
    check_limit("matches (top)", request.top, limits.TOP_MATCHES)
    check_limit("entries to search", len(entries), limits.SEARCH_ENTRIES)
    sizes = [len(entry) for entry in entries]
    check_limit("characters in an entry", max(sizes, default=0), limits.TEXT_CHARACTERS)
    check_limit("characters to search", sum(sizes), limits.SEARCH_CHARACTERS)


def _named(kind: str, name: str, loaded: Mapping[str, T]) -> T:
    if name not in loaded:
        known = ", ".join(loaded) or "none"
        raise Refusal(
            grpc.StatusCode.NOT_FOUND, f"the daemon has no {kind} {name!r}; it has {known}"
        )
    return loaded[name]


def _load_list(path: Path, frontend: Frontend) -> "SoundIndex":
    from tts_frontend.search import SoundIndex, read_entries

    entries = read_entries(path)
    try:
        index = SoundIndex(entries, frontend)
    except FrontendError as error:
        raise FrontendError(f"{path}: {error}") from None
    if not len(index):
        raise FrontendError(f"{path} has no entry that is spoken")
    return index


def _load_corpus(path: Path, frontend: Frontend) -> "dict[str, TwisterIndex]":
    from tts_frontend.search import METHODS, open_twisters

    index = open_twisters(path, frontend)
    if not len(index):
        raise FrontendError(f"{path} has no passage that is spoken")
    return {method: index.with_method(method) for method in METHODS}
