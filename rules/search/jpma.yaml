# Yasukawa and Yokoo, table 5: each code, and the kana that it stands for.
codes:
  あ: アイウエオヰヱヲーァィゥェォヮ
  か: カキクケコ
  が: ガギグゲゴ
  さ: サシスセソ
  ざ: ザジズゼゾヂヅ
  た: タチツテト
  だ: ダデド
  な: ナニヌネノ
  は: ハヒフヘホ
  ば: バビブベボヴ
  ぱ: パピプペポ
  ま: マミムメモ
  や: ヤユヨ
  ら: ラリルレロ
  わ: ワ
  っ: ッ
  ゃ: ャュョ
  ん: ン

# The kana that jpma-2 drops: vowels unless they come first, and special sounds everywhere.
vowels: アイウエオヰヱヲァィゥェォヮ
special: ーッャュョン
