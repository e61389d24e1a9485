package progress

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"Progress":                               "進捗",
		"Overview":                               "概要",
		"History":                                "履歴",
		"other page":                             "ページの切替",
		"Switch between overview and history":    "概要と履歴を切り替える",
		"Scroll down":                            "下へスクロールする",
		"Scroll up":                              "上へスクロールする",
		"more":                                   "続き",
		"counting":                               "集計中",
		"Could not read the decisions: %v":       "判断を読み込めませんでした: %v",
		"Candidates":                             "候補",
		"%d accepted":                            "採用 %d",
		"%d rejected":                            "却下 %d",
		"%d left":                                "残り %d",
		"%d held":                                "保留 %d",
		"Decisions":                              "判断",
		"None yet. Press %s to start reviewing.": "まだありません。%s でレビューを始めます。",
		"%d one at a time":                       "個別 %d",
		"%d in bulk":                             "一括 %d",
		"%d by merge":                            "取り込み %d",
		"Pace today":                             "今日のペース",
		"Pace overall":                           "通算のペース",
		"%d decisions":                           "判断 %d 件",
		"too few to time":                        "ペースを測るには件数が足りません",
		"%d min without breaks":                  "休憩を除いて %d 分",
		"%d h %d min without breaks":             "休憩を除いて %d 時間 %d 分",
		"%d an hour":                             "毎時 %d 件",
		"Accepted, by tier":                      "段階別の採用率",
		"Accepted, by origin":                    "由来別の採用率",
		"Waiting, by confidence":                 "確信度別の未判断",
		"Waiting, estimated":                     "確信度別の未判断（推定）",
		"Accepted":                               "採用",
		"Rejected":                               "却下",
	})
}
