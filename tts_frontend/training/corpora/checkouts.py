"""The repositories that the corpora come from, and reading the files of their checkouts."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from tts_frontend.errors import FrontendError


class Repository(NamedTuple):
    """On GitHub. `commit` is the one whose format we read."""

    owner: str
    name: str
    commit: str

    def __str__(self) -> str:
        return f"{self.owner}/{self.name} at {self.commit}"

    def checkout_in(self, sources: Path) -> Path | None:
        """Where `git clone` puts it, or under its owner's name."""
        places = {self.name.lower(), f"{self.owner}/{self.name}".lower()}
        for pattern in ("*", "*/*"):
            for folder in sorted(sources.glob(pattern)):
                if folder.relative_to(sources).as_posix().lower() in places and folder.is_dir():
                    return folder
        return None


JSUT = Repository("sarulab-speech", "jsut-label", "1978271ca6")
ROHAN = Repository("mmorise", "rohan4600", "a1edeed749")
WIKI = Repository("ku-nlp", "WikipediaAnnotatedCorpus", "7d87af5ebb")
HIHO = Repository("Hiroshiba", "rohan_hiho", "b21d108ae3")
ZUNDAMON = Repository("RRR-troisR", "Zundamon_ROHAN_label", "ca33779fd2")
CHAT = Repository("nu-dialogue", "real-persona-chat", "28d0b6b386")
JGLUE = Repository("yahoojapan", "JGLUE", "6f071c0931")
TANAKA = Repository("odashi", "small_parallel_enja", "312408a11c")
AOZORA = Repository("aozorahack", "aozorabunko_text", "0984f7dc18")


@contextmanager
def parsing(path: Path, encoding: str = "utf-8-sig", errors: str = "strict") -> Iterator[str]:
    """The file's text. A fault met while the block digests it is reported with the file's name."""
    try:
        yield path.read_text(encoding, errors)
    except FrontendError:
        raise
    except OSError as error:
        raise FrontendError(f"{path}: {error.strerror}") from None
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        cause = f"{error} is missing" if isinstance(error, KeyError) else error
        raise FrontendError(f"{path}: not in the format that we know: {cause}") from None


def files_in(checkout: Path, pattern: str) -> list[Path]:
    if paths := sorted(checkout.glob(pattern)):
        return paths
    raise FrontendError(f"{checkout} has no {pattern}")
