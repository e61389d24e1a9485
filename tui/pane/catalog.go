package pane

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"Scroll the evidence down": "根拠を下へスクロールする",
		"Scroll the evidence up":   "根拠を上へスクロールする",
		"pane":                     "ペイン",
		"Go to the next pane":      "次のペインへ移る",
		"Go to the previous pane":  "前のペインへ移る",
		"%d more lines":            "あと %d 行",
	})
}
