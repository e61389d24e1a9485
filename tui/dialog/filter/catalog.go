package filter

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"In the filter":              "絞り込み中",
		"apply":                      "適用",
		"Review what matches":        "該当する候補をレビューする",
		"next row":                   "次の行",
		"Go to the next row":         "次の行へ移る",
		"Go to the previous row":     "前の行へ移る",
		"change":                     "変更",
		"Take the next value":        "次の値にする",
		"Take the previous value":    "前の値にする",
		"reset":                      "リセット",
		"Reset every row":            "すべての行をリセットする",
		"cancel":                     "やめる",
		"Leave the filter as it was": "絞り込みを変えずに閉じる",
		"any":                        "指定なし",
		"Filter the queue":           "候補を絞り込む",
		"Text":                       "文字列",
		"in a sentence, its translation or its rule": "文、訳文、規則に含まれるもの",
		"Rule": "規則",
		"the one in view; pick others on the Rules screen": "表示中の規則。ほかは規則画面で選べます",
		"Origin":                                 "由来",
		"where the rule came from":               "規則の出どころ",
		"Tier":                                   "段階",
		"the step of the cascade that passed it": "合格したカスケードの段階",
		"Confidence from":                        "確信度の下限",
		"Confidence up to":                       "確信度の上限",
		"Status":                                 "状態",
		"%.0f%% or more":                         "%.0f%% 以上",
		"%.0f%% or less":                         "%.0f%% 以下",
		"tier %s":                                "段階 %s",
	})
}
