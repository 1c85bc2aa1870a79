"""One request's options, checked once and applied to each of its texts."""

from contextlib import suppress

import grpc

from tts_frontend.choices import FORMAT_NAMES, check_choice, conventions_of
from tts_frontend.errors import FrontendError
from tts_frontend.frontend import Frontend
from tts_frontend.markup.document import Carried
from tts_frontend.progress import checkpoint
from tts_frontend.server.refusal import Refusal, check_limit
from tts_frontend.server.rule_names import RuleNames
from tts_frontend.server.scheduler import SHORT_TEXT
from tts_frontend.userdict import WordMatcher
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits
from tts_frontend.wire.encode import encode_kana, encode_reading
from tts_frontend.wire.options import decode_options, decode_words

NOTHING_CARRIED = Carried()

_DEFAULT_N_BEST = 3
_ENVELOPE_BYTES = 32
_SAMPLE = "薔薇（ばら）を3本、Satoさんに<b>あげた</b>😀&amp;"


class RequestReader:
    def __init__(self, frontend: Frontend, options: pb.ReadOptions, rules: RuleNames) -> None:
        check_counts(options)
        if options.kana_only and (options.accent or options.formats):
            raise FrontendError("kana_only cannot go with accent or formats")
        self._frontend = frontend
        self._n_best = options.n_best or _DEFAULT_N_BEST
        self._kana_only = options.kana_only
        self._accent = options.accent
        self._formats = _checked_formats(options)
        self._options = chosen = decode_options(options)
        chosen["rules"] = rules.resolve(options)
        self._words = decode_words(options.words)
        self._matcher = WordMatcher(self._words) if self._words else ()
        self.conventions = conventions_of(chosen["markup"], chosen["skip"], chosen["emoji"])
        self.first_clause = options.first_clause
        has_extras = chosen["rules"] is not None or {"hinted", "ssml"}.intersection(self._formats)
        self.most_steps = limits.STEPS_WITH_EXTRAS if has_extras else limits.STEPS
        #: Readers of one kind need the same modules, models and tables.
        self.kind = (self.conventions, chosen["rules"], self._accent, frozenset(self._formats))

    def load(self) -> None:
        """Load what these options need, which would hold up the event loop if it were left."""
        for sample in (_SAMPLE, _SAMPLE[:8]):
            with suppress(FrontendError):
                self.read(sample)

    def is_short(self, characters: int, carried: Carried = NOTHING_CARRIED) -> bool:
        return characters + (len(self._words) if carried.words else 0) <= SHORT_TEXT

    def read(self, text: str, carried: Carried = NOTHING_CARRIED) -> bytes:
        """An encoded `Reading` message that fits in a reply."""
        check_text(text)
        spoken, frontend, options = text[carried.silent :], self._frontend, self._options
        words = [*self._words, *carried.words] if carried.words else self._matcher
        if self._kana_only:
            return encode_kana(text, frontend.kana(spoken, words=words, **options))
        reading = frontend.read(
            spoken, self._n_best, words=words, accent=self._accent, formats=self._formats, **options
        )
        checkpoint()
        encoded = encode_reading(carried.restore(text, reading))
        if len(encoded) > limits.MESSAGE_BYTES - _ENVELOPE_BYTES:
            raise reply_too_large()
        return encoded


def check_counts(options: pb.ReadOptions) -> None:
    check_limit("candidates (n_best)", options.n_best, limits.N_BEST)
    check_limit("words in a request", len(options.words), limits.REQUEST_WORDS)
    size = sum(len(word.spelling) + len(word.reading) for word in options.words[:])
    check_limit("characters in a request's words", size, limits.REQUEST_WORD_CHARACTERS)
    names = len(options.formats) + len(options.skip)
    check_limit("names in formats and skip", names, limits.OPTION_NAMES)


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
