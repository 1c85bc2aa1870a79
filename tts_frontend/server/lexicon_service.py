"""ExpandLexicon."""

from collections.abc import AsyncIterator

from tts_frontend.errors import FrontendError
from tts_frontend.frontend import Frontend
from tts_frontend.lexicon import MAX_VARIANTS, Expander
from tts_frontend.rewrite import THRESHOLD
from tts_frontend.server.refusal import check_limit, error_message
from tts_frontend.server.rule_names import RuleNames
from tts_frontend.server.scheduler import SHORT_TEXT, Scheduler
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits


class LexiconService:
    def __init__(self, frontend: Frontend, rules: RuleNames, scheduler: Scheduler) -> None:
        self._frontend = frontend
        self._rules = rules
        self._scheduler = scheduler

    async def expand_lexicon(
        self, requests: AsyncIterator[pb.ExpandLexiconRequest]
    ) -> AsyncIterator[bytes]:
        expander = None
        async for request in requests:
            if expander is None or request.HasField("options"):
                expander = await self._expander(request.options)
            yield await self._answer(expander, request)

    async def _answer(self, expander: Expander, request: pb.ExpandLexiconRequest) -> bytes:
        # A word grows several variants, so it costs more than text of its length.
        short = request.ByteSize() <= SHORT_TEXT
        reply = await self._scheduler.run(lambda _: _expand(expander, request), short)
        return reply.SerializeToString()

    async def _expander(self, options: pb.LexiconOptions) -> Expander:
        """Off the event loop, since rule sets and tables are loaded when they are first used."""
        return await self._scheduler.run_aside(lambda _: self._new_expander(options))

    def _new_expander(self, options: pb.LexiconOptions) -> Expander:
        check_limit("variants a word", options.max_variants, limits.LEXICON_VARIANTS)
        return Expander(
            self._frontend,
            rules=self._rules.resolve(options),
            threshold=options.threshold if options.HasField("threshold") else THRESHOLD,
            max_variants=options.max_variants if options.HasField("max_variants") else MAX_VARIANTS,
            weight=options.weight if options.HasField("weight") else 1.0,
        )


def _expand(expander: Expander, request: pb.ExpandLexiconRequest) -> pb.ExpandLexiconResponse:
    reply = pb.ExpandLexiconResponse(word=request.word[: limits.WORD_CHARACTERS])
    try:
        check_limit("readings of a word", len(request.readings), limits.LEXICON_READINGS)
        longest = max(map(len, [request.word, *request.readings]))
        check_limit("characters in a word or reading", longest, limits.WORD_CHARACTERS)
        for kana, score in expander.expand(request.word, [(r, 1.0) for r in request.readings]):
            reply.pronunciations.add(kana=kana, probability=score)
    except FrontendError as error:
        reply.error.CopyFrom(error_message(error))
    return reply
