"""`tts-frontend train rules`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from tts_frontend.cli.encoding_option import encoding_option
from tts_frontend.errors import FrontendError

if TYPE_CHECKING:
    from tts_frontend.rewrite.rule import Rule
    from tts_frontend.training.rules.estimate import Thresholds
    from tts_frontend.training.rules.tally import Tally

_MOST_WARNINGS = 10
_FROM_UNIDIC = (
    "Learned from the variant forms that UniDic 2.1.2 (the UniDic Consortium; BSD) lists under one "
    "lemma. The probabilities of its rules of a kind count words, not utterances: each listed form "
    "counts once, however seldom it is said."
)
_FROM_TEXT = (
    "Its rules for single words are the forms that people write in RealPersonaChat (Yamashita and "
    "others; CC BY-SA 4.0), JGLUE (Yahoo Japan and Waseda University; CC BY-SA 4.0) and the Tanaka "
    "Corpus (Tatoeba; CC BY 2.0 FR)."
)


@click.command("rules")
@click.argument("paths", metavar="[FILE]...", nargs=-1)
@click.option("--unidic", is_flag=True, help="Learn from UniDic's variant forms instead of files.")
@click.option("--text", type=click.Path(exists=True, file_okay=False, path_type=Path),
              help="With --unidic: the `text` folder of `make corpora`.")  # fmt: skip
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
@encoding_option
def command(
    paths: tuple[str, ...],
    unidic: bool,
    text: Path | None,
    output: Path | None,
    columns: str | None,
    min_count: int,
    min_probability: float,
    min_words: int,
    description: str,
    encoding: str | None,
) -> None:
    """Learn rewrite rules from rows of text, or standard katakana, and spoken kana.

    A FILE of "-" is standard input.
    """
    from tts_frontend.training.rules.estimate import Thresholds, estimate_rules
    from tts_frontend.training.rules.writing import format_rule_file

    if unidic == bool(paths):
        raise click.UsageError("give either FILE or --unidic")
    if text and not unidic:
        raise click.UsageError("--text needs --unidic")
    if output:
        _check_output(output, paths)
    thresholds = Thresholds(min_count, min_probability, min_words)
    if unidic:
        tallies, rules = _learn_from_unidic(text, thresholds)
        source = f"{_FROM_UNIDIC} {_FROM_TEXT}" if text else _FROM_UNIDIC
    else:
        tallies = [_count_files(paths, _parse_columns(columns), encoding)]
        rules = estimate_rules(tallies[0], thresholds)
        source = f"Learned from {', '.join(Path(path).name for path in paths)}."
    facts = (
        f"Of {sum(tally.counts.total() for tally in tallies):,} words, "
        f"{sum(tally.varied() for tally in tallies):,} differ from their standard reading; "
        f"{sum(tally.left_out for tally in tallies):,} more were too unlike it to count."
    )
    settings = f"θ1 = {min_count}, θ2 = {min_probability}, least words a rule = {min_words}."
    document = format_rule_file(rules, " ".join([description, source, facts, settings]))
    if output:
        output.write_text(document, encoding="utf-8", newline="\n")
    else:
        print(document, end="")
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


def _learn_from_unidic(
    text: Path | None, thresholds: "Thresholds"
) -> tuple[list["Tally"], list["Rule"]]:
    from tts_frontend.training.rules.attested import count_forms, word_rules
    from tts_frontend.training.rules.lemmas import count_lemmas, rules_by_kind, unidic_lemmas

    lines = _modern_text(text) if text else []
    lemmas = unidic_lemmas()
    tallies = count_lemmas(lemmas)
    rules = [*rules_by_kind(tallies, thresholds), *word_rules(lemmas, count_forms(lines))]
    return list(tallies.values()), rules


def _modern_text(folder: Path) -> list[str]:
    from tts_frontend.training.japanese.standoff import MODERN, read_text

    return [line for name in MODERN for line in read_text(folder, name)]


def _count_files(
    paths: tuple[str, ...], columns: tuple[int, int] | None, encoding: str | None
) -> "Tally":
    from tts_frontend.training.rules.transcripts import count_transcripts

    warnings: list[str] = []
    skipped = 0

    def warn(message: str) -> None:
        nonlocal skipped
        skipped += 1
        if skipped <= _MOST_WARNINGS:
            warnings.append(message)

    tally = count_transcripts(paths, columns, warn, encoding)
    if not tally.counts:
        cause = f": {warnings[0]}" if warnings else f" in {', '.join(paths)}"
        raise FrontendError(f"no words to learn from{cause}")
    for message in warnings:
        click.echo(f"tts-frontend: skipped {message}", err=True)
    if skipped > len(warnings):
        click.echo(f"tts-frontend: skipped {skipped:,} rows in all", err=True)
    return tally
