"""The keyword options of `Frontend.read` as a `ReadOptions` message, and back."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, TypedDict, TypeVar, Unpack

from tts_frontend.choices import EMOJI_MODES, MARKUP_KINDS, SKIPPABLE, URL_MODES, check_choice
from tts_frontend.errors import FrontendError
from tts_frontend.progress import checkpoint
from tts_frontend.v1 import frontend_pb2 as pb

if TYPE_CHECKING:
    from tts_frontend.userdict import UserWord

T = TypeVar("T")

_MARKUPS = {kind: getattr(pb, f"MARKUP_{kind.upper()}") for kind in MARKUP_KINDS}
_URLS = {mode: getattr(pb, f"URLS_{mode.upper()}") for mode in URL_MODES}
_EMOJI = {mode: getattr(pb, f"EMOJI_{mode.upper()}") for mode in EMOJI_MODES}


class TextOptions(TypedDict, total=False):
    rules: str | Sequence[str] | None
    markup: str
    urls: str
    skip: Iterable[str]
    emoji: str


class KanaOptions(TextOptions, total=False):
    words: "Iterable[UserWord]"


class ReadOptions(KanaOptions, total=False):
    accent: bool
    formats: Iterable[str]


def encode_options(n_best: int, **options: Unpack[ReadOptions]) -> pb.ReadOptions:
    if not isinstance(n_best, int) or not 1 <= n_best < 2**32:
        raise FrontendError(f"n_best must be a whole number of at least 1, not {n_best!r}")
    if not options:
        return pb.ReadOptions(n_best=n_best)
    if unknown := options.keys() - ReadOptions.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    formats = options.get("formats", ())
    return pb.ReadOptions(
        n_best=n_best,
        rules=encode_rules(options.get("rules")),
        markup=_number_of("markup", options.get("markup", "plain"), _MARKUPS),
        words=map(encode_word, options.get("words", ())),
        urls=_number_of("urls", options.get("urls", "read"), _URLS),
        skip=_checked_skip(options.get("skip", ())),
        emoji=_number_of("emoji", options.get("emoji", "skip"), _EMOJI),
        accent=options.get("accent", False),
        formats=[formats] if isinstance(formats, str) else formats,
    )


def decode_options(message: pb.ReadOptions) -> TextOptions:
    """All but the words, and the rule sets, whose names only the daemon can resolve."""
    return TextOptions(
        markup=_name_of("markup", message.markup, _MARKUPS),
        urls=_name_of("urls", message.urls, _URLS),
        skip=_checked_skip(message.skip),
        emoji=_name_of("emoji", message.emoji, _EMOJI),
    )


def encode_rules(rules: str | Sequence[str] | None) -> pb.RuleSets | None:
    if rules is None:
        return None
    names = [rules] if isinstance(rules, str | os.PathLike) else rules
    return pb.RuleSets(names=map(os.fspath, names))


def encode_word(word: "UserWord") -> pb.UserWord:
    return pb.UserWord(
        spelling=word.spelling, reading=word.reading, accent=word.accent, silent=word.silent
    )


def decode_words(messages: Iterable[pb.UserWord]) -> "list[UserWord]":
    # Imported here so that a client that only reads never loads MeCab.
    from tts_frontend.userdict import UserWord

    words = []
    for index, message in enumerate(messages):
        checkpoint()
        accent = message.accent if message.HasField("accent") else None
        try:
            words.append(UserWord(message.spelling, message.reading, accent, silent=message.silent))
        except FrontendError as error:
            raise FrontendError(f"words[{index}]: {error}") from None
    return words


def _checked_skip(skip: Iterable[str]) -> list[str]:
    kinds = [skip] if isinstance(skip, str) else list(dict.fromkeys(skip))
    for kind in kinds:
        check_choice("skip", kind, SKIPPABLE)
    return kinds


def _number_of(option: str, name: str, numbers: dict[str, T]) -> T:
    if name not in numbers:
        raise FrontendError(f"{option} must be one of {', '.join(numbers)}, not {name!r}")
    return numbers[name]


def _name_of(option: str, number: int, numbers: Mapping[str, int]) -> str:
    for name, known in numbers.items():
        if known == number:
            return name
    raise FrontendError(f"this daemon knows no {option} value {number}")
