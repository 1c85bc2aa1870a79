"""`tts-frontend word`."""

import click

from tts_frontend.cli.encoding_option import encoding_option
from tts_frontend.errors import FrontendError
from tts_frontend.readers.alphabet import READERS, read_word
from tts_frontend.textfiles import read_lines


@click.command("word")
@click.argument("words", nargs=-1, metavar="[WORD]...")
@click.option("--reader", type=click.Choice(READERS), default="auto", show_default=True,
              help="All but auto skip the dictionary.")  # fmt: skip
@click.option("--n-best", type=click.IntRange(min=1), metavar="N",
              help="Print up to N readings, each with its probability, between tabs.")  # fmt: skip
@encoding_option
def command(words: tuple[str, ...], reader: str, n_best: int | None, encoding: str | None) -> None:
    """Read each alphabet WORD, or each line of standard input."""
    for number, word in enumerate(words or read_lines("-", encoding), 1):
        try:
            candidates = read_word(word, reader)
        except FrontendError as error:
            raise error if words else FrontendError(f"line {number}: {error}") from None
        line = candidates[0].kana
        if n_best and line:
            line = "\t".join(f"{kana}\t{score:.3f}" for kana, score in candidates[:n_best])
        print(line, flush=True)
