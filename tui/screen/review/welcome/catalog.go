package welcome

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"accept":           "採用",
		"reject":           "却下",
		"undo":             "取り消し",
		"export":           "書き出し",
		"close this note":  "この案内を閉じる",
		"Welcome to iikae": "iikae へようこそ",
		"iikae grows your corpus by rewording its sentences. Accept a paraphrase if it reads well and the translation still fits. Each decision is saved at once.": "iikae は原文を言い換えてコーパスを増やします。自然に読めて訳文にも合う言い換えを採用してください。判断はすぐに保存されます。",
		"This is a sample. For your own corpus, quit and run: iikae FILE (TSV, CSV, xlsx, TMX, XLIFF or PO)":                                                       "これはサンプルです。自分のコーパスは、終了してから iikae FILE で開きます（TSV、CSV、xlsx、TMX、XLIFF、PO）。",
		"More material gives better candidates. Press %s to add it:":                                                                                               "資料を足すと候補が良くなります。%s で追加できます:",
	})
}
