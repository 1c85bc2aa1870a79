"""`tts-frontend train japanese`."""

import click


@click.command("japanese")
@click.argument("corpora", nargs=-1, required=True, metavar="FILE...")
def command(corpora: tuple[str, ...]) -> None:
    """Rebuild word choice and compounds from files of id, text and reading."""
    from tts_frontend.training.japanese.build import build_japanese
    from tts_frontend.training.japanese.inventory import Inventory
    from tts_frontend.training.japanese.sources import listings
    from tts_frontend.training.unidic import unidic_entries

    build_japanese(corpora, Inventory(unidic_entries(), listings()))
