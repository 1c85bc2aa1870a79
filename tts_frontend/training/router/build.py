"""Everything in `models/router/`."""

from collections.abc import Sequence

import numpy as np

from tts_frontend.errors import FrontendError
from tts_frontend.readers.alphabet.romaji.long_vowels import load_model
from tts_frontend.readers.alphabet.router import ROUTER_PATH, Router
from tts_frontend.readers.alphabet.usage import USAGE_PATH, save_usage
from tts_frontend.textfiles import read_rows
from tts_frontend.training.english.mentions import all_mentions
from tts_frontend.training.romaji.dictionary import with_pronunciations
from tts_frontend.training.romaji.sources import jmnedict_names, unidic_words
from tts_frontend.training.router.examples import router_examples
from tts_frontend.training.router.neighbours import fit_neighbours
from tts_frontend.training.router.spelling import confusion, confusion_table, fit_spelling
from tts_frontend.training.router.usage import english_usages

# Fewer sentences than this teach nothing about any one neighbour.
_LEAST_SENTENCES = 1000


def build_router(corpora: Sequence[str]) -> str:
    """Returns the confusion table."""
    sentences = [row.cells[1] for path in corpora for row in read_rows(path) if row.cells[1:]]
    if len(sentences) < _LEAST_SENTENCES:
        raise FrontendError(
            f"found {len(sentences)} rows of id and sentence; the router needs {_LEAST_SENTENCES}"
        )
    mentions = all_mentions()
    words = unidic_words()
    examples = router_examples(mentions, words)
    # JMnedict's many rare names train the router, but would flatter its measurement.
    rare_names = router_examples(
        [], list(with_pronunciations(jmnedict_names(), words, load_model()))
    )
    weights = fit_spelling(sorted({*examples, *rare_names}))
    odds = fit_neighbours(sentences, mentions)
    router = Router(weights, list(odds), np.array(list(odds.values())))
    router.save(ROUTER_PATH)
    save_usage(english_usages(), USAGE_PATH)
    decisive = [example for example in examples if not example.reads_as_romaji]
    return (
        f"Words that need the right reader\n{confusion_table(confusion(router, decisive))}\n\n"
        "With the foreign words that the romaji reader says correctly too, counted as English\n"
        f"{confusion_table(confusion(router, examples))}"
    )
