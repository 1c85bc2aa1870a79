"""`tts-frontend train dictionary`."""

import click


@click.command("dictionary")
def command() -> None:
    """Build the dictionaries of English words, acronyms and romaji from the packaged sources.

    Run `train romaji` first.
    """
    from tts_frontend.training.english.dictionary import build_english_dictionary
    from tts_frontend.training.romaji.dictionary import build_romaji_dictionary

    click.echo(f"wrote {build_romaji_dictionary()} romaji readings", err=True)
    build_english_dictionary()
    click.echo("wrote the English dictionary", err=True)
