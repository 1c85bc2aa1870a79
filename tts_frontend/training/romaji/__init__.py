"""Training the long-vowel classifier and building the romaji dictionary."""
