import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend.kana import fold
from tts_frontend.pieces import concatenate
from tts_frontend.pipeline.spans import lay_out
from tts_frontend.readers.japanese.cut_pieces import cut_pieces
from tts_frontend.readers.japanese.lattice import Cut, Region, regions_of
from tts_frontend.readers.japanese.mixture import region_pieces
from tts_frontend.tagging.respelling import analyze

KANJI_SOUP = st.text("市北区東京都一二三日中雨人前線選手数山田太郎今夫丁目の生 1", max_size=30)


def regions(text):
    passage, _ = lay_out(analyze(text), (), "read")
    return passage, list(regions_of(passage, 0, len(passage.plans)))


def test_overlapping_entries_compete_in_one_region():
    passage, [region] = regions("札幌市北区")
    spellings = {
        entry.spelling for cut in region.cuts for one in cut.detours for entry in one.entries
    }
    assert len(spellings) > 1
    assert sum(cut.probability for cut in region.cuts) == pytest.approx(1)
    assert fold("".join(one.kana for one in region_pieces(passage, region, True))) == fold(
        "サッポロシキタク"
    )


def test_a_reading_is_as_likely_as_all_the_cuts_that_give_it():
    passage, [region] = regions("札幌市北区")
    entry = region.cuts[0]
    own = Cut([], 0.0)
    entry.probability, own.probability = 0.6, 0.4
    by_entry, by_word = (
        concatenate(
            [one.candidates for one in cut_pieces(passage, 0, region.end, cut.detours, True)]
        )
        for cut in (entry, own)
    )
    [piece] = region_pieces(passage, Region(0, region.end, [entry, own]), True)
    kana, score = piece.candidates[0]
    assert score == pytest.approx(0.6 * dict(by_entry)[kana] + 0.4 * dict(by_word)[kana])


def test_a_number_that_a_name_hid_is_read_as_a_number(frontend):
    assert frontend.kana("藤井聡太七冠").startswith("フジイソータ")
    assert frontend.kana("市川市八幡一丁目") == "イチカワシヤワタイッチョーメ"


@given(KANJI_SOUP)
def test_any_cut_tiles_the_text_and_agrees_with_kana(frontend, text):
    reading = frontend.read(text)
    assert "".join(token.text for token in reading.tokens) == text
    assert reading.kana == frontend.kana(text)
    for token in reading.tokens:
        said = [kana for kana, _ in token.candidates]
        assert len(said) == len(set(said))
        assert sum(score for _, score in token.candidates) <= 1


def test_an_endless_chain_of_overlaps_is_cut_into_regions():
    _, found = regions("山田中村上" * 100)
    assert max(region.end - region.start for region in found) < 60
