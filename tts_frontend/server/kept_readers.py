"""Makes each request's reader off the event loop, and keeps it: clients repeat their options."""

from collections.abc import Hashable

from tts_frontend.frontend import Frontend
from tts_frontend.server.request_reader import RequestReader, check_counts
from tts_frontend.server.rule_names import RuleNames
from tts_frontend.server.scheduler import Scheduler
from tts_frontend.v1 import frontend_pb2 as pb

_MOST_KEPT = 64
_LONGEST_KEPT_OPTIONS = 4096


class KeptReaders:
    def __init__(self, frontend: Frontend, rules: RuleNames, scheduler: Scheduler) -> None:
        self._frontend = frontend
        self._rules = rules
        self._scheduler = scheduler
        self.default = RequestReader(frontend, pb.ReadOptions(), rules)
        self._kept: dict[bytes, RequestReader] = {}
        self._loaded: set[Hashable] = {self.default.kind}

    async def reader_for(self, options: pb.ReadOptions) -> RequestReader:
        check_counts(options)
        key = options.SerializeToString()
        if not key:
            return self.default
        if len(key) > _LONGEST_KEPT_OPTIONS:
            return await self._scheduler.run(lambda _: self._new_reader(options))
        reader = self._kept.pop(key, None)
        reader = reader or await self._scheduler.run_aside(lambda _: self._new_reader(options))
        self._kept[key] = reader
        if len(self._kept) > _MOST_KEPT:
            del self._kept[next(iter(self._kept))]
        return reader

    def _new_reader(self, options: pb.ReadOptions) -> RequestReader:
        reader = RequestReader(self._frontend, options, self._rules)
        if reader.kind not in self._loaded:
            reader.load()
            if len(self._loaded) >= _MOST_KEPT:
                self._loaded.clear()
            self._loaded.add(reader.kind)
        return reader
