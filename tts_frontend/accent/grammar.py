"""How each class of word behaves, worked out once."""

from sys import intern
from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.accent.attachments import listed_links, pair_links
from tts_frontend.accent.guess import Stock
from tts_frontend.accent.links import KEEP, Action, Effect, Host, Links, always
from tts_frontend.accent.unidic_codes import AFTER_PREFIX, attachment_links, compound_links
from tts_frontend.tagging.word import Word

_ADJECTIVAL: Final = ("形容詞", "助動詞-ナイ", "助動詞-タイ", "助動詞-ラシイ")
_NOUNS: Final = ("名詞", "接尾辞", "記号")
_STEMS: Final = {Host.VERB: "連用形-一般", Host.ADJECTIVE: "語幹-一般"}
_NO_PAIRS: Final[dict[str, Links]] = {}
# 読み始める is accented as any long verb is, whatever its halves are.
_AFTER_A_STEM: Final[Links] = dict.fromkeys(
    (Host.VERB, Host.ADJECTIVE), always(Effect(Action.FROM_END, 1))
)


class Grammar:
    """`host` is what it is to the next word, and `links` how it joins each kind of host."""

    def __init__(self, tags: str, origin: str, connection: str) -> None:
        pos1, pos2, pos3, pos4, conjugation, form = f"{tags},*,*,*,*,*".split(",")[:6]
        self.pos: Final[str] = intern(pos1)
        #: What a compound that ends with it can be used as, such as サ変可能.
        self.use: Final[str] = "形状詞可能" if "形状詞" in pos1 + pos2 else pos3
        self.host: Final[Host] = _host(pos1, pos2, pos3, conjugation, form)
        self.is_function: Final[bool] = pos1 in ("助詞", "助動詞")
        self.attached: Final[bool] = self.is_function or pos1 == "接尾辞"
        #: Such as the そう of 読みそうだ, which UniDic counts as a word.
        self.is_auxiliary: Final[bool] = pos2 == "助動詞語幹"
        self.inflects: Final[bool] = pos1 in ("動詞", "形容詞")
        #: Unlike いる and なる, a verb or adjective that never leans on the word before it.
        self.is_full: Final[bool] = self.inflects and pos2 == "一般"
        self.is_noun: Final[bool] = pos1 in _NOUNS and conjugation == "*"
        self.is_common_noun: Final[bool] = pos2 == "普通名詞"
        self.stock: Final[Stock] = _stock(pos3, origin)
        #: Whether it is the bare stem of a verb such as 食べる.
        self.vowel_stem: Final[bool] = "一段" in conjugation and form.startswith("連用形")
        #: Whether it may be the first half of a compound verb.
        self.is_stem: Final[bool] = form == _STEMS.get(self.host)
        self.modifies: Final[bool] = pos1 == "連体詞" or form.startswith("連体形")
        #: An adjective's fall may come a mora earlier in these forms: タカ\ク and タ\カク.
        self.may_shift: Final[bool] = pos1 == "形容詞" and form.startswith(("連用形", "仮定形"))
        self.on_next: Final[Effect] = AFTER_PREFIX.get(connection, KEEP)
        self.links: Final[Links] = _links(pos1, pos2, connection, self.is_function)
        #: The network's inputs that follow from the class.
        self.traits: Final[list[str]] = [
            f"pos {pos1} {pos2}",
            f"class {pos1} {pos2} {pos3} {pos4} {conjugation.partition('-')[0]}",
            f"form {pos1} {form} {origin if form == '*' else ''}",
            f"link {pos1} {connection}",
        ]


@mypyc_attr(acyclic=True)
class Entry:
    """What is known of a word. `accents` and their `change` under inflection are UniDic's codes."""

    def __init__(
        self, grammar: Grammar, spelling: str = "", lemma: str = "*", accents: str = "*",
        change: str = "*",
    ) -> None:  # fmt: skip
        self.grammar: Final = grammar
        self.lemma: Final = lemma
        self.accents: Final = accents
        self.change: Final = change
        key = ""
        if grammar.attached or grammar.is_auxiliary:
            key = f"{'-' if grammar.pos == '接尾辞' else ''}{spelling}/{lemma.partition('-')[0]}"
        listed = listed_links().get(key) if key else None
        self.links: Final[Links] = grammar.links | listed if listed else grammar.links
        #: The links that hold instead after one word, by its spelling.
        self.pairs: Final[dict[str, Links]] = pair_links().get(key, _NO_PAIRS) if key else _NO_PAIRS


#: The dictionary has only some thousands of these.
_GRAMMARS: Final[dict[str, Grammar]] = {}


def entry_of(word: Word) -> Entry:
    row = word.row
    if not word.known:
        return plain_entry(row)
    cells = row.split(",", 8)
    change, end = _cell_before(row, len(row))
    connection, end = _cell_before(row, end)
    accents, _ = _cell_before(row, end)
    grammar = _grammar(",".join(cells[:6]), word.origin, connection)
    return Entry(grammar, word.surface, cells[7], accents, change)


def _cell_before(row: str, end: int) -> tuple[str, int]:
    """A cell, and where the one before it ends. Few words are worth parsing a whole row for."""
    if ord(row[end - 1]) == ord('"'):
        quote = row.rfind('"', 0, end - 1)
        return row[quote + 1 : end - 1], quote - 1
    comma = row.rfind(",", 0, end)
    return row[comma + 1 : end], comma


def plain_entry(tags: str, connection: str = "C1", origin: str = "外") -> Entry:
    """An entry for a word that the dictionary lacks."""
    return Entry(_grammar(tags, origin, connection))


def compound_entry(last: Entry) -> Entry:
    """For a compound noun that ends with this word."""
    use = last.grammar.use if last.grammar.use.endswith("可能") else "一般"
    return Entry(_grammar(f"名詞,普通名詞,{use}", "漢", "C1"), lemma=last.lemma)


def _grammar(tags: str, origin: str, connection: str) -> Grammar:
    key = f"{tags} {origin} {connection}"
    return _GRAMMARS.get(key) or _GRAMMARS.setdefault(key, Grammar(tags, origin, connection))


def _host(pos1: str, pos2: str, pos3: str, conjugation: str, form: str) -> Host:
    if pos2 == "読点":
        return Host.NONE
    if pos1 == "接頭辞":
        return Host.PREFIX
    if conjugation in _ADJECTIVAL:
        return Host.ADJECTIVE
    # The で, に and じゃ of the copula.
    is_case = conjugation == "助動詞-ダ" and form in ("連用形-一般", "連用形-ニ", "連用形-融合")
    if pos1 == "助詞" or is_case:
        return Host.PARTICLE
    if conjugation != "*":
        return Host.VERB
    return Host.NOUN if pos1 in _NOUNS and pos3 != "副詞可能" else Host.OTHER


def _stock(pos3: str, origin: str) -> Stock:
    if origin == "外":
        return Stock.LOAN
    return Stock.NAME if pos3 == "人名" else Stock.PLACE if pos3 == "地名" else Stock.WORD


def _links(pos1: str, pos2: str, connection: str, is_function: bool) -> Links:
    if is_function or "%" in connection:
        return attachment_links(connection)
    if pos1 == "動詞" and pos2 == "非自立可能" and connection != "C5":
        return _AFTER_A_STEM
    return compound_links(pos1, pos2, connection)
