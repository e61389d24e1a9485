package form

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"In a form":                            "入力欄で",
		"complete":                             "補完",
		"Complete a file name, or move on":     "ファイル名を補完する・次へ進む",
		"next row":                             "次の行",
		"Go to the next row":                   "次の行へ移る",
		"Go to the previous row":               "前の行へ移る",
		"change":                               "変更",
		"Take the next value":                  "次の値にする",
		"Take the previous value":              "前の値にする",
		"%d more; type further to narrow them": "ほか %d 件。続けて入力すると絞り込めます",
	})
}
