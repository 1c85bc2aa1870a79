"""The SQLite file: its format, its transactions, and the checks that come before them.

It uses a rollback journal, so between writes a dictionary is one file that can be copied, or read
from a read-only disk. A connection lasts for one transaction and so is never shared.
"""

import json
import os
import re
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from tts_frontend.userdict.errors import StorageError
from tts_frontend.userdict.word import Columns

#: Format 2 is format 1 in which a reading may be empty, for a silent word. A file has it only while
#: it holds such a word, so that earlier releases open every other file, and refuse that by name.
FORMAT_VERSION = 2
_FORMAT_WITHOUT_SILENCE = 1

_APPLICATION_ID = int.from_bytes(b"TTSF")
_HEADER_BYTES = 100
_WAIT_SECONDS = 60.0
_TABLES = (
    "CREATE TABLE {}.words "
    "(spelling TEXT PRIMARY KEY, reading TEXT NOT NULL, accent INTEGER) WITHOUT ROWID",
    "CREATE TABLE {}.revision AS SELECT 0 AS id",
)
# What the spellings, the readings and the accents may look like once joined.
_SOUND_COLUMNS = (
    re.compile("[^\x00-\x09\x0b-\x1f]++"),
    re.compile("[ァ-ヴー\n]*+"),
    re.compile("(?:(?:null|0|[1-9][0-9]{0,2}+)(?:,(?!$)|$))++"),
)


class _DamageError(Exception):
    """The file is a database, but what it holds cannot be a list of words."""


class _ForkGate:
    """Holds a fork back until no connection is open.

    A child would inherit SQLite's record of the locks held, with no thread left to release them.
    """

    def __init__(self) -> None:
        self._reset()
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(
                before=self._close, after_in_parent=self._open, after_in_child=self._reset
            )

    def _reset(self) -> None:
        self._entry = threading.Lock()
        self._idle = threading.Condition()
        self._inside = 0

    def _close(self) -> None:
        self._entry.acquire()
        with self._idle:
            self._idle.wait_for(lambda: not self._inside)

    def _open(self) -> None:
        self._entry.release()

    def __enter__(self) -> None:
        with self._entry, self._idle:
            self._inside += 1

    def __exit__(self, *_: object) -> None:
        with self._idle:
            self._inside -= 1
            self._idle.notify_all()


_fork_gate = _ForkGate()


@contextmanager
def transaction(path: str, *, write: bool = False) -> Iterator[sqlite3.Connection]:
    """A connection to a file of our format. What a write did is on disk when the block ends."""
    _check_file(path, may_be_absent=write)
    try:
        with _fork_gate, closing(_connect(path, write)) as connection:
            connection.execute("BEGIN IMMEDIATE" if write else "BEGIN")
            _check_format(connection, path, write)
            yield connection
            if write:
                connection.execute("UPDATE revision SET id = random()")
                _stamp_format(connection)
                connection.execute("COMMIT")
    except (sqlite3.Error, _DamageError, UnicodeDecodeError) as error:
        raise _storage_error(path, error) from error


def read_revision(connection: sqlite3.Connection) -> int:
    """A number that every write changes."""
    return connection.execute("SELECT max(id) FROM revision").fetchone()[0]


def read_columns(connection: sqlite3.Connection) -> Columns:
    """Every word, from a file that is checked from end to end."""
    if connection.execute("PRAGMA integrity_check(1)").fetchone()[0] != "ok":
        raise _DamageError
    # Three long strings cross into Python several times faster than a tuple for each word.
    count, spellings, readings, accents = connection.execute(
        "SELECT count(*), group_concat(spelling, char(10)), group_concat(reading, char(10)), "
        "group_concat(ifnull(accent, 'null')) FROM words"
    ).fetchone()
    if not count:
        return Columns([], [], [])
    if not all(
        map(re.Pattern.fullmatch, _SOUND_COLUMNS, (spellings or "", readings or "", accents))
    ):
        raise _DamageError
    columns = Columns(spellings.split("\n"), readings.split("\n"), json.loads(f"[{accents}]"))
    if any(len(column) != count for column in columns):
        raise _DamageError
    if "" in columns.readings and _format_of(connection) == _FORMAT_WITHOUT_SILENCE:
        raise _DamageError
    return columns


def _format_of(connection: sqlite3.Connection) -> int:
    return connection.execute("PRAGMA user_version").fetchone()[0]


def _stamp_format(connection: sqlite3.Connection) -> None:
    has_silent = connection.execute("SELECT 1 FROM words WHERE reading = ''").fetchone()
    version = FORMAT_VERSION if has_silent else _FORMAT_WITHOUT_SILENCE
    connection.execute(f"PRAGMA user_version = {version}")


def _check_file(path: str, may_be_absent: bool) -> None:
    # Never open() the file: closing it would drop the locks that other threads hold on it.
    if not os.path.exists(path):
        if not may_be_absent:
            raise StorageError(f"{path}: no such user dictionary; adding a word creates it")
        if not os.path.isdir(os.path.dirname(path)):
            raise StorageError(f"{path}: its folder does not exist")
    elif not os.path.isfile(path):
        raise StorageError(f"{path}: not a file")
    elif 0 < os.path.getsize(path) < _HEADER_BYTES and not os.path.exists(f"{path}-journal"):
        # SQLite would take a file of one byte for an empty one, and write over it.
        raise StorageError(f"{path}: {_NOT_OURS}")


def _connect(path: str, write: bool) -> sqlite3.Connection:
    # Even a reader asks for write access, to roll back what a killed writer left half done.
    uri = f"{Path(path).as_uri()}?mode={'rwc' if write else 'rw'}"
    connection = sqlite3.connect(uri, uri=True, timeout=_WAIT_SECONDS, isolation_level=None)
    connection.execute("PRAGMA temp_store = MEMORY")
    if write:
        # EXTRA also syncs the folder. Without spilling, readers wait only for the commit itself.
        connection.executescript("PRAGMA synchronous = EXTRA; PRAGMA cache_spill = OFF")
    return connection


def _check_format(connection: sqlite3.Connection, path: str, write: bool) -> None:
    owner, version, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) "
        "FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if not (owner or version or tables):
        # An empty file, as the first write finds it, or leaves it if it is killed.
        for statement in _TABLES:
            connection.execute(statement.format("main" if write else "temp"))
        if write:
            connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
    elif owner != _APPLICATION_ID:
        raise StorageError(f"{path}: another program's SQLite database, not a user dictionary")
    elif version > FORMAT_VERSION:
        raise StorageError(
            f"{path}: a newer tts-frontend wrote this user dictionary (format {version}; this one "
            f"reads {FORMAT_VERSION}); upgrade to use it"
        )


_NOT_OURS = "not a user dictionary, or a damaged one; `dict import` takes sheets and other formats"
_DAMAGED = "the user dictionary is damaged; restore it from a copy"
_NOT_WRITABLE = "cannot open or write the file; check its permissions and those of its folder"
_CAUSES = {
    sqlite3.SQLITE_NOTADB: _NOT_OURS,
    sqlite3.SQLITE_BUSY: f"another writer has held it for {_WAIT_SECONDS:.0f} s; try again",
    sqlite3.SQLITE_FULL: "the disk is full; nothing was changed",
    sqlite3.SQLITE_IOERR: "the disk failed or is full; nothing was changed",
    sqlite3.SQLITE_READONLY: _NOT_WRITABLE,
    sqlite3.SQLITE_CANTOPEN: _NOT_WRITABLE,
    sqlite3.SQLITE_PERM: _NOT_WRITABLE,
}


def _storage_error(path: str, cause: Exception) -> StorageError:
    code = getattr(cause, "sqlite_errorcode", 0) & 0xFF
    error = StorageError(f"{path}: {_CAUSES.get(code, _DAMAGED)}")
    error.may_pass = code in _CAUSES and code != sqlite3.SQLITE_NOTADB
    return error
