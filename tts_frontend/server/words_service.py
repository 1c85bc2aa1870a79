"""PutWords, ListWords and DeleteWords, and who may write."""

import hmac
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
        self._token = settings.write_token
        self._local = settings.listen.is_loopback()
        # A thread of its own: waiting for another writer's lock must not hold up reading.
        self._scheduler = Scheduler(settings.max_calls, threads=1)

    def check_may_write(self, context: grpc.aio.ServicerContext) -> None:
        """A token that is set is needed on loopback too, since a proxy may stand in front."""
        if self._token is None:
            if self._local:
                return
            raise Refusal(
                grpc.StatusCode.PERMISSION_DENIED,
                "this daemon listens beyond loopback and has no write token, so writes are off",
            )
        given = dict(context.invocation_metadata() or ()).get("authorization", "")
        scheme, _, token = str(given).partition(" ")
        matches = hmac.compare_digest(token.encode(errors="replace"), self._token.encode())
        if scheme.lower() != "bearer" or not matches:
            raise Refusal(
                grpc.StatusCode.UNAUTHENTICATED,
                "dictionary writes need the daemon's token, as 'authorization: Bearer TOKEN'",
            )

    async def put_words(self, request: pb.PutWordsRequest) -> bytes:
        check_limit("words in one write", len(request.words), limits.WRITTEN_WORDS)
        await self._use(lambda dictionary: dictionary.put(decode_words(request.words)))
        return pb.PutWordsResponse().SerializeToString()

    async def list_words(self, request: pb.ListWordsRequest) -> bytes:
        size = min(request.page_size or limits.PAGE_WORDS, limits.PAGE_WORDS)
        words = await self._use(
            lambda dictionary: dictionary.words(after=request.page_token, limit=size + 1)
        )
        token = words[size - 1].spelling if len(words) > size else ""
        reply = pb.ListWordsResponse(words=map(encode_word, words[:size]), next_page_token=token)
        return reply.SerializeToString()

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


def _storage_refusal(error: StorageError) -> FrontendError:
    if getattr(error.__cause__, "sqlite_errorcode", 0) & 0xFF in _OUT_OF_ROOM:
        return Refusal(grpc.StatusCode.RESOURCE_EXHAUSTED, str(error))
    return Refusal(grpc.StatusCode.FAILED_PRECONDITION, str(error))
