# Written by `tts-frontend train rules`. The format is described in docs/rules.md.
version: 1
description: >-
  Read speech: jsut-label, by Tomoki Koriyama and Shinnosuke Takamichi (CC BY-SA 4.0). Learned
  from jsut.train.tsv. Of 56,621 words, 268 differ from their standard reading; 49 more were too
  unlike it to count. θ1 = 20, θ2 = 0.1, least words a rule = 3.
rules:
  # i i → i:
  - {rule: "i i → i:", probability: 0.5476, changed: 23, seen: 42, example: "地域 チイキ → チーキ"}
  - {rule: "i i → i: / _ N #", probability: 0.8, changed: 16, seen: 20, example: "議員 ギイン → ギーン"}
  - {rule: "i i → i: / _ r", probability: 0.3, changed: 6, seen: 20, example: "黄色い キイロイ → キーロイ"}
  # e: → e i
  - {rule: "e: → e i / # _", probability: 0.1296, changed: 7, seen: 54, example: "永遠 エーエン → エイエン"}
  - {rule: "e: → e i / m _ #", probability: 0.1556, changed: 7, seen: 45, example: "聡明 ソーメー → ソーメイ"}
  # u: → u u
  - {rule: "u: → u u / _ #", probability: 0.1316, changed: 5, seen: 38, example: "救う スクー → スクウ"}
  # e i → e:
  - {rule: "e i → e:", probability: 0.1739, changed: 4, seen: 23, example: "衛 エイ → エー"}
# Contexts where a change is too rare for a rule with less context to apply.
exceptions:
  # e: → e i
  - {rule: "e: → e i / N m _ #", changed: 0, seen: 24}
  - {rule: "e: → e i / u m _ #", changed: 0, seen: 22}
  # u: → u u
  - {rule: "u: → u u / # y _ #", changed: 0, seen: 144}
  - {rule: "u: → u u / # ch _", changed: 0, seen: 107}
  - {rule: "u: → u u / # sh _", changed: 0, seen: 102}
  - {rule: "u: → u u / # j _", changed: 0, seen: 101}
  - {rule: "u: → u u / ky _ #", changed: 0, seen: 73}
  - {rule: "u: → u u / ch _ #", changed: 0, seen: 72}
  - {rule: "u: → u u / # ky _", changed: 0, seen: 59}
  - {rule: "u: → u u / sh _ #", changed: 0, seen: 53}
  - {rule: "u: → u u / # s _", changed: 0, seen: 46}
  - {rule: "u: → u u / j _ #", changed: 0, seen: 41}
  - {rule: "u: → u u / ny _ #", changed: 0, seen: 37}
  - {rule: "u: → u u / # ny _", changed: 0, seen: 33}
  - {rule: "u: → u u / i y _ #", changed: 0, seen: 31}
  - {rule: "u: → u u / ts _ #", changed: 0, seen: 31}
  - {rule: "u: → u u / s _ #", changed: 0, seen: 27}
  - {rule: "u: → u u / y _ #", changed: 0, seen: 27}
  - {rule: "u: → u u / # f _", changed: 0, seen: 25}
  - {rule: "u: → u u / i ky _ #", changed: 0, seen: 25}
  - {rule: "u: → u u / ry _ #", changed: 0, seen: 25}
  - {rule: "u: → u u / # k _", changed: 0, seen: 24}
  - {rule: "u: → u u / N sh _ #", changed: 0, seen: 24}
  - {rule: "u: → u u / i j _", changed: 0, seen: 24}
