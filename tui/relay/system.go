package relay

import "iikae/tui/say"

func init() {
	say.RegisterClauses(say.Catalog{
		"no such file or directory": "ファイルかフォルダーがありません",
		"permission denied":         "アクセス権がありません",
		"no space left on device":   "ディスクに空きがありません",
		"read-only file system":     "ディスクが読み取り専用です",
		"is a directory":            "フォルダーです",
		"not a directory":           "フォルダーではありません",
		"file name too long":        "名前が長すぎます",
		"file too large":            "ファイルが大きすぎます",
	})
}
