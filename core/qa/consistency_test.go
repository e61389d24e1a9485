package qa

import (
	"fmt"
	"slices"
	"testing"

	"iikae/core/text"
)

var houseStyle = slices.Concat(
	times(6, "サーバーで処理を行う。", "The server does the work."),
	times(6, "ウィンドウでバイオリンを選ぶことができます。", "You can pick a violin in the window."),
	times(6, "申し込みを受け取ってください。", "Take the application."),
	times(6, "プロセスがフォーマッターを呼ぶ。", "The process calls the formatter."),
	times(6, "古い橋を渡る。", "We cross an old bridge."),
	times(6, "冷えたビールを飲む。", "We drink cold beer."),
	times(6, "行列を解く。", "Solve the matrix."),
	times(30, "その属性を消す。", "Delete the attribute."),
	times(2, "そのアトリビュートを読む。", "Read the attribute."),
)

func TestSpelling(t *testing.T) {
	try(t, Spelling, houseStyle, []example{
		{"サーバからサーバへ送る。", "Send it on.", "サーバーからサーバーへ送る。"},
		{"サーバプロセスを止める。", "Stop it.", "サーバープロセスを止める。"},
		{"フォーマッタを替える。", "Change it.", "フォーマッターを替える。"},
		{"ウインドウを閉じる。", "Close the window.", "ウィンドウを閉じる。"},
		{"ヴァイオリンを弾く。", "Play the violin.", "バイオリンを弾く。"},
		{"点検を行なった。", "We checked it.", "点検を行った。"},
		{"申込みは明日だ。", "Apply tomorrow.", "申し込みは明日だ。"},
		{"荷物を受けとった。", "I got the parcel.", "荷物を受け取った。"},
		{"待って下さい。", "Please wait.", "待ってください。"},
		{"長いはしを渡る。", "We cross a long bridge.", "長い橋を渡る。"},
		{"長いはしを使う。", "We use long chopsticks.", clean},
		{"箸を橋から落とす。", "I drop chopsticks off the bridge.", clean},
		{"行と列", "Rows and columns of a matrix", clean},
		{"高いビルを見る。", "We see a tall building.", clean},
		{"``サーバ`` と書く。", "Write ``サーバ``.", clean},
		{"サーバーを止める。", "Stop the server.", clean},
	})
}

func TestRespellLeavesProtectedTermsAndWhatMayBeAnotherWord(t *testing.T) {
	c := corpusOf(jaEn, houseStyle)
	c.Protected = text.NewTerms([]string{"夢サーバ"})
	checker, _ := train(t, c)
	s := text.Analyser{Language: text.Japanese}.Analyse("夢サーバのあるビルでサーバの点検を行なう。")
	if got, want := checker.Respell(s), "夢サーバのあるビルでサーバーの点検を行う。"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTermsOfTheCorpus(t *testing.T) {
	try(t, Term, houseStyle, []example{
		{"アトリビュートを足す。", "Add attributes.", "属性を足す。"},
		{"属性(アトリビュート)を足す。", "Add an attribute.", clean},
		{"それを足す。", "Add the attribute.", clean},
	})
}

func TestTermsOfTheGlossary(t *testing.T) {
	c := corpusOf(jaEn, houseStyle)
	c.Glossary = []GlossaryEntry{
		{"顧客", []string{"customer"}},
		{"顧客番号", []string{"account number", "account ID"}},
		{"アトリビュート", []string{"attribute"}},
	}
	checker, _ := train(t, c)
	for _, e := range []example{
		{"顧客に会う。", "Meet the customers.", clean},
		{"顧客に会う。", "Meet the buyer.", flagged},
		{"客に会う。", "Meet the customer.", "顧客に会う。"},
		{"顧客番号を書く。", "Write the account ID.", clean},
		{"顧客番号を書く。", "Write the customer number.", flagged},
		{"アトリビュートを足す。", "Add attributes.", clean},
	} {
		if got := outcome(checker, Term, e.source, e.target); got != e.want {
			t.Errorf("%s | %s: got %q, want %q", e.source, e.target, got, e.want)
		}
	}
}

func TestRepeats(t *testing.T) {
	var got []string
	for _, f := range Repeats([][2]string{
		{"窓を開ける。", "Open the window."},
		{"窓を 開ける", "open the window"},
		{"窓を開ける。", "Shut the window."},
		{"窓を開ける？", "Open the window?"},
		{"窓を開ける。", "Shut the window."},
		{"1.5", "1.5"}, {"15", "15"}, {"", ""}, {"", ""},
	}) {
		got = append(got, fmt.Sprint(f.Check, " ", f.Pair, f.Related, f.Target, f.Fix != nil))
	}
	want := []string{"conflict 2 [0] [{0 4}] false", "duplicate 4 [2] [] true", "duplicate 1 [0] [] true"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
