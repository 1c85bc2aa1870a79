"""`tts-frontend train accent`."""

import click


@click.command("accent")
@click.argument("corpora", nargs=-1, required=True, metavar="CORPUS...")
@click.option("--hold-out", is_flag=True, help="Score a fifth that is kept unseen; write nothing.")
def command(corpora: tuple[str, ...], hold_out: bool) -> None:
    """Train the accent network, and the table of word endings.

    Each CORPUS has rows of id, text, reading, and the reading with prosody marks.
    """
    from tts_frontend.resources import MODELS_DIR
    from tts_frontend.training.accent.build import held_out_report, marked_rows, write_models

    rows = marked_rows(corpora)
    if hold_out:
        for line in held_out_report(rows):
            click.echo(line)
        return
    write_models(rows, MODELS_DIR / "accent")
    click.echo(f"trained on {len(rows)} sentences; wrote {MODELS_DIR / 'accent'}", err=True)
