# How words that mix letters, digits and signs are said. `a:0.9 b:0.1` lists choices with their
# probabilities. Whole forms with readings of their own are in words.tsv.
#
# A number is said in one of these styles:
#   english   15 フィフティーン      japanese  15 ジューゴ
#   digits    380 サンハチゼロ       maru      380 サンハチマル

english numbers:
  0: ゼロ
  1: ワン
  2: ツー
  3: スリー
  4: フォー
  5: ファイブ
  6: シックス
  7: セブン
  8: エイト
  9: ナイン
  10: テン
  11: イレブン
  12: トゥエルブ
  13: サーティーン
  14: フォーティーン
  15: フィフティーン
  16: シックスティーン
  17: セブンティーン
  18: エイティーン
  19: ナインティーン
  20: トゥエンティー
  30: サーティー
  40: フォーティー
  50: フィフティー
  60: シックスティー
  70: セブンティー
  80: エイティー
  90: ナインティー
  100: ハンドレッド

# The other ordinals add ス.
english ordinals:
  1: ファースト
  2: セカンド
  3: サード
  5: フィフス
  8: エイス
  12: トゥエルフス
  100: ハンドレッドス

# Digits after letters. The first pattern that matches `WORD NUMBER`, without case, wins.
after letters:
  - {match: '.* 0\d+', say: 'digits:0.9 maru:0.1', example: ISO 007}
  - {match: 'a [0-6]|b [3-5]', say: 'japanese:0.93 english:0.07', example: A4 (paper)}
  - {match: 'n [1-5]', say: 'japanese:0.55 english:0.45', example: N2 (language test)}
  - {match: '(akb|ske|nmb|hkt|ngt|stu|sdn|jkt|snh|bnk) 48', say: 'english', example: AKB48}
  - {match: '(g|t|b) 20|(forever|century|net|agenda) 21', say: 'english:0.95 japanese:0.05', example: G20}
  - {match: '(covid) 19', say: 'english:0.8 japanese:0.2', example: COVID-19}
  - {match: '(office|microsoft|dynamics) 365|x (86|64)|i 386|h 26\d|o 157', say: 'digits:0.9 japanese:0.1', example: x86}
  - {match: '(xbox) 360|a 3[1-8]0|(b|boeing) 7\d7', say: 'maru:0.6 digits:0.2 japanese:0.2', example: A380}
  - {match: '(rtx|gtx) \d{4}', say: 'maru:0.5 japanese:0.5', example: RTX 4090}
  - {match: '(page|p|ph|pp|fig|table|chapter|rev) \d+', say: 'japanese:0.7 english:0.3', example: Fig 2}
  - {match: '.* \d', say: 'english:0.9 japanese:0.1', example: MP3}
  - {match: '.{3,} 1[01]|. 10', say: 'english:0.85 japanese:0.15', example: Windows 11}
  - {match: '(iphone|ff|pixel) 1\d', say: 'english:0.6 japanese:0.4', example: iPhone 15}
  - {match: '.* 1\d', say: 'japanese:0.75 english:0.25', example: F-15}
  - {match: '.* \d\d', say: 'japanese:0.9 english:0.1', example: Windows 95}
  - {match: '.* \d{3,5}', say: 'japanese:0.8 digits:0.2', example: ISO 9001}
  - {match: '.* \d+', say: 'digits:0.9 japanese:0.1', example: a serial number}

# Digits before letters. A form that no pattern matches is a number and a unit, or two words.
# Case counts here: 5G is a network, 5g a weight.
before letters:
  - {match: '[2-4]D(S|CG|CAD|X)?|[2-4]d', say: 'english', example: 3D}
  - {match: '[2-6]G', say: 'english:0.85 japanese:0.15', example: 5G}
  - {match: '[2-58]K|[48]k', say: 'japanese:0.85 english:0.15', example: 4K}
  - {match: '1S?(L?DK|K|R)', say: 'english:0.9 japanese:0.1', example: 1LDK}
  - {match: '[2-9]S?L?DK|4WD', say: 'digits:0.55 japanese:0.35 english:0.1', example: 3LDK}
  - {match: '[1-9](?i:way|days|on\d|in\d|to\d|by\d)', say: 'english:0.95 japanese:0.05', example: 2WAY}
  - {match: '2(WD|FA|PM|AM|NE1)|3(PL|GPP|COINS)|[1-9][A-Z][a-z]{4,}', say: 'english:0.85 japanese:0.15', example: 1Password}

signs:
  '&': アンド
  '+': プラス
  '#': シャープ
  '.': ドット

# A run of w at the end of a Japanese clause.
laughter: ワラ

# After these, a word is a name. The router learns one weight for them all.
honorifics: [さん, さま, 様, くん, 君, ちゃん, 氏, 殿, 先生, 先輩, 選手, 監督, 社長, 会長, 部長,
             課長, 教授, 博士, 議員, 首相, 大臣, 知事, 夫妻, 家]

# Digits that would be English in a name are a count before these: PS4版, but PC4台.
counters: [台, 本, 個, 枚, 人, 名, 件, 回, 階, 号, 番, 円, 年, 月, 日, 時, 時間, 分, 秒, 倍, 位,
           点, 歳, 社, 冊, 曲, 機, 基, 種, 種類, 杯, 泊, 週, 週間, 期, 話, 巻, 勝, 敗, 割, 度, つ,
           か月, ヶ月, カ月, 周年, 年間, 日間, 店舗, 系, 千, 万, 億, 兆]

# Before another word these are the small words of a foreign name, unless they are in capitals.
particles: {al: アル, da: ダ, de: デ, di: ディ, du: デュ, el: エル, en: エン, et: エ, il: イル, la: ラ,
            le: ル, lo: ロ, un: アン}

# After these, A is a letter and not the article.
lettered: [type, class, plan, group, series, grade, level, model, side, part, vitamin, hepatitis,
           influenza, protein, option, pattern, team, block, gate, room, hall, appendix, case, user]

# Two capitals are initials (AT, OR, US), except these.
two-letter words: ['ON', 'NO', GO, UP, MY, WE, HI, OH, IF, IN]
