// Package relay holds the Japanese for the errors, warnings and reports that core and data write in English.
package relay

import "iikae/tui/say"

func init() {
	say.RegisterClauses(say.Catalog{
		"this is not an iikae project; it was left untouched":                                           "iikae のプロジェクトではありません。ファイルは変更していません",
		"a newer iikae wrote this project; update iikae to open it":                                     "新しい版の iikae で作られたプロジェクトです。iikae を更新してください",
		"the project file is damaged; restore it from a backup":                                         "プロジェクトファイルが壊れています。バックアップから戻してください",
		"the project file or its folder is read-only; make it writable or work on a copy":               "プロジェクトファイルかフォルダーが読み取り専用です。書き込めるようにするか、コピーを使ってください",
		"the disk is full, so the change was not saved; free some space and try again":                  "ディスクがいっぱいで保存できませんでした。空きを作ってやり直してください",
		"the disk refused, so the change was not saved; check that it has space and is still connected": "ディスクに書き込めず保存できませんでした。空き容量と接続を確認してください",
		"another program is holding the project; try again when it has finished":                        "別のプログラムがプロジェクトを使用中です。終わってからやり直してください",
		"another program changed the project meanwhile; try again":                                      "別のプログラムがプロジェクトを変更しました。やり直してください",
		"there is nothing to undo":                                                                                 "取り消せる判断はありません",
		"there is nothing to redo":                                                                                 "やり直せる判断はありません",
		"already in the project":                                                                                   "すでにプロジェクトにあります",
		"no added file has that name":                                                                              "その名前のファイルは追加されていません",
		"the project has no corpus; add one with: iikae add corpus FILE":                                           "コーパスがありません。資料画面で追加してください",
		"it is %l to %l, and the project is %l to %l":                                                              "ファイルは ${1}→${2} ですが、プロジェクトは ${3}→${4} です",
		"start another project for it with -p":                                                                     "-p で別のプロジェクトを作ってください",
		"give --tokenized again, or start another project for it with -p":                                          "もう一度 --tokenized を付けるか、-p で別のプロジェクトを作ってください",
		"a project's corpora are either all --tokenized or all plain":                                              "「分かち書き」の有無はすべてのコーパスでそろえる必要があります",
		"%s is the project itself":                                                                                 "${1} はこのプロジェクト自身です",
		"export to another name":                                                                                   "別の名前で書き出してください",
		"write one with `iikae list -o FILE.xlsx`, and keep its first row":                                         "「候補を同僚に渡す」で書き出したブックを、1 行目を残したまま使ってください",
		"name another project or a marked workbook":                                                                "別のプロジェクトか記入済みのブックを指定してください",
		"%s is %s, but %s is %s; only projects of the same languages can be merged":                                "${1} は ${2}、${3} は ${4} です。取り込めるのは言語が同じプロジェクトだけです",
		"row %d decides the same paraphrase the other way; keep one of them":                                       "${1} 行目が同じ言い換えに逆の判断をしています。どちらかを残してください",
		"%s is not a decision; write accept or reject":                                                             "${1} は判断として読めません。accept か reject と書いてください",
		"this project has no such candidate; check the id, and that the workbook came from this project":           "この候補はプロジェクトにありません。id と、このプロジェクトのブックかどうかを確認してください",
		"the original or translation is not that of the row's id; change only the paraphrase, and sort whole rows": "元の文か訳文が id と合いません。変更は言い換えだけにし、並べ替えは行ごと行ってください",
		"the new wording cannot be taken":                                                                          "新しい表現は取り込めません",
		"that is the original sentence":                                                                            "元の文と同じです",
		"the corpus already has that pair":                                                                         "その対はすでにコーパスにあります",
		"a sentence has at most %d characters":                                                                     "1 文は ${1} 文字までです",
		"%s has more than one >; write OLD > NEW":                                                                  "${1} に > が複数あります。「元 > 新」の形で書いてください",
		"%s has nothing to replace; write OLD > NEW":                                                               "${1} には置き換えるものがありません。「元 > 新」の形で書いてください",
		"the expressions of %s must all attach to the same kind of word":                                           "${1} の表現は、すべて同じ種類の語に続く必要があります",
		"%s is not a form; use one such as {te}, {masu} or {noun}":                                                 "${1} という形はありません。{te}、{masu}、{noun} などを使ってください",
		"%s has an empty expression":                                                                               "${1} に空の表現があります",
		"a queue is written as a table; end the name with .xlsx, .csv or .tsv":                                     "候補は表として書き出します。名前の末尾を .xlsx、.csv、.tsv のどれかにしてください",
		"this is neither a project nor a table with columns named id and decision":                                 "プロジェクトでも、id と decision の列がある表でもありません",
	})
}
