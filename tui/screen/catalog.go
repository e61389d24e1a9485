package screen

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"Find":                               "検索",
		"Could not count the candidates: %v": "候補を数えられませんでした: %v",
		"Undoing":                            "取り消し中",
		"There is nothing to undo.":          "取り消せる判断はありません。",
		"Not undone: %v":                     "取り消せませんでした: %v",
		"Undid %d decisions.":                "%d 件の判断を取り消しました。",
		"Redoing":                            "やり直し中",
		"There is nothing to redo.":          "やり直せる判断はありません。",
		"Not redone: %v":                     "やり直せませんでした: %v",
		"Redid %d decisions.":                "%d 件の判断をやり直しました。",
		"Saving":                             "保存中",
		"Not saved: %v":                      "保存されていません: %v",
		"Saved decisions are kept. Open this screen again to retry, or press %s to export them.": "保存した判断は残っています。この画面を開き直して再試行するか、%s で書き出してください。",
	})
}
