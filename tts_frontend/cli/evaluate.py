"""`tts-frontend eval`."""

import click

from tts_frontend.cli.encoding_option import encoding_option
from tts_frontend.progress import progress

_DECIMALS = {"rows": 0, "CER": 2, "strict CER": 2, "ECE": 3, "accent ECE": 3}


@click.command("eval")
@click.argument("path", metavar="FILE")
@click.option("--errors", type=click.IntRange(min=0), default=10, show_default=True,
              help="How many mistakes to list of each kind.")  # fmt: skip
@click.option("--user-dict", metavar="FILE", help="A user dictionary.")
@encoding_option
def command(path: str, errors: int, user_dict: str | None, encoding: str | None) -> None:
    """Score a file of id, text and reading, and list its errors by kind.

    With a fourth column such as 3:5, the reading is that of the one word there.
    """
    from tts_frontend import Frontend
    from tts_frontend.evaluation.references import read_references
    from tts_frontend.evaluation.report import figures, mistake_lines, score
    from tts_frontend.evaluation.words import score_word, word_figures, word_mistake_lines

    frontend = Frontend(user_dict, preload=False)
    rows = list(read_references(path, encoding))
    if any(row.span for row in rows):
        words = [score_word(frontend, row) for row in progress(rows, "scoring")]
        results, lines = word_figures(words), word_mistake_lines(words, errors)
    else:
        outcomes = [score(frontend, row) for row in progress(rows, "scoring")]
        results, lines = figures(outcomes), mistake_lines(outcomes, errors)
    for name, value in results.items():
        unit = "" if name in ("rows", "ECE", "accent F1", "falls", "accent ECE") else "%"
        print(f"{name}: {value:.{_DECIMALS.get(name, 1)}f}{unit}")
    for line in lines:
        print(line)
