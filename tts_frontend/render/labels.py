"""HTS full-context labels, one line a phoneme, as Open JTalk's voices take them.

The fields: A the mora; B, C, D the word before, this word and the next; E, F, G the same three
accent phrases; H, I, J the same three breath groups; K the utterance. Each accent phrase counts
as one common noun, since the voices' pitch and timing come from the other fields.
"""

from typing import Final, NamedTuple

from tts_frontend.progress import checkpoint
from tts_frontend.reading import AccentPhrase
from tts_frontend.render.phonemes import mora_phonemes

# Where Open JTalk's counts saturate. The voices have seen nothing larger.
_FEW, _SOME, _MANY, _MOST = 19, 49, 99, 199
_NOUN = "02"
_NO_MORA = "A:xx+xx+xx"
_NO_PHRASE = "xx_xx#xx_xx@xx_xx|xx_xx"
_NO_GROUP = "xx-xx@xx+xx&xx-xx|xx+xx"


class _Group(NamedTuple):
    """The phrases between two pauses."""

    phrases: list[AccentPhrase]
    moras: int


class _Lines:
    """Most of a line is the same for a whole phrase, and is not copied until the end."""

    def __init__(self) -> None:
        self._phonemes: Final[list[str]] = ["xx", "xx"]
        self._places: Final[list[str]] = []
        self._rests: Final[list[str]] = []

    def add(self, phoneme: str, place: str, rest: str) -> None:
        """With its field A, and its fields B to K."""
        self._phonemes.append(phoneme)
        self._places.append(place)
        self._rests.append(rest)

    def joined(self) -> str:
        said: list[str] = [*self._phonemes, "xx", "xx"]
        parts: list[str] = []
        for at, place in enumerate(self._places):
            head = f"{said[at]}^{said[at + 1]}-{said[at + 2]}+{said[at + 3]}={said[at + 4]}"
            parts.append(f"\n{head}/{place}/" if at else f"{head}/{place}/")
            parts.append(self._rests[at])
        return "".join(parts)


def render_labels(phrases: list[AccentPhrase]) -> str:
    if not phrases:
        return ""
    lines = _Lines()
    _add_groups(lines, _breath_groups(phrases))
    return lines.joined()


def _breath_groups(phrases: list[AccentPhrase]) -> list[_Group]:
    runs: list[list[AccentPhrase]] = [[]]
    for phrase in phrases:
        runs[-1].append(phrase)
        if phrase.pause:
            runs.append([])
    return [_Group(run, sum(len(phrase.moras) for phrase in run)) for run in runs if run]


def _add_groups(lines: _Lines, groups: list[_Group]) -> None:
    phrases = sum(len(group.phrases) for group in groups)
    moras = sum(group.moras for group in groups)
    totals = f"K:{min(len(groups), _FEW)}+{min(phrases, _SOME)}-{min(moras, _MOST)}"
    phrases_before = moras_before = 0
    padded = [None, *groups, None]
    for index, group in enumerate(groups):
        before, after = padded[index], padded[index + 2]
        silence = f"{_silence(before, group, phrases)}/{totals}"
        lines.add("pau" if before else "sil", _NO_MORA, silence)
        here = (
            f"{_size(group, '-')}@{_places(index, len(groups), _FEW, '+')}"
            f"&{_places(phrases_before, phrases, _SOME, '-')}"
            f"|{_places(moras_before, moras, _MOST, '+')}"
        )
        around = f"H:{_size(before)}/I:{here}/J:{_size(after)}/{totals}"
        _add_speech(lines, before, group, after, around)
        phrases_before += len(group.phrases)
        moras_before += group.moras
    lines.add("sil", _NO_MORA, f"{_silence(groups[-1], None, phrases)}/{totals}")


def _silence(before: _Group | None, after: _Group | None, phrases: int) -> str:
    """Fields B to J of the silence between two groups."""
    last, first = _edge(before, -1), _edge(after, 0)
    # Open JTalk names no word beside the silences of a one-word utterance.
    words = _words(last, None, first) if phrases > 1 else _words(None, None, None)
    return (
        f"{words}/E:{_shape(last, '!')}-xx/F:{_NO_PHRASE}/G:{_shape(first, '%')}_xx"
        f"/H:{_size(before)}/I:{_NO_GROUP}/J:{_size(after)}"
    )


def _add_speech(
    lines: _Lines, before: _Group | None, group: _Group, after: _Group | None, around: str
) -> None:
    """`around` is the group's fields H to K."""
    padded = [_edge(before, -1), *group.phrases, _edge(after, 0)]
    moras_before = 0
    for index, phrase in enumerate(group.phrases):
        checkpoint()
        previous, following = padded[index], padded[index + 2]
        fields = (
            f"{_words(previous, phrase, following)}"
            f"/E:{_shape(previous, '!')}-{_joined(previous, previous)}"
            f"/F:{_shape(phrase, '#')}@{_places(index, len(group.phrases), _SOME, '_')}"
            f"|{_places(moras_before, group.moras, _MANY, '_')}"
            f"/G:{_shape(following, '%')}_{_joined(following, phrase)}/{around}"
        )
        length = len(phrase.moras)
        nucleus = phrase.nucleus or length
        for place, mora in enumerate(phrase.moras):
            where = f"A:{place + 1 - nucleus}+{place + 1}+{length - place}"
            for phoneme in mora_phonemes(mora):
                lines.add(phoneme, where, fields)
        moras_before += length


def _edge(group: _Group | None, index: int) -> AccentPhrase | None:
    return group.phrases[index] if group else None


def _words(
    before: AccentPhrase | None, own: AccentPhrase | None, after: AccentPhrase | None
) -> str:
    return f"B:{_word(before)}-xx_xx/C:{_word(own)}_xx+xx/D:{_word(after)}+xx_xx"


def _word(phrase: AccentPhrase | None) -> str:
    return "xx" if phrase is None else _NOUN


def _shape(phrase: AccentPhrase | None, mark: str) -> str:
    """Moras, nucleus (the last mora when flat), question and exclamation."""
    if phrase is None:
        return f"xx_xx{mark}xx_xx"
    length = len(phrase.moras)
    marks = f"{_flag(phrase.question)}_{_flag(phrase.pause == '！')}"
    return f"{length}_{phrase.nucleus or length}{mark}{marks}"


def _flag(holds: bool) -> str:
    return "1" if holds else "0"


def _joined(neighbour: AccentPhrase | None, earlier: AccentPhrase | None) -> str:
    """1 when no pause parts a phrase from its neighbour; `earlier` is the first of the two."""
    return _flag(not earlier.pause) if neighbour and earlier else "xx"


def _size(group: _Group | None, mark: str = "_") -> str:
    if group is None:
        return f"xx{mark}xx"
    return f"{min(len(group.phrases), _SOME)}{mark}{min(group.moras, _MANY)}"


def _places(before: int, total: int, limit: int, mark: str) -> str:
    """A position counted from the start and from the end."""
    return f"{min(before + 1, limit)}{mark}{min(total - before, limit)}"
