"""`tts-frontend train japanese`."""

from pathlib import Path

import click


@click.command("japanese")
@click.argument("corpora", nargs=-1, required=True, metavar="FILE...")
@click.option("--text", type=click.Path(exists=True, file_okay=False, path_type=Path),
              metavar="DIR", help="The text folder of `make corpora`.")  # fmt: skip
def command(corpora: tuple[str, ...], text: Path | None) -> None:
    """Rebuild the choice of cut and reading from files of id, text and reading."""
    from tts_frontend.training.japanese.build import build_japanese
    from tts_frontend.training.japanese.inventory import Inventory
    from tts_frontend.training.japanese.sources import listings
    from tts_frontend.training.unidic import unidic_entries

    if text is None:
        click.echo("Without --text, the model will be much worse than the shipped one.", err=True)
    build_japanese(corpora, text, Inventory(unidic_entries(), listings()))
