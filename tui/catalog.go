package tui

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"Make the window at least %d by %d.": "ウィンドウを %d 桁 %d 行以上にしてください。",
		"%d left":                            "残り %d",
		"%d accepted":                        "採用 %d",
		"%d rejected":                        "却下 %d",
		"%d held":                            "保留 %d",
		"On every screen":                    "どの画面でも",
		"quit":                               "終了",
		"Quit; decisions are already saved":  "終了する（判断は保存済み）",
		"The input method is on. Turn it off, or use the Ctrl keys listed in help.": "日本語入力がオンです。オフにするか、ヘルプにある Ctrl キーを使ってください。",
		"help":          "ヘルプ",
		"List the keys": "キーの一覧を表示する",
		"close":         "閉じる",
		"more":          "続き",
		"[Brackets] mark what changed. Held candidates failed the cascade; you can still accept them.":     "[角かっこ] は変わった箇所です。保留はカスケードを通らなかった候補で、採用もできます。",
		"In the cascade, (n) is a count, * any word, <noun> a part of speech, # the start and %% the end.": "カスケードの (n) は出現回数、* は任意の語、<noun> は品詞、# は文頭、%% は文末です。",
		"In the grid, %s is a link, %s one that you made and %s one that you removed.":                     "単語対応の %s は対応、%s は自分で付けた対応、%s は自分で外した対応です。",
		"The Ctrl keys work while an input method is on.":                                                  "Ctrl キーは日本語入力がオンでも使えます。",
		"stop":             "中止",
		"go on without it": "構築せずに続ける",
		"try again":        "再試行",
		"The build failed": "構築に失敗しました",
		"Your corpus and decisions are as they were.": "コーパスと判断は元のままです。",
		"Starting":                             "準備中",
		"Finding paraphrases":                  "言い換えを探しています",
		"%.1f seconds so far":                  "%.1f 秒経過",
		"Keys are ignored until this is done.": "終わるまでキー入力は無視されます。",
		"There are unsaved edits. Ctrl-C again quits without them.":                                                 "保存していない編集があります。もう一度 Ctrl-C を押すと、破棄して終了します。",
		"Just wait; the app goes on by itself. This runs only at first and after a change. Stopping loses nothing.": "終わると自動で先へ進みます。この処理は初回と変更のあとにだけ行われ、中止しても何も失われません。",
		"Try again once that is put right, or go on and remove the file on the Sources screen.":                     "原因を取り除いて再試行するか、このまま続けて資料画面でそのファイルを外してください。",
	})
}
