"""PutWords, ListWords and DeleteWords."""

import sqlite3
from collections.abc import Callable
from typing import TypeVar

import grpc

from tts_frontend.errors import FrontendError
from tts_frontend.server.refusal import Refusal, check_limit
from tts_frontend.server.scheduler import Scheduler
from tts_frontend.server.settings import Settings
from tts_frontend.userdict import UserDictionary
from tts_frontend.userdict.errors import StorageError
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits
from tts_frontend.wire.options import decode_words, encode_word

T = TypeVar("T")

_OUT_OF_ROOM = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_BUSY)


class WordsService:
    def __init__(self, dictionary: UserDictionary | None, settings: Settings) -> None:
        self._dictionary = dictionary
        # A thread of its own: waiting for another writer's lock must not hold up reading.
        self._scheduler = Scheduler(settings.max_calls, threads=1)

    async def put_words(self, request: pb.PutWordsRequest) -> bytes:
        check_limit("words in one write", len(request.words), limits.WRITTEN_WORDS)
        await self._use(lambda dictionary: dictionary.put(decode_words(request.words)))
        return pb.PutWordsResponse().SerializeToString()

    async def list_words(self, request: pb.ListWordsRequest) -> bytes:
        size = min(request.page_size or limits.PAGE_WORDS, limits.PAGE_WORDS)
        return await self._use(lambda dictionary: _page(dictionary, request.page_token, size))

    async def delete_words(self, request: pb.DeleteWordsRequest) -> bytes:
        check_limit("words in one write", len(request.spellings), limits.WRITTEN_WORDS)
        longest = max(map(len, request.spellings), default=0)
        check_limit("characters in a spelling", longest, limits.TEXT_CHARACTERS)
        deleted = await self._use(lambda dictionary: dictionary.remove(request.spellings))
        return pb.DeleteWordsResponse(deleted=deleted).SerializeToString()

    async def _use(self, action: Callable[[UserDictionary], T]) -> T:
        dictionary = self._dictionary
        if dictionary is None:
            raise Refusal(
                grpc.StatusCode.FAILED_PRECONDITION,
                "this daemon has no user dictionary; start it with --user-dict FILE",
            )
        try:
            return await self._scheduler.run(lambda _: action(dictionary))
        except StorageError as error:
            raise _storage_refusal(error) from None


def _page(dictionary: UserDictionary, after: str, size: int) -> bytes:
    words = dictionary.words(after=after, limit=size + 1)
    token = words[size - 1].spelling if len(words) > size else ""
    reply = pb.ListWordsResponse(words=map(encode_word, words[:size]), next_page_token=token)
    return reply.SerializeToString()


def _storage_refusal(error: StorageError) -> FrontendError:
    if getattr(error.__cause__, "sqlite_errorcode", 0) & 0xFF in _OUT_OF_ROOM:
        return Refusal(grpc.StatusCode.RESOURCE_EXHAUSTED, str(error))
    return Refusal(grpc.StatusCode.FAILED_PRECONDITION, str(error))
