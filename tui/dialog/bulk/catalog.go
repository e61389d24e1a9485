package bulk

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"confirm":                  "実行",
		"Decide them all":          "まとめて判断する",
		"cancel":                   "やめる",
		"Close without deciding":   "判断せずに閉じる",
		"Lower the threshold by 1": "しきい値を 1 下げる",
		"Raise the threshold by 1": "しきい値を 1 上げる",
		"Lower the threshold by 5": "しきい値を 5 下げる",
		"Raise the threshold by 5": "しきい値を 5 上げる",
		"In a preview":             "プレビュー中",
		"Too soon. Look at the preview, then press %s again.": "プレビューを確かめてから、もう一度 %s を押してください。",
		"Saving %d decisions":                                                     "%d 件の判断を保存中",
		"Not saved: %v":                                                           "保存されていません: %v",
		"Accepted %d in one step; u undoes it.":                                   "%d 件をまとめて採用しました。u で取り消せます。",
		"Rejected %d in one step; u undoes it.":                                   "%d 件をまとめて却下しました。u で取り消せます。",
		"counting":                                                                "集計中",
		"From the most confident to the least":                                    "確信度の高いものから低いものまで",
		"Accept everything with a confidence of %.0f%% or more?":                  "確信度 %.0f%% 以上の候補をすべて採用しますか？",
		"Accept all that this rule has waiting?":                                  "この規則の未判断の候補をすべて採用しますか？",
		"Reject all that this rule has waiting?":                                  "この規則の未判断の候補をすべて却下しますか？",
		"Could not count the candidates: %v":                                      "候補を数えられませんでした: %v",
		"No such candidate is waiting.":                                           "該当する未判断の候補はありません。",
		"Expect about %s (%.0f%%) to be bad.":                                     "うち約 %s 件（%.0f%%）は不適切と見込まれます。",
		"Expect about %s (%.0f%%) to be good.":                                    "うち約 %s 件（%.0f%%）は適切と見込まれます。",
		"%d candidates.":                                                          "候補は %d 件。",
		"That is an estimate from the confidences. One undo takes them all back.": "確信度からの推定です。1 回の取り消しですべて元に戻せます。",
	})
}
