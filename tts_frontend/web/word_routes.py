"""The page's own routes to the user dictionary, over the same service as gRPC's."""

import unicodedata
from functools import partial
from typing import Any

from aiohttp import web

from tts_frontend.kana import fold, is_katakana, to_katakana
from tts_frontend.progress import checkpoint
from tts_frontend.server.jobs import Job
from tts_frontend.server.refusal import check_limit
from tts_frontend.server.services import Services
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.web.bodies import json_response
from tts_frontend.web.fields import field
from tts_frontend.web.proto_json import from_json, to_json
from tts_frontend.wire import limits

_MOST_FOUND = 100
_PAGES_SEARCHED = 10


class WordRoutes:
    def __init__(self, services: Services) -> None:
        self._words = services.words
        self._scheduler = services.scheduler

    async def put(self, document: dict[str, Any]) -> web.Response:
        request = await self._scheduler.run_aside(lambda _: from_json(document, pb.PutWordsRequest))
        await self._words.put_words(request)
        return json_response({})

    async def delete(self, document: dict[str, Any]) -> web.Response:
        request = await self._scheduler.run_aside(
            lambda _: from_json(document, pb.DeleteWordsRequest)
        )
        reply = await self._words.delete_words(request)
        return json_response(to_json(pb.DeleteWordsResponse.FromString(reply)))

    async def search(self, document: dict[str, Any]) -> web.Response:
        """Some words whose spelling or reading holds `query`, and where to go on, or ""."""
        query, after = field(document, "query", str), field(document, "after", str)
        check_limit("characters in a query", len(query), limits.QUERY_CHARACTERS)
        query = _loosely(query.strip())
        found: list[pb.UserWord] = []
        for _ in range(_PAGES_SEARCHED):
            request = pb.ListWordsRequest(page_token=after)
            page = pb.ListWordsResponse.FromString(await self._words.list_words(request))
            found += await self._scheduler.run_aside(partial(_holding, query, page))
            after = page.next_page_token
            if len(found) > _MOST_FOUND:
                after = found[_MOST_FOUND - 1].spelling
            if len(found) >= _MOST_FOUND or not after:
                break
        return json_response({"words": list(map(to_json, found[:_MOST_FOUND])), "after": after})


def _holding(query: str, page: pb.ListWordsResponse, _: Job) -> list[pb.UserWord]:
    sound = fold(query) if is_katakana(query) else query
    found = []
    for word in page.words:
        checkpoint()
        if query in _loosely(word.spelling) or query in word.reading or sound in fold(word.reading):
            found.append(word)
    return found


def _loosely(text: str) -> str:
    return to_katakana(unicodedata.normalize("NFKC", text).lower())
