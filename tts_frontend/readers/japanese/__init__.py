"""Reading words in kana and kanji: the choice of cut and reading, and unlisted kanji."""
