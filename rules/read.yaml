# Written by `tts-frontend train rules`. The format is described in docs/rules.md.
version: 2
description: >-
  Read speech: jsut-label, by Tomoki Koriyama and Shinnosuke Takamichi (CC BY-SA 4.0). Learned
  from jsut.train.tsv. Of 57,734 words, 248 differ from their standard reading; 27 more were too
  unlike it to count. θ1 = 20, θ2 = 0.1, least words a rule = 3.
rules:
  # i i → i:
  - {rule: "i i → i:", probability: 0.5745, kinds: [chinese noun, native adjective, native noun, native verb], changed: 27, seen: 47, example: "地域 チイキ → チーキ"}
  - {rule: "i i → i: / _ N", probability: 0.8, kinds: [chinese noun], changed: 16, seen: 20, example: "会員 カイイン → カイーン"}
  # e: → e i
  - {rule: "e: → e i / m _ #", probability: 0.1346, kinds: [chinese adjectival, chinese noun, native noun, native verb], changed: 7, seen: 52, example: "聡明 ソーメー → ソーメイ"}
  - {rule: "e: → e i / # _", probability: 0.1429, kinds: [chinese noun], changed: 7, seen: 49, example: "永遠 エーエン → エイエン"}
# Contexts where a change is too rare for a rule with less context to apply.
exceptions:
  # e: → e i
  - {rule: "e: → e i / _ + k", changed: 0, seen: 31}
  - {rule: "e: → e i / u m _ #", changed: 0, seen: 21}
