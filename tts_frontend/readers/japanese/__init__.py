"""Reading words in kana and kanji: word choice, compounds, and unlisted kanji."""
