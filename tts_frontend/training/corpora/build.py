"""Which corpora there are, how they are split, and the files that they are written to."""

import lzma
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.script import has_kanji
from tts_frontend.training.corpora import aozora, checkouts, plain_text, speech, wikipedia
from tts_frontend.training.corpora.checkouts import Repository
from tts_frontend.training.corpora.speech import Labelled

# Of ten shares. The first two are written nowhere, so that they stay unseen.
_DEV_SHARE = 2


def _write_labelled(name: str, rows: Iterable[Labelled], data: Path) -> str:
    train, dev = [], []
    for row in rows:
        # The sentences of one article, wiki00000001-01 and -02, stay together.
        share = zlib.crc32(row.name.partition("-")[0].encode()) % 10
        if share > _DEV_SHARE:
            train.append(row)
        elif share == _DEV_SHARE:
            dev.append(wikipedia.allowing_both_japans(row) if name == "wiki" else row)
    for split, kept in (("train", train), ("dev", dev)):
        _write(data / f"{name}.{split}.tsv", _table(kept))
    return f"{name}: {len(train):,} rows to train on, {len(dev):,} to measure on"


def _write_text(name: str, lines: Iterable[str], data: Path) -> str:
    """Each line once, if it has a kanji to read."""
    kept = dict.fromkeys(" ".join(line.split()) for line in lines if has_kanji(line))
    table = _table((str(number), line) for number, line in enumerate(kept, 1))
    _write(data / "text" / f"{name}.tsv.xz", lzma.compress(table))
    return f"{name}: {len(kept):,} lines"


def _table(rows: Iterable[Iterable[str]]) -> bytes:
    return "".join(["\t".join(row) + "\n" for row in rows]).encode()


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


class Corpus(NamedTuple):
    """`read` takes a checkout of each of `repositories`, and `write` what it gives."""

    name: str
    repositories: tuple[Repository, ...]
    read: Callable[..., Iterable[Any]]
    write: Callable[[str, Iterable[Any], Path], str]
    trains_a_model: bool = False


CORPORA = (
    Corpus("jsut", (checkouts.JSUT,), speech.jsut_rows, _write_labelled, trains_a_model=True),
    Corpus("rohan", (checkouts.ROHAN,), speech.rohan_rows, _write_labelled, trains_a_model=True),
    Corpus("wiki", (checkouts.WIKI,), wikipedia.wiki_rows, _write_labelled, trains_a_model=True),
    Corpus("hiho", (checkouts.HIHO,), speech.hiho_rows, _write_labelled),
    Corpus("zundamon", (checkouts.ZUNDAMON, checkouts.HIHO), speech.zundamon_rows, _write_labelled),
    Corpus("chat", (checkouts.CHAT,), plain_text.chat_lines, _write_text),
    Corpus("prose", (checkouts.JGLUE,), plain_text.prose_lines, _write_text),
    Corpus("everyday", (checkouts.TANAKA,), plain_text.everyday_lines, _write_text),
    Corpus("ruby", (checkouts.AOZORA,), aozora.ruby_lines, _write_text),
)


def build_corpora(sources: Path, data: Path) -> Iterator[str]:
    """Write each corpus that has its checkouts, and yield a line about it. Faults come last."""
    if not sources.is_dir():
        raise FrontendError(f"{sources} is not a folder")
    faults: list[str] = []
    for corpus in CORPORA:
        found = {repository: repository.checkout_in(sources) for repository in corpus.repositories}
        missing = " and ".join([str(wanted) for wanted, folder in found.items() if folder is None])
        if missing and corpus.trains_a_model:
            faults.append(f"the models need a checkout of {missing} in {sources}")
        elif missing:
            yield f"{corpus.name}: left out, for want of {missing}"
        else:
            try:
                yield corpus.write(corpus.name, corpus.read(*found.values()), data)
            except FrontendError as error:
                faults.append(str(error))
    if faults:
        raise FrontendError("; ".join(faults))
