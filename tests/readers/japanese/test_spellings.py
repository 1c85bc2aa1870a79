from itertools import islice

from tts_frontend.hashed import KEY_END
from tts_frontend.readers.japanese.entries import entries_starting
from tts_frontend.readers.japanese.tries import ENTRIES


def test_the_filter_misses_no_entry():
    keys = islice(ENTRIES.trie.iterkeys(), 0, None, 301)
    for spelling in [key.partition(KEY_END)[0] for key in keys]:
        found = entries_starting(f"の{spelling}を", 1, len(spelling) + 2)
        assert spelling in [entry.spelling for entry in found]


def test_a_string_that_only_passes_the_filter_is_no_entry():
    texts = [f"{chr(code)}ゑゐ" for code in range(0x4E00, 0x9FFF)]
    found = {entry.spelling for text in texts for entry in entries_starting(text, 0, 3)}
    assert not [spelling for spelling in found if "ゑゐ" in spelling]
