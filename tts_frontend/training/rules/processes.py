"""Tells a way of saying a word from another word that UniDic lists under the same lemma.

ケブリ for 煙 is an old word and ブックス a plural. アッタカイ is 温かい itself, said quickly.
"""

import re

from tts_frontend.kana import split_moras
from tts_frontend.rewrite.phones import EDGE, Phones, to_phones
from tts_frontend.rewrite.rule import Rule
from tts_frontend.training.rules.align import find_changes

# Each is matched against "phone before/source>target/phone after".
_IN_JAPANESE_WORDS = re.compile(
    r"""
      .*/(?P<vowel>.):>(?P=vowel)/.*    # ホント
    | [^#]+/>[qN]/[^#]+                 # トッテモ, アンマリ
    | [^#]+/.+>q/[^#]+                  # フットブ, コッチ
    | .*/(h|b)>q\ p/.*                  # ヤッパリ
    | .*/(?P<long>.):>(?P=long)\ q/[^#]+  # オッキー
    | [^#]+/[nr]\ .>N/.*                # バケモン
    """,
    re.VERBOSE,
)
_IN_LOANWORDS = re.compile(
    r"""
      .*/(a:>a|a>a:|i:>i|i>i:)/\#       # メモリ, ヘアー
    | .*/(u>w|w>u)/[ieo]:?              # ウィルス
    | .*/(>w|w>)/[aieo]:?               # スウィッチ
    | i/(>y|y>)/a:?                     # リタイヤ
    | .*/(t>ch|ch>t)/i                  # ロマンティック
    | .*/(h>f|f>h)/o:?                  # イヤフォン
    | .*/(e:>e\ i|e\ i>e:)/.*           # メイン
    | q/(d>t|g>k|z>ts)/.                # ブルドック
    """,
    re.VERBOSE,
)
# A shorter form is too often another word, or a piece of one.
_LEAST_MORAS = 3


def is_way_to_say(standard: str, form: str, is_loanword: bool) -> bool:
    """Whether everyday processes of speech turn the standard reading into the form."""
    phones = to_phones(standard)
    padded = (EDGE, *phones, EDGE)
    return len(split_moras(form)) >= _LEAST_MORAS and all(
        _is_process(padded[start], phones[start:end], target, padded[end + 1], is_loanword)
        for start, end, target in find_changes(phones, to_phones(form))
    )


def keeps_to_its_process(rule: Rule, is_loanword: bool) -> bool:
    """False where back-off has lost a context that the change needs: ワ never becomes ウア."""
    before, after = "".join(rule.left[-1:]), "".join(rule.right[:1])
    return _is_process(before, rule.source, rule.target, after, is_loanword)


def _is_process(before: str, source: Phones, target: Phones, after: str, is_loanword: bool) -> bool:
    processes = _IN_LOANWORDS if is_loanword else _IN_JAPANESE_WORDS
    return bool(processes.fullmatch(f"{before}/{' '.join(source)}>{' '.join(target)}/{after}"))
