package corpus

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"Corpus":                       "コーパス",
		"other list":                   "一覧の切替",
		"scroll":                       "スクロール",
		"clear":                        "消去",
		"Switch between the two lists": "用例と類似文を切り替える",
		"Scroll down":                  "下へスクロールする",
		"Scroll up":                    "上へスクロールする",
		"Scroll down a page":           "1 ページ下へスクロールする",
		"Scroll up a page":             "1 ページ上へスクロールする",
		"Empty the field":              "入力欄を空にする",
		"Find":                         "検索",
		"Type a word in either language to see every pair that has it.":   "どちらかの言語の語を入力すると、その語を含む対が並びます。",
		"Type a sentence to see the closest ones and their translations.": "文を入力すると、似ている文とその訳文が並びます。",
		"searching":                       "検索中",
		"Could not search the corpus: %v": "コーパスを検索できませんでした: %v",
		"Nothing was found.":              "見つかりませんでした。",
		"Concordance %d":                  "用例 %d",
		"Similar sentences %d":            "類似文 %d",
		"%d more lines":                   "あと %d 行",
		"These are the first %d of %d. Type more to narrow them.": "最初の %d 件です（全 %d 件）。続けて入力すると絞り込めます。",
	})
}
