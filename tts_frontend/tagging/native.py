"""Our own search for MeCab's best path, set up on MeCab's files."""

from tts_frontend.kernels._native import Lattice
from tts_frontend.tagging.dictionary import (
    CONNECTIONS,
    CONTEXTS,
    FREQUENT_CONTEXTS_PATH,
    character_classes,
    dictionary,
    unknown_words,
)


def open_lattice() -> Lattice:
    listed, unknown = dictionary(), unknown_words()
    names, classes = character_classes()
    guesses = [(numbers.start, len(numbers)) for numbers in map(unknown.numbers_of, names)]
    return Lattice(
        listed.trie,
        listed.entry_table,
        unknown.entry_table,
        CONNECTIONS,
        classes,
        CONTEXTS,
        guesses,
        [int(context) for context in FREQUENT_CONTEXTS_PATH.read_text(encoding="ascii").split()],
    )
