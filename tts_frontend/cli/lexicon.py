"""`tts-frontend lexicon`."""

import gc
import sys

import click

from tts_frontend import Frontend
from tts_frontend.cli.encoding_option import encoding_option
from tts_frontend.errors import FrontendError
from tts_frontend.lexicon import MAX_VARIANTS, Expander
from tts_frontend.lexicon.convert import expand_lexicon
from tts_frontend.lexicon.parsing import INPUT_FORMATS, read_lexicon
from tts_frontend.lexicon.phonesets import PHONE_SETS
from tts_frontend.lexicon.writing import OUTPUT_FORMATS
from tts_frontend.rewrite import LEXICON_SETS, THRESHOLD
from tts_frontend.textfiles import file_name


@click.command("lexicon")
@click.argument("path", metavar="FILE")
@click.option("--format", "form", type=click.Choice(OUTPUT_FORMATS), default="tsv",
              show_default=True)  # fmt: skip
@click.option("--input-format", type=click.Choice(INPUT_FORMATS), default="auto", show_default=True)
@click.option("--phones", type=click.Choice(list(PHONE_SETS)),
              help="Another phone set than the format's own.")  # fmt: skip
@click.option("--rules", multiple=True, metavar="NAME|FILE",
              help="A rewrite rule set, or none. May be repeated.  "
                   f"[default: {', '.join(LEXICON_SETS)}]")  # fmt: skip
@click.option("--threshold", type=float, default=THRESHOLD, show_default=True,
              help="Leave out variants that are no likelier than this.")  # fmt: skip
@click.option("--max-variants", type=int, default=MAX_VARIANTS, show_default=True,
              help="The most pronunciations a word.")  # fmt: skip
@click.option("--prune", is_flag=True,
              help="Let those two options cut the file's own pronunciations too.")  # fmt: skip
@click.option("--weight", type=float, default=1.0, show_default=True,
              help="Multiply log probabilities by this.")  # fmt: skip
@click.option("--user-dict", metavar="FILE", help="A user dictionary, for words without readings.")
@click.option("--no-sentence-marks", is_flag=True,
              help="Add no <s> and </s> to a Julius lexicon.")  # fmt: skip
@encoding_option
def command(
    path: str,
    form: str,
    input_format: str,
    phones: str | None,
    rules: tuple[str, ...],
    threshold: float,
    max_variants: int,
    prune: bool,
    weight: float,
    user_dict: str | None,
    no_sentence_marks: bool,
    encoding: str | None,
) -> None:
    """Give each word of FILE its spoken variants, with probabilities.

    FILE holds `word` or `word TAB reading` lines, or is a Kaldi, Julius or HTK lexicon or a .voca
    file. "-" is standard input. The pronunciations that it gives are kept as they are written.
    """
    if phones and form == "tsv":
        raise click.UsageError("--phones needs a --format other than tsv, which is katakana")
    # Nearly all that is made here lives to the end, so looking for garbage takes a third longer.
    gc.set_threshold(500_000)
    expander = Expander(
        Frontend(user_dict, preload=False),
        rules=rules or None,
        threshold=threshold,
        max_variants=max_variants,
        prune=prune,
    )
    expanded = expand_lexicon(
        read_lexicon(path, input_format, encoding),
        expander,
        form=form,
        phones=phones,
        weight=weight,
        sentence_marks=not no_sentence_marks,
    )
    reports = [f"{file_name(path)}, {place}: {cause}" for place, cause in expanded.left_out]
    if reports and not expanded.lines:
        more = f" (and {len(reports) - 1:,} more)" if len(reports) > 1 else ""
        raise FrontendError(f"no word is left: {reports[0]}{more}")
    sys.stdout.writelines(f"{line}\n" for line in expanded.lines)
    for message in reports:
        click.echo(f"tts-frontend: left out {message}", err=True)
    for message in expanded.warnings:
        click.echo(f"tts-frontend: warning: {message}", err=True)
