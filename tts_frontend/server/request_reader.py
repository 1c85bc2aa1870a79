"""One request's options, checked once and applied to each of its texts."""

import grpc

from tts_frontend.choices import FORMAT_NAMES, check_choice, conventions_of
from tts_frontend.errors import FrontendError
from tts_frontend.frontend import Frontend, cancellable
from tts_frontend.markup.document import Carried, Document
from tts_frontend.server.refusal import Refusal, check_limit
from tts_frontend.server.rule_names import RuleNames
from tts_frontend.server.scheduler import SHORT_TEXT, Job
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits
from tts_frontend.wire.encode import encode_kana, encode_reading
from tts_frontend.wire.options import decode_options

_DEFAULT_N_BEST = 3
_ENVELOPE_BYTES = 32
_NOTHING_CARRIED = Carried()


class RequestReader:
    def __init__(self, frontend: Frontend, options: pb.ReadOptions, rules: RuleNames) -> None:
        check_limit("candidates (n_best)", options.n_best, limits.N_BEST)
        check_limit("words in a request", len(options.words), limits.REQUEST_WORDS)
        if options.kana_only and (options.accent or options.formats):
            raise FrontendError("kana_only cannot go with accent or formats")
        self._frontend = frontend
        self._n_best = options.n_best or _DEFAULT_N_BEST
        self._kana_only = options.kana_only
        self._accent = options.accent
        self._formats = _checked_formats(options)
        self._options = decode_options(options)
        self._options["rules"] = rules.resolve(options)
        self._overhead = len(options.words)
        chosen = self._options
        self.conventions = conventions_of(chosen["markup"], chosen["skip"], chosen["emoji"])
        self.first_clause = options.first_clause

    def is_quick(self, characters: int, texts: int = 1) -> bool:
        return characters + texts * (1 + self._overhead) <= SHORT_TEXT

    def read(self, text: str, job: Job | None = None, document: Document | None = None) -> bytes:
        """An encoded `Reading` message that fits in a reply. The text goes on from `document`."""
        check_text(text)
        frontend = self._frontend
        if job and len(text) > SHORT_TEXT:
            frontend = cancellable(frontend, job.check)
        carried = document.take(text) if document else _NOTHING_CARRIED
        spoken, options = text[carried.silent :], self._options
        if carried.words:
            options = {**options, "words": [*options["words"], *carried.words]}
        if self._kana_only:
            return encode_kana(text, frontend.kana(spoken, **options))
        reading = frontend.read(
            spoken, self._n_best, accent=self._accent, formats=self._formats, **options
        )
        encoded = encode_reading(carried.restore(text, reading))
        if len(encoded) > limits.MESSAGE_BYTES - _ENVELOPE_BYTES:
            raise reply_too_large()
        return encoded


def check_text(text: str) -> None:
    check_limit("characters in a text", len(text), limits.TEXT_CHARACTERS)


def reply_too_large() -> Refusal:
    return Refusal(
        grpc.StatusCode.RESOURCE_EXHAUSTED,
        "the reply would pass 4 MiB; send less text, or ask for fewer candidates or formats",
    )


def _checked_formats(options: pb.ReadOptions) -> tuple[str, ...]:
    names = tuple(dict.fromkeys(options.formats))
    for name in names:
        check_choice("a format", name, FORMAT_NAMES)
    return names
