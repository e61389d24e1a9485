package relay

import "strings"

// AsFlags rewords the clauses for the command line. They are written for the app, where a flag is a row of a form.
func AsFlags() *strings.Replacer {
	return strings.NewReplacer(
		"「列」", "「--columns」", "「区切り」", "「--separator」", "「文字コード」", "「--encoding」", "「シート」", "「--sheet」",
		"「引用符」を「なし」に", "--quotes no に", "「見出し行」を「なし」に", "--header no に", "「見出し行」", "「--header」",
		"「原文の言語」", "「--source」", "「訳文の言語」", "「--target」", "「分かち書き」", "--tokenized ",
		"「形式」を自動に戻して", "--format を外して", "「形式」", "「--format」",
		"資料画面で", "iikae add corpus FILE で", "「候補を同僚に渡す」で", "iikae list -o FILE.xlsx で",
	)
}
