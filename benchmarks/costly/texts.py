"""Texts made by repeating a motif. `{name}` in a motif is filled afresh each time."""

import base64
import re
from collections.abc import Callable
from random import Random
from string import ascii_lowercase, ascii_uppercase, digits

_SLOT = re.compile(r"\{(\w+)\}")
_KATAKANA = (
    "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムラリルレロガジデボンーッ"
)
_HIRAGANA = "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみもらりるれろをがでんっ"
_HARD_KANJI = "一上下中人今何分日月本生行方大小家角間後前表金市入出山田子"
_PARTS = ("fire", "wall", "stone", "light", "book", "over", "hand", "sea", "ing", "net", "air")


def _run(characters: str, least: int, most: int) -> Callable[[Random], str]:
    return lambda rng: "".join(rng.choices(characters, k=rng.randint(least, most)))


def _between(first: int, last: int, most: int) -> Callable[[Random], str]:
    return _run("".join(map(chr, range(first, last + 1))), 1, most)


def _syllables(onsets: str, codas: str, least: int, most: int) -> Callable[[Random], str]:
    starts, ends = onsets.split(), ["", *codas.split()]
    return lambda rng: "".join(
        rng.choice(starts) + rng.choice("aiueo") + rng.choice(ends)
        for _ in range(rng.randint(least, most))
    )


_word = _syllables("b bl c d f gr l m p pr st th v z", "l n r x", 2, 3)

FILLERS: dict[str, Callable[[Random], str]] = {
    "word": _word,
    "Word": lambda rng: _word(rng).capitalize(),
    "longword": _syllables("b c d f l m p r v", "l", 12, 13),
    "compound": lambda rng: "".join(rng.choices(_PARTS, k=3)),
    "romaji": _syllables("k s t n h m r g b ky sh", "n", 2, 4),
    "longromaji": _syllables("k s t n m r", "o", 12, 13),
    "letters": _run(ascii_lowercase, 3, 9),
    "short": _run(ascii_lowercase, 2, 4),
    "CAPS": _run(ascii_uppercase, 2, 6),
    "base64": lambda rng: base64.b64encode(rng.randbytes(57)).decode(),
    "hash": lambda rng: rng.randbytes(20).hex(),
    "digit": _run(digits, 1, 1),
    "number": _run(digits[1:], 1, 4),
    "amount": _run(digits[1:], 12, 16),
    "numeral": _run("一二三四五六七八九十百千万億〇", 1, 6),
    "kanji": _between(0x4E00, 0x9FA0, 3),
    "hard": _run(_HARD_KANJI, 1, 3),
    "kana": _run(_HIRAGANA, 1, 6),
    "katakana": _run(_KATAKANA, 2, 8),
    "longkatakana": _run(_KATAKANA, 150, 190),
    "sign": _run("!\"#$%&'()*+,-./:;<=>?@[\\]^_`|~", 1, 2),
    "symbol": _between(0x2100, 0x27BF, 2),
    "square": _between(0x3300, 0x33FF, 2),
    "emoji": _between(0x1F300, 0x1F64F, 1),
    "foreign": _between(0x0370, 0x06FF, 8),
    "hangul": _between(0xAC00, 0xD7A3, 4),
    "combining": _between(0x0300, 0x036F, 4),
}

PLAIN_MOTIFS = (
    *(f"{{{name}}}" for name in ("prose", *FILLERS)),
    *("{word} ", "{Word}の", "{Word}", "{letters} ", "{short} ", "{CAPS} ", "{romaji} "),
    *("{compound} ", "{longword} ", "{longromaji} ", "{base64}\n", "{word}-", "{short}{digit}"),
    *("{amount}円", "{number}.", "{number}-", "{number}/", "{number}:", "{number}{hard}"),
    *("{numeral}{hard}", "{digit}+", "{kanji}、", "{hard}{kana}", "{hard}。", "{katakana}・"),
    *("https://{word}.com/{letters} ", "{short}@{short}.jp ", "{longkatakana}、", "{hard} "),
    *(
        "猫、",
        "ア",
        "あ",
        "ー",
        "っ",
        "a",
        "a ",
        "7",
        "一",
        "々",
        "漢",
        "。",
        "あ。",
        "\n",
        " ",
        "\0",
    ),
    *("(", "「", "<", "[", "*", "`", "&", "|", "ｶﾞ", "㌖", "\ufdfa", "w", "(^_^)", "ている", "の"),
    *("{hard}（{kana}）", "{Word}（{katakana}）", "{word} {word} {word} {word}（ア）", "<think>"),
    *("{longword}({kana})", "生生生生生生生生生生生生（せいせいせいせいせいせいせいせいしょう）"),
    *("[{word}](http://a.jp/{short})", "|{hard}|{digit}|\n", "```\n", "&amp;", "<b>{hard}</b>"),
    *("<ruby>{hard}<rt>{kana}</rt></ruby>", "【{digit}†{word}】", "||{kana}||", ":smile:"),
    *('<phoneme ph="{word}">{hard}</phoneme>', '<sub alias="{word}">a</sub>', '<break time="1s"/>'),
)
MARKED_MOTIFS = {
    "ssml": (
        '<sub alias="{longword}">a</sub>',
        '<sub alias="{amount}{amount}{amount}">a</sub>',
        '<say-as interpret-as="characters">{base64}</say-as>',
        '<phoneme alphabet="ipa" ph="{longromaji}">a</phoneme>',
        "{hard}<break/>",
        "<s>{short}</s>",
        "&#{number};",
    ),
    "ruby": (
        "{hard}《{kana}》",
        "｜{kanji}《{word}》",
        "生《せい》",
        "{kanji}《{kana}》さん、",
        "山田《やまだ》さん山田は山田",
        "蝶《てふてふかうくわうけふしやうさう》",
        "あ［＃「あ」に傍点］",
        "※［＃「{hard}」、第3水準1-84-22］",
    ),
    "html": ("<p>{hard}", "<div>", "<td>{digit}", "<a href=", "<!--", "<li>{word}", "&nbsp;a"),
    "subtitles": ("00:01.000 --> 00:02.000\n{word}\n\n", "-->\n\n", "-->\n", "1\n"),
}


def make_text(motif: str, length: int, rng: Random, prose: list[str]) -> str:
    """Whole motifs, so that markup stays well formed, of no more than `length` characters."""

    def fill(slot: re.Match[str]) -> str:
        return rng.choice(prose) if slot[1] == "prose" else FILLERS[slot[1]](rng)

    parts: list[str] = []
    room = length
    while 0 < len(part := _SLOT.sub(fill, motif)) <= room:
        parts.append(part)
        room -= len(part)
    return "".join(parts) or part[:length]


def mutated_motif(motif: str, rng: Random) -> str:
    atoms = re.findall(r"\{\w+\}|.", motif, re.DOTALL)
    at = rng.randrange(len(atoms))
    other = rng.choice(PLAIN_MOTIFS)
    atom = rng.choice(re.findall(r"\{\w+\}|.", other, re.DOTALL))
    atoms[at : at + 1] = rng.choice(
        [[], [atom], [atoms[at], atom], [atoms[at]] * 3, [atoms[at], other]]
    )
    return "".join(atoms) or other
