"""The entry point: picks a subcommand and turns a user's mistake into one line."""

import io
import os
import signal
import sys
from typing import NoReturn

import click

from tts_frontend.cli.lazy import LazyGroup
from tts_frontend.errors import FrontendError

_COMMANDS = {
    "read": "tts_frontend.cli.read",
    "word": "tts_frontend.cli.word",
    "review": "tts_frontend.cli.review",
    "serve": "tts_frontend.cli.serve",
    "proxy": "tts_frontend.cli.proxy",
    "lexicon": "tts_frontend.cli.lexicon",
    "similar": "tts_frontend.cli.similar",
    "twisters": "tts_frontend.cli.twisters",
    "dict": "tts_frontend.cli.dictionary",
    "train": "tts_frontend.cli.train",
    "eval": "tts_frontend.cli.evaluate",
    "why": "tts_frontend.cli.why",
    "audit": "tts_frontend.cli.audit",
}


@click.group(cls=LazyGroup, modules=_COMMANDS)
@click.version_option(package_name="tts-frontend")
def cli() -> None:
    """Read Japanese text aloud: mixed text in, scored katakana out."""


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        status = cli.main(
            [_as_typed(word) for word in sys.argv[1:]],
            prog_name="tts-frontend",
            standalone_mode=False,
        )
        sys.stdout.flush()
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        sys.exit(2)
    except click.ClickException as error:
        _refuse(error.format_message())
    except FrontendError as error:
        _refuse(str(error))
    except (click.Abort, KeyboardInterrupt):
        sys.exit(128 + signal.SIGINT)
    except BrokenPipeError:
        # Python flushes once more as it exits, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except OSError as error:
        _refuse(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    sys.exit(status)


def _as_typed(argument: str) -> str:
    """In an ASCII locale, UTF-8 text arrives as surrogates. A file's name must stay as it came."""
    if argument.isprintable() or os.path.lexists(argument) or os.sep in argument:
        return argument
    return os.fsencode(argument).decode("utf-8", "surrogateescape")


def _refuse(message: str) -> NoReturn:
    click.echo(f"tts-frontend: {' '.join(message.split())}", err=True)
    sys.exit(2)
