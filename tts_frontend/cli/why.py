"""`tts-frontend why`."""

import click


@click.command("why")
@click.argument("text")
@click.option("--reasons", type=click.IntRange(min=0), default=5, show_default=True,
              help="How many of the strongest weights to list for each choice.")  # fmt: skip
def command(text: str, reasons: int) -> None:
    """Show why each doubtful Japanese word of TEXT is cut and read as it is."""
    from tts_frontend import Frontend
    from tts_frontend.evaluation.explanation import explain

    print(Frontend(preload=False).kana(text))
    for line in explain(text, reasons):
        print(line)
