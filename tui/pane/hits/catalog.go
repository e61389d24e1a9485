package hits

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"Similar sentences":                   "類似文",
		"Could not search the corpus: %v":     "コーパスを検索できませんでした: %v",
		"No other sentence is like this one.": "似ている文はほかにありません。",
		"accepted":                            "採用済み",
		"rejected":                            "却下済み",
	})
}
