"""`tts-frontend train rules`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from tts_frontend.errors import FrontendError

if TYPE_CHECKING:
    from tts_frontend.training.rules.tally import Tally

_MOST_WARNINGS = 10
_FROM_UNIDIC = (
    "Learned from the variant forms that UniDic 2.1.2 (the UniDic Consortium; BSD) lists under one "
    "lemma. Its probabilities count words, not utterances: each listed form counts once, however "
    "seldom it is said."
)


@click.command("rules")
@click.argument("paths", metavar="[FILE]...", nargs=-1)
@click.option("--unidic", is_flag=True, help="Learn from UniDic's variant forms instead of files.")
@click.option("--output", "-o", type=click.Path(dir_okay=False, writable=True, path_type=Path),
              help="The rule file to write.  [default: standard output]")  # fmt: skip
@click.option("--columns", metavar="TEXT,SPOKEN",
              help="Column numbers.  [default: 2,3 if the third is kana, else 1,2]")  # fmt: skip
@click.option("--min-count", type=click.IntRange(min=1), default=20, show_default=True,
              help="θ1: how often a context must be seen.")  # fmt: skip
@click.option("--min-probability", type=click.FloatRange(0, 1), default=0.1, show_default=True,
              help="θ2: the least probability of a rule.")  # fmt: skip
@click.option("--min-words", type=click.IntRange(min=1), default=1, show_default=True,
              help="How many different words must show a rule.")  # fmt: skip
@click.option("--description", default="", help="A note for the file, such as a credit.")
def command(
    paths: tuple[str, ...],
    unidic: bool,
    output: Path | None,
    columns: str | None,
    min_count: int,
    min_probability: float,
    min_words: int,
    description: str,
) -> None:
    """Learn rewrite rules from rows of text, or standard katakana, and spoken kana.

    A FILE of "-" is standard input.
    """
    from tts_frontend.training.rules.estimate import Thresholds, estimate_rules
    from tts_frontend.training.rules.writing import format_rule_file

    if unidic == bool(paths):
        raise click.UsageError("give either FILE or --unidic")
    if output:
        _check_output(output, paths)
    tally = _count_unidic() if unidic else _count_files(paths, _parse_columns(columns))
    rules = estimate_rules(tally, Thresholds(min_count, min_probability, min_words))
    source = _FROM_UNIDIC if unidic else f"Learned from {', '.join(Path(p).name for p in paths)}."
    facts = (
        f"Of {tally.counts.total():,} words, {tally.varied():,} differ from their standard "
        f"reading; {tally.left_out:,} more were too unlike it to count."
    )
    settings = f"θ1 = {min_count}, θ2 = {min_probability}, least words a rule = {min_words}."
    text = format_rule_file(rules, " ".join([description, source, facts, settings]))
    if output:
        output.write_text(text, encoding="utf-8", newline="\n")
    else:
        print(text, end="")
    learned = [rule for rule in rules if rule.probability]
    changes = len({rule[:2] for rule in learned})
    click.echo(f"{facts} Learned {len(learned):,} rules for {changes:,} changes.", err=True)


def _check_output(output: Path, paths: tuple[str, ...]) -> None:
    """Refuse now what would otherwise fail, or destroy the corpus, minutes later."""
    if not output.parent.is_dir():
        raise FrontendError(f"{output}: its folder does not exist")
    if any(output.resolve() == Path(path).resolve() for path in paths):
        raise FrontendError(f"{output} is an input file; write the rules elsewhere")


def _parse_columns(columns: str | None) -> tuple[int, int] | None:
    if columns is None:
        return None
    numbers = [int(cell) if cell.strip().isdecimal() else 0 for cell in columns.split(",")]
    if len(numbers) != 2 or min(numbers) < 1 or numbers[0] == numbers[1]:
        raise FrontendError(f"--columns takes two column numbers, such as 2,3, not {columns!r}")
    return numbers[0] - 1, numbers[1] - 1


def _count_unidic() -> "Tally":
    from tts_frontend.training.rules.lemmas import count_lemmas, unidic_lemmas

    return count_lemmas(unidic_lemmas())


def _count_files(paths: tuple[str, ...], columns: tuple[int, int] | None) -> "Tally":
    from tts_frontend.training.rules.transcripts import count_transcripts

    warnings: list[str] = []
    skipped = 0

    def warn(message: str) -> None:
        nonlocal skipped
        skipped += 1
        if skipped <= _MOST_WARNINGS:
            warnings.append(message)

    tally = count_transcripts(paths, columns, warn)
    if not tally.counts:
        cause = f": {warnings[0]}" if warnings else f" in {', '.join(paths)}"
        raise FrontendError(f"no words to learn from{cause}")
    for message in warnings:
        click.echo(f"tts-frontend: skipped {message}", err=True)
    if skipped > len(warnings):
        click.echo(f"tts-frontend: skipped {skipped:,} rows in all", err=True)
    return tally
