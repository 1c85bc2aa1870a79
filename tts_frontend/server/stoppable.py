"""A front end that gives up when its call is cancelled or has passed its deadline."""

from typing import Any

from tts_frontend.frontend import Frontend
from tts_frontend.japanese.analysis import Analysis
from tts_frontend.pieces import Piece
from tts_frontend.pipeline import Options
from tts_frontend.server.scheduler import Job
from tts_frontend.userdict import WordMatcher


class StoppableFrontend(Frontend):
    """The pipeline asks each matcher about each passage, so a matcher is where we can stop it."""

    def __init__(self, frontend: Frontend, job: Job) -> None:
        super().__init__(frontend.user_dict, preload=False)
        self._checkpoint = _Checkpoint(job)

    def _options(self, *args: Any, **kwargs: Any) -> Options:
        options = super()._options(*args, **kwargs)
        matchers = (self._checkpoint, *options.matchers)
        return Options(options.rewriter, options.markup, options.urls, matchers)


class _Checkpoint(WordMatcher):
    def __init__(self, job: Job) -> None:
        super().__init__()
        self._job = job

    def find(self, analysis: Analysis) -> list[Piece]:
        self._job.check()
        return []
