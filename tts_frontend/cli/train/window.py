"""`tts-frontend train window`."""

import click


@click.command("window")
def command() -> None:
    """Count the cells of rules/english/window.tsv in UniDic."""
    from tts_frontend.training.english.window import build_window_table

    build_window_table()
