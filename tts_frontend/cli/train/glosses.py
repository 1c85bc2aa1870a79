"""`tts-frontend train glosses`."""

import click


@click.command("glosses")
def command() -> None:
    """Rebuild the table of rare readings, which tells a gloss from an aside."""
    from tts_frontend.training.glosses import build_rare_readings

    build_rare_readings()
