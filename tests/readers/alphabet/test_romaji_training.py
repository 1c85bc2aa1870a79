import numpy as np
import pytest

from tts_frontend.readers.alphabet.romaji.long_vowels import load_model
from tts_frontend.readers.alphabet.romaji.syllables import parse
from tts_frontend.readers.alphabet.router import Router
from tts_frontend.training.romaji.classifier import personal_names, train_classifier
from tts_frontend.training.romaji.dictionary import dictionary_rows
from tts_frontend.training.romaji.rates import cross_validate
from tts_frontend.training.romaji.romanise import romanisations, spell
from tts_frontend.training.romaji.sources import JapaneseWord
from tts_frontend.training.router.examples import Example
from tts_frontend.training.router.neighbours import fit_neighbours
from tts_frontend.training.router.spelling import fit_spelling

ENDINGS = {
    "タロー": "タロウ",
    "コ": "コ",
    "ンイチ": "ンイチ",
    "ヘー": "ヘイ",
    "イシ": "イシ",
    "ナ": "ナ",
}
NAMES = [
    JapaneseWord(first + pron, first + spelled, "person", 1e-6)
    for first in "カキケサシセタチテハヒマミメ"
    for pron, spelled in ENDINGS.items()
]


def test_every_romanisation_is_made_and_parses_back():
    found = romanisations("ジュンイチロー", "ジュンイチロウ")
    written = {spell([step.syllable for step in steps]): steps for steps in found}
    assert {"junichiro", "jun'ichirō", "junichirou"} <= set(written)
    assert sum(found.values()) == pytest.approx(1)
    for word, steps in written.items():
        assert parse(word) == tuple(step.syllable for step in steps)


def test_a_saved_classifier_reads_a_name_it_has_not_seen(tmp_path):
    train_classifier(personal_names(NAMES)).save(tmp_path / "model.npz")
    model = load_model(tmp_path / "model.npz")
    assert model.read(parse("Ritaro"))[0].kana == "リタロー"
    assert model.read(parse("Rinichi"))[0].kana == "リンイチ"


def test_cross_validation_beats_the_baseline():
    rates = cross_validate(personal_names(NAMES), folds=2)
    assert rates["with pairs of moras"].word > rates["baseline"].word + 0.1


def test_dictionary_keys_cover_each_style():
    rows = dict(dictionary_rows([JapaneseWord("オーイシ", "オオイシ", "person", 1e-5, 1)]))
    assert set(rows) == {"oishi", "ooishi", "o-ishi", "ohishi"}
    assert rows["oishi"].as_name > rows["ooishi"].as_name


def test_the_router_learns_from_spelling():
    words = {
        "letters": "NHK TBS KDD BBC",
        "romaji": "Kato Sato Kaneko",
        "english": "sale make take name",
    }
    examples = [Example(word, reader) for reader in words for word in words[reader].split()]
    router = Router(fit_spelling(examples), [], np.zeros((0, 4)))
    assert router.route("NBS").letters > 0.5
    assert router.route("Sako").romaji > router.route("nake").romaji


def test_the_router_learns_from_neighbours():
    from tts_frontend.training.english.mentions import Mention

    sentences = ["新宿駅に着く", "コピーする", "ジョンが来る"] * 10
    phrases = {"Osaka Castle": "オーサカキャッスル", "NHK World": "エヌエイチケーワールド"}
    mentions = [
        Mention(spelling, kana + "ー" * count, "sudachi", True, True)
        for spelling, kana in phrases.items()
        for count in range(8)
    ]
    odds = fit_neighbours(sentences, mentions)
    assert odds["駅"].romaji > 1 > odds["する"].romaji
