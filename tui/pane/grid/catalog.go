package grid

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"Alignment":                       "単語対応",
		"Go to the cell on the left":      "左のマスへ移る",
		"Go to the cell on the right":     "右のマスへ移る",
		"Go to the cell below":            "下のマスへ移る",
		"Go to the cell above":            "上のマスへ移る",
		"link":                            "対応",
		"Link or unlink the two words":    "二語の対応を付ける・外す",
		"There is no cell to correct.":    "修正できるマスはありません。",
		"The link was not saved: %v":      "対応は保存されていません: %v",
		"Could not align the words: %v":   "単語を対応付けられませんでした: %v",
		"This pair is too long to align.": "この対は長すぎて対応付けられません。",
		"There are no words to align.":    "対応付ける語がありません。",
		"weight":                          "重み",
		"dictionary":                      "辞書",
		"shape":                           "字面",
		"meaning":                         "意味",
		"word class":                      "品詞",
		"association":                     "共起",
		"linked by you":                   "対応あり（修正済み）",
		"unlinked by you":                 "対応なし（修正済み）",
		"fixed link":                      "確定した対応",
		"linked":                          "対応あり",
		"not linked":                      "対応なし",
		"Check that it still says: %s":    "この語の意味が残っているか確認: %s",
	})
}
