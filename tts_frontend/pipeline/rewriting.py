"""Applies rewrite rules to a passage's pieces.

Word choice comes first: a piece's best reading is the likeliest variant of its likeliest word.
"""

from functools import lru_cache
from itertools import accumulate
from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.pieces import Candidates, Part, Piece, Source, certain, is_given, rank
from tts_frontend.pipeline.placing import FUNCTION_WORDS, REACH, Said, place_of, tie_between
from tts_frontend.progress import Work, spend
from tts_frontend.reading import Candidate
from tts_frontend.rewrite import DEFAULT_SETS, Rewriter, load_rules
from tts_frontend.rewrite.place import Tie

_MOST_CACHED: Final = 40_000
_LONGEST_CACHED: Final = 40
# A piece with no dictionary entry shows the rules its script alone.
_SCRIPTS: Final = {
    Source.JAPANESE: "字",
    Source.KANJI: "字",
    Source.ROMAJI: "字",
    Source.NUMBER: "0",
}


@mypyc_attr(acyclic=True)
class _Setting:
    """All that a piece's variants depend on but its kana."""

    def __init__(self, piece: Piece) -> None:
        self.word: Final = piece.word
        self.text: Final[str] = self.word.surface if self.word else _SCRIPTS.get(piece.source, "")
        #: The kana of its host and of its particle.
        self.before = self.after = ""
        self.left = self.right = Tie.FREE
        #: The kana of the words that it is tied to.
        self.previous = self.following = ""

    def key(self, kana: str) -> object:
        row = self.word.row if self.word and self.word.pron else self.text
        before, after, previous, following = self.before, self.after, self.previous, self.following
        return kana, row, self.left, self.right, before, after, previous, following

    def is_short(self, kana: str) -> bool:
        around = self.before + self.after + self.previous + self.following
        return len(kana) + len(around) <= _LONGEST_CACHED


class _Variants:
    """What one rewriter makes of each reading, kept since most words come again and again."""

    def __init__(self, rewriter: Rewriter, likely_only: bool) -> None:
        self.joins_particles: Final[bool] = rewriter.joins_particles
        self._by_word: Final[bool] = rewriter.by_word
        self._looks_across: Final[bool] = rewriter.looks_across
        self._rewriter: Final = rewriter
        self.may_matter: Final = rewriter.may_overturn if likely_only else rewriter.may_change
        self._fitting: Final[dict[str, bool]] = {}
        self._kept: Final[dict[object, Candidates | None]] = {}

    def setting_at(self, pieces: list[Piece], index: int) -> _Setting:
        setting = _Setting(pieces[index])
        if self.joins_particles:
            setting.before, setting.after = _context(pieces, index)
        if self._by_word:
            setting.left, setting.right = _tie(pieces, index - 1), _tie(pieces, index)
        if self._looks_across:
            setting.previous = "" if setting.left is Tie.FREE else pieces[index - 1].kana
            setting.following = _tied_after(pieces, index)
        return setting

    def of(self, kana: str, setting: _Setting) -> Candidates | None:
        """The variants of one reading of a piece, or None if no rule applies."""
        if not (setting.before or setting.after or self._may_fit(kana)):
            return None
        key = setting.key(kana)
        variants = self._kept.get(key, ())
        if variants is not None and not variants:
            variants = self._work_out(kana, setting)
            if len(self._kept) >= _MOST_CACHED:
                self._kept.clear()
            if setting.is_short(kana):
                self._kept[key] = variants
        return variants

    def _may_fit(self, kana: str) -> bool:
        fits = self._fitting.get(kana)
        if fits is None:
            fits = self.may_matter(kana) is not None
            if len(self._fitting) >= _MOST_CACHED:
                self._fitting.clear()
            if len(kana) <= _LONGEST_CACHED:
                self._fitting[kana] = fits
        return fits

    def _work_out(self, kana: str, setting: _Setting) -> Candidates | None:
        said = Said(setting.text, kana, setting.word)
        place = place_of(said, setting.left, setting.right, setting.previous, setting.following)
        standard = certain(kana)
        variants = self._rewriter.rewrite(standard, setting.before, setting.after, place)
        return None if variants is standard else variants


@lru_cache(maxsize=6)
def _variants_by(rewriter: Rewriter | None, scored: bool) -> _Variants:
    # Unlikely rules that compete for one place could change a best reading. The default has none.
    likely_only = rewriter is None and not scored
    return _Variants(rewriter or load_rules(DEFAULT_SETS), likely_only)


def rewrite_pieces(pieces: list[Piece], rewriter: Rewriter | None, scored: bool) -> list[Piece]:
    """`rewriter` None is the default sets."""
    variants: _Variants = _variants_by(rewriter, scored)
    is_default = rewriter is None and not variants.joins_particles
    if rewriter is not None:
        spend(Work.RULE_TRIES, sum([len(piece.candidates) for piece in pieces]))
    rewritten = pieces
    for index, piece in enumerate(pieces):
        kana, word = piece.kana, piece.word
        if is_default and word is not None and word.unruled is kana:
            continue
        if not _takes_rules(piece, variants):
            continue
        if is_default and word is not None and not _may_change_by_default(kana):
            word.unruled = kana
            continue
        setting = variants.setting_at(pieces, index)
        own = variants.of(kana, setting)
        best = kana if own is None else own[0].kana
        # The default rules run on every word, and cannot afford a look at each one's rivals.
        has_variants = own is not None or (rewriter is not None and len(piece.candidates) > 1)
        if best != kana or (scored and has_variants):
            rewritten = pieces.copy() if rewritten is pieces else rewritten
            rewritten[index] = _rewritten(piece, setting, own or certain(kana), variants)
    return rewritten


def _may_change_by_default(kana: str) -> bool:
    return _variants_by(None, True).may_matter(kana) is not None


def _takes_rules(piece: Piece, variants: _Variants) -> bool:
    """Rules that work within a word must not reach across the words of 11 or 鳥インフル."""
    source = piece.source
    is_several_words = bool(piece.parts) or source in (Source.NUMBER, Source.LETTERS, Source.SYMBOL)
    return not is_given(source) and (variants.joins_particles or not is_several_words)


def _rewritten(piece: Piece, setting: _Setting, own: Candidates, variants: _Variants) -> Piece:
    """`own` are the variants of its best reading."""
    best = own[0].kana
    scored = tuple([
        (variant, score * share)
        for at, (kana, score) in enumerate(piece.candidates)
        for variant, share in ((variants.of(kana, setting) or certain(kana)) if at else own)
    ])  # fmt: skip
    if scored == piece.candidates:
        return piece
    candidates = _led_by(best, rank(scored))
    parts = _respelled(piece.parts, best) if piece.parts and best != piece.kana else piece.parts
    return Piece(piece.start, piece.end, candidates, piece.source, piece.word, piece.accent, parts)


def _led_by(best: str, candidates: Candidates) -> Candidates:
    if candidates[0].kana == best:
        return candidates
    top = dict(candidates).get(best, 0.0)
    rivals = [Candidate(kana, min(score, top)) for kana, score in candidates if kana != best]
    return (Candidate(best, top), *rivals)


def _respelled(parts: tuple[Part, ...], kana: str) -> tuple[Part, ...]:
    """The parts with their share of a new spelling; none if its length has changed."""
    ends = list(accumulate(len(part.kana) for part in parts))
    if ends[-1] != len(kana):
        return ()
    return tuple(
        part._replace(kana=kana[end - len(part.kana) : end])
        for part, end in zip(parts, ends, strict=True)
    )


def _context(pieces: list[Piece], index: int) -> tuple[str, str]:
    """The kana on each side that is in one word with this piece: its particle, or its host."""
    before = pieces[index - 1].kana if index and _is_attached(pieces[index]) else ""
    following = pieces[index + 1 : index + 2]
    after = following[0].kana if following and _is_attached(following[0]) else ""
    return before, after


def _is_attached(piece: Piece) -> bool:
    return piece.word is not None and piece.word.pos1 in FUNCTION_WORDS


def _tie(pieces: list[Piece], index: int) -> Tie:
    """The tie between a piece and the next."""
    if not 0 <= index < len(pieces) - 1:
        return Tie.FREE
    first, second = pieces[index], pieces[index + 1]
    is_unbroken = _is_kana_at(first.kana, len(first.kana) - 1) and _is_kana_at(second.kana, 0)
    return tie_between(first.word, second.word) if is_unbroken else Tie.FREE


def _is_kana_at(reading: str, at: int) -> bool:
    return len(reading) > 0 and ord("ァ") <= ord(reading[at]) <= ord("ー")


def _tied_after(pieces: list[Piece], index: int) -> str:
    kana = ""
    while len(kana) < REACH and _tie(pieces, index) is not Tie.FREE:
        index += 1
        kana += pieces[index].kana
    return kana
