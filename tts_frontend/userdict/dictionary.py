"""A user dictionary that threads and processes may read and write at the same time."""

import logging
import os
import sqlite3
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from tts_frontend.userdict.database import read_columns, read_revision, transaction
from tts_frontend.userdict.errors import StorageError
from tts_frontend.userdict.matcher import WordMatcher
from tts_frontend.userdict.word import UserWord, checked_words, stored_spelling

_SECOND_NS = 1_000_000_000
# A reader trusts its last look at the file for this long, and a writer waits as long before it
# returns. So no reader misses an acknowledged write, and few texts pay for a system call.
_TRUST_SECONDS = 0.01
_LAST_CHARACTER = "\U0010ffff"

_log = logging.getLogger(__name__)


#: A file's times of last change, size and inode. Every write changes it, given a clock tick.
_Stamp = tuple[int, int, int, int]


class _Loaded(NamedTuple):
    stamp: _Stamp
    #: Whether the stamp was old enough that any later write is sure to change it.
    settled: bool
    revision: int
    matcher: WordMatcher
    trusted_until: float = 0.0


class UserDictionary:
    """Words kept in an SQLite file. Picklable, and safe across threads and forks.

    The first write creates the file. Reading one that does not exist is an error.
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = os.path.abspath(path)
        self._loaded: _Loaded | None = None
        self._checked: _Stamp | None = None

    def __reduce__(self) -> tuple[type, tuple[str]]:
        return type(self), (self.path,)

    def __repr__(self) -> str:
        return f"UserDictionary({self.path!r})"

    def create(self) -> None:
        """Make an empty dictionary if there is no file, and check the file if there is one."""
        if os.path.exists(self.path):
            self._check()
        else:
            self.put(())

    def put(self, words: Iterable[UserWord]) -> int:
        """Add the words or replace those of the same spelling, all or none. Returns their number.

        They are on disk when this returns.
        """
        rows = {word.spelling: (word.reading, word.accent) for word in checked_words(words)}
        with self._writing() as (connection, _):
            connection.executemany(
                "INSERT OR REPLACE INTO words VALUES (?, ?, ?)",
                [(spelling, *rows[spelling]) for spelling in sorted(rows)],
            )
        return len(rows)

    def remove(self, spellings: Iterable[str]) -> int:
        """Remove words by spelling, where case counts and width does not. Returns how many went."""
        spellings = [spellings] if isinstance(spellings, str) else spellings
        wanted = {stored_spelling(spelling) for spelling in spellings}
        self._check()
        with self._writing() as (connection, spellings_now):
            found = wanted.intersection(spellings_now)
            connection.executemany("DELETE FROM words WHERE spelling = ?", zip(found))
        return len(found)

    def words(
        self, prefix: str = "", *, after: str = "", limit: int | None = None
    ) -> list[UserWord]:
        """The words that start with `prefix`, in code point order.

        To page through them, give the last spelling of one page as `after` for the next.
        """
        self._check()
        prefix = _storable(stored_spelling(prefix))
        with transaction(self.path) as connection:
            rows = connection.execute(
                "SELECT spelling, reading, accent FROM words "
                "WHERE spelling >= ? AND spelling < ? AND spelling > ? ORDER BY spelling LIMIT ?",
                (
                    prefix,
                    prefix + _LAST_CHARACTER * 2,
                    _storable(after),
                    -1 if limit is None else limit,
                ),
            ).fetchall()
        return [UserWord(*row, silent=not row[1]) for row in rows]

    def matcher(self) -> WordMatcher:
        """The words as they are now. Cheap enough to call for every text.

        If the file goes bad after it was loaded, its last good words stay in use, with a warning.
        """
        loaded, now = self._loaded, time.monotonic()
        if loaded is not None and now < loaded.trusted_until:
            return loaded.matcher
        if loaded is None or not loaded.settled or loaded.stamp != self._stamp():
            loaded = self._reload(loaded)
        self._loaded = loaded._replace(trusted_until=now + _TRUST_SECONDS)
        return loaded.matcher

    def needs_loading(self) -> bool:
        """Whether `matcher` would have to open the file."""
        loaded = self._loaded
        if loaded is None:
            return True
        is_trusted = time.monotonic() < loaded.trusted_until
        return not is_trusted and (not loaded.settled or loaded.stamp != self._stamp())

    @contextmanager
    def _writing(self) -> Iterator[tuple[sqlite3.Connection, list[str]]]:
        """A write, and the spellings before it. Reading them first finds a damaged file."""
        with transaction(self.path, write=True) as connection:
            yield connection, read_columns(connection).spellings
        time.sleep(_TRUST_SECONDS)

    def _reload(self, old: _Loaded | None) -> _Loaded:
        # The clock first, then the stamp, then the words: a write in between is seen next time.
        now, stamp = time.time_ns(), self._stamp()
        settled = _is_settled(stamp, now)
        try:
            with transaction(self.path) as connection:
                revision = read_revision(connection)
                if old is not None and (old.stamp, old.revision) == (stamp, revision):
                    return old._replace(settled=settled)
                columns = read_columns(connection)
        except StorageError as error:
            if old is None:
                raise
            if stamp != old.stamp:
                _log.warning("%s (the words last read from it stay in use)", error)
            return old._replace(stamp=stamp, settled=settled and not error.may_pass)
        return _Loaded(stamp, settled, revision, WordMatcher.from_columns(columns))

    def _check(self) -> None:
        stamp = self._stamp()
        if stamp != self._checked:
            with transaction(self.path) as connection:
                read_columns(connection)
            self._checked = stamp

    def _stamp(self) -> _Stamp:
        try:
            status = os.stat(self.path)
        except OSError:
            return 0, 0, 0, 0
        return status.st_ctime_ns, status.st_mtime_ns, status.st_size, status.st_ino


def _is_settled(stamp: _Stamp, now: int) -> bool:
    """Two writes within one tick of the file system's clock leave the same time on a file."""
    changed = max(stamp[:2], key=lambda moment: -abs(now - moment))
    tick = _SECOND_NS // 25 if changed % _SECOND_NS else 2 * _SECOND_NS
    return abs(now - changed) > tick


def _storable(text: str) -> str:
    return text.encode(errors="replace").decode()
