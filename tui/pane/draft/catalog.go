package draft

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"(first time only)":       "（初回のみ）",
		"Could not translate: %v": "翻訳できませんでした: %v",
		"Draft of the original":   "原文の下訳",
		"Draft of the paraphrase": "言い換えの下訳",
		"(the same)":              "（同じ）",
	})
}
