import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend.kana import fold
from tts_frontend.tagging.respelling import analyze

ADJECTIVES = {
    "重": "オモ", "眠": "ネム", "怖": "コワ", "細": "ホソ", "若": "ワカ", "短": "ミジカ",
    "渋": "シブ", "危な": "アブナ", "美味し": "オイシ", "可愛": "カワイ", "面白": "オモシロ",
}  # fmt: skip
ENDINGS = {"っ": "ッ", "ッ": "ッ", "〜い": "ーイ", "ーーい": "ーイ", "ーっ": "ーッ", "〜く": "ーク"}


@pytest.mark.parametrize(("stem", "kana"), ADJECTIVES.items())
@pytest.mark.parametrize(("typed", "said"), ENDINGS.items())
def test_any_adjective_can_be_clipped_or_drawn_out(frontend, stem, kana, typed, said):
    assert fold(frontend.kana(f"うわ、{stem}{typed}！")) == fold(f"ウワ{kana}{said}")


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("早ぇよ", "ハエーヨ"),
        ("怖えな", "コエーナ"),
        ("弱ぇー", "ヨエー"),
        ("寒ぃ", "サミー"),
        ("熱ぃな", "アチーナ"),
        ("少〜しだけ", "スコーシダケ"),
        ("肉肉肉", "ニクニクニク"),
        ("は、恥ずかしい", "ハ、ハズカシー"),
        ("あの、へ、変ですか", "アノ、ヘ、ヘンデスカ"),
        ("は？", "ハ？"),
        ("立つて歩いた", "タッテアルイタ"),
        ("ちよつと違ふ", "チョットチガウ"),
        ("さあ行きませう", "サーイキマショー"),
        ("雨が降つてゐるのであらう", "アメガフッテイルノデアロー"),
    ],
)
def test_typed_speech_and_old_kana(frontend, text, reading):
    assert frontend.kana(text) == reading


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("少し太った", "スコシフトッタ"),
        ("最高っ！", "サイコーッ！"),
        ("それは甘えだ", "ソレワアマエダ"),
        ("勝つために一つ食べた", "カツタメニヒトツタベタ"),
        ("あいつたちと手をあらう", "アイツタチトテオアラウ"),
        ("「猫」は、動物だ", "ネコワ、ドーブツダ"),
        ("は、動物だ", "ワ、ドーブツダ"),
    ],
)
def test_what_only_looks_like_them_is_left_alone(frontend, text, reading):
    assert frontend.kana(text) == reading


def test_a_lone_surrogate_before_a_stem_is_no_error(frontend):
    assert frontend.kana("\ud800高っ").endswith("タカッ")


@given(st.text("高寒待つてでませうっぇいー〜は、へ草ゝ國 \0", max_size=24))
def test_the_words_keep_the_text_as_it_was_written(text):
    surfaces = [word.surface for word in analyze(text).words]
    assert "".join(surfaces) == text
    assert all(surfaces)
