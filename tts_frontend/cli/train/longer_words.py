"""`tts-frontend train longer-words`."""

import click


@click.command("longer-words")
def command() -> None:
    """List the words that a user's shorter word must not break. Run it after `japanese`."""
    import marisa_trie

    from tts_frontend.readers.alphabet.english.entries import save_trie
    from tts_frontend.training.longer_words import dictionary_words, longer_words
    from tts_frontend.userdict.longer_words import LONGER_WORDS_PATH

    words = longer_words(dictionary_words())
    LONGER_WORDS_PATH.parent.mkdir(exist_ok=True)
    save_trie(marisa_trie.Trie(words), LONGER_WORDS_PATH)
    click.echo(f"{len(words):,} words", err=True)
