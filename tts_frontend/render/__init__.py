"""Accent phrases in the notations that synthesizers take."""

from collections.abc import Callable

from tts_frontend.reading import AccentPhrase
from tts_frontend.render.ipa import render_ipa
from tts_frontend.render.labels import render_labels
from tts_frontend.render.phonemes import render_phonemes
from tts_frontend.render.prosody import render_prosody, render_prosody_phonemes
from tts_frontend.render.voicevox import render_voicevox

#: Each gives "" when there is nothing to say. Only `labels` gives more than one line, and no
#: label holds a space, so a caller who needs one line can put spaces for the line ends.
FORMATS: dict[str, Callable[[list[AccentPhrase]], str]] = {
    "phonemes": render_phonemes,
    "prosody": render_prosody,
    "prosody-phonemes": render_prosody_phonemes,
    "voicevox": render_voicevox,
    "labels": render_labels,
    "ipa": render_ipa,
}
