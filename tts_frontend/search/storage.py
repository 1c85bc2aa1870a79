"""A twister index on disk: a NumPy .npz archive of plain arrays, with a format version."""

import os
import zipfile
import zlib
from dataclasses import fields
from pathlib import Path

import numpy as np

from tts_frontend.errors import FrontendError
from tts_frontend.search.jpma import EDGE, METHODS
from tts_frontend.search.passages import Passages
from tts_frontend.search.postings import LONGEST_GRAM, SHORTEST_GRAM, Postings

FilePath = str | os.PathLike[str]

VERSION = 1
_VERSION_KEY = "twister_index_version"


def is_index(path: FilePath) -> bool:
    """Whether the file starts as a saved index does. The version is the archive's first member."""
    if not os.path.isfile(path):
        return False
    with open(path, "rb") as file:
        head = file.read(100)
    return head.startswith(b"PK") and _VERSION_KEY.encode() in head


def save_index(path: FilePath, method: str, passages: Passages, postings: Postings) -> None:
    """Replaces an older index all at once, and never replaces any other file that holds data."""
    target = Path(path).resolve()
    if target.exists() and not is_index(target) and (target.stat().st_size or not target.is_file()):
        raise FrontendError(f"{path} exists and is not a saved index; choose another name")
    arrays = {_VERSION_KEY: VERSION, "method": method}
    for part in (passages, postings):
        arrays |= {field.name: getattr(part, field.name) for field in fields(part)}
    draft = target.with_name(f".{target.name}.{os.urandom(4).hex()}")
    try:
        with draft.open("wb") as file:
            np.savez(file, **arrays)  # type: ignore[arg-type]
        draft.replace(target)
    except OSError as error:
        raise FrontendError(f"{path}: {error.strerror}") from None
    finally:
        if draft.exists():
            draft.unlink()


def load_index(path: FilePath) -> tuple[str, Passages, Postings]:
    if not is_index(path):
        cause = "not a saved twister index" if os.path.exists(path) else "No such file or directory"
        raise FrontendError(f"{path}: {cause}")
    try:
        with open(path, "rb") as file, np.load(file, allow_pickle=False) as archive:
            version = int(archive[_VERSION_KEY])
            if version == VERSION:
                return _unpack(dict(archive))
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError):
        raise FrontendError(f"{path}: the saved index is damaged; build it again") from None
    raise FrontendError(
        f"{path} has index format {version} and this release reads format {VERSION}; "
        "upgrade tts-frontend or build the index again"
    )


def _unpack(arrays: dict[str, np.ndarray]) -> tuple[str, Passages, Postings]:
    method, n = str(arrays["method"]), int(arrays["n"])
    passages = Passages(*(arrays[field.name] for field in fields(Passages)))
    postings = Postings(n, *(arrays[field.name] for field in fields(Postings)[1:]))
    edges = len(passages) + 1
    consistent = (
        method in METHODS
        and SHORTEST_GRAM <= n <= LONGEST_GRAM
        and len(passages.offsets) == len(postings.edges) == edges
        and np.count_nonzero(passages.kana == EDGE) == edges
        and len(postings.starts) == len(postings.grams) + 1
        and len(postings.passages) == len(postings.counts) == postings.starts[-1]
        and postings.passages.max(initial=0) < max(len(passages), 1)
    )
    if not consistent:
        raise ValueError("the arrays do not fit together")
    return method, passages, postings
