# Written by `tts-frontend train rules`. The format is described in docs/rules.md.
version: 1
description: >-
  Learned from talk.tsv. Of 80 words, 30 differ from their standard reading; 0 more were too
  unlike it to count. θ1 = 20, θ2 = 0.1, least words a rule = 1.
rules:
  # e: → e
  - {rule: "e: → e / N s _ #", probability: 0.5, changed: 20, seen: 40, example: "センセー → センセ"}
  # o: → o
  - {rule: "o: → o / q k _ #", probability: 0.25, changed: 10, seen: 40, example: "ガッコー → ガッコ"}
