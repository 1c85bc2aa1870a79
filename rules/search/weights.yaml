# What an edit costs, from 0 to 1, counted in hundredths.
#
# sonority  For rows of the chart: the cost of one cell's distance, and of adding or dropping a sound.
# voicing   Added between a voiced and a voiceless consonant.
# rounding  Added between a rounded and an unrounded vowel.
# least     The lowest cost between two different sounds.
# gaps      The cost of adding or dropping these sounds. A mark that is not listed costs 1.
# pairs     The cost between these sounds, in place of the chart's.
# respell   Regular expressions over the IPA, applied in order before it is compared.

# Kono, Shirotsuka and Takaki, table 3.
paper:
  sonority: &table3
    - {rows: [plosive, affricate, fricative, lateral-fricative, click, implosive], cell: 0.20, gap: 0.75}
    - {rows: [approximant, lateral-approximant, nasal], cell: 0.21, gap: 0.80}
    - {rows: [trill, tap], cell: 0.22, gap: 0.85}
    - {rows: [close, near-close], cell: 0.23, gap: 0.90}
    - {rows: [close-mid, mid, open-mid], cell: 0.24, gap: 0.95}
    - {rows: [near-open, open], cell: 0.25, gap: 1.00}
  voicing: 0
  rounding: 0
  least: 0
  gaps: {}
  pairs: {}
  # The paper writes no aspiration, and n for a final ン.
  respell:
    - [ʰ, ""]
    - [ɴ, n]

# Table 3 with the differences that it leaves out. The "tuned" weights start from these.
chart:
  sonority: *table3
  voicing: 0.25
  rounding: 0.10
  least: 0.15
  gaps: {ː: 0.35, ʔ: 0.35, ʲ: 0.40, ʷ: 0.40, ʰ: 0.15}
  # Near neighbours that the tables keep apart: marks, glides and their vowels, and a final nasal.
  pairs: {
    ʲ j: 0.10, ʲ i: 0.30, j i: 0.30, ʷ w: 0.10, ʷ u: 0.30, ʷ ɯ: 0.30, w u: 0.30, w ɯ: 0.30,
    ɥ y: 0.30, ɴ n: 0.15, ɴ ŋ: 0.15, ɴ m: 0.30, n ɲ: 0.20, h ç: 0.20, h ɸ: 0.30, h x: 0.20,
  }
  respell:
    # ン is one sound whatever follows it.
    - ['m(?=[pbm])|n(?=[tdnzɾ])|ɲ(?=tɕ|dʑ|ɲ)|ŋ(?=[kɡ])', ɴ]
    # A long consonant, however it is written, is ッ and the consonant.
    - ['([kɡsztdhbpɸvɕçɾfʃl])\1', 'ʔ\1']
    - ['(t[sɕʃ]|d[zʑʒ]|[kɡsztdhbpɸvɕçɾfʃl])([ʲʷ]?)ː', 'ʔ\1\2']
    # A long vowel is one thing, whether spelled トー, トオ or トウ.
    - ['([aiɯeou])\1', '\1ː']
    - ['oɯ(?!ː)', oː]
    - ['ei(?!ː)', eː]
