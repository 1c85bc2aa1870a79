# Kana as they were written before 1946, where the dictionary does not know the old spelling.
# A row applies only where today's spelling makes a far likelier sentence, so 一つ食べて is safe.

# Spellings as long as today's. After a dot come the kana of which one must follow.
letters:
  # A full-sized kana for a small one
  つ.たて: っ
  つち.り: っち
  つちや: っちゃ
  つと: っと
  つぱ: っぱ
  つぽ: っぽ
  つか.り: っか
  つき.り: っき
  つく.り: っく
  つそ.り: っそ
  つさ.りと: っさ
  つしや.いるつら: っしゃ
  ちや.んあいうつ: ちゃ
  ぢや: じゃ
  ちよつ.と: ちょっ
  いつしよ: いっしょ
  なきや: なきゃ
  # The ending of 行かう and だらう
  かう: こう
  がう: ごう
  さう: そう
  たう: とう
  はう: おう
  ばう: ぼう
  まう: もう
  らう: ろう

# The ending of a verb such as 買ふ, after its kanji.
endings:
  は.なずぬれせんう: わ
  ひ: い
  ふ: う
  へ.るればたてなずぬよま: え

# Whole words, which are never anything else.
words:
  ありがたう: ありがとう
  めでたう: めでとう
  おはやう: おはよう
  にほひ: におい
  でせう: でしょう
  ませう: ましょう
