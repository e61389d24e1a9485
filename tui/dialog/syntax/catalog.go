package syntax

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"Could not read the rules: %v":           "規則を読み込めませんでした: %v",
		"Syntactic rules":                        "構文規則",
		"save":                                   "保存",
		"Save, and count what each line touches": "保存し、各行が作用する規則を数える",
		"other direction":                        "方向の切替",
		"Switch to the other direction":          "翻訳の方向を切り替える",
		"close":                                  "閉じる",
		"Close, asking about unsaved edits":      "閉じる（未保存なら確認する）",
		"With unsaved edits":                     "未保存の編集があるとき",
		"Save and close":                         "保存して閉じる",
		"discard":                                "破棄",
		"Discard the edits":                      "編集を破棄する",
		"go on editing":                          "編集に戻る",
		"Go on editing":                          "編集に戻る",
		"Not saved: line %d has a mistake. Correct it, or put # before it.": "保存されていません: %d 行目に誤りがあります。直すか、行頭に # を付けてください。",
		"Saved the syntactic rules.":                                        "構文規則を保存しました。",
		"Save the syntactic rules?":                                         "構文規則を保存しますか？",
		"They have edits that are not saved.":                               "保存していない編集があります。",
		"unsaved":                                                           "未保存",
		"Touches":                                                           "作用する規則",
		"%d rules":                                                          "規則 %d 件",
		"One rule a line; # starts a comment":                               "1 行に 1 規則。# 以降はコメント",

		`delete "X 行き" -> "X going"`:  `削除 "X 行き" -> "X going"`,
		`add "X 行き" -> "for X" 0.5`:   `追加 "X 行き" -> "for X" 0.5`,
		`delete first "の"`:            `削除 先頭 "の"`,
		`delete source last particle`: `削除 原言語 末尾 助詞`,
		`delete probability < 0.01`:   `削除 確率 0.01未満`,
		`change "maybe" 0.01`:         `確率値の変更 "maybe" 0.01`,

		"one rule; X and Y are its gaps":    "規則を 1 つ。X と Y は空所",
		"a new rule and its probability":    "新しい規則とその確率",
		"by target word: first, last, 2nd":  "訳文側の語で。先頭、末尾、2番目",
		"by source side and part of speech": "原言語側の品詞で",
		"several conditions must all hold":  "条件を並べると、すべて満たす規則",
		"sets the probability; +0.2 adds":   "確率を設定。+0.2 なら加算",
	})
}
