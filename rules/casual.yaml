# Written by `tts-frontend train rules`. The format is described in docs/rules.md.
version: 1
description: >-
  Learned from the variant forms that UniDic 2.1.2 (the UniDic Consortium; BSD) lists under one
  lemma. Its probabilities count words, not utterances: each listed form counts once, however
  seldom it is said. Of 46,161 words, 6,137 differ from their standard reading; 849 more were too
  unlike it to count. θ1 = 20, θ2 = 0.1, least words a rule = 3.
rules:
  # a: → a
  - {rule: "a: → a / e: t _ #", probability: 0.3429, changed: 48, seen: 140, example: "メーター メーター → メータ"}
  - {rule: "a: → a / u t _ #", probability: 0.3772, changed: 43, seen: 114, example: "アウター アウター → アウタ"}
  - {rule: "a: → a / r _ #", probability: 0.2614, changed: 23, seen: 88, example: "クーラー クーラー → クーラ"}
  - {rule: "a: → a / b _ #", probability: 0.2019, changed: 21, seen: 104, example: "カバー カバー → カバ"}
  - {rule: "a: → a / s _ #", probability: 0.25, changed: 18, seen: 72, example: "センサー センサー → センサ"}
  - {rule: "a: → a / N t _", probability: 0.25, changed: 17, seen: 68, example: "インター インター → インタ"}
  - {rule: "a: → a / _ #", probability: 0.2222, changed: 16, seen: 72, example: "エアー エアー → エア"}
  - {rule: "a: → a / d _ #", probability: 0.2623, changed: 16, seen: 61, example: "オーダー オーダー → オーダ"}
  - {rule: "a: → a / t _ #", probability: 0.2344, changed: 15, seen: 64, example: "バター バター → バタ"}
  - {rule: "a: → a / n _ #", probability: 0.2414, changed: 14, seen: 58, example: "インナー インナー → インナ"}
  - {rule: "a: → a / q t _ #", probability: 0.3784, changed: 14, seen: 37, example: "カッター カッター → カッタ"}
  - {rule: "a: → a / p _ #", probability: 0.2889, changed: 13, seen: 45, example: "ぱあ パー → パ"}
  - {rule: "a: → a / i z _ #", probability: 0.3333, changed: 13, seen: 39, example: "ディザー ディザー → ディザ"}
  - {rule: "a: → a / m _ #", probability: 0.3077, changed: 12, seen: 39, example: "まあ マー → マ"}
  - {rule: "a: → a / k _ #", probability: 0.1786, changed: 10, seen: 56, example: "ビーカー ビーカー → ビーカ"}
  - {rule: "a: → a / q p _ #", probability: 0.3333, changed: 10, seen: 30, example: "キッパー キッパー → キッパ"}
  - {rule: "a: → a / u ch _ #", probability: 0.2143, changed: 9, seen: 42, example: "カルチャー カルチャー → カルチャ"}
  - {rule: "a: → a / u t _", probability: 0.2432, changed: 9, seen: 37, example: "ヘクタール ヘクタール → ヘクタル"}
  - {rule: "a: → a / i _ #", probability: 0.2812, changed: 9, seen: 32, example: "チアー チアー → チア"}
  - {rule: "a: → a / i t _ #", probability: 0.3214, changed: 9, seen: 28, example: "モニター モニター → モニタ"}
  - {rule: "a: → a / u r _ #", probability: 0.2424, changed: 8, seen: 33, example: "カプラー カプラー → カプラ"}
  - {rule: "a: → a / z _ #", probability: 0.1944, changed: 7, seen: 36, example: "メーザー メーザー → メーザ"}
  - {rule: "a: → a / q s _", probability: 0.3182, changed: 7, seen: 22, example: "ドレッサー ドレッサー → ドレッサ"}
  - {rule: "a: → a / t _ r", probability: 0.2, changed: 6, seen: 30, example: "ターレット ターレット → タレット"}
  - {rule: "a: → a / N d _ #", probability: 0.2143, changed: 6, seen: 28, example: "サンダー サンダー → サンダ"}
  - {rule: "a: → a / y _ #", probability: 0.2609, changed: 6, seen: 23, example: "イヤー イヤー → イヤ"}
  - {rule: "a: → a / o: t _ #", probability: 0.2857, changed: 6, seen: 21, example: "ローター ローター → ロータ"}
  - {rule: "a: → a / # p _", probability: 0.119, changed: 5, seen: 42, example: "ぱあ パー → パ"}
  - {rule: "a: → a / a r _", probability: 0.1667, changed: 5, seen: 30, example: "ソアラー ソアラー → ソアラ"}
  - {rule: "a: → a / g _ #", probability: 0.1852, changed: 5, seen: 27, example: "ビガー ビガー → ビガ"}
  - {rule: "a: → a / _ r", probability: 0.2, changed: 5, seen: 25, example: "スカーレット スカーレット → スカレット"}
  - {rule: "a: → a / a n _", probability: 0.2273, changed: 5, seen: 22, example: "ガバナー ガバナー → ガバナ"}
  - {rule: "a: → a / f _ #", probability: 0.2273, changed: 5, seen: 22, example: "ソファー ソファー → ソファ"}
  - {rule: "a: → a / i n _", probability: 0.2273, changed: 5, seen: 22, example: "デザイナー デザイナー → デザイナ"}
  - {rule: "a: → a / a i _", probability: 0.25, changed: 5, seen: 20, example: "ライアー ライアー → ライア"}
  - {rule: "a: → a / u d _", probability: 0.25, changed: 5, seen: 20, example: "ソルダー ソルダー → ソルダ"}
  - {rule: "a: → a / i b _", probability: 0.1143, changed: 4, seen: 35, example: "ドライバー ドライバー → ドライバ"}
  - {rule: "a: → a / _ s u", probability: 0.129, changed: 4, seen: 31, example: "カースト カースト → カスト"}
  - {rule: "a: → a / j _ #", probability: 0.1333, changed: 4, seen: 30, example: "ページャー ページャー → ページャ"}
  - {rule: "a: → a / d _", probability: 0.1379, changed: 4, seen: 29, example: "ボーダーレス ボーダーレス → ボーダレス"}
  - {rule: "a: → a / i r _", probability: 0.1667, changed: 4, seen: 24, example: "フィラー フィラー → フィラ"}
  - {rule: "a: → a / # f _", probability: 0.1739, changed: 4, seen: 23, example: "ファーザー ファーザー → ファザー"}
  - {rule: "a: → a / a b _", probability: 0.1818, changed: 4, seen: 22, example: "カバー カバー → カバ"}
  - {rule: "a: → a / # sh _", probability: 0.1905, changed: 4, seen: 21, example: "シャーシー シャーシー → シャシー"}
  - {rule: "a: → a / b _", probability: 0.1905, changed: 4, seen: 21, example: "エバーグリーン エバーグリーン → エバグリーン"}
  - {rule: "a: → a / _ j", probability: 0.2, changed: 4, seen: 20, example: "ラージャ ラージャ → ラジャ"}
  - {rule: "a: → a / _ m", probability: 0.1071, changed: 3, seen: 28, example: "アファーマティブ アファーマティブ → アファマティブ"}
  - {rule: "a: → a / q k _ #", probability: 0.1071, changed: 3, seen: 28, example: "コッカー コッカー → コッカ"}
  - {rule: "a: → a / w _ #", probability: 0.1071, changed: 3, seen: 28, example: "アワー アワー → アワ"}
  - {rule: "a: → a / u r _", probability: 0.12, changed: 3, seen: 25, example: "クラーベ クラーベ → クラベ"}
  - {rule: "a: → a / _ t", probability: 0.125, changed: 3, seen: 24, example: "ガーター ガーター → ガター"}
  - {rule: "a: → a / _ j i", probability: 0.1429, changed: 3, seen: 21, example: "タージ タージ → タジ"}
  # i: → i
  - {rule: "i: → i / i t _ #", probability: 0.4819, changed: 120, seen: 249, example: "シティー シティー → シティ"}
  - {rule: "i: → i / t _ #", probability: 0.3947, changed: 30, seen: 76, example: "カティー カティー → カティ"}
  - {rule: "i: → i / d _ #", probability: 0.3766, changed: 29, seen: 77, example: "レディー レディー → レディ"}
  - {rule: "i: → i / o r _ #", probability: 0.3067, changed: 23, seen: 75, example: "カロリー カロリー → カロリ"}
  - {rule: "i: → i / a r _ #", probability: 0.2821, changed: 22, seen: 78, example: "クラリー クラリー → クラリ"}
  - {rule: "i: → i / u t _ #", probability: 0.475, changed: 19, seen: 40, example: "ギルティー ギルティー → ギルティ"}
  - {rule: "i: → i / a f _ #", probability: 0.4737, changed: 18, seen: 38, example: "タフィー タフィー → タフィ"}
  - {rule: "i: → i / N t _", probability: 0.303, changed: 10, seen: 33, example: "パンティー パンティー → パンティ"}
  - {rule: "i: → i / e d _", probability: 0.4, changed: 8, seen: 20, example: "レディー レディー → レディ"}
  - {rule: "i: → i / b _ #", probability: 0.2, changed: 7, seen: 35, example: "ヘビー ヘビー → ヘビ"}
  - {rule: "i: → i / f _", probability: 0.2917, changed: 7, seen: 24, example: "スーフィー スーフィー → スーフィ"}
  - {rule: "i: → i / j _ #", probability: 0.12, changed: 6, seen: 50, example: "ハッジー ハッジー → ハッジ"}
  - {rule: "i: → i / _ r u", probability: 0.1471, changed: 5, seen: 34, example: "スチール スチール → スチル"}
  - {rule: "i: → i / e r _ #", probability: 0.1613, changed: 5, seen: 31, example: "ベリー ベリー → ベリ"}
  - {rule: "i: → i / o r _", probability: 0.1786, changed: 5, seen: 28, example: "オリーブ オリーブ → オリブ"}
  - {rule: "i: → i / _ n a", probability: 0.2, changed: 5, seen: 25, example: "キーナス キーナス → キナス"}
  - {rule: "i: → i / u r _", probability: 0.1081, changed: 4, seen: 37, example: "クリーン クリーン → クリン"}
  - {rule: "i: → i / u r _ #", probability: 0.129, changed: 4, seen: 31, example: "タイムリー タイムリー → タイムリ"}
  - {rule: "i: → i / r _ #", probability: 0.1333, changed: 4, seen: 30, example: "ソーリー ソーリー → ソーリ"}
  - {rule: "i: → i / _ b u", probability: 0.1364, changed: 3, seen: 22, example: "ビーブ ビーブ → ビブ"}
  - {rule: "i: → i / a r _", probability: 0.1429, changed: 3, seen: 21, example: "マリーナ マリーナ → マリナ"}
  - {rule: "i: → i / o j _ #", probability: 0.1429, changed: 3, seen: 21, example: "トポロジー トポロジー → トポロジ"}
  - {rule: "i: → i / N sh _", probability: 0.15, changed: 3, seen: 20, example: "コンシーラー コンシーラー → コンシラー"}
  # q → ∅
  - {rule: "q → ∅ / t i _ k u", probability: 0.1268, changed: 9, seen: 71, example: "オティック オティック → オティク"}
  - {rule: "q → ∅ / i _ k u", probability: 0.1, changed: 8, seen: 80, example: "コミック コミック → コミク"}
  - {rule: "q → ∅ / r a _", probability: 0.1778, changed: 8, seen: 45, example: "フラッグ フラッグ → フラグ"}
  - {rule: "q → ∅ / i _ sh u", probability: 0.2424, changed: 8, seen: 33, example: "キッシュ キッシュ → キシュ"}
  - {rule: "q → ∅ / a _ sh", probability: 0.1207, changed: 7, seen: 58, example: "キャッシュ キャッシュ → キャシュ"}
  - {rule: "q → ∅ / e _ s", probability: 0.1176, changed: 6, seen: 51, example: "エッセー エッセー → エセー"}
  - {rule: "q → ∅ / _ sh i", probability: 0.1304, changed: 6, seen: 46, example: "決して ケッシテ → ケシテ"}
  - {rule: "q → ∅ / o _ k u", probability: 0.1395, changed: 6, seen: 43, example: "徳利 トックリ → トクリ"}
  - {rule: "q → ∅ / i _ sh", probability: 0.122, changed: 5, seen: 41, example: "イグニッション イグニッション → イグニション"}
  - {rule: "q → ∅ / r e _ sh", probability: 0.2, changed: 5, seen: 25, example: "クレッシェンド クレッシェンド → クレシェンド"}
  - {rule: "q → ∅ / i _", probability: 0.25, changed: 5, seen: 20, example: "ちっ チッ → チ"}
  - {rule: "q → ∅ / a _", probability: 0.1379, changed: 4, seen: 29, example: "シャッフル シャッフル → シャフル"}
  - {rule: "q → ∅ / _ g u", probability: 0.1481, changed: 4, seen: 27, example: "ピッグ ピッグ → ピグ"}
  - {rule: "q → ∅ / _ k o", probability: 0.1818, changed: 4, seen: 22, example: "っこ ッコ → コ"}
  - {rule: "q → ∅ / _ s a:", probability: 0.1818, changed: 4, seen: 22, example: "ピアッサー ピアッサー → ピアサー"}
  - {rule: "q → ∅ / e _ t", probability: 0.2, changed: 4, seen: 20, example: "セッター セッター → セター"}
  - {rule: "q → ∅ / e _ t a", probability: 0.1071, changed: 3, seen: 28, example: "焦れったい ジレッタイ → ジレタイ"}
  - {rule: "q → ∅ / i _ d o", probability: 0.1071, changed: 3, seen: 28, example: "ビビッド ビビッド → ビビド"}
  - {rule: "q → ∅ / a _ t", probability: 0.1111, changed: 3, seen: 27, example: "カッテージ カッテージ → カテージ"}
  - {rule: "q → ∅ / k o _ k", probability: 0.1111, changed: 3, seen: 27, example: "コックニー コックニー → コクニー"}
  - {rule: "q → ∅ / n i _ k u", probability: 0.1111, changed: 3, seen: 27, example: "パニック パニック → パニク"}
  - {rule: "q → ∅ / r i _ k u", probability: 0.1111, changed: 3, seen: 27, example: "カトリック カトリック → カトリク"}
  - {rule: "q → ∅ / u _ #", probability: 0.1111, changed: 3, seen: 27, example: "きゅっ キュッ → キュ"}
  - {rule: "q → ∅ / a _ #", probability: 0.1154, changed: 3, seen: 26, example: "かっ カッ → カ"}
  - {rule: "q → ∅ / k e _ t", probability: 0.1154, changed: 3, seen: 26, example: "マーケッター マーケッター → マーケター"}
  - {rule: "q → ∅ / a _ ch", probability: 0.1304, changed: 3, seen: 23, example: "ナッチョ ナッチョ → ナチョ"}
  - {rule: "q → ∅ / r i _ p", probability: 0.1304, changed: 3, seen: 23, example: "リップル リップル → リプル"}
  - {rule: "q → ∅ / m a _", probability: 0.15, changed: 3, seen: 20, example: "驀地 マッシグラ → マシグラ"}
  # ∅ → q
  - {rule: "∅ → q / u: _ #", probability: 0.1324, changed: 18, seen: 136, example: "うう ウー → ウーッ"}
  - {rule: "∅ → q / ch a _ #", probability: 0.1519, changed: 12, seen: 79, example: "かちゃ カチャ → カチャッ"}
  - {rule: "∅ → q / u _ #", probability: 0.1622, changed: 12, seen: 74, example: "くちゅ クチュ → クチュッ"}
  - {rule: "∅ → q / w a: _ #", probability: 0.25, changed: 7, seen: 28, example: "うわー ウワー → ウワーッ"}
  - {rule: "∅ → q / p o _ #", probability: 0.1017, changed: 6, seen: 59, example: "かぽ カポ → カポッ"}
  - {rule: "∅ → q / a _ #", probability: 0.1163, changed: 5, seen: 43, example: "くにゃ クニャ → クニャッ"}
  - {rule: "∅ → q / e _ ch a", probability: 0.1786, changed: 5, seen: 28, example: "目茶 メチャ → メッチャ"}
  - {rule: "∅ → q / e _ t i", probability: 0.125, changed: 4, seen: 32, example: "ブラケティング ブラケティング → ブラケッティング"}
  - {rule: "∅ → q / h o _ #", probability: 0.1333, changed: 4, seen: 30, example: "けほ ケホ → ケホッ"}
  - {rule: "∅ → q / p i _ #", probability: 0.1538, changed: 4, seen: 26, example: "どぴ ドピ → ドピッ"}
  - {rule: "∅ → q / ts u: _ #", probability: 0.1111, changed: 3, seen: 27, example: "つう ツー → ツーッ"}
  - {rule: "∅ → q / j a _ #", probability: 0.1154, changed: 3, seen: 26, example: "じゃ ジャ → ジャッ"}
  - {rule: "∅ → q / n a _ t a", probability: 0.1154, changed: 3, seen: 26, example: "洟垂れ ハナタレ → ハナッタレ"}
  - {rule: "∅ → q / r a _ ch", probability: 0.1429, changed: 3, seen: 21, example: "拉致 ラチ → ラッチ"}
  # u → w
  - {rule: "u → w / # _ i", probability: 0.4211, changed: 16, seen: 38, example: "ウイル ウイル → ウィル"}
  - {rule: "u → w / # _ e", probability: 0.2593, changed: 14, seen: 54, example: "ウエスト ウエスト → ウェスト"}
  - {rule: "u → w / _ e:", probability: 0.4, changed: 12, seen: 30, example: "ウエー ウエー → ウェー"}
  - {rule: "u → w / # _", probability: 0.2157, changed: 11, seen: 51, example: "ウイーク ウイーク → ウィーク"}
  - {rule: "u → w / _ i N", probability: 0.2759, changed: 8, seen: 29, example: "ウインク ウインク → ウィンク"}
  - {rule: "u → w / _ i r", probability: 0.1333, changed: 4, seen: 30, example: "ウイル ウイル → ウィル"}
  # w → u
  - {rule: "w → u / # _ e", probability: 0.4444, changed: 12, seen: 27, example: "ウェア ウェア → ウエア"}
  - {rule: "w → u / _ e a", probability: 0.4583, changed: 11, seen: 24, example: "ウェア ウェア → ウエア"}
  - {rule: "w → u / # _", probability: 0.2045, changed: 9, seen: 44, example: "ウィズ ウィズ → ウイズ"}
  - {rule: "w → u / # _ o:", probability: 0.3478, changed: 8, seen: 23, example: "ウォー ウォー → ウオー"}
  - {rule: "w → u / # _ o", probability: 0.3043, changed: 7, seen: 23, example: "ウォン ウォン → ウオン"}
  - {rule: "w → u / _ e:", probability: 0.3182, changed: 7, seen: 22, example: "アウェー アウェー → アウエー"}
  - {rule: "w → u / _ i", probability: 0.3, changed: 6, seen: 20, example: "ウィズ ウィズ → ウイズ"}
  # o: → o
  - {rule: "o: → o / N b _ #", probability: 0.3036, changed: 17, seen: 56, example: "せんぼう センボー → センボ"}
  - {rule: "o: → o / o r _", probability: 0.1765, changed: 6, seen: 34, example: "女郎 ジョロー → ジョロ"}
  - {rule: "o: → o / r _ r", probability: 0.119, changed: 5, seen: 42, example: "トロール トロール → トロル"}
  - {rule: "o: → o / N t _ #", probability: 0.125, changed: 5, seen: 40, example: "天道 テントー → テント"}
  - {rule: "o: → o / u t _", probability: 0.1081, changed: 4, seen: 37, example: "ストーブ ストーブ → ストブ"}
  - {rule: "o: → o / _ b u", probability: 0.1111, changed: 4, seen: 36, example: "オーブン オーブン → オブン"}
  - {rule: "o: → o / a r _", probability: 0.1212, changed: 4, seen: 33, example: "ハロー ハロー → ハロ"}
  - {rule: "o: → o / _ sh a", probability: 0.1538, changed: 4, seen: 26, example: "ソーシャル ソーシャル → ソシアル"}
  - {rule: "o: → o / s _ sh", probability: 0.2, changed: 4, seen: 20, example: "ソーシャル ソーシャル → ソシアル"}
  - {rule: "o: → o / k _ r u", probability: 0.1111, changed: 3, seen: 27, example: "カテコール カテコール → カテコル"}
  - {rule: "o: → o / _ i #", probability: 0.1154, changed: 3, seen: 26, example: "ボーイ ボーイ → ボイ"}
  # t → ch
  - {rule: "t → ch / s u _ i q", probability: 0.2258, changed: 7, seen: 31, example: "ドメスティック ドメスティック → ドメスチック"}
  - {rule: "t → ch / _ i", probability: 0.1765, changed: 6, seen: 34, example: "ティルト ティルト → チルト"}
  - {rule: "t → ch / u _ i N", probability: 0.2857, changed: 6, seen: 21, example: "シフティング シフティング → シフチング"}
  - {rule: "t → ch / a _ i", probability: 0.1316, changed: 5, seen: 38, example: "ラティス ラティス → ラチス"}
  - {rule: "t → ch / s u _ i", probability: 0.1351, changed: 5, seen: 37, example: "スティフナー スティフナー → スチフナー"}
  - {rule: "t → ch / a N _ i", probability: 0.2273, changed: 5, seen: 22, example: "ハンティング ハンティング → ハンチング"}
  - {rule: "t → ch / u _ i", probability: 0.1379, changed: 4, seen: 29, example: "オプティカル オプティカル → オプチカル"}
  - {rule: "t → ch / _ i k", probability: 0.1739, changed: 4, seen: 23, example: "オプティカル オプティカル → オプチカル"}
  - {rule: "t → ch / N _ i", probability: 0.1739, changed: 4, seen: 23, example: "インセンティブ インセンティブ → インセンチブ"}
  - {rule: "t → ch / k u _ i b", probability: 0.1071, changed: 3, seen: 28, example: "コレクティブ コレクティブ → コレクチブ"}
  - {rule: "t → ch / b a _", probability: 0.1304, changed: 3, seen: 23, example: "バティック バティック → バチック"}
  # a → a:
  - {rule: "a → a: / e _ #", probability: 0.2078, changed: 16, seen: 77, example: "フェア フェア → フェアー"}
  - {rule: "a → a: / o _ #", probability: 0.2414, changed: 7, seen: 29, example: "コア コア → コアー"}
  - {rule: "a → a: / t _ #", probability: 0.1111, changed: 4, seen: 36, example: "データ データ → データー"}
  - {rule: "a → a: / a i _ #", probability: 0.1379, changed: 4, seen: 29, example: "ファイア ファイア → ファイアー"}
  - {rule: "a → a: / w e _", probability: 0.1667, changed: 4, seen: 24, example: "ウェアウルフ ウェアウルフ → ウェアーウルフ"}
  - {rule: "a → a: / u _ #", probability: 0.1071, changed: 3, seen: 28, example: "シュア シュア → シュアー"}
  # ∅ → y
  - {rule: "∅ → y / r i _ a #", probability: 0.2436, changed: 19, seen: 78, example: "キャリア キャリア → キャリヤ"}
  - {rule: "∅ → y / a i _ a #", probability: 0.3448, changed: 10, seen: 29, example: "クワイア クワイア → クワイヤ"}
  - {rule: "∅ → y / o i _ a", probability: 0.1, changed: 3, seen: 30, example: "コイア コイア → コイヤ"}
  - {rule: "∅ → y / n i _ a #", probability: 0.1304, changed: 3, seen: 23, example: "マニア マニア → マニヤ"}
  # k i → q
  - {rule: "k i → q / h i _ k", probability: 0.3478, changed: 8, seen: 23, example: "引き換え ヒキカエ → ヒッカエ"}
  - {rule: "k i → q / i _ k a", probability: 0.1622, changed: 6, seen: 37, example: "引き換え ヒキカエ → ヒッカエ"}
  - {rule: "k i → q / _ t a", probability: 0.1136, changed: 5, seen: 44, example: "突き立つ ツキタツ → ツッタツ"}
  - {rule: "k i → q / u _ t", probability: 0.1212, changed: 4, seen: 33, example: "突き立つ ツキタツ → ツッタツ"}
  - {rule: "k i → q / a _ k o", probability: 0.129, changed: 4, seen: 31, example: "掻き込む カキコム → カッコム"}
  - {rule: "k i → q / i _ ts u", probability: 0.1538, changed: 4, seen: 26, example: "引き攣れ ヒキツレ → ヒッツレ"}
  - {rule: "k i → q / i _ s", probability: 0.1071, changed: 3, seen: 28, example: "引き裂く ヒキサク → ヒッサク"}
  # n o → N
  - {rule: "n o → N / m o _ #", probability: 0.1032, changed: 29, seen: 281, example: "もの モノ → モン"}
  - {rule: "n o → N / o _ #", probability: 0.1481, changed: 4, seen: 27, example: "何の ドノ → ドン"}
  # ch → t
  - {rule: "ch → t / o _ i", probability: 0.1951, changed: 8, seen: 41, example: "ギロチン ギロチン → ギロティン"}
  - {rule: "ch → t / a N _ i", probability: 0.2286, changed: 8, seen: 35, example: "アンチ アンチ → アンティ"}
  - {rule: "ch → t / _ i q", probability: 0.2609, changed: 6, seen: 23, example: "エロチック エロチック → エロティック"}
  - {rule: "ch → t / r o _", probability: 0.1667, changed: 4, seen: 24, example: "ギロチン ギロチン → ギロティン"}
  - {rule: "ch → t / u _ i", probability: 0.1034, changed: 3, seen: 29, example: "プラスチック プラスチック → プラスティック"}
  - {rule: "ch → t / u _ i m", probability: 0.125, changed: 3, seen: 24, example: "オプチミスト オプチミスト → オプティミスト"}
  # i → e
  - {rule: "i → e / # d _", probability: 0.1053, changed: 10, seen: 95, example: "ディグリー ディグリー → デグリー"}
  - {rule: "i → e / N d _", probability: 0.2, changed: 8, seen: 40, example: "インディアン インディアン → インデアン"}
  - {rule: "i → e / # r _ p", probability: 0.3043, changed: 7, seen: 23, example: "リピート リピート → レピート"}
  - {rule: "i → e / r _ a r", probability: 0.1111, changed: 4, seen: 36, example: "リアリスト リアリスト → レアリスト"}
  - {rule: "i → e / d _ k", probability: 0.1, changed: 3, seen: 30, example: "グラディカル グラディカル → グラデカル"}
  # z → s
  - {rule: "z → s / i _ u m", probability: 0.1447, changed: 11, seen: 76, example: "イマジズム イマジズム → イマジスム"}
  - {rule: "z → s / r i _ u m", probability: 0.1569, changed: 8, seen: 51, example: "イデアリズム イデアリズム → イデアリスム"}
  - {rule: "z → s / u: _ u", probability: 0.2, changed: 5, seen: 25, example: "ルーズ ルーズ → ルース"}
  - {rule: "z → s / a _ a k", probability: 0.1111, changed: 3, seen: 27, example: "甘酒 アマザケ → アマサケ"}
  - {rule: "z → s / n i _ u", probability: 0.15, changed: 3, seen: 20, example: "コミュニズム コミュニズム → コミュニスム"}
  # u → ∅
  - {rule: "u → ∅ / _ a m", probability: 0.1852, changed: 5, seen: 27, example: "アニスアミド アニスアミド → アニサミド"}
  - {rule: "u → ∅ / r a _", probability: 0.1026, changed: 4, seen: 39, example: "ラウンド ラウンド → ランド"}
  - {rule: "u → ∅ / a _ N", probability: 0.1212, changed: 4, seen: 33, example: "ラウンド ラウンド → ランド"}
  - {rule: "u → ∅ / _ N d", probability: 0.16, changed: 4, seen: 25, example: "ラウンド ラウンド → ランド"}
  - {rule: "u → ∅ / u r _ o", probability: 0.125, changed: 3, seen: 24, example: "トリフルオペラジン トリフルオペラジン → トリフロペラジン"}
  - {rule: "u → ∅ / ch _ a", probability: 0.1364, changed: 3, seen: 22, example: "アクチュアリー アクチュアリー → アクチャリー"}
  # i → i:
  - {rule: "i → i: / t _ #", probability: 0.3077, changed: 8, seen: 26, example: "エタニティ エタニティ → エタニティー"}
  - {rule: "i → i: / e n _ r u", probability: 0.1034, changed: 6, seen: 58, example: "ジフェニル ジフェニル → ジフェニール"}
  - {rule: "i → i: / i t _", probability: 0.1667, changed: 5, seen: 30, example: "エタニティ エタニティ → エタニティー"}
  # d → j
  - {rule: "d → j / N _ i", probability: 0.1395, changed: 6, seen: 43, example: "インディオ インディオ → インジオ"}
  - {rule: "d → j / _ i k", probability: 0.1667, changed: 5, seen: 30, example: "メディカル メディカル → メジカル"}
  - {rule: "d → j / _ i", probability: 0.1429, changed: 4, seen: 28, example: "バディス バディス → バジス"}
  - {rule: "d → j / _ i N", probability: 0.125, changed: 3, seen: 24, example: "ビルディング ビルディング → ビルジング"}
  # u: → u
  - {rule: "u: → u / _ r u", probability: 0.16, changed: 8, seen: 50, example: "グールド グールド → グルド"}
  - {rule: "u: → u / _ r i", probability: 0.1154, changed: 3, seen: 26, example: "修理 シューリ → シュリ"}
  - {rule: "u: → u / by _", probability: 0.125, changed: 3, seen: 24, example: "ビューアー ビューアー → ビュアー"}
  - {rule: "u: → u / _ r", probability: 0.1364, changed: 3, seen: 22, example: "ピューレ ピューレ → ピュレ"}
  # w → ∅
  - {rule: "w → ∅ / o _ a:", probability: 0.1944, changed: 7, seen: 36, example: "ノワール ノワール → ノアール"}
  - {rule: "w → ∅ / u _", probability: 0.24, changed: 6, seen: 25, example: "スウェー スウェー → スエー"}
  - {rule: "w → ∅ / _ a:", probability: 0.1333, changed: 4, seen: 30, example: "クワーキー クワーキー → クアーキー"}
  # i → y u
  - {rule: "i → y u / # _ k i", probability: 0.1818, changed: 16, seen: 88, example: "行き イキ → ユキ"}
  # y → ∅
  - {rule: "y → ∅ / a i _ a", probability: 0.2308, changed: 6, seen: 26, example: "ダイヤ ダイヤ → ダイア"}
  - {rule: "y → ∅ / # _ u d", probability: 0.1316, changed: 5, seen: 38, example: "茹でる ユデル → ウデル"}
  - {rule: "y → ∅ / i _ a r", probability: 0.1786, changed: 5, seen: 28, example: "ダイヤル ダイヤル → ダイアル"}
  # h → f
  - {rule: "h → f / r u _ o", probability: 0.2963, changed: 8, seen: 27, example: "スルホニル スルホニル → スルフォニル"}
  - {rule: "h → f / _ o N", probability: 0.1818, changed: 6, seen: 33, example: "シロホン シロホン → シロフォン"}
  # i u → u:
  - {rule: "i u → u: / _ m u", probability: 0.15, changed: 9, seen: 60, example: "ヨジウム ヨジウム → ヨジューム"}
  - {rule: "i u → u: / j _ m", probability: 0.2381, changed: 5, seen: 21, example: "ヨジウム ヨジウム → ヨジューム"}
  # ky → k
  - {rule: "ky → k / # _ a", probability: 0.1098, changed: 9, seen: 82, example: "キャナル キャナル → カナル"}
  - {rule: "ky → k / # _ a r", probability: 0.1667, changed: 5, seen: 30, example: "キャロル キャロル → カロル"}
  # a: → e:
  - {rule: "a: → e: / _ t o", probability: 0.1757, changed: 13, seen: 74, example: "カルバマート カルバマート → カルバメート"}
  # o → o:
  - {rule: "o → o: / z _ #", probability: 0.1053, changed: 4, seen: 38, example: "ぞ ゾ → ゾー"}
  - {rule: "o → o: / r _ m u", probability: 0.1429, changed: 3, seen: 21, example: "クロム クロム → クローム"}
  - {rule: "o → o: / # r _ m", probability: 0.15, changed: 3, seen: 20, example: "ロマン ロマン → ローマン"}
  - {rule: "o → o: / u r _ r u", probability: 0.15, changed: 3, seen: 20, example: "クロル クロル → クロール"}
  # ∅ → w
  - {rule: "∅ → w / u _ i N", probability: 0.1053, changed: 4, seen: 38, example: "スイング スイング → スウィング"}
  - {rule: "∅ → w / u _ i:", probability: 0.1176, changed: 4, seen: 34, example: "クイーン クイーン → クウィーン"}
  - {rule: "∅ → w / k u _ a", probability: 0.125, changed: 4, seen: 32, example: "クアトロ クアトロ → クワトロ"}
  # N → ∅
  - {rule: "N → ∅ / _ m e", probability: 0.2258, changed: 7, seen: 31, example: "アラインメント アラインメント → アライメント"}
  - {rule: "N → ∅ / i _ m", probability: 0.1429, changed: 5, seen: 35, example: "アラインメント アラインメント → アライメント"}
  # a: → u a
  - {rule: "a: → u a / u ch _ #", probability: 0.2857, changed: 12, seen: 42, example: "カルチャー カルチャー → カルチュア"}
  # d → t
  - {rule: "d → t / i q _ o #", probability: 0.25, changed: 6, seen: 24, example: "グリッド グリッド → グリット"}
  - {rule: "d → t / # _ a r", probability: 0.1154, changed: 3, seen: 26, example: "誰 ダレ → タレ"}
  - {rule: "d → t / r u _ o #", probability: 0.125, changed: 3, seen: 24, example: "ビルド ビルド → ビルト"}
  # e → i
  - {rule: "e → i / # _ g u", probability: 0.2121, changed: 7, seen: 33, example: "エグザム エグザム → イグザム"}
  - {rule: "e → i / t _ q d", probability: 0.2083, changed: 5, seen: 24, example: "セレクテッド セレクテッド → セレクティッド"}
  # h → q p
  - {rule: "h → q p / a _ a r", probability: 0.1852, changed: 5, seen: 27, example: "矢張り ヤハリ → ヤッパリ"}
  - {rule: "h → q p / i _ a g", probability: 0.1379, changed: 4, seen: 29, example: "食いはぐれ クイハグレ → クイッパグレ"}
  - {rule: "h → q p / _ a n", probability: 0.1, changed: 3, seen: 30, example: "出端 デハナ → デッパナ"}
  # s → z
  - {rule: "s → z / i _ u m", probability: 0.1818, changed: 8, seen: 44, example: "ツーリスモ ツーリスモ → ツーリズモ"}
  - {rule: "s → z / o: _ u #", probability: 0.1176, changed: 4, seen: 34, example: "ホース ホース → ホーズ"}
  # e: → a:
  - {rule: "e: → a: / r _ t o", probability: 0.1818, changed: 6, seen: 33, example: "アルキレート アルキレート → アルキラート"}
  - {rule: "e: → a: / n _ t o", probability: 0.25, changed: 5, seen: 20, example: "サクシネート サクシネート → サクシナート"}
  # i → u
  - {rule: "i → u / e k _ s u", probability: 0.35, changed: 7, seen: 20, example: "エキスポ エキスポ → エクスポ"}
  - {rule: "i → u / e k _ sh i", probability: 0.1304, changed: 3, seen: 23, example: "メキシカヌス メキシカヌス → メクシカヌス"}
  # r a → ∅
  - {rule: "r a → ∅ / ch i _", probability: 0.2, changed: 10, seen: 50, example: "彼方此方 アチラコチラ → アチコチ"}
  # ∅ → i
  - {rule: "∅ → i / o: sh _ a", probability: 0.1923, changed: 5, seen: 26, example: "ソーシャル ソーシャル → ソーシアル"}
  - {rule: "∅ → i / a sh _ o", probability: 0.1818, changed: 4, seen: 22, example: "端折る ハショル → ハシオル"}
  # ch i → q
  - {rule: "ch i → q / b u _", probability: 0.1429, changed: 5, seen: 35, example: "打ち切る ブチキル → ブッキル"}
  - {rule: "ch i → q / u _ k", probability: 0.1429, changed: 4, seen: 28, example: "打ち切る ブチキル → ブッキル"}
  # m → b
  - {rule: "m → b / e _ u r", probability: 0.1034, changed: 3, seen: 29, example: "煙 ケムリ → ケブリ"}
  - {rule: "m → b / t a _ u", probability: 0.1071, changed: 3, seen: 28, example: "傾き カタムキ → カタブキ"}
  - {rule: "m → b / k e _ u", probability: 0.1154, changed: 3, seen: 26, example: "煙 ケムリ → ケブリ"}
  # b → m
  - {rule: "b → m / k a _ u r", probability: 0.1042, changed: 5, seen: 48, example: "禿 カブロ → カムロ"}
  - {rule: "b → m / ts u _ u r", probability: 0.15, changed: 3, seen: 20, example: "つぶり ツブリ → ツムリ"}
  # e: → e
  - {rule: "e: → e / _ N #", probability: 0.125, changed: 4, seen: 32, example: "チェーン チェーン → チェン"}
  - {rule: "e: → e / b _ #", probability: 0.2, changed: 4, seen: 20, example: "べい ベー → ベ"}
  # u → i
  - {rule: "u → i / e k _ s u", probability: 0.16, changed: 8, seen: 50, example: "エクスキーズ エクスキーズ → エキスキーズ"}
  # e: → e i
  - {rule: "e: → e i / _ N #", probability: 0.2188, changed: 7, seen: 32, example: "メーン メーン → メイン"}
  # ry → r
  - {rule: "ry → r / _ u:", probability: 0.16, changed: 4, seen: 25, example: "アブソリュート アブソリュート → アブソルート"}
  - {rule: "ry → r / o _", probability: 0.1304, changed: 3, seen: 23, example: "アブソリュート アブソリュート → アブソルート"}
  # ∅ → N
  - {rule: "∅ → N / t o _ g a", probability: 0.1277, changed: 6, seen: 47, example: "尖り トガリ → トンガリ"}
  # g → k
  - {rule: "g → k / i _ u ch", probability: 0.1, changed: 3, seen: 30, example: "秋口 アキグチ → アキクチ"}
  - {rule: "g → k / q _ u #", probability: 0.1364, changed: 3, seen: 22, example: "バッグ バッグ → バック"}
  # ∅ → u
  - {rule: "∅ → u / u sh _ a", probability: 0.1111, changed: 5, seen: 45, example: "セクシャル セクシャル → セクシュアル"}
  # e → a
  - {rule: "e → a / _ N s", probability: 0.1351, changed: 5, seen: 37, example: "サイエンス サイエンス → サイアンス"}
  # e → y o
  - {rule: "e → y o / # _ r i", probability: 0.1111, changed: 5, seen: 45, example: "選り出す エリダス → ヨリダス"}
  # f → h
  - {rule: "f → h / r u _ i", probability: 0.1613, changed: 5, seen: 31, example: "モルフィナン モルフィナン → モルヒナン"}
  # j → g
  - {rule: "j → g / r o _ i: #", probability: 0.2381, changed: 5, seen: 21, example: "アナロジー アナロジー → アナロギー"}
  # k i h → q p
  - {rule: "k i h → q p / _ a", probability: 0.1, changed: 5, seen: 50, example: "掻き剥ぎ カキハギ → カッパギ"}
  # n i u → ny u:
  - {rule: "n i u → ny u: / _ m u", probability: 0.25, changed: 5, seen: 20, example: "レニウム レニウム → レニューム"}
  # o → a
  - {rule: "o → a / _ N d", probability: 0.1471, changed: 5, seen: 34, example: "セコンダリー セコンダリー → セカンダリー"}
  # o: → o q
  - {rule: "o: → o q / # _ k", probability: 0.1724, changed: 5, seen: 29, example: "大きな オーキナ → オッキナ"}
  # r i → q
  - {rule: "r i → q / t o _ k", probability: 0.102, changed: 5, seen: 49, example: "取り換え トリカエ → トッカエ"}
  # a → u
  - {rule: "a → u / i _ m u", probability: 0.1905, changed: 4, seen: 21, example: "プロセニアム プロセニアム → プロセニウム"}
  # j → z
  - {rule: "j → z / # _ e", probability: 0.1538, changed: 4, seen: 26, example: "ジェスチャー ジェスチャー → ゼスチャー"}
  # n i → ny u
  - {rule: "n i → ny u / m a _", probability: 0.1026, changed: 4, seen: 39, example: "マニキュア マニキュア → マニュキュア"}
  # o: → o r u
  - {rule: "o: → o r u / p _ t", probability: 0.125, changed: 4, seen: 32, example: "ポート ポート → ポルト"}
  # t a → q
  - {rule: "t a → q / a _ t a", probability: 0.1429, changed: 4, seen: 28, example: "温か アタタカ → アッタカ"}
  # a → y a:
  - {rule: "a → y a: / a i _ #", probability: 0.1034, changed: 3, seen: 29, example: "ファイア ファイア → ファイヤー"}
  # ch → sh
  - {rule: "ch → sh / _ i: #", probability: 0.12, changed: 3, seen: 25, example: "ホメオパチー ホメオパチー → ホメオパシー"}
  # e i → e:
  - {rule: "e i → e: / _ N", probability: 0.12, changed: 3, seen: 25, example: "アゲイン アゲイン → アゲーン"}
  # e: → i:
  - {rule: "e: → i: / d _ #", probability: 0.1304, changed: 3, seen: 23, example: "キャンデー キャンデー → キャンディー"}
  # g → q k
  - {rule: "g → q k / a _ a w", probability: 0.1034, changed: 3, seen: 29, example: "裏側 ウラガワ → ウラッカワ"}
  # i: → e:
  - {rule: "i: → e: / _ m u", probability: 0.125, changed: 3, seen: 24, example: "クリーム クリーム → クレーム"}
  # j → ch
  - {rule: "j → ch / o N _", probability: 0.1304, changed: 3, seen: 23, example: "存知 ゾンジ → ゾンチ"}
  # j → sh
  - {rule: "j → sh / _ o N", probability: 0.125, changed: 3, seen: 24, example: "イマージョン イマージョン → イマーション"}
  # sh → j
  - {rule: "sh → j / h a _ i #", probability: 0.1364, changed: 3, seen: 22, example: "右端 ミギハシ → ミギハジ"}
  # sh i h → q p
  - {rule: "sh i h → q p / _ i", probability: 0.1364, changed: 3, seen: 22, example: "差し引く サシヒク → サッピク"}
  # t → ts
  - {rule: "t → ts / # _ u", probability: 0.1429, changed: 3, seen: 21, example: "トゥデー トゥデー → ツデー"}
  # u → o
  - {rule: "u → o / o r _ h", probability: 0.1304, changed: 3, seen: 23, example: "クロルヒドリン クロルヒドリン → クロロヒドリン"}
# Contexts where a change is too rare for a rule with less context to apply.
exceptions:
  # a: → a
  - {rule: "a: → a / _ r u", changed: 8, seen: 87}
  - {rule: "a: → a / _ n a", changed: 5, seen: 26}
  - {rule: "a: → a / # b _", changed: 4, seen: 41}
  - {rule: "a: → a / _ N #", changed: 3, seen: 48}
  - {rule: "a: → a / _ d o", changed: 2, seen: 41}
  - {rule: "a: → a / # m _", changed: 2, seen: 30}
  - {rule: "a: → a / _ j u", changed: 2, seen: 20}
  - {rule: "a: → a / _ t o", changed: 1, seen: 74}
  - {rule: "a: → a / # k _", changed: 1, seen: 39}
  - {rule: "a: → a / # s _", changed: 1, seen: 39}
  - {rule: "a: → a / # h _", changed: 1, seen: 20}
  - {rule: "a: → a / _ k u", changed: 0, seen: 21}
  - {rule: "a: → a / ch _ #", changed: 0, seen: 21}
  # q → ∅
  - {rule: "q → ∅ / a _ k u", changed: 6, seen: 72}
  - {rule: "q → ∅ / i _ t o", changed: 3, seen: 75}
  - {rule: "q → ∅ / _ ts u", changed: 3, seen: 48}
  - {rule: "q → ∅ / a _ t a", changed: 3, seen: 37}
  - {rule: "q → ∅ / r a _ k", changed: 3, seen: 30}
  - {rule: "q → ∅ / e _ t o", changed: 2, seen: 83}
  - {rule: "q → ∅ / a _ t o", changed: 2, seen: 59}
  - {rule: "q → ∅ / i _ k", changed: 2, seen: 37}
  - {rule: "q → ∅ / o _ k o", changed: 2, seen: 34}
  - {rule: "q → ∅ / a _ p", changed: 2, seen: 32}
  - {rule: "q → ∅ / _ k e", changed: 2, seen: 30}
  - {rule: "q → ∅ / a _ t e", changed: 2, seen: 23}
  - {rule: "q → ∅ / i _ ch i", changed: 2, seen: 23}
  - {rule: "q → ∅ / r i _ t", changed: 2, seen: 23}
  - {rule: "q → ∅ / _ s e", changed: 2, seen: 22}
  - {rule: "q → ∅ / _ j i", changed: 2, seen: 21}
  - {rule: "q → ∅ / h a _", changed: 2, seen: 21}
  - {rule: "q → ∅ / _ d o", changed: 1, seen: 49}
  - {rule: "q → ∅ / a _ p u", changed: 1, seen: 48}
  - {rule: "q → ∅ / i _ p", changed: 1, seen: 41}
  - {rule: "q → ∅ / a _ k a", changed: 1, seen: 38}
  - {rule: "q → ∅ / _ p i", changed: 1, seen: 30}
  - {rule: "q → ∅ / sh i _ k", changed: 1, seen: 30}
  - {rule: "q → ∅ / _ p o", changed: 1, seen: 29}
  - {rule: "q → ∅ / a _ s", changed: 1, seen: 29}
  - {rule: "q → ∅ / t a _", changed: 1, seen: 28}
  - {rule: "q → ∅ / i _ k o", changed: 1, seen: 26}
  - {rule: "q → ∅ / k a _ p", changed: 1, seen: 26}
  - {rule: "q → ∅ / a _ k i", changed: 1, seen: 25}
  - {rule: "q → ∅ / i _ p u", changed: 1, seen: 24}
  - {rule: "q → ∅ / a _ s a", changed: 1, seen: 23}
  - {rule: "q → ∅ / m i _", changed: 1, seen: 21}
  - {rule: "q → ∅ / g a _", changed: 1, seen: 20}
  - {rule: "q → ∅ / n e _ t", changed: 1, seen: 20}
  - {rule: "q → ∅ / _ k a", changed: 0, seen: 41}
  - {rule: "q → ∅ / # i _", changed: 0, seen: 40}
  - {rule: "q → ∅ / a _ p a", changed: 0, seen: 40}
  - {rule: "q → ∅ / _ p a", changed: 0, seen: 39}
  - {rule: "q → ∅ / i _ t", changed: 0, seen: 31}
  - {rule: "q → ∅ / _ t a", changed: 0, seen: 29}
  - {rule: "q → ∅ / _ s a", changed: 0, seen: 28}
  - {rule: "q → ∅ / a _ k o", changed: 0, seen: 28}
  - {rule: "q → ∅ / ch i _ k u", changed: 0, seen: 26}
  - {rule: "q → ∅ / i _ s", changed: 0, seen: 26}
  - {rule: "q → ∅ / r e _ t o", changed: 0, seen: 26}
  - {rule: "q → ∅ / k a _ k", changed: 0, seen: 25}
  - {rule: "q → ∅ / _ k a:", changed: 0, seen: 24}
  - {rule: "q → ∅ / a _ ch i", changed: 0, seen: 22}
  - {rule: "q → ∅ / _ k o:", changed: 0, seen: 20}
  - {rule: "q → ∅ / h i _ k", changed: 0, seen: 20}
  - {rule: "q → ∅ / k i _", changed: 0, seen: 20}
  # ∅ → q
  - {rule: "∅ → q / r a _ #", changed: 41, seen: 852}
  - {rule: "∅ → q / t a _ #", changed: 23, seen: 566}
  - {rule: "∅ → q / r u _ #", changed: 20, seen: 4926}
  - {rule: "∅ → q / w a _ #", changed: 19, seen: 298}
  - {rule: "∅ → q / k u _ #", changed: 15, seen: 1980}
  - {rule: "∅ → q / k a _ #", changed: 13, seen: 539}
  - {rule: "∅ → q / sh a _ #", changed: 8, seen: 88}
  - {rule: "∅ → q / ts u _ #", changed: 7, seen: 795}
  - {rule: "∅ → q / s a _ #", changed: 7, seen: 208}
  - {rule: "∅ → q / s u _ #", changed: 6, seen: 2158}
  - {rule: "∅ → q / b a _ #", changed: 4, seen: 322}
  - {rule: "∅ → q / y a _ #", changed: 4, seen: 258}
  - {rule: "∅ → q / sh u _ #", changed: 4, seen: 112}
  - {rule: "∅ → q / m a _ #", changed: 3, seen: 446}
  - {rule: "∅ → q / b u _ #", changed: 3, seen: 341}
  - {rule: "∅ → q / f u _ #", changed: 3, seen: 135}
  - {rule: "∅ → q / g u _ #", changed: 2, seen: 473}
  - {rule: "∅ → q / z u _ #", changed: 2, seen: 271}
  - {rule: "∅ → q / d a _ #", changed: 2, seen: 169}
  - {rule: "∅ → q / p u _ #", changed: 2, seen: 152}
  - {rule: "∅ → q / sh u: _ #", changed: 2, seen: 59}
  - {rule: "∅ → q / s u: _ #", changed: 2, seen: 38}
  - {rule: "∅ → q / j u: _ #", changed: 2, seen: 36}
  - {rule: "∅ → q / u a _ #", changed: 2, seen: 28}
  - {rule: "∅ → q / n a _ #", changed: 1, seen: 350}
  - {rule: "∅ → q / g a _ #", changed: 1, seen: 116}
  - {rule: "∅ → q / ch u: _ #", changed: 1, seen: 64}
  - {rule: "∅ → q / ky u: _ #", changed: 1, seen: 51}
  - {rule: "∅ → q / p a _ #", changed: 1, seen: 46}
  - {rule: "∅ → q / h a _ #", changed: 1, seen: 45}
  - {rule: "∅ → q / j u _ #", changed: 1, seen: 38}
  - {rule: "∅ → q / r u: _ #", changed: 1, seen: 26}
  - {rule: "∅ → q / m u _ #", changed: 0, seen: 941}
  - {rule: "∅ → q / a u _ #", changed: 0, seen: 356}
  - {rule: "∅ → q / i a _ #", changed: 0, seen: 208}
  - {rule: "∅ → q / y u _ #", changed: 0, seen: 100}
  - {rule: "∅ → q / z a _ #", changed: 0, seen: 94}
  - {rule: "∅ → q / e a _ #", changed: 0, seen: 77}
  - {rule: "∅ → q / o u _ #", changed: 0, seen: 67}
  - {rule: "∅ → q / ry u: _ #", changed: 0, seen: 56}
  - {rule: "∅ → q / n u _ #", changed: 0, seen: 50}
  - {rule: "∅ → q / y u: _ #", changed: 0, seen: 38}
  - {rule: "∅ → q / o a _ #", changed: 0, seen: 29}
  # u → w
  - {rule: "u → w / _ a r", changed: 0, seen: 52}
  - {rule: "u → w / _ o #", changed: 0, seen: 22}
  # w → u
  - {rule: "w → u / # _ a r", changed: 0, seen: 147}
  - {rule: "w → u / # _ a k", changed: 0, seen: 138}
  - {rule: "w → u / # _ a", changed: 0, seen: 133}
  - {rule: "w → u / # _ a t", changed: 0, seen: 48}
  - {rule: "w → u / _ a N", changed: 0, seen: 33}
  - {rule: "w → u / # _ a s", changed: 0, seen: 27}
  # o: → o
  - {rule: "o: → o / t _ r u", changed: 2, seen: 20}
  # t → ch
  - {rule: "t → ch / _ i N", changed: 4, seen: 47}
  - {rule: "t → ch / _ i q", changed: 3, seen: 41}
  - {rule: "t → ch / e _ i", changed: 3, seen: 32}
  - {rule: "t → ch / e q _", changed: 2, seen: 28}
  - {rule: "t → ch / _ i b", changed: 2, seen: 26}
  - {rule: "t → ch / a _ i b", changed: 2, seen: 26}
  - {rule: "t → ch / i _ i", changed: 1, seen: 27}
  - {rule: "t → ch / r e: _", changed: 1, seen: 22}
  - {rule: "t → ch / r i _ i", changed: 1, seen: 21}
  - {rule: "t → ch / a _ a r", changed: 0, seen: 96}
  - {rule: "t → ch / a _ o r", changed: 0, seen: 67}
  - {rule: "t → ch / a _ a m", changed: 0, seen: 65}
  - {rule: "t → ch / a _ o #", changed: 0, seen: 58}
  - {rule: "t → ch / a _ e #", changed: 0, seen: 49}
  - {rule: "t → ch / a _ a t", changed: 0, seen: 41}
  - {rule: "t → ch / a _ e r", changed: 0, seen: 30}
  - {rule: "t → ch / b a _ a", changed: 0, seen: 29}
  - {rule: "t → ch / a _ a b", changed: 0, seen: 27}
  - {rule: "t → ch / a _ a i", changed: 0, seen: 26}
  - {rule: "t → ch / b a _ a k", changed: 0, seen: 24}
  - {rule: "t → ch / o q _", changed: 0, seen: 23}
  - {rule: "t → ch / b a _ a #", changed: 0, seen: 22}
  - {rule: "t → ch / a i _", changed: 0, seen: 21}
  - {rule: "t → ch / b a _ o", changed: 0, seen: 20}
  # a → a:
  - {rule: "a → a: / a t _ #", changed: 1, seen: 236}
  - {rule: "a → a: / u t _ #", changed: 1, seen: 107}
  - {rule: "a → a: / i t _ #", changed: 1, seen: 97}
  - {rule: "a → a: / e t _ #", changed: 0, seen: 46}
  - {rule: "a → a: / o t _ #", changed: 0, seen: 24}
  - {rule: "a → a: / q t _ #", changed: 0, seen: 20}
  # k i → q
  - {rule: "k i → q / # _ t a", changed: 0, seen: 26}
  - {rule: "k i → q / a _ t a", changed: 0, seen: 22}
  # ch → t
  - {rule: "ch → t / m a _ i", changed: 4, seen: 58}
  - {rule: "ch → t / r u _ i", changed: 2, seen: 20}
  - {rule: "ch → t / u _ i #", changed: 1, seen: 80}
  - {rule: "ch → t / m o _ i", changed: 1, seen: 70}
  - {rule: "ch → t / o _ i #", changed: 1, seen: 46}
  - {rule: "ch → t / b u _ i", changed: 1, seen: 35}
  - {rule: "ch → t / u _ i k", changed: 1, seen: 28}
  - {rule: "ch → t / n e _ i", changed: 1, seen: 23}
  - {rule: "ch → t / # u _ i", changed: 0, seen: 122}
  - {rule: "ch → t / m o _ i #", changed: 0, seen: 89}
  - {rule: "ch → t / k u _ i", changed: 0, seen: 75}
  - {rule: "ch → t / g u _ i #", changed: 0, seen: 54}
  - {rule: "ch → t / o _ i r", changed: 0, seen: 51}
  - {rule: "ch → t / k u _ i #", changed: 0, seen: 43}
  - {rule: "ch → t / ts u _ i", changed: 0, seen: 43}
  - {rule: "ch → t / i u _ i #", changed: 0, seen: 40}
  - {rule: "ch → t / o _ i k", changed: 0, seen: 35}
  - {rule: "ch → t / # o _ i", changed: 0, seen: 31}
  - {rule: "ch → t / u _ i b", changed: 0, seen: 27}
  - {rule: "ch → t / # u _ i k", changed: 0, seen: 26}
  - {rule: "ch → t / k o _ i #", changed: 0, seen: 25}
  - {rule: "ch → t / u _ i a", changed: 0, seen: 25}
  - {rule: "ch → t / u _ i g", changed: 0, seen: 25}
  - {rule: "ch → t / u _ i n", changed: 0, seen: 24}
  - {rule: "ch → t / i q _ i", changed: 0, seen: 23}
  - {rule: "ch → t / u _ i h", changed: 0, seen: 23}
  - {rule: "ch → t / k o _ i", changed: 0, seen: 22}
  - {rule: "ch → t / n o _ i", changed: 0, seen: 21}
  - {rule: "ch → t / b u _ i #", changed: 0, seen: 20}
  # i → e
  - {rule: "i → e / # d _ s u", changed: 3, seen: 34}
  - {rule: "i → e / d _ N g", changed: 1, seen: 22}
  # z → s
  - {rule: "z → s / sh i _ u m", changed: 1, seen: 42}
  - {rule: "z → s / m i _ u m", changed: 0, seen: 20}
  # u → ∅
  - {rule: "u → ∅ / r a _ #", changed: 0, seen: 68}
  # i → i:
  - {rule: "i → i: / t _ N g", changed: 0, seen: 43}
  - {rule: "i → i: / t _ q k", changed: 0, seen: 36}
  - {rule: "i → i: / t _ b u", changed: 0, seen: 21}
  # d → j
  - {rule: "d → j / e _ i", changed: 3, seen: 35}
  - {rule: "d → j / _ i b", changed: 2, seen: 20}
  - {rule: "d → j / # _ i", changed: 1, seen: 93}
  - {rule: "d → j / r u _", changed: 1, seen: 63}
  - {rule: "d → j / # _ i s", changed: 1, seen: 36}
  - {rule: "d → j / m e _", changed: 1, seen: 34}
  - {rule: "d → j / _ i a", changed: 1, seen: 22}
  - {rule: "d → j / # e _", changed: 1, seen: 22}
  - {rule: "d → j / r a _", changed: 1, seen: 21}
  - {rule: "d → j / r e _", changed: 0, seen: 30}
  - {rule: "d → j / r o _", changed: 0, seen: 29}
  - {rule: "d → j / a i _", changed: 0, seen: 27}
  - {rule: "d → j / k o: _", changed: 0, seen: 23}
  - {rule: "d → j / _ i t", changed: 0, seen: 22}
  - {rule: "d → j / i _ i", changed: 0, seen: 21}
  # u: → u
  - {rule: "u: → u / # y _", changed: 4, seen: 112}
  - {rule: "u: → u / # sh _", changed: 4, seen: 88}
  - {rule: "u: → u / # f _", changed: 2, seen: 47}
  - {rule: "u: → u / _ N #", changed: 2, seen: 23}
  - {rule: "u: → u / # ch _", changed: 1, seen: 84}
  - {rule: "u: → u / # ky _", changed: 1, seen: 67}
  - {rule: "u: → u / # j _", changed: 1, seen: 35}
  - {rule: "u: → u / # ny _", changed: 1, seen: 30}
  - {rule: "u: → u / _ z u", changed: 1, seen: 25}
  - {rule: "u: → u / # r _", changed: 1, seen: 20}
  - {rule: "u: → u / # ry _", changed: 0, seen: 57}
  - {rule: "u: → u / # ts _", changed: 0, seen: 29}
  - {rule: "u: → u / # k _", changed: 0, seen: 24}
  # w → ∅
  - {rule: "w → ∅ / k u _ a", changed: 3, seen: 62}
  - {rule: "w → ∅ / _ a q", changed: 2, seen: 28}
  - {rule: "w → ∅ / u _ a", changed: 0, seen: 51}
  - {rule: "w → ∅ / # u _ a", changed: 0, seen: 46}
  - {rule: "w → ∅ / u _ a #", changed: 0, seen: 39}
  - {rule: "w → ∅ / _ a k", changed: 0, seen: 37}
  - {rule: "w → ∅ / _ a N", changed: 0, seen: 33}
  - {rule: "w → ∅ / _ a: #", changed: 0, seen: 28}
  - {rule: "w → ∅ / u _ a r", changed: 0, seen: 28}
  - {rule: "w → ∅ / _ a t", changed: 0, seen: 27}
  - {rule: "w → ∅ / s u _ a r", changed: 0, seen: 27}
  - {rule: "w → ∅ / _ a sh", changed: 0, seen: 26}
  - {rule: "w → ∅ / _ e a", changed: 0, seen: 24}
  - {rule: "w → ∅ / ts u _ a", changed: 0, seen: 22}
  # h → f
  - {rule: "h → f / # _ o N", changed: 1, seen: 56}
  # i u → u:
  - {rule: "i u → u: / n _ m u", changed: 0, seen: 20}
  # ky → k
  - {rule: "ky → k / # _ a N", changed: 2, seen: 22}
  # h → q p
  - {rule: "h → q p / # _ a n", changed: 3, seen: 183}
  - {rule: "h → q p / i _ a n", changed: 1, seen: 25}
  - {rule: "h → q p / h a _ a", changed: 0, seen: 23}
  # r a → ∅
  - {rule: "r a → ∅ / i _ m i", changed: 0, seen: 28}
  - {rule: "r a → ∅ / ch i _ s u", changed: 0, seen: 24}
  - {rule: "r a → ∅ / i _ k a", changed: 0, seen: 20}
  # ch i → q
  - {rule: "ch i → q / # u _ k", changed: 0, seen: 26}
  - {rule: "ch i → q / b u _ #", changed: 0, seen: 20}
  # ry → r
  - {rule: "ry → r / _ o: #", changed: 0, seen: 59}
  - {rule: "ry → r / # _ u:", changed: 0, seen: 57}
  - {rule: "ry → r / _ u: #", changed: 0, seen: 56}
  # e → a
  - {rule: "e → a / # s _ N", changed: 3, seen: 159}
  - {rule: "e → a / i t _ N", changed: 2, seen: 26}
  - {rule: "e → a / a r _ N", changed: 2, seen: 25}
  - {rule: "e → a / # t _ N", changed: 1, seen: 104}
  - {rule: "e → a / # k _ N", changed: 0, seen: 103}
  - {rule: "e → a / # z _ N", changed: 0, seen: 61}
  - {rule: "e → a / # g _ N", changed: 0, seen: 58}
  - {rule: "e → a / # r _ N", changed: 0, seen: 58}
  - {rule: "e → a / # m _ N", changed: 0, seen: 53}
  - {rule: "e → a / # h _ N", changed: 0, seen: 50}
  - {rule: "e → a / # b _ N", changed: 0, seen: 47}
  - {rule: "e → a / # d _ N", changed: 0, seen: 35}
  - {rule: "e → a / N s _ N", changed: 0, seen: 27}
  - {rule: "e → a / N t _ N", changed: 0, seen: 24}
  # o → a
  - {rule: "o → a / # k _ N", changed: 3, seen: 119}
  - {rule: "o → a / # p _ N", changed: 1, seen: 22}
  - {rule: "o → a / # h _ N", changed: 0, seen: 56}
  - {rule: "o → a / # t _ N", changed: 0, seen: 48}
  - {rule: "o → a / # d _ N", changed: 0, seen: 45}
  - {rule: "o → a / # m _ N", changed: 0, seen: 31}
  - {rule: "o → a / # b _ N", changed: 0, seen: 30}
  - {rule: "o → a / # s _ N", changed: 0, seen: 22}
  # j → ch
  - {rule: "j → ch / N _ o: #", changed: 0, seen: 28}
