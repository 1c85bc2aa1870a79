"""A Japanese text-to-speech front end: mixed text in, scored katakana out."""
