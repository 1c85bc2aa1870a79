# The IPA chart, cut into tables of sounds that can be mistaken for each other.
# A row is a manner of articulation, or a vowel height. It maps columns to cells.
# A cell is "voiceless / voiced" or "unrounded / rounded". A sound made at two places has two cells.
places: [bilabial, labiodental, dental, alveolar, postalveolar, retroflex, palatal, velar, uvular,
         pharyngeal, glottal, alveolar-lateral, epiglottal]

consonants:
  nasals:
    nasal: {bilabial: / m, labiodental: / ɱ, alveolar: / n, retroflex: / ɳ, palatal: / ɲ,
            velar: / ŋ, uvular: / ɴ}
  obstruents:
    plosive: {bilabial: p / b, alveolar: t / d, retroflex: ʈ / ɖ, palatal: c / ɟ, velar: k / ɡ,
              uvular: q / ɢ, glottal: ʔ /, epiglottal: ʡ /}
    affricate: {alveolar: ts tɕ / dz dʑ, postalveolar: tʃ / dʒ, retroflex: ʈʂ / ɖʐ,
                palatal: tɕ / dʑ}
    fricative: {bilabial: ɸ / β, labiodental: f / v, dental: θ / ð, alveolar: s ɕ / z ʑ,
                postalveolar: ʃ ɧ / ʒ, retroflex: ʂ / ʐ, palatal: ç ɕ / ʝ ʑ, velar: x ɧ / ɣ,
                uvular: χ / ʁ, pharyngeal: ħ / ʕ, glottal: h / ɦ, epiglottal: ʜ / ʢ}
    lateral-fricative: {alveolar: ɬ / ɮ}
  liquids-and-glides:
    trill: {bilabial: / ʙ, alveolar: / r, uvular: / ʀ}
    tap: {labiodental: / ⱱ, alveolar: / ɾ ɺ, retroflex: / ɽ}
    approximant: {bilabial: ʍ / w ɥ, labiodental: / ʋ, alveolar: / ɹ, retroflex: / ɻ,
                  palatal: / j ɥ, velar: ʍ / ɰ w}
    lateral-approximant: {alveolar: / l, retroflex: / ɭ, palatal: / ʎ, velar: / ʟ}
  clicks:
    click: {bilabial: ʘ /, dental: ǀ /, alveolar: ǃ /, palatal: ǂ /, alveolar-lateral: ǁ /}
  implosives:
    implosive: {bilabial: / ɓ, alveolar: / ɗ, palatal: / ʄ, velar: / ɠ, uvular: / ʛ}

backness: [front, near-front, central, near-back, back]

vowels:
  close: {front: i / y, central: ɨ / ʉ, back: ɯ / u}
  near-close: {near-front: ɪ / ʏ, near-back: / ʊ}
  close-mid: {front: e / ø, central: ɘ / ɵ, back: ɤ / o}
  mid: {central: ə /}
  open-mid: {front: ɛ / œ, central: ɜ / ɞ, back: ʌ / ɔ}
  near-open: {front: æ /, central: ɐ /}
  open: {front: a / ɶ, back: ɑ / ɒ}

# Signs that count as a sound but have no cell: long, palatalised, labialised, aspirated.
marks: [ː, ʲ, ʷ, ʰ]

# Other ways to write the same thing.
aliases: {
  g: ɡ, ":": ː, ˑ: ː, ʱ: ʰ, ʦ: ts, ʣ: dz, ʧ: tʃ, ʤ: dʒ, ʨ: tɕ, ʥ: dʑ, tʂ: ʈʂ, dʐ: ɖʐ,
  ɫ: l, ɚ: əɹ, ɝ: ɜɹ, ˞: ɹ, ɿ: ɨ, ʅ: ɨ, ᵻ: ɨ, ᵿ: ʉ, ǝ: ə, ε: ɛ, φ: ɸ,
}
