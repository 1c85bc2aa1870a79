"""The shape of a word, under pyopenjtalk-plus's name for it."""

from typing import TypedDict


class NJDFeature(TypedDict):
    """Exactly Open JTalk's 14 keys: VOICEVOX raises on any other."""

    string: str
    pos: str
    pos_group1: str
    pos_group2: str
    pos_group3: str
    ctype: str
    cform: str
    orig: str
    read: str
    pron: str
    acc: int
    mora_size: int
    chain_rule: str
    chain_flag: int
