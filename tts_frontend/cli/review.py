"""`tts-frontend review`."""

import math
import os
from pathlib import Path

import click

from tts_frontend.choices import MARKUP_KINDS, SKIPPABLE, URL_MODES, conventions_of
from tts_frontend.cli.documents import Texts, markup_wanted
from tts_frontend.cli.encoding_option import encoding_option
from tts_frontend.cli.notices import notify
from tts_frontend.errors import FrontendError


@click.command("review")
@click.argument("path", metavar="FILE")
@click.option("--output", "-o", metavar="SHEET",
              help="A .xlsx, .csv or .tsv file.  [default: standard output]")  # fmt: skip
@click.option("--user-dict", metavar="FILE", help="Its words are taken as right.")
@click.option("--threshold", type=click.FloatRange(min=0.001), default=0.05, show_default=True,
              metavar="X", help="The fewest expected misreadings that earn a row.")  # fmt: skip
@click.option("--markup", type=click.Choice(MARKUP_KINDS), help="[default: plain]")
@click.option("--skip", type=click.Choice(SKIPPABLE), multiple=True,
              help="Leave this out. May be repeated.")  # fmt: skip
@click.option("--urls", type=click.Choice(URL_MODES), default="read", show_default=True)
@encoding_option
def command(
    path: str,
    output: str | None,
    user_dict: str | None,
    threshold: float,
    markup: str | None,
    skip: tuple[str, ...],
    urls: str,
    encoding: str | None,
) -> None:
    """List a script's doubtful words, as a sheet to correct.

    The most expected misreadings come first. Change the reading or the accent of the words that
    are wrong, and give the sheet to `dict import`. Rows that you leave alone change nothing.
    """
    # Imported here so that listing the commands does not load MeCab.
    from tts_frontend.frontend import Frontend
    from tts_frontend.review.doubts import find_doubts
    from tts_frontend.review.script import Text
    from tts_frontend.review.sheet import as_text, encoder_for

    sheet = Path(output) if output and output != "-" else None
    if sheet:
        _check_sheet(sheet, path)
    if math.isnan(threshold):
        raise FrontendError("--threshold must be a number")
    if markup is None and (wanted := markup_wanted(path, encoding)):
        notify(f"{path} is read as plain text, markup and all; you may want --markup {wanted}")
    conventions = conventions_of(markup or "plain", skip, "skip")
    frontend, texts = Frontend(user_dict, preload=False), Texts(path, conventions, encoding)
    frontend.kana("")  # A bad dictionary is no fault of the first line.
    script = []
    for text in texts:
        try:
            reading = text.read(frontend, 1, urls=urls, **conventions._asdict())
        except FrontendError as error:
            raise FrontendError(f"line {text.line}: {error}") from None
        script.append(Text(reading, conventions.markup, text.line))
    doubts = find_doubts(script, threshold)
    if sheet:
        sheet.write_bytes(encoder_for(sheet)(doubts))
    else:
        print(as_text(doubts), end="")
    if warning := texts.never_closed():
        notify(warning)
    errors = sum(doubt.expected_errors for doubt in doubts)
    notify(f"words to check: {len(doubts):,}; expected misreadings among them: {errors:,.1f}")


def _check_sheet(sheet: Path, script: str) -> None:
    """Before the script is read, which may take minutes."""
    from tts_frontend.review.sheet import encoder_for

    encoder_for(sheet)
    if not sheet.parent.is_dir():
        raise FrontendError(f"{sheet}: no such folder")
    if sheet.exists() and os.path.exists(script) and sheet.samefile(script):
        raise FrontendError(f"{sheet} is the script itself; give the sheet another name")
