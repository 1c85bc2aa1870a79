# The format is described in docs/rules.md.
version: 2
description: >-
  The regular changes of everyday speech, each held to the kinds of word that have it. A probability
  with four digits is the one that was published for the Corpus of Spontaneous Japanese (see csj).
  The others are a model's estimates, and no count stands behind them.
sounds_out: 0.9713
rules:
  # Vowels that kana spells apart are one long vowel. `sounds_out` does this for known words.
  - {rule: "e i → e:", probability: 0.7, kinds: [unknown chinese], example: "圭哉 ケイヤサイ → ケーヤサイ"}
  - {rule: "o u → o:", probability: 0.7, kinds: [unknown chinese], example: "宇宙 ソウラ → ソーラ"}
  - {rule: "u u → u:", probability: 0.7, kinds: [unknown chinese], example: "勇気 ユウシ → ユーシ"}
  - {rule: "o u → o: / _ #", probability: 0.15, kinds: [common verb], example: "思う オモウ → オモー"}
  - {rule: "i u → y u: / # _ #", probability: 0.7, words: [言う], example: "言う イウ → ユー"}
  - {rule: "i → y u / # _ q #", probability: 0.2, words: [言う], example: "言っ イッ → ユッ"}
  - {rule: "i → y u / # _ w a #", probability: 0.15, words: [言う], example: "言わ イワ → ユワ"}

  # A long vowel at the end is clipped after a heavy syllable, in the words that are said most.
  - {rule: "o: → o / # h o N t _ + n i", probability: 0.8680, words: [本当], example: "本当に ホントーニ → ホントニ"}
  - {rule: "o: → o / q k _ #", probability: 0.2, kinds: [common chinese noun, chatty chinese], example: "学校 ガッコー → ガッコ"}
  - {rule: "o: → o / N t _ #", probability: 0.15, kinds: &everyday [common chatty chinese], example: "本当 ホントー → ホント"}
  - {rule: "o: → o / N d _ #", probability: 0.15, kinds: *everyday, example: "運動 ウンドー → ウンド"}
  - {rule: "o: → o / N k _ #", probability: 0.15, kinds: *everyday, example: "健康 ケンコー → ケンコ"}
  - {rule: "o: → o / N ky _ #", probability: 0.15, kinds: *everyday, example: "勉強 ベンキョー → ベンキョ"}
  - {rule: "e: → e / e N s _ #", probability: 0.15, kinds: [common chinese noun], example: "先生 センセー → センセ"}
  - {rule: "e: → e / N k _ #", probability: 0.15, words: [関係], example: "関係 カンケー → カンケ"}
  - {rule: "o: → o / _ #", probability: 0.2, words: [本当, 弁当, 面倒, 貧乏, 格好, 女房, 辛抱, 可哀想, 野郎, 最高, 高校, 銀行, 番号, 泥棒, 鉄砲, 線香, 有り難う, 御早う, 御目出度う, 御馳走], example: "弁当 ベントー → ベント"}
  - {rule: "o: → o / _ +", probability: 0.2, words: [面倒, 格好, 貧乏, 一生, 誕生, 御馳走, 馳走], example: "一生懸命 イッショーケンメー → イッショケンメー"}
  - {rule: "o: → o / j _ b u #", probability: 0.25, words: [大丈夫], example: "大丈夫 ダイジョーブ → ダイジョブ"}
  - {rule: "o: → o / # s a y _ n a r a", probability: 0.4, example: "さようなら サヨーナラ → サヨナラ"}
  - {rule: "o: → o / _ #", probability: 0.2, kinds: [common volitional], example: "行こう イコー → イコ"}
  - {rule: "o: → o / _ #", probability: 0.3, kinds: [volitional auxiliary], example: "でしょう デショー → デショ"}

  # ク, キ and ツ lose their vowel before a like consonant, in Chinese-origin words and compounds.
  - {rule: "k u → q / a _ k", probability: 0.1818, kinds: [chinese], example: "各国 カクコク → カッコク"}
  - {rule: "k u → q / _ k", probability: 0.3, kinds: [chinese], example: "旅客機 リョカクキ → リョカッキ"}
  - {rule: "k u → q / _ ky", probability: 0.2, kinds: [chinese], example: "北極 ホクキョク → ホッキョク"}
  - {rule: "k u → q / _ + k", probability: 0.3, kinds: [chinese], example: "水族館 スイゾクカン → スイゾッカン"}
  - {rule: "k u → q / _ + ky", probability: 0.2, kinds: [chinese], example: "大学教授 ダイガクキョージュ → ダイガッキョージュ"}
  - {rule: "k i → q / e _ k", probability: 0.2, kinds: [chinese], example: "的確 テキカク → テッカク"}
  - {rule: "k i → q / e _ + k", probability: 0.15, kinds: [chinese], example: "爆撃機 バクゲキキ → バクゲッキ"}
  - {rule: "ts u → q / _ + t a", probability: 0.2162, kinds: [chinese], example: "熱対策 ネツタイサク → ネッタイサク"}
  - {rule: "ts u → q / _ + t e", probability: 0.15, kinds: [chinese], example: "現実的 ゲンジツテキ → ゲンジッテキ"}

  # A mora of a native word becomes ッ.
  - {rule: "k i → q / # h i _ k", probability: 0.15, kinds: [native verb], example: "引き返す ヒキカエス → ヒッカエス"}
  - {rule: "k i → q / # ts u _ k", probability: 0.2, kinds: [native verb], example: "突き返す ツキカエス → ツッカエス"}
  - {rule: "r i → q / # t o _ k a", probability: 0.15, words: [取り替える, 取り換える, 取り掛かる], example: "取り替える トリカエル → トッカエル"}
  - {rule: "t a → q / # a _ t a", probability: 0.3, kinds: [native], example: "暖かい アタタカイ → アッタカイ"}
  - {rule: "k o → q / # d o _ + k a", probability: 0.3, words: [何処], example: "どこか ドコカ → ドッカ"}

  # シュ and ジュ are said as シ and ジ.
  - {rule: "u → i / j _ ts u", probability: 0.15, kinds: [common chinese], example: "技術 ギジュツ → ギジツ"}
  - {rule: "u → i / j _ ts u", probability: 0.15, words: [美術, 魔術, 学術], example: "美術館 ビジュツカン → ビジツカン"}
  - {rule: "u → i / j _ k u", probability: 0.15, words: [新宿, 原宿, 半熟], example: "新宿 シンジュク → シンジク"}
  - {rule: "u → i / sh _ k u", probability: 0.15, words: [宿題, 下宿, 合宿, 宿泊, 祝日], example: "宿題 シュクダイ → シクダイ"}
  - {rule: "u j u → i j i / sh _ ts u", probability: 0.15, kinds: [chinese], example: "手術 シュジュツ → シジツ"}
  - {rule: "u → i / # j _ q", probability: 0.3, words: [十], example: "十回 ジュッカイ → ジッカイ"}
  - {rule: "i → u / # j _ q", probability: 0.4, words: [十], example: "十回 ジッカイ → ジュッカイ"}
  - {rule: "sh → h / _ i ch i", probability: 0.1072, words: [七, 質屋], example: "七 シチ → ヒチ"}

  # A mora becomes ン.
  - {rule: "n i → N / ch i + _ ch i", probability: 0.3891, example: "一日 イチニチ → イチンチ"}
  - {rule: "n i → N / ch i _ ch i", probability: 0.3891, example: "一日 イチニチ → イチンチ"}
  - {rule: "n i → N / m a i _ ch i", probability: 0.2, example: "毎日 マイニチ → マインチ"}
  - {rule: "n i → N / # n a _ + k a", probability: 0.4, words: [何], example: "何か ナニカ → ナンカ"}
  - {rule: "n i → N / # n a _ + m o #", probability: 0.2, words: [何], example: "何も ナニモ → ナンモ"}
  - {rule: "n o → N / m o _ #", probability: 0.15, kinds: [long native noun, long mixed noun], example: "食べ物 タベモノ → タベモン"}
  - {rule: "n o → N / # m o _ #", probability: 0.2, words: [物, もの], example: "もの モノ → モン"}
  - {rule: "r a → N / _ + n a", probability: 0.25, kinds: [verb], example: "分からない ワカラナイ → ワカンナイ"}
  - {rule: "r u → N / _ + n o #", probability: 0.15, kinds: [verb, auxiliary], example: "するの スルノ → スンノ"}
  - {rule: "r e → N / _ + n a", probability: 0.15, words: [呉れる, られる, 知れる], example: "くれない クレナイ → クンナイ"}
  - {rule: "r i → N / _ + n a", probability: 0.15, words: [足りる], example: "足りない タリナイ → タンナイ"}

  # The ending of a short adjective fuses, in rough speech.
  - {rule: "a i → e: / _ #", probability: 0.12, kinds: &blunt [common short last adjective], example: "高い タカイ → タケー"}
  - {rule: "o i → e: / _ #", probability: 0.12, kinds: *blunt, example: "遅い オソイ → オセー"}
  - {rule: "w a i → e: / _ #", probability: 0.12, kinds: *blunt, example: "怖い コワイ → コエー"}
  - {rule: "y a i → e: / _ #", probability: 0.12, kinds: *blunt, example: "早い ハヤイ → ハエー"}
  - {rule: "y o i → e: / u _ #", probability: 0.12, kinds: *blunt, example: "強い ツヨイ → ツエー"}
  - {rule: "o i → e: / s u g _ #", probability: 0.2, kinds: [last], words: [凄い], example: "すごい スゴイ → スゲー"}
  - {rule: "a i → e: / + n _ #", probability: 0.12, kinds: [last], words: [ない], example: "知らない シラナイ → シラネー"}

  # ン before a vowel is a long nasal vowel.
  - {rule: "e N → e: / _ i N", probability: 0.25, kinds: [chinese], example: "原因 ゲンイン → ゲーイン"}

  # A phone is dropped.
  - {rule: "i → ∅ / t a _ i k", probability: 0.4782, kinds: [chinese], example: "体育 タイイク → タイク"}
  - {rule: "i → ∅ / y u _ i ts u", probability: 0.2, kinds: [chinese], example: "唯一 ユイイツ → ユイツ"}
  - {rule: "i → ∅ / t e + _", probability: 0.45, words: [居る], example: "見ている ミテイル → ミテル"}
  - {rule: "i → ∅ / d e + _", probability: 0.45, words: [居る], example: "読んでいる ヨンデイル → ヨンデル"}
  - {rule: "i → ∅ / t e + _ k", probability: 0.25, words: [行く], example: "持っていく モッテイク → モッテク"}
  - {rule: "e → ∅ / _ + o k", probability: 0.3, words: [て], example: "見ておく ミテオク → ミトク"}
  - {rule: "m → ∅ / # s u _ i + m a s e", probability: 0.4, example: "すみません スミマセン → スイマセン"}
  - {rule: "w → ∅ / # _ a t a sh i", probability: 0.15, words: [私], example: "私 ワタシ → アタシ"}
  - {rule: "r → ∅ / s o _ e + d e #", probability: 0.1051, example: "それで ソレデ → ソエデ"}
  - {rule: "r o → ∅ / k o _ #", probability: 0.2, words: [所, 台所], example: "所 トコロ → トコ"}
  - {rule: "a w a → a: / a g _ #", probability: 0.1379, kinds: [common long name], example: "神奈川 カナガワ → カナガー"}

  # A glide parts two vowels.
  - {rule: "∅ → w / b a _ a i", probability: 0.15, words: [場合], example: "場合 バアイ → バワイ"}
  - {rule: "∅ → w / g u _ a i", probability: 0.2, kinds: [mixed noun, native noun], example: "具合 グアイ → グワイ"}
  - {rule: "∅ → y / sh i _ a w a s e", probability: 0.15, example: "幸せ シアワセ → シヤワセ"}

  # Loanwords.
  - {rule: "v → b", probability: 0.45, kinds: [loan, name], example: "ヴァイオリン ヴァイオリン → バイオリン"}
  - {rule: "e i → e:", probability: 0.25, kinds: [loan], example: "メイン メイン → メーン"}
  - {rule: "a: → a / e: t _ #", probability: 0.3563, kinds: [long loan], example: "エレベーター エレベーター → エレベータ"}
  - {rule: "w → u / _ i", probability: 0.25, kinds: &foreign [loan, name], example: "ウィンク ウィンク → ウインク"}
  - {rule: "w → u / _ e", probability: 0.25, kinds: *foreign, example: "ウェブ ウェブ → ウエブ"}
  - {rule: "w → u / _ o", probability: 0.2, kinds: *foreign, example: "ウォッチ ウォッチ → ウオッチ"}
  - {rule: "∅ → y / a i _ a", probability: 0.25, kinds: [loan], example: "サファイア サファイア → サファイヤ"}
  - {rule: "∅ → y / r i _ a #", probability: 0.15, kinds: *foreign, example: "イタリア イタリア → イタリヤ"}
  - {rule: "i → i: / t _ #", probability: 0.3, kinds: [long loan], example: "セキュリティ セキュリティ → セキュリティー"}
  - {rule: "g → k / q _ u #", probability: 0.25, words: [バッグ, ビッグ, ドッグ, ドラッグ, ハンドバッグ, ホットドッグ, デバッグ], example: "バッグ バッグ → バック"}
  - {rule: "d → t / q _ o #", probability: 0.25, words: [ベッド, グッド, デッド, バッド, ゴッド, ハイブリッド], example: "ベッド ベッド → ベット"}
  - {rule: "j → ch / q _ i #", probability: 0.25, words: [バッジ], example: "バッジ バッジ → バッチ"}

  # Single words.
  - {rule: "N i → i N / # f u _ k i", probability: 0.25, words: [雰囲気], example: "雰囲気 フンイキ → フインキ"}
  - {rule: "i → y u / # _ k u #", probability: 0.15, words: [行く], example: "行く イク → ユク"}
  - {rule: "i → y u / # _ k i", probability: 0.3, words: [行き, 行き先, 行き来, 行き止まり, 行き場], example: "行き先 イキサキ → ユキサキ"}
  - {rule: "n a → N / # a _ t a", probability: 0.15, words: [貴方], example: "あなた アナタ → アンタ"}
  - {rule: "o → o: / # j _ o:", probability: 0.4, words: [女王], example: "女王 ジョオー → ジョーオー"}
  - {rule: "i my u → u m i / # sh _ r e:", probability: 0.25, kinds: [loan], example: "シミュレーション シミュレーション → シュミレーション"}
  - {rule: "my u → m i / # k o _ n i k e:", probability: 0.2, kinds: [loan], example: "コミュニケーション コミュニケーション → コミニケーション"}
  - {rule: "i: s → i q ch / # ch _ a", probability: 0.25, words: [小さい, 小さな], example: "小さい チーサイ → チッチャイ"}
  - {rule: "o: → o q / # _ k i n a", probability: 0.15, words: [大きな], example: "大きな オーキナ → オッキナ"}
  - {rule: "b → m / # s a _ i sh", probability: 0.25, words: [寂しい], example: "寂しい サビシー → サミシー"}
  - {rule: "r i → ∅ / # y a q p a _ #", probability: 0.2, example: "やっぱり ヤッパリ → ヤッパ"}
  - {rule: "r i → ∅ / # a N m a _ #", probability: 0.2, example: "あんまり アンマリ → アンマ"}
  - {rule: "r i → ∅ / # b a q k a _ #", probability: 0.2, example: "ばっかり バッカリ → バッカ"}
  - {rule: "r e → ∅ / # k e _ d o", probability: 0.3, words: [けれど], example: "けれど ケレド → ケド"}
exceptions:
  # A ク that is a whole word, or starts one, keeps its vowel.
  - {rule: "k u → q / # _ k"}
  - {rule: "k u → q / # _ ky"}
  - {rule: "k u → q / # _ + k"}
  - {rule: "k u → q / N _ k"}
  - {rule: "k u → q / N _ + k"}
  # A glide goes with the fused ending, and an ending needs a stem before it.
  - {rule: "a i → e: / w _ #"}
  - {rule: "a i → e: / y _ #"}
  - {rule: "o i → e: / y _ #"}
  - {rule: "o i → e: / a _ #"}
  - {rule: "o i → e: / # k _ #"}
  - {rule: "w a i → e: / _ #", words: [可愛い]}
  # The conjunctions ものの, ところで and ところが are not clipped.
  - {rule: "n o → N / # m o _ + n o", words: [物, もの]}
  - {rule: "r o → ∅ / k o _ + d e", words: [所]}
  - {rule: "r o → ∅ / k o _ + g a", words: [所]}
