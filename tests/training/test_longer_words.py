import pytest


@pytest.mark.trainer
def test_only_single_words_that_we_read_right_are_listed():
    from tts_frontend.training.japanese.sources import Listing
    from tts_frontend.training.longer_words import longer_words

    noun = "jmdict.common.noun.first"
    listings = [
        Listing("ほうれん草", "ホウレンソウ", noun),
        Listing("日本酒", "ピョン", noun),
        Listing("東京都", "トウキョウト", noun),
        Listing("東京都", "トウキョウト", "sudachi.proper.地名-一般"),
        Listing("水を差す", "ミズヲサス", "jmdict.plain.phrase.first"),
        Listing("本当に", "ホントウニ", "jmdict.common.other.first"),
        Listing("子供たち", "コドモタチ", noun),
    ]
    assert longer_words(listings) == ["ほうれん草"]
