"""Training the Japanese reader: compounds, word choice and per-kanji readings."""
