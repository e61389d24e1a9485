package screen

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"Could not count the candidates: %v": "候補を数えられませんでした: %v",
	})
}
