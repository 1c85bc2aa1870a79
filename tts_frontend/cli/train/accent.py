"""`tts-frontend train accent`."""

import click


@click.command("accent")
@click.argument("corpora", nargs=-1, required=True, metavar="CORPUS...")
@click.option(
    "--share",
    "shares",
    type=click.FloatRange(0, 1000, min_open=True),
    multiple=True,
    help="Once for each CORPUS, its weight in the style that is served. The default is equal.",
)
@click.option("--hold-out", is_flag=True, help="Score a sixth that is kept unseen; write nothing.")
def command(corpora: tuple[str, ...], shares: tuple[float, ...], hold_out: bool) -> None:
    """Train the accent network, and the tables of word endings and compounds.

    Each CORPUS is one labeller's rows of id, text, reading, and the reading with prosody marks.
    """
    from tts_frontend.resources import MODELS_DIR
    from tts_frontend.training.accent.build import held_out_report, read_corpora, write_models

    if shares and len(shares) != len(corpora):
        raise click.UsageError(
            f"give --share once for each of the {len(corpora)} corpora, or never"
        )
    read = read_corpora(corpora, shares or [1.0] * len(corpora))
    if hold_out:
        for line in held_out_report(read):
            click.echo(line)
        return
    write_models(read, MODELS_DIR / "accent")
    rows = sum(len(corpus.rows) for corpus in read)
    click.echo(f"trained on {rows} sentences; wrote {MODELS_DIR / 'accent'}", err=True)
