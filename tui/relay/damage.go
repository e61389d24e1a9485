package relay

import "iikae/tui/say"

func init() {
	say.RegisterClauses(say.Catalog{
		"it is a zip archive or an Office document, not text":             "zip アーカイブか Office 文書で、テキストではありません",
		"it is a database or a project file, not text":                    "データベースかプロジェクトファイルで、テキストではありません",
		"it is a PDF, not text":                                           "PDF で、テキストではありません",
		"it is an xz archive, not text":                                   "xz アーカイブで、テキストではありません",
		"it is a zstd archive, not text":                                  "zstd アーカイブで、テキストではありません",
		"the file is cut short in the middle of a JSON record":            "JSON レコードの途中でファイルが切れています",
		"it holds more than the limit of 1,024 keys or 20 million values": "上限（キー 1,024 個、値 2,000 万個）を超えています",
		"or split it and add the parts":                                   "または分割して追加してください",
		"the text of cell %s is missing":                                  "セル ${1} の文字列がありません",
		"not one of two line-parallel files":                              "2 ファイル形式の片方ではありません",
		"add it on its own":                                               "単独で追加してください",
		"correct --source and --target, or add it to another project":     "「原文の言語」と「訳文の言語」を直すか、別のプロジェクトに追加してください",
		"a corpus is one file or two line-parallel files, not %d":         "コーパスは 1 ファイルか行が対応する 2 ファイルです（指定は ${1} 個）",
		"add them one corpus at a time":                                   "コーパスを 1 つずつ追加してください",
		"cannot write %s as one file":                                     "${1} は 1 つのファイルには書き出せません",
		"the grid has no cell %d-%d":                                      "単語対応に ${1}-${2} のマスはありません",
	})
}
