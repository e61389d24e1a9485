package relay

import "iikae/tui/say"

func init() {
	say.RegisterClauses(say.Catalog{
		"%d cells starting with =, +, - or @ (first on line %d)":                      "=、+、-、@ で始まるセルが ${1} 個あります（最初は ${2} 行目）",
		"a spreadsheet may run such text as a formula, so import the columns as text": "表計算ソフトが数式として実行するおそれがあるので、列を文字列として読み込んでください",
		"%d cells with a tab or line break (first on line %d)":                        "タブか改行を含むセルが ${1} 個あります（最初は ${2} 行目）",
		"each was written as a space":                                                 "空白に置き換えました",
		"two parallel files hold only the sentences, so the details were left out":    "2 ファイル形式には文しか入らないため、詳細は省きました",
		"cannot write %s files":                                                       "${1} ファイルは書き出せません",
		"end the name with %s, or give --format":                                      "名前の末尾を ${1} のどれかにしてください",
		"cannot write":                                                                "書き込めません",
		"it is not an ordinary file":                                                  "通常のファイルではありません",
		"a sheet holds at most 1,048,575 pairs":                                       "1 シートに入るのは 1,048,575 対までです",
		"export as TSV or TMX":                                                        "TSV か TMX で書き出してください",
	})
}
