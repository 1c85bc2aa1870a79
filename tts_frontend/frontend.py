"""The library's front door."""

import os
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from functools import cache
from typing import Any

from tts_frontend.choices import FORMAT_NAMES, URL_MODES, Conventions, check_choice, conventions_of
from tts_frontend.errors import FrontendError
from tts_frontend.pieces import Piece
from tts_frontend.pipeline import Options, read_kana
from tts_frontend.pipeline.assembly import assemble
from tts_frontend.pipeline.options import PLAIN, RuleSources, rewriter_for
from tts_frontend.pipeline.preload import preload_readers
from tts_frontend.pipeline.walk import Walked, read_again, walk
from tts_frontend.progress import Checking, Watcher, checkpoint, watched_by
from tts_frontend.reading import AccentPhrase, Reading
from tts_frontend.render import FORMATS
from tts_frontend.userdict import UserDictionary, UserWord, WordMatcher


class Frontend:
    """Reads text. Safe to share between threads, and picklable.

    `user_dict` is a user dictionary or its path. Changes to it take effect at once. `preload`
    loads the tables and the commonest words now; without it, each is loaded when first met.
    """

    _fixed: Sequence[Piece] = ()

    def __init__(
        self,
        user_dict: str | os.PathLike[str] | UserDictionary | None = None,
        *,
        preload: bool = True,
    ) -> None:
        if user_dict is not None and not isinstance(user_dict, UserDictionary):
            user_dict = UserDictionary(user_dict)
        self.user_dict = user_dict
        if preload:
            preload_readers()

    def kana(
        self,
        text: str,
        *,
        rules: RuleSources | None = None,
        markup: str = "plain",
        words: Iterable[UserWord] | WordMatcher = (),
        urls: str = "read",
        skip: Iterable[str] = (),
        emoji: str = "skip",
    ) -> str:
        """The best reading alone: the same as `read(text).kana`, and faster."""
        return read_kana(_checked(text), self._options(rules, markup, words, urls, skip, emoji))

    def read(
        self,
        text: str,
        n_best: int = 3,
        *,
        rules: RuleSources | None = None,
        markup: str = "plain",
        words: Iterable[UserWord] | WordMatcher = (),
        urls: str = "read",
        skip: Iterable[str] = (),
        emoji: str = "skip",
        accent: bool = False,
        formats: Iterable[str] = (),
    ) -> Reading:
        """The reading with its tokens and up to `n_best` scored candidates.

        `rules` names rewrite rule sets or their files: None is the default set, and an empty
        list is none. `markup` is plain, ssml, ruby, html or subtitles. `words` are corrections for
        this call alone. `urls` and `emoji` are read or skip. `skip` leaves out any of code, tables,
        spoilers and asides. `accent` fills `accent_phrases`, and each name in `formats` adds that
        notation to `formats`.
        """
        if not isinstance(n_best, int) or n_best < 1:
            raise FrontendError(f"n_best must be a whole number of at least 1, not {n_best!r}")
        options = self._options(rules, markup, words, urls, skip, emoji)
        walked = walk(_checked(text), options)
        reading = assemble(text, walked.pieces, n_best)
        if accent and not formats:
            reading.accent_phrases = _accent_stage()(text, walked.pieces)
        elif formats:
            names = [formats] if isinstance(formats, str) else list(formats)
            needs_accent = accent or any(name in FORMATS for name in names)
            phrases = _accent_stage()(text, walked.pieces) if needs_accent else []
            reading.formats = {name: _rendered(name, phrases, walked) for name in names}
            reading.accent_phrases = phrases if accent else []
        return reading

    def _options(
        self, rules: RuleSources | None, markup: str, words: Iterable[UserWord] | WordMatcher,
        urls: str, skip: Iterable[str], emoji: str,
    ) -> Options:  # fmt: skip
        matchers: tuple[WordMatcher, ...] = ()
        if words:
            matchers = (words if isinstance(words, WordMatcher) else WordMatcher(words),)
        if self.user_dict is not None:
            matchers += (self.user_dict.matcher(),)
        conventions = PLAIN
        if markup != "plain" or skip or emoji != "skip":
            conventions = conventions_of(markup, skip, emoji)
        if urls != "read":
            check_choice("urls", urls, URL_MODES)
        rewriter = None if rules is None else rewriter_for(rules)
        return Options(rewriter, conventions, urls, matchers, self._fixed)


class _Cancellable(Frontend):
    watcher: Watcher

    def kana(self, *args: Any, **options: Any) -> str:
        with watched_by(self.watcher):
            return super().kana(*args, **options)

    def read(self, *args: Any, **options: Any) -> Reading:
        with watched_by(self.watcher):
            return super().read(*args, **options)


def cancellable(frontend: Frontend, check: Callable[[], None]) -> Frontend:
    """A front end like this one, whose calls end with whatever `check` raises at a checkpoint."""
    checked = _Cancellable(preload=False)
    vars(checked).update(vars(frontend), watcher=Checking(check))
    return checked


def with_fixed(frontend: Frontend, fixed: Sequence[Piece]) -> Frontend:
    """A front end like this one that reads some stretches of the caller's text as given.

    The pieces are in order and do not overlap.
    """
    fixing = copy(frontend)
    fixing._fixed = fixed
    return fixing


def _checked(text: str) -> str:
    if not isinstance(text, str):
        raise TypeError(f"text must be str, not {type(text).__name__}")
    return text


@cache
def _accent_stage() -> Callable[[str, list[Piece]], list[AccentPhrase]]:
    # Imported here so that a command which wants only kana never loads it.
    from tts_frontend.accent import accent_phrases

    return accent_phrases


def _rendered(name: str, phrases: list[AccentPhrase], walked: Walked) -> str:
    checkpoint()
    check_choice("a format", name, FORMAT_NAMES)
    if name in FORMATS:
        return FORMATS[name](phrases)
    from tts_frontend.render.hinted import render_hinted, render_ssml

    def reread(text: str, markup: str) -> list[Piece]:
        conventions = PLAIN if markup == "plain" else Conventions(markup)
        return read_again(text, Options(None, conventions))

    render = render_hinted if name == "hinted" else render_ssml
    return render(walked.plain_text, walked.plain_pieces, reread)
