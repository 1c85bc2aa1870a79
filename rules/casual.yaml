# Written by `tts-frontend train rules`. The format is described in docs/rules.md.
version: 2
description: >-
  Learned from the variant forms that UniDic 2.1.2 (the UniDic Consortium; BSD) lists under one
  lemma. The probabilities of its rules of a kind count words, not utterances: each listed form
  counts once, however seldom it is said. Its rules for single words are the forms that people
  write in RealPersonaChat (Yamashita and others; CC BY-SA 4.0), JGLUE (Yahoo Japan and Waseda
  University; CC BY-SA 4.0) and the Tanaka Corpus (Tatoeba; CC BY 2.0 FR). Of 41,343 words, 1,401
  differ from their standard reading; 5,525 more were too unlike it to count. θ1 = 20, θ2 = 0.45,
  least words a rule = 5.
rules:
  # i: → i
  - {rule: "i: → i / i t _ #", probability: 0.4854, kinds: [long loan noun], changed: 100, seen: 206, example: "バニティー バニティー → バニティ"}
  - {rule: "i: → i / a f _ #", probability: 0.4848, kinds: [long loan noun], changed: 16, seen: 33, example: "カリグラフィー カリグラフィー → カリグラフィ"}
  # u → w
  - {rule: "u → w / # _ i", probability: 0.4828, kinds: [long loan noun], changed: 14, seen: 29, example: "ウイッグ ウイッグ → ウィッグ"}
  # o: → o
  - {rule: "o: → o / N b _ #", probability: 0.4516, kinds: [long mixed noun], changed: 14, seen: 31, example: "赤ん坊 アカンボー → アカンボ"}
  # ∅ → N
  - {rule: "∅ → N / # m i _ n a #", probability: 0.4, words: ["皆"], changed: 1265, seen: 1817, example: "皆 ミナ → ミンナ"}
  - {rule: "∅ → N / # a _ m a r i #", probability: 0.19, words: ["余り"], changed: 975, seen: 5263, example: "余り アマリ → アンマリ"}
  - {rule: "∅ → N / # m a _ m a #", probability: 0.15, words: ["侭"], changed: 15, seen: 1019, example: "侭 ママ → マンマ"}
  - {rule: "∅ → N / # o _ n a j i #", probability: 0.15, words: ["同じ"], changed: 10, seen: 1606, example: "同じ オナジ → オンナジ"}
  - {rule: "∅ → N / # t o _ g a", probability: 0.15, words: ["尖る"], changed: 3, seen: 26, example: "尖る トガル → トンガル"}
  # ∅ → q
  - {rule: "∅ → q / # m e _ ch a #", probability: 0.4, words: ["目茶"], changed: 986, seen: 1162, example: "目茶 メチャ → メッチャ"}
  - {rule: "∅ → q / # b a _ k a r i #", probability: 0.26, words: ["ばかり"], changed: 475, seen: 1833, example: "ばかり バカリ → バッカリ"}
  - {rule: "∅ → q / # t o _ t e m o #", probability: 0.15, words: ["迚も"], changed: 297, seen: 2833, example: "迚も トテモ → トッテモ"}
  - {rule: "∅ → q / # s u _ g o", probability: 0.15, words: ["凄い"], changed: 216, seen: 9316, example: "凄い スゴイ → スッゴイ"}
  - {rule: "∅ → q / # o m o i _ k i r i #", probability: 0.4, words: ["思い切り"], changed: 48, seen: 70, example: "思い切り オモイキリ → オモイッキリ"}
  - {rule: "∅ → q / # a s e _ k a k i #", probability: 0.26, words: ["汗かき"], changed: 22, seen: 85, example: "汗かき アセカキ → アセッカキ"}
  - {rule: "∅ → q / # n a ts u _ k o", probability: 0.4, words: ["懐こい"], changed: 22, seen: 24, example: "懐こい ナツコイ → ナツッコイ"}
  - {rule: "∅ → q / # d e _ k a", probability: 0.15, words: ["でかい"], changed: 20, seen: 164, example: "でかい デカイ → デッカイ"}
  - {rule: "∅ → q / # d a i _ k i r a i #", probability: 0.23, words: ["大嫌い"], changed: 11, seen: 48, example: "大嫌い ダイキライ → ダイッキライ"}
  - {rule: "∅ → q / # a _ ts u", probability: 0.15, words: ["熱い"], changed: 6, seen: 306, example: "熱い アツイ → アッツイ"}
  - {rule: "∅ → q / # m e _ ch a k u ch a #", probability: 0.28, words: ["目茶苦茶"], changed: 5, seen: 18, example: "目茶苦茶 メチャクチャ → メッチャクチャ"}
  - {rule: "∅ → q / # n e _ k o r o g a", probability: 0.17, words: ["寝転がる"], changed: 5, seen: 30, example: "寝転がる ネコロガル → ネッコロガル"}
  - {rule: "∅ → q / # m e _ ch a m e ch a #", probability: 0.15, words: ["目茶目茶"], changed: 4, seen: 158, example: "目茶目茶 メチャメチャ → メッチャメチャ"}
  - {rule: "∅ → q / # sh i k a m e _ ts u r a #", probability: 0.4, words: ["顰め面"], changed: 3, seen: 4, example: "顰め面 シカメツラ → シカメッツラ"}
  - {rule: "∅ → q / # ts u _ k a e", probability: 0.4, words: ["支える"], changed: 3, seen: 6, example: "支える ツカエル → ツッカエル"}
  - {rule: "∅ → q / # ts u _ ts u", probability: 0.23, words: ["突く"], changed: 3, seen: 13, example: "突く ツツク → ツッツク"}
  # ∅ → w
  - {rule: "∅ → w / # s a N d o _ i q ch i #", probability: 0.19, words: ["サンドイッチ"], changed: 35, seen: 183, example: "サンドイッチ サンドイッチ → サンドウィッチ"}
  - {rule: "∅ → w / # s u _ i N g u #", probability: 0.33, words: ["スイング"], changed: 6, seen: 18, example: "スイング スイング → スウィング"}
  - {rule: "∅ → w / # s u _ e q t o #", probability: 0.36, words: ["スウェット"], changed: 5, seen: 14, example: "スウェット スエット → スウェット"}
  - {rule: "∅ → w / # s u _ i: t o #", probability: 0.15, words: ["スイート"], changed: 3, seen: 321, example: "スイート スイート → スウィート"}
  # a → a:
  - {rule: "a → a: / # s o f _ #", probability: 0.4, words: ["ソファー"], changed: 299, seen: 410, example: "ソファー ソファ → ソファー"}
  - {rule: "a → a: / # ky a r a k u t _ #", probability: 0.4, words: ["キャラクター"], changed: 231, seen: 234, example: "キャラクター キャラクタ → キャラクター"}
  - {rule: "a → a: / # m e: k _ #", probability: 0.4, words: ["メーカー"], changed: 218, seen: 221, example: "メーカー メーカ → メーカー"}
  - {rule: "a → a: / # b a t _ #", probability: 0.4, words: ["バター"], changed: 197, seen: 203, example: "バター バタ → バター"}
  - {rule: "a → a: / # m o n i t _ #", probability: 0.4, words: ["モニター"], changed: 105, seen: 111, example: "モニター モニタ → モニター"}
  - {rule: "a → a: / # k o N py u: t _ #", probability: 0.4, words: ["コンピューター"], changed: 77, seen: 100, example: "コンピューター コンピュータ → コンピューター"}
  - {rule: "a → a: / # k o N t o r o: r _ #", probability: 0.4, words: ["コントローラー"], changed: 56, seen: 60, example: "コントローラー コントローラ → コントローラー"}
  - {rule: "a → a: / # y u: z _ #", probability: 0.4, words: ["ユーザー"], changed: 54, seen: 62, example: "ユーザー ユーザ → ユーザー"}
  - {rule: "a → a: / # s u p i: k _ #", probability: 0.4, words: ["スピーカー"], changed: 42, seen: 45, example: "スピーカー スピーカ → スピーカー"}
  - {rule: "a → a: / # m e: t _ #", probability: 0.4, words: ["メーター"], changed: 33, seen: 38, example: "メーター メータ → メーター"}
  - {rule: "a → a: / # e r e b e: t _ #", probability: 0.4, words: ["エレベーター"], changed: 23, seen: 26, example: "エレベーター エレベータ → エレベーター"}
  - {rule: "a → a: / # s a: b _ #", probability: 0.4, words: ["サーバー"], changed: 17, seen: 22, example: "サーバー サーバ → サーバー"}
  - {rule: "a → a: / # f i r u t _ #", probability: 0.4, words: ["フィルター"], changed: 12, seen: 15, example: "フィルター フィルタ → フィルター"}
  - {rule: "a → a: / # ch e _ #", probability: 0.18, words: ["チェア"], changed: 9, seen: 49, example: "チェア チェア → チェアー"}
  - {rule: "a → a: / # e _ #", probability: 0.15, words: ["エアー"], changed: 6, seen: 39, example: "エアー エア → エアー"}
  - {rule: "a → a: / # i N s u t o: r _ #", probability: 0.35, words: ["インストーラー"], changed: 6, seen: 17, example: "インストーラー インストーラ → インストーラー"}
  - {rule: "a → a: / # w e _ #", probability: 0.15, words: ["ウエア"], changed: 4, seen: 106, example: "ウエア ウェア → ウェアー"}
  - {rule: "a → a: / # h e _ #", probability: 0.15, words: ["ヘア"], changed: 3, seen: 26, example: "ヘア ヘア → ヘアー"}
  # a: → a
  - {rule: "a: → a / # k o N py u: t _ #", probability: 0.23, words: ["コンピューター"], changed: 23, seen: 100, example: "コンピューター コンピューター → コンピュータ"}
  - {rule: "a: → a / # i N s u t o: r _ #", probability: 0.4, words: ["インストーラー"], changed: 11, seen: 17, example: "インストーラー インストーラー → インストーラ"}
  - {rule: "a: → a / # y u: z _ #", probability: 0.15, words: ["ユーザー"], changed: 8, seen: 62, example: "ユーザー ユーザー → ユーザ"}
  - {rule: "a: → a / # m o n i t _ #", probability: 0.15, words: ["モニター"], changed: 6, seen: 111, example: "モニター モニター → モニタ"}
  - {rule: "a: → a / # m e: t _ #", probability: 0.15, words: ["メーター"], changed: 5, seen: 38, example: "メーター メーター → メータ"}
  - {rule: "a: → a / # s a: b _ #", probability: 0.23, words: ["サーバー"], changed: 5, seen: 22, example: "サーバー サーバー → サーバ"}
  - {rule: "a: → a / # k o N t o r o: r _ #", probability: 0.15, words: ["コントローラー"], changed: 4, seen: 60, example: "コントローラー コントローラー → コントローラ"}
  - {rule: "a: → a / # e r e b e: t _ #", probability: 0.15, words: ["エレベーター"], changed: 3, seen: 26, example: "エレベーター エレベーター → エレベータ"}
  - {rule: "a: → a / # f i r u t _ #", probability: 0.2, words: ["フィルター"], changed: 3, seen: 15, example: "フィルター フィルター → フィルタ"}
  - {rule: "a: → a / # ky a r a k u t _ #", probability: 0.15, words: ["キャラクター"], changed: 3, seen: 234, example: "キャラクター キャラクター → キャラクタ"}
  - {rule: "a: → a / # m e: k _ #", probability: 0.15, words: ["メーカー"], changed: 3, seen: 221, example: "メーカー メーカー → メーカ"}
  - {rule: "a: → a / # s u p i: k _ #", probability: 0.15, words: ["スピーカー"], changed: 3, seen: 45, example: "スピーカー スピーカー → スピーカ"}
  # ch → t
  - {rule: "ch → t / # a: _ i s u t o #", probability: 0.4, words: ["アーチスト"], changed: 234, seen: 243, example: "アーチスト アーチスト → アーティスト"}
  - {rule: "ch → t / # r o m a N _ i q k u #", probability: 0.23, words: ["ロマンチック"], changed: 3, seen: 13, example: "ロマンチック ロマンチック → ロマンティック"}
  # f → h
  - {rule: "f → h / # i y a _ o N #", probability: 0.4, words: ["イヤホン"], changed: 109, seen: 120, example: "イヤホン イヤフォン → イヤホン"}
  - {rule: "f → h / # p u r a q t o _ o: m u #", probability: 0.4, words: ["プラットホーム"], changed: 38, seen: 65, example: "プラットホーム プラットフォーム → プラットホーム"}
  - {rule: "f → h / # h e q d o _ o N #", probability: 0.4, words: ["ヘッドホン"], changed: 25, seen: 32, example: "ヘッドホン ヘッドフォン → ヘッドホン"}
  - {rule: "f → h / # y u n i _ o: m u #", probability: 0.18, words: ["ユニホーム"], changed: 22, seen: 125, example: "ユニホーム ユニフォーム → ユニホーム"}
  # h → f
  - {rule: "h → f / # y u n i _ o: m u #", probability: 0.4, words: ["ユニホーム"], changed: 103, seen: 125, example: "ユニホーム ユニホーム → ユニフォーム"}
  - {rule: "h → f / # p u r a q t o _ o: m u #", probability: 0.4, words: ["プラットホーム"], changed: 27, seen: 65, example: "プラットホーム プラットホーム → プラットフォーム"}
  - {rule: "h → f / # i y a _ o N #", probability: 0.15, words: ["イヤホン"], changed: 11, seen: 120, example: "イヤホン イヤホン → イヤフォン"}
  - {rule: "h → f / # h e q d o _ o N #", probability: 0.22, words: ["ヘッドホン"], changed: 7, seen: 32, example: "ヘッドホン ヘッドホン → ヘッドフォン"}
  # h → q p
  - {rule: "h → q p / # y a _ a r i #", probability: 0.4, words: ["矢張り"], changed: 2471, seen: 3987, example: "矢張り ヤハリ → ヤッパリ"}
  - {rule: "h → q p / # y o _ o d o #", probability: 0.4, words: ["余程"], changed: 28, seen: 64, example: "余程 ヨホド → ヨッポド"}
  - {rule: "h → q p / # k a t a _ a sh i #", probability: 0.4, words: ["片端"], changed: 4, seen: 5, example: "片端 カタハシ → カタッパシ"}
  - {rule: "h → q p / # k u s a _ a r a #", probability: 0.4, words: ["草原"], changed: 4, seen: 5, example: "草原 クサハラ → クサッパラ"}
  # i → i:
  - {rule: "i → i: / # p a: t _ #", probability: 0.4, words: ["パーティー"], changed: 316, seen: 341, example: "パーティー パーティ → パーティー"}
  - {rule: "i → i: / # k a r o r _ #", probability: 0.4, words: ["カロリー"], changed: 193, seen: 198, example: "カロリー カロリ → カロリー"}
  - {rule: "i → i: / # m i s u t e r _ #", probability: 0.4, words: ["ミステリー"], changed: 102, seen: 126, example: "ミステリー ミステリ → ミステリー"}
  - {rule: "i → i: / # b a q t e r _ #", probability: 0.4, words: ["バッテリー"], changed: 67, seen: 72, example: "バッテリー バッテリ → バッテリー"}
  - {rule: "i → i: / # h e b _ #", probability: 0.4, words: ["ヘビー"], changed: 26, seen: 32, example: "ヘビー ヘビ → ヘビー"}
  - {rule: "i → i: / # b a r a e t _ #", probability: 0.2, words: ["バラエティー"], changed: 16, seen: 81, example: "バラエティー バラエティ → バラエティー"}
  - {rule: "i → i: / # b o d _ #", probability: 0.32, words: ["ボディー"], changed: 16, seen: 50, example: "ボディー ボディ → ボディー"}
  - {rule: "i → i: / # m e r o d _ #", probability: 0.4, words: ["メロディー"], changed: 13, seen: 24, example: "メロディー メロディ → メロディー"}
  - {rule: "i → i: / # k u o r i t _ #", probability: 0.15, words: ["クオリティー"], changed: 11, seen: 77, example: "クオリティー クオリティ → クオリティー"}
  - {rule: "i → i: / # sh i t _ #", probability: 0.24, words: ["シティー"], changed: 7, seen: 29, example: "シティー シティ → シティー"}
  - {rule: "i → i: / # f u r u: t _ #", probability: 0.36, words: ["フルーティー"], changed: 5, seen: 14, example: "フルーティー フルーティ → フルーティー"}
  - {rule: "i → i: / # k o my u n i t _ #", probability: 0.19, words: ["コミュニティー"], changed: 5, seen: 27, example: "コミュニティー コミュニティ → コミュニティー"}
  - {rule: "i → i: / # j a: j _ #", probability: 0.4, words: ["ジャージー"], changed: 4, seen: 9, example: "ジャージー ジャージ → ジャージー"}
  - {rule: "i → i: / # k a t e g o r _ #", probability: 0.4, words: ["カテゴリー"], changed: 3, seen: 7, example: "カテゴリー カテゴリ → カテゴリー"}
  - {rule: "i → i: / # r e d _ #", probability: 0.15, words: ["レディー"], changed: 3, seen: 30, example: "レディー レディ → レディー"}
  - {rule: "i → i: / # r i a r i t _ #", probability: 0.17, words: ["リアリティー"], changed: 3, seen: 18, example: "リアリティー リアリティ → リアリティー"}
  # i → q
  - {rule: "i → q / # o _ k a k e", probability: 0.17, words: ["追い掛ける"], changed: 14, seen: 84, example: "追い掛ける オイカケル → オッカケル"}
  # i: → i
  - {rule: "i: → i / # k u o r i t _ #", probability: 0.4, words: ["クオリティー"], changed: 66, seen: 77, example: "クオリティー クオリティー → クオリティ"}
  - {rule: "i: → i / # b a r a e t _ #", probability: 0.4, words: ["バラエティー"], changed: 65, seen: 81, example: "バラエティー バラエティー → バラエティ"}
  - {rule: "i: → i / # p a: t _ #", probability: 0.15, words: ["パーティー"], changed: 25, seen: 341, example: "パーティー パーティー → パーティ"}
  - {rule: "i: → i / # m i s u t e r _ #", probability: 0.19, words: ["ミステリー"], changed: 24, seen: 126, example: "ミステリー ミステリー → ミステリ"}
  - {rule: "i: → i / # k o my u n i t _ #", probability: 0.4, words: ["コミュニティー"], changed: 22, seen: 27, example: "コミュニティー コミュニティー → コミュニティ"}
  - {rule: "i: → i / # r i a r i t _ #", probability: 0.4, words: ["リアリティー"], changed: 15, seen: 18, example: "リアリティー リアリティー → リアリティ"}
  - {rule: "i: → i / # m e r o d _ #", probability: 0.4, words: ["メロディー"], changed: 11, seen: 24, example: "メロディー メロディー → メロディ"}
  - {rule: "i: → i / # f u r u: t _ #", probability: 0.4, words: ["フルーティー"], changed: 9, seen: 14, example: "フルーティー フルーティー → フルーティ"}
  - {rule: "i: → i / # b a q t e r _ #", probability: 0.15, words: ["バッテリー"], changed: 5, seen: 72, example: "バッテリー バッテリー → バッテリ"}
  - {rule: "i: → i / # j a: j _ #", probability: 0.4, words: ["ジャージー"], changed: 5, seen: 9, example: "ジャージー ジャージー → ジャージ"}
  - {rule: "i: → i / # k a r o r _ #", probability: 0.15, words: ["カロリー"], changed: 5, seen: 198, example: "カロリー カロリー → カロリ"}
  - {rule: "i: → i / # k a t e g o r _ #", probability: 0.4, words: ["カテゴリー"], changed: 4, seen: 7, example: "カテゴリー カテゴリー → カテゴリ"}
  # k i → q
  - {rule: "k i → q / # f u _ t o", probability: 0.4, words: ["吹き飛ぶ"], changed: 20, seen: 27, example: "吹き飛ぶ フキトブ → フットブ"}
  - {rule: "k i → q / # f u _ t o b a", probability: 0.36, words: ["吹き飛ばす"], changed: 4, seen: 11, example: "吹き飛ばす フキトバス → フットバス"}
  # n i → N
  - {rule: "n i → N / # n a _ s e #", probability: 0.4, words: ["何せ"], changed: 25, seen: 40, example: "何せ ナニセ → ナンセ"}
  # n o → N
  - {rule: "n o → N / # k o m a r i m o _ #", probability: 0.16, words: ["困り物"], changed: 3, seen: 19, example: "困り物 コマリモノ → コマリモン"}
  # o: → o
  - {rule: "o: → o / # h o N t _ #", probability: 0.33, words: ["本当"], changed: 2288, seen: 6834, example: "本当 ホントー → ホント"}
  - {rule: "o: → o / # k a q k _ #", probability: 0.4, words: ["格好"], changed: 742, seen: 856, example: "格好 カッコー → カッコ"}
  - {rule: "o: → o / # m e N d _ #", probability: 0.2, words: ["面倒"], changed: 185, seen: 923, example: "面倒 メンドー → メンド"}
  - {rule: "o: → o / # ch o: ch _ #", probability: 0.4, words: ["蝶々"], changed: 4, seen: 7, example: "蝶々 チョーチョー → チョーチョ"}
  - {rule: "o: → o / # r a q ky _ #", probability: 0.4, words: ["辣韮"], changed: 3, seen: 6, example: "辣韮 ラッキョー → ラッキョ"}
  - {rule: "o: → o / # t o: t _ #", probability: 0.15, words: ["到頭"], changed: 3, seen: 31, example: "到頭 トートー → トート"}
  # o: → o q
  - {rule: "o: → o q / # _", probability: 0.15, words: ["大きい"], changed: 17, seen: 1883, example: "大きい オーキー → オッキー"}
  # r i → q
  - {rule: "r i → q / # t o _ ts u", probability: 0.4, words: ["取り付く"], changed: 21, seen: 25, example: "取り付く トリツク → トッツク"}
  - {rule: "r i → q / # t o _ k u", probability: 0.15, words: ["取り組む"], changed: 3, seen: 27, example: "取り組む トリクム → トックム"}
  # r u → q
  - {rule: "r u → q / # u _ s a", probability: 0.15, words: ["煩い"], changed: 8, seen: 176, example: "煩い ウルサイ → ウッサイ"}
  # t → ch
  - {rule: "t → ch / # r o m a N _ i q k u #", probability: 0.4, words: ["ロマンチック"], changed: 10, seen: 13, example: "ロマンチック ロマンティック → ロマンチック"}
  - {rule: "t → ch / # a: _ i s u t o #", probability: 0.15, words: ["アーチスト"], changed: 9, seen: 243, example: "アーチスト アーティスト → アーチスト"}
  # t a → q
  - {rule: "t a → q / # a _ t a k a", probability: 0.18, words: ["温かい"], changed: 67, seen: 371, example: "温かい アタタカイ → アッタカイ"}
  - {rule: "t a → q / # a _ t a m a", probability: 0.21, words: ["温まる"], changed: 13, seen: 63, example: "温まる アタタマル → アッタマル"}
  - {rule: "t a → q / # a _ t a m e", probability: 0.15, words: ["温める"], changed: 13, seen: 99, example: "温める アタタメル → アッタメル"}
  # ts u → q
  - {rule: "ts u → q / # k a _ t e #", probability: 0.15, words: ["嘗て"], changed: 5, seen: 104, example: "嘗て カツテ → カッテ"}
  # u → w
  - {rule: "u → w / # _ o: k i N g u #", probability: 0.4, words: ["ウォーキング"], changed: 215, seen: 219, example: "ウォーキング ウオーキング → ウォーキング"}
  - {rule: "u → w / # _ i: k u #", probability: 0.4, words: ["ウイーク"], changed: 31, seen: 35, example: "ウイーク ウイーク → ウィーク"}
  - {rule: "u → w / # _ e q t o #", probability: 0.4, words: ["ウエット"], changed: 27, seen: 36, example: "ウエット ウエット → ウェット"}
  - {rule: "u → w / # _ i N d o: #", probability: 0.4, words: ["ウインドー"], changed: 23, seen: 55, example: "ウインドー ウインドー → ウィンドー"}
  - {rule: "u → w / # _ i N n a: #", probability: 0.22, words: ["ウィンナ"], changed: 15, seen: 67, example: "ウィンナ ウインナー → ウィンナー"}
  - {rule: "u → w / # _ i N t a: #", probability: 0.4, words: ["ウインター"], changed: 14, seen: 20, example: "ウインター ウインター → ウィンター"}
  - {rule: "u → w / # _ i s u k i: #", probability: 0.29, words: ["ウイスキー"], changed: 14, seen: 49, example: "ウイスキー ウイスキー → ウィスキー"}
  - {rule: "u → w / # _ e d i N g u #", probability: 0.4, words: ["ウエディング"], changed: 9, seen: 12, example: "ウエディング ウエディング → ウェディング"}
  - {rule: "u → w / # _ i N d o: z u #", probability: 0.15, words: ["ウインドー"], changed: 8, seen: 55, example: "ウインドー ウインドーズ → ウィンドーズ"}
  - {rule: "u → w / # _ i r u s u #", probability: 0.15, words: ["ウイルス"], changed: 6, seen: 50, example: "ウイルス ウイルス → ウィルス"}
  # u e a → w e a:
  - {rule: "u e a → w e a: / # _ #", probability: 0.15, words: ["ウエア"], changed: 4, seen: 106, example: "ウエア ウエア → ウェアー"}
  # w → ∅
  - {rule: "w → ∅ / # s a N d o _ i q ch i #", probability: 0.4, words: ["サンドイッチ"], changed: 148, seen: 183, example: "サンドイッチ サンドウィッチ → サンドイッチ"}
  - {rule: "w → ∅ / # s u _ i: t o #", probability: 0.15, words: ["スイート"], changed: 21, seen: 321, example: "スイート スウィート → スイート"}
  - {rule: "w → ∅ / # s u _ i N g u #", probability: 0.4, words: ["スイング"], changed: 12, seen: 18, example: "スイング スウィング → スイング"}
  - {rule: "w → ∅ / # s u _ e q t o #", probability: 0.4, words: ["スウェット"], changed: 9, seen: 14, example: "スウェット スウェット → スエット"}
  # w → u
  - {rule: "w → u / # _ i N n a: #", probability: 0.4, words: ["ウィンナ"], changed: 52, seen: 67, example: "ウィンナ ウィンナー → ウインナー"}
  - {rule: "w → u / # _ i r u s u #", probability: 0.4, words: ["ウイルス"], changed: 44, seen: 50, example: "ウイルス ウィルス → ウイルス"}
  - {rule: "w → u / # _ i s u k i: #", probability: 0.4, words: ["ウイスキー"], changed: 35, seen: 49, example: "ウイスキー ウィスキー → ウイスキー"}
  - {rule: "w → u / # _ i N d o: #", probability: 0.38, words: ["ウインドー"], changed: 21, seen: 55, example: "ウインドー ウィンドー → ウインドー"}
  - {rule: "w → u / # _ e a #", probability: 0.16, words: ["ウエア"], changed: 17, seen: 106, example: "ウエア ウェア → ウエア"}
  - {rule: "w → u / # _ e q t o #", probability: 0.25, words: ["ウエット"], changed: 9, seen: 36, example: "ウエット ウェット → ウエット"}
  - {rule: "w → u / # _ i N t a: #", probability: 0.3, words: ["ウインター"], changed: 6, seen: 20, example: "ウインター ウィンター → ウインター"}
  - {rule: "w → u / # _ i: k u #", probability: 0.15, words: ["ウイーク"], changed: 4, seen: 35, example: "ウイーク ウィーク → ウイーク"}
  - {rule: "w → u / # _ o: k i N g u #", probability: 0.15, words: ["ウォーキング"], changed: 4, seen: 219, example: "ウォーキング ウォーキング → ウオーキング"}
  - {rule: "w → u / # _ e d i N g u #", probability: 0.25, words: ["ウエディング"], changed: 3, seen: 12, example: "ウエディング ウェディング → ウエディング"}
  - {rule: "w → u / # _ e: #", probability: 0.15, words: ["ウエー"], changed: 3, seen: 22, example: "ウエー ウェー → ウエー"}
  - {rule: "w → u / # _ i N d o: z u #", probability: 0.15, words: ["ウインドー"], changed: 3, seen: 55, example: "ウインドー ウィンドーズ → ウインドーズ"}
  # w e a: → u e a
  - {rule: "w e a: → u e a / # _ #", probability: 0.16, words: ["ウエア"], changed: 17, seen: 106, example: "ウエア ウェアー → ウエア"}
  # z → ts
  - {rule: "z → ts / # g u q _ u #", probability: 0.15, words: ["グッズ"], changed: 4, seen: 255, example: "グッズ グッズ → グッツ"}
