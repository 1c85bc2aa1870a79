"""`tts-frontend train english`."""

import click


@click.command("english")
@click.option("--epochs", type=click.IntRange(1), default=16, show_default=True)
@click.option("--keep-network", is_flag=True, help="Refit only the rest, which needs no PyTorch.")
def command(epochs: int, keep_network: bool) -> None:
    """Train the model that reads unknown English words."""
    from tts_frontend.training.english.model import train_english

    for line in train_english(epochs, keep_network):
        click.echo(line, err=True)
