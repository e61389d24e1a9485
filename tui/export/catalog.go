package export

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"export":                                "書き出し",
		"Export to a file":                      "ファイルに書き出す",
		"While exporting":                       "書き出し中",
		"If the file exists":                    "同名のファイルがあるとき",
		"write":                                 "書き出す",
		"rows":                                  "対象",
		"details":                               "詳細",
		"cancel":                                "やめる",
		"replace":                               "上書き",
		"keep":                                  "残す",
		"Write the file":                        "ファイルを書き出す",
		"Choose which pairs to write":           "書き出す対を選ぶ",
		"Add or drop the detail columns":        "詳細の列を付ける・外す",
		"Close without writing":                 "書き出さずに閉じる",
		"Replace the file":                      "ファイルを上書きする",
		"Keep it and choose another name":       "残して別の名前にする",
		"Not exported: %v":                      "書き出せませんでした: %v",
		"Wrote %d pairs":                        "%d 対を書き出しました",
		"Type a file name.":                     "ファイル名を入力してください。",
		"Export":                                "書き出し",
		"File":                                  "ファイル",
		"Pairs":                                 "対象",
		"Columns":                               "列",
		"the corpus, then accepted paraphrases": "コーパスと、採用した言い換え",
		"accepted paraphrases only":             "採用した言い換えのみ",
		"rejected paraphrases only":             "却下した言い換えのみ",
		"the corpus only":                       "コーパスのみ",
		"source and target":                     "原文と訳文",
		"source, target and details":            "原文、訳文、詳細",
		"That file exists. Replace it?":         "同名のファイルがあります。上書きしますか？",
		"Writing":                               "書き出しています",
	})
}
