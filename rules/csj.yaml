# The format is described in docs/rules.md.
version: 1
description: >-
  Fourteen rules for spontaneous speech, with the probabilities that were published for the
  Corpus of Spontaneous Japanese (CSJ). They are a sample of the 1,381 rules of that study.
# The study's words are longer than UniDic's: 本当に and それで are one word each.
joins_particles: true
rules:
  # Two vowels become a long one.
  - {rule: "e i → e: / N s _ #", probability: 0.9713, example: "音声 オンセイ → オンセー"}
  - {rule: "u u → u: / o y _ #", probability: 0.9564, example: "という トユウ → トユー"}
  - {rule: "i i → i: / y u _ ts u", probability: 0.4167, example: "唯一 ユイイツ → ユイーツ"}
  # A long vowel is shortened.
  - {rule: "o: → o / N t _ n i", probability: 0.8680, example: "本当に ホントーニ → ホントニ"}
  - {rule: "a: → a / e: t _", probability: 0.3563, example: "データー データー → データ"}
  # The first consonant is voiced.
  - {rule: "s → z / # _ u sh", probability: 0.3475, example: "寿司 スシ → ズシ"}
  - {rule: "f → b / # _ u s", probability: 0.1238, example: "不足 フソク → ブソク"}
  # A mora becomes ッ or ン.
  - {rule: "k u → q / a _ k", probability: 0.1818, example: "各国 カクコク → カッコク"}
  - {rule: "ts u → q / _ t a", probability: 0.2162, example: "熱対策 ネツタイサク → ネッタイサク"}
  - {rule: "n i → N / ch i _ ch i", probability: 0.3891, example: "一日 イチニチ → イチンチ"}
  # A phone is dropped.
  - {rule: "i → ∅ / t a _ i k", probability: 0.4782, example: "帯域 タイイキ → タイキ"}
  - {rule: "r → ∅ / s o _ e d", probability: 0.1051, example: "それで ソレデ → ソエデ"}
  # Others.
  - {rule: "a w a → a: / a g _ #", probability: 0.1379, example: "神奈川 カナガワ → カナガー"}
  - {rule: "sh → h / # _ i ch", probability: 0.1072, example: "七 シチ → ヒチ"}
