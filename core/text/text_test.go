package text

import (
	"context"
	"flag"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"iikae/core/pack"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	m.Run()
}

var ja, en = Analyser{Language: Japanese}, Analyser{Language: English}

func tagged(s Sentence) string {
	var parts []string
	for _, w := range s.Words {
		parts = append(parts, s.Text[w.Start:w.End]+"/"+w.POS.String())
	}
	return strings.Join(parts, " ")
}

func TestAnalyse(t *testing.T) {
	for _, c := range []struct {
		Analyser
		text, want string
	}{
		{ja, "ああ、しかし彼はその静かな町でとても赤い花を買った",
			"ああ/interjection 、/symbol しかし/conjunction 彼/pronoun は/particle " +
				"その/adnominal 静か/adjectival-noun な/auxiliary " +
				"町/noun で/particle とても/adverb 赤い/adjective 花/noun を/particle 買っ/verb た/auxiliary"},
		{ja, "２５歳 ですか?", "２５/noun 歳/noun です/auxiliary か/particle ?/symbol"},
		{Analyser{Language: Japanese, Tokenized: true}, "自転 車 で 行 く", "自転/noun 車/noun で/particle 行/verb く/auxiliary"},
		{en, "She didn't buy the {1} at 10:30, sadly.",
			"She/pronoun didn't/auxiliary buy/verb the/adnominal {1}/noun " +
				"at/particle 10:30/noun ,/symbol sadly/adverb ./symbol"},
		{Analyser{Language: English, Tokenized: true}, "it 's e-mail", "it/pronoun 's/auxiliary e-mail/noun"},
		{Analyser{Language: "fr"}, "L'été, déjà !", "L'été/noun ,/symbol déjà/noun !/symbol"},
	} {
		if got := tagged(c.Analyse(c.text)); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

func TestWordsHaveBaseReadingAndForm(t *testing.T) {
	w := ja.Analyse("雑誌を読んだ").Words[2]
	if w.Base != "読む" || w.Reading != "ヨン" || w.Form != "連用タ接続" || w.Conjugation != "五段・マ行" {
		t.Errorf("got %+v", *w.Lexeme)
	}
	if a, b := en.Analyse("bought").Words[0], en.Analyse("buying").Words[0]; a.Base != b.Base {
		t.Errorf("stems %q and %q differ", a.Base, b.Base)
	}
	tokenized := Analyser{Language: Japanese, Tokenized: true}
	if w := tokenized.Analyse("本 を 読 む").Words[2]; w.Base != "読む" || w.Reading != "ヨ" {
		t.Errorf("a pre-split stem is %+v", *w.Lexeme)
	}
}

func TestFold(t *testing.T) {
	if got := Fold("ＴＶ ｶﾒﾗ It’s １"); got != "tv カメラ it's 1" {
		t.Errorf("Fold gave %q", got)
	}
	if Letters("はい、ＯＫ？") != Letters("はい ok!") {
		t.Error("Letters kept punctuation or width")
	}
}

func TestInflectionCarriesOver(t *testing.T) {
	for _, c := range []struct{ sentence, word, want string }{
		{"書いた", "読む", "読んだ"}, {"読んでいる", "書く", "書いている"}, {"話さない", "しゃべる", "しゃべらない"},
		{"歩きます", "来る", "来ます"}, {"歩こう", "食べる", "食べよう"}, {"書けば", "する", "すれば"},
		{"叱られた", "褒める", "褒められた"}, {"食べさせる", "飲む", "飲ませる"}, {"走って", "行く", "行って"},
		{"高かった", "いい", "よかった"}, {"高くない", "安い", "安くない"},
	} {
		s := ja.Analyse(c.sentence)
		slot, end, ok := s.SlotAt(0)
		form, has := Inflect(ja.Analyse(c.word + "。").Words[0].Lexeme, slot)
		if got := form + s.Text[end:]; !ok || !has || got != c.want {
			t.Errorf("%s with %s: got %s (%v, %v), want %s", c.sentence, c.word, got, ok, has, c.want)
		}
	}
	if _, _, ok := ja.Analyse("読んじゃった").SlotAt(0); ok {
		t.Error("a contraction has a slot")
	}
}

var anyText = rapid.StringOf(rapid.RuneFrom([]rune("私は本を読んだカナ１2 aB'?!。{}\u3000\u00a0ｶﾞ😀\x1b")))

func TestWordsCoverTheTextAndSurvivePacking(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := Analyser{
			Language:  rapid.SampledFrom([]Language{Japanese, English}).Draw(t, "language"),
			Tokenized: rapid.Bool().Draw(t, "tokenized"),
		}
		texts := rapid.SliceOfN(anyText, 1, 4).Draw(t, "texts")
		sentences, _ := a.AnalyseAll(context.Background(), texts, nil)
		var w pack.Writer
		PackSentences(&w, sentences)
		for i, back := range UnpackSentences(pack.NewReader(w.Bytes()), texts) {
			var joined string
			for _, word := range sentences[i].Words {
				joined += word.Surface
			}
			if strings.Join(strings.Fields(joined), "") != strings.Join(strings.Fields(texts[i]), "") {
				t.Fatalf("%q became %q", texts[i], joined)
			}
			same := func(a, b Word) bool { return reflect.DeepEqual(a, b) }
			if !slices.EqualFunc(back.Words, sentences[i].Words, same) {
				t.Fatalf("%q came back as %s", texts[i], tagged(back))
			}
		}
		if UnpackSentences(pack.NewReader(w.Bytes()), texts) == nil {
			t.Fatal("unpacking failed")
		}
	})
}

func TestDiffTurnsOneSentenceIntoTheOther(t *testing.T) {
	sentence := rapid.Map(rapid.SliceOfN(rapid.SampledFrom([]string{"a", "b", "c"}), 0, 8),
		func(words []string) Sentence { return en.Analyse(strings.Join(words, " ")) })
	rapid.Check(t, func(t *rapid.T) {
		a, b := sentence.Draw(t, "a"), sentence.Draw(t, "b")
		changes, distance := Diff(a.Words, b.Words)
		got := Keys(a.Words)
		cost := 0
		for _, c := range slices.Backward(changes) {
			got = slices.Replace(got, c.Old.Start, c.Old.End, Keys(b.Words[c.New.Start:c.New.End])...)
			cost += max(c.Old.Len(), c.New.Len())
		}
		if !slices.Equal(got, Keys(b.Words)) || cost != distance {
			t.Fatalf("changes %v give %v at cost %d, distance %d", changes, got, cost, distance)
		}
	})
}

func BenchmarkJapanese(b *testing.B) {
	ja.Analyse("")
	for b.Loop() {
		ja.Analyse("明日の会議は午後三時から始まる予定です。")
	}
}

func TestReanalyseAgreesWithAnalyse(t *testing.T) {
	original := ja.Analyse("先週の金曜日に、兄は駅の近くの店で新しい自転車を買ったと母から聞いて、" +
		"私も欲しくなりました。")
	rapid.Check(t, func(t *rapid.T) {
		start := rapid.IntRange(0, len(original.Words)).Draw(t, "start")
		span := original.Span(Range{start, min(start+rapid.IntRange(0, 2).Draw(t, "words"), len(original.Words))})
		replacement := rapid.SampledFrom([]string{"", "購入し", "とても", "の", "25"}).Draw(t, "new")
		s := original.Text[:span.Start] + replacement + original.Text[span.End:]
		if got, want := ja.Reanalyse(original, s), ja.Analyse(s); !slices.Equal(got.Words, want.Words) {
			t.Fatalf("got  %s\nwant %s", tagged(got), tagged(want))
		}
	})
}
