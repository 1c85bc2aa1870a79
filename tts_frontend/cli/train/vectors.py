"""`tts-frontend train vectors`."""

import click


@click.command("vectors")
def command() -> None:
    """Rebuild the word vectors from chiVe. `train japanese` must follow."""
    from tts_frontend.training.vectors import build_vectors

    build_vectors()
