import random
import re
from itertools import pairwise

import pytest

from tests.notations import parse_voicevox
from tts_frontend.accent.moras import SOUNDS
from tts_frontend.kana import PHONEMES_MORA, split_moras
from tts_frontend.reading import AccentPhrase, Mora
from tts_frontend.render import FORMATS


def phrase(kana, nucleus, pause="", devoiced=()):
    moras = []
    for place, mora in enumerate(split_moras(kana), 1):
        consonant, vowel = SOUNDS[mora].consonant, SOUNDS[mora].vowel
        moras.append(Mora(mora, consonant, vowel or moras[-1].vowel, False, place in devoiced, 0))
    return AccentPhrase(moras, nucleus, pause, pause == "？")


QUESTION = [phrase("キョーワ", 1, "、"), phrase("ソノ", 0), phrase("ハシデスカ", 2, "？", {4})]


@pytest.mark.parametrize(
    ("form", "written"),
    [
        ("phonemes", "ky o o w a pau s o n o h a sh i d e s U k a"),
        ("prosody", "^キョ]ーワ_ソ[ノ#ハ[シ]デスカ?$"),
        ("prosody-phonemes", "^ ky o ] o w a _ s o [ n o # h a [ sh i ] d e s u k a ?"),
        ("voicevox", "キョ'オワ、ソノ'/ハシ'デ_スカ？"),
        ("ipa", "kʲoꜜːwa | sono haɕiꜜdesɯka↗"),
    ],
)
def test_notations(form, written):
    assert FORMATS[form](QUESTION) == written


def test_voicevox_keeps_moras_that_its_table_lacks():
    written = FORMATS["voicevox"]([phrase("フューキィンー", 0, "。")])
    assert written == "ヒュウキインン'"


def test_voicevox_takes_every_mora():
    for kana in SOUNDS:
        ((moras, _),) = parse_voicevox(FORMATS["voicevox"]([phrase("ア" + kana, 1)]))
        assert len(moras) == 2


OPEN_JTALK_MORAS = [kana for kana in PHONEMES_MORA.values() if kana not in ("フャ", "フョ")]


def random_phrases(seed, count):
    rng = random.Random(seed)
    phrases = []
    for _ in range(count):
        length = rng.choice([1, 2, 3, 4, 5, 7, 48])
        kana = rng.choices(OPEN_JTALK_MORAS, k=length)
        kana[1:] = [rng.choice([mora, mora, mora, "ー"]) for mora in kana[1:]]
        pause = rng.choice(["、", "。", "？", "！", *[""] * (0, 4, 64)[seed]])
        phrases.append(phrase("".join(kana), rng.randint(0, length), pause))
    return phrases


def record(pron, pos="名詞", accent=0, moras=0):
    """A word as Open JTalk's label maker takes it."""
    blank = dict.fromkeys(["pos_group2", "pos_group3", "ctype", "cform", "chain_rule"], "*")
    spelled = dict.fromkeys(["string", "orig", "read", "pron"], pron)
    counts = {"acc": accent, "mora_size": moras, "chain_flag": 0}
    return blank | spelled | counts | {"pos": pos, "pos_group1": "一般"}


def open_jtalk_labels(phrases):
    records = []
    for one in phrases:
        pron = "".join(mora.kana + "’" * mora.devoiced for mora in one.moras)
        records.append(record(pron, accent=one.nucleus, moras=len(one.moras)))
        if one.pause:
            records.append(record(one.pause.replace("。", "、"), "記号"))
    return pytest.importorskip("pyopenjtalk").make_label(records)


UTTERANCES = [QUESTION] + [random_phrases(n, size) for n in range(3) for size in (1, 2, 5, 120)]


@pytest.mark.parametrize("phrases", UTTERANCES)
def test_labels_equal_open_jtalks(phrases):
    assert FORMATS["labels"](phrases).split("\n") == open_jtalk_labels(phrases)


@pytest.mark.parametrize("phrases", [one for one in UTTERANCES if len(one) < 10])
def test_prosody_phonemes_follow_from_the_labels(phrases):
    """ESPnet reads its marks off the labels' mora positions."""
    labels = FORMATS["labels"](phrases).split("\n")
    tokens = ["^"]
    for label, following in pairwise(labels[1:]):
        phone = re.search(r"-(\w+)\+", label)[1]
        if phone == "pau":
            tokens.append("_")
            continue
        tokens.append(phone if phone == "N" else phone.lower())
        to_nucleus, place, left = map(int, re.search(r"A:(.+?)\+(\d+)\+(\d+)", label).groups())
        next_place = re.search(r"A:.+?\+(\w+)", following)[1]
        if left == 1 and next_place == "1" and phone in "aeiouAEIOUNcl":
            tokens.append("#")
        elif next_place == str(place + 1) and (to_nucleus == 0 or place == 1):
            tokens.append("]" if to_nucleus == 0 else "[")
    tokens.append("?" if "!1_" in labels[-1] else "$")
    assert FORMATS["prosody-phonemes"](phrases).split() == tokens
