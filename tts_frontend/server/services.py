"""What the workers share, and the services that each builds on it."""

from dataclasses import dataclass

from tts_frontend.frontend import Frontend
from tts_frontend.pipeline.preload import load_tables
from tts_frontend.server.call_log import CallLog
from tts_frontend.server.lexicon_service import LexiconService
from tts_frontend.server.metrics import Metrics
from tts_frontend.server.reading_service import ReadingService
from tts_frontend.server.rule_names import RuleNames
from tts_frontend.server.scheduler import Scheduler
from tts_frontend.server.search_service import Indexes, SearchService
from tts_frontend.server.served_dictionary import ServedDictionary
from tts_frontend.server.settings import Settings
from tts_frontend.server.tls import ServerTls, load_tls
from tts_frontend.server.words_service import WordsService


@dataclass(frozen=True)
class Resources:
    """What is loaded and checked once, before any worker starts."""

    settings: Settings
    frontend: Frontend
    rules: RuleNames
    indexes: Indexes
    tls: ServerTls | None
    metrics: Metrics | None

    @classmethod
    def load(cls, settings: Settings, metrics: Metrics | None = None) -> "Resources":
        tls = load_tls(settings)
        frontend = Frontend(
            settings.user_dict and ServedDictionary(settings.user_dict), preload=False
        )
        if frontend.user_dict is not None:
            frontend.user_dict.create()
        # Loaded before the fork, so that the workers share them.
        load_tables()
        rules = RuleNames(settings.rules)
        return cls(settings, frontend, rules, Indexes(settings, frontend), tls, metrics)


class Services:
    """One worker's. Calls over gRPC and over HTTP take the same turns."""

    def __init__(self, resources: Resources) -> None:
        settings, frontend = resources.settings, resources.frontend
        self.resources = resources
        self.calls = CallLog(resources.metrics, settings.log_text)
        words = frontend.user_dict
        self.scheduler = Scheduler(
            settings.max_calls, is_loading=lambda: words is not None and words.needs_loading()
        )
        self.reading = ReadingService(frontend, resources.rules, self.scheduler)
        self.lexicon = LexiconService(frontend, resources.rules, self.scheduler)
        self.search = SearchService(frontend, resources.indexes, self.scheduler)
        self.words = WordsService(words, settings)
