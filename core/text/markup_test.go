package text

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestFindMarkup(t *testing.T) {
	for s, want := range map[string]string{
		"Call :c:func:`open_all` with ``a `b` c`` or `x`.":        ":c:func:`open_all`|``a `b` c``|`x`",
		"注:`手引き <https://example.org/>`_ の *mode* と **size** です":  "`手引き <https://example.org/>`_|*mode*|**size**",
		"<b>太字</b>と<code>a < b</code>と<br/>と<1>":                  "<b>|</b>|<code>a < b</code>|<br/>|<1>",
		"%s, %1$d, %(name)s, %.2f, %1 and %APPNAME; {0} {{who}}":  "%s|%1$d|%(name)s|%.2f|%1|%APPNAME|{0}|{{who}}",
		"$user has ${n} of $(ARG1) &amp; &#38;":                   "$user|${n}|$(ARG1)|&amp;|&#38;",
		"開く(~O)、(https://example.org/a?b=1)。www.example.org.":     "(~O)|https://example.org/a?b=1|www.example.org",
		"連絡はkai+x@example.orgまで":                                  "kai+x@example.org",
		"50%off, 5% of $20, 2*3*4, a <5 or b> 2, R&D; @kai, it`s": "",
	} {
		var got []string
		for _, m := range FindMarkup(s) {
			got = append(got, s[m.Start:m.End])
		}
		if strings.Join(got, "|") != want {
			t.Errorf("%s gave %q", s, got)
		}
	}
}

func TestMarkupAndTermsAreOneWord(t *testing.T) {
	terms := NewTerms([]string{"共有フォルダ", "リスト", "sign in"})
	for _, c := range []struct {
		language   Language
		text, want string
	}{
		{Japanese, ":func:`open` で共有フォルダを<b>開く</b>", ":func:`open`|で|共有フォルダ|を|<b>|開く|</b>"},
		{Japanese, "キリストのリスト", "キリスト|の|リスト"},
		{English, "Sign in to {0}, then design ``a b``.", "Sign in|to|{0}|,|then|design|``a b``|."},
	} {
		words := Analyser{Language: c.language, Terms: terms}.Analyse(c.text).Words
		if got := strings.Join(Surfaces(words), "|"); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
	words := Analyser{Language: Japanese, Terms: terms}.Analyse("``x`` で共有フォルダとキリスト").Words
	if !words[0].Has(Markup) || words[1].POS != Particle || !words[2].Has(Protected) || words[4].Has(Protected) {
		t.Errorf("got %v, %v, %v and %v", *words[0].Lexeme, *words[1].Lexeme, *words[2].Lexeme, *words[4].Lexeme)
	}
}

func TestSentenceSpans(t *testing.T) {
	for _, want := range []string{
		"鍵を回します。|扉が開きます（鳴ります。止まります）。|以上",
		"「寒い。帰ろう。」と言った。|本当？と聞いた。",
		"Dr. Kai left, e.g. at 3.5 knots.|Use ``a. B`` now!|*mode* is next.",
		"1. Open the lid.|\"Done.\"|Close it (or not. Maybe).",
		"開いた（閉じない。|次です。",
	} {
		separator := ""
		if want[0] < 0x80 {
			separator = " "
		}
		s := strings.ReplaceAll(want, "|", separator)
		var got []string
		for _, span := range SentenceSpans(s) {
			got = append(got, s[span.Start:span.End])
		}
		if strings.Join(got, "|") != want {
			t.Errorf("got %q, want %s", got, want)
		}
	}
}

func TestAnyMixOfMarksKeepsEveryCharacter(t *testing.T) {
	pieces := strings.Split("` `` * < > / { } % $ & ; ( ) : :// @ . www 。 「 」 a B 1 ~ を 鰐 口 リスト code", " ")
	rapid.Check(t, func(t *rapid.T) {
		s := strings.Join(rapid.SliceOf(rapid.SampledFrom(append(pieces, " "))).Draw(t, "pieces"), "")
		for _, language := range []Language{Japanese, English} {
			sentence := Analyser{Language: language, Terms: NewTerms([]string{"リスト"})}.Analyse(s)
			var kept []string
			for _, r := range sentence.Sentences() {
				kept = slices.Concat(kept, Surfaces(sentence.Words[r.Start:r.End]))
			}
			if got := strings.Join(kept, ""); strings.ReplaceAll(got, " ", "") != strings.ReplaceAll(s, " ", "") {
				t.Fatalf("%q became %q", s, got)
			}
		}
	})
}

func TestEditsLeaveOutWhatWasOnlySplitAnotherWay(t *testing.T) {
	a := Analyser{Language: Japanese}
	for _, c := range [][4]string{
		{"遅れるかも知れません。", "遅れるかもしれません。", "知れ", "しれ"},
		{"店で買う。", "商店で買う。", "店", "商店"},
	} {
		before, after := a.Analyse(c[0]), a.Analyse(c[1])
		changes, _ := Diff(before.Words, after.Words)
		e := Edits(before, after, changes)[0]
		if old, new := c[0][e.Old.Start:e.Old.End], c[1][e.New.Start:e.New.End]; old != c[2] || new != c[3] {
			t.Errorf("%s: marked %s and %s", c[0], old, new)
		}
	}
}
