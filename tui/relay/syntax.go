package relay

import "iikae/tui/say"

func init() {
	say.RegisterClauses(say.Catalog{
		"%s is not an operation": "${1} という操作はありません",
		"start with delete, add or change (削除, 追加, 確率値の変更)":                                "削除、追加、確率値の変更のどれかで始めてください",
		`add takes a whole rule and its probability, as in: add "X 行き" -> "for X" 0.5`:     `追加には規則全体と確率が必要です。例: 追加 "X 行き" -> "for X" 0.5`,
		`the line needs a condition, as in: delete first "の"`:                              `条件が必要です。例: 削除 先頭 "の"`,
		"the line must end in a probability, such as 0.5":                                  "行末に 0.5 のような確率が必要です",
		"%s is not a probability from 0 to 1, or a change such as +0.1":                    "${1} は 0 から 1 の確率でも、+0.1 のような増減でもありません",
		`the line ends where it needs a quoted word, a part of speech, or "function word"`: "続けて、引用符で囲んだ語、品詞、「機能語」のどれかが必要です",
		`%s is not a quoted word, a part of speech, or "function word"`:                    "${1} は、引用符で囲んだ語、品詞、「機能語」のどれでもありません",
		`%s is not one word; write a whole rule as "source" -> "target"`:                   `${1} は 1 語ではありません。規則全体は "原言語" -> "目的言語" と書いてください`,
		"probability takes a range, such as < 0.1 or 0.1..0.5":                             "確率には 0.1未満 や 0.1..0.5 のような範囲を書いてください",
		"a line names one whole rule":                                                      "1 行に書ける規則は 1 つです",
		"the source side needs a word":                                                     "原言語側に語が必要です",
		"the source side's gaps are X and then Y, once each":                               "原言語側の空所は X、Y の順に 1 回ずつです",
		"the two sides must have the same gaps":                                            "両側に同じ空所が必要です",
		"the source side needs a word between its gaps":                                    "原言語側の空所の間に語が必要です",
		"the source side has at most %d words":                                             "原言語側は ${1} 語までです",
		"a quotation mark is not closed":                                                   "引用符が閉じていません",
	})
}
