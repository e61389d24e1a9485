package translate

import (
	"slices"
	"strings"
	"testing"

	"iikae/core/text"
)

var (
	runningJapanese = text.Analyser{Language: text.Japanese}
	runningEnglish  = text.Analyser{Language: text.English}
)

func manualTranslator(t *testing.T, rules string) *Translator {
	m := trained(t, runningJapanese, runningEnglish,
		"`open` を呼ぶ。|Call `open`.|0-1 2-0 3-2",
		"`a` と `b` を比べる。|Compare `a` with `b`.|0-1 1-2 2-3 4-0 5-4",
		"`dst` に `src` を写す。|Copy `src` to `dst`.|0-3 1-2 2-1 4-0 5-4",
		"`dst` に `src` を写す。|Copy `src` to `dst`.|0-3 1-2 2-1 4-0 5-4",
		"`lost` を消す。|Erase `invented`.|2-0 3-2",
	)
	return translator(t, m, runningJapanese, runningEnglish, rules)
}

func TestCodeIsCopiedToItsPlace(t *testing.T) {
	tr := manualTranslator(t, "")
	for sentence, want := range map[string]string{
		":func:`Close` を呼ぶ。":    "Call :func:`Close`.",
		"`x` と %s を比べる。":        "Compare `x` with %s.",
		"`here` に `there` を写す。": "Copy `there` to `here`.",
		"https://example.com/a": "https://example.com/a",
	} {
		got := outputs(tr, sentence, 1)
		if got[0] != want {
			t.Errorf("%s: %q, want %q", sentence, got, want)
		}
	}
	for key := range tr.model.target.ids {
		if strings.Contains(key, "`") && key != anyCode.Key {
			t.Errorf("the model has learned %s", key)
		}
	}
}

func TestCodeIsNeverDroppedOrMadeUp(t *testing.T) {
	tr := manualTranslator(t, "")
	for _, out := range tr.Translate(runningJapanese.Analyse("`p` に `q` と `r` を消す。"), 500) {
		code := slices.DeleteFunc(out.Words, func(w string) bool { return !strings.Contains(w, "`") })
		slices.Sort(code)
		if !slices.Equal(code, []string{"`p`", "`q`", "`r`"}) {
			t.Fatalf("got %q", out.Text)
		}
	}
}

func TestSyntacticRulesMayNameCode(t *testing.T) {
	for rule, want := range map[string]string{
		"add \"`旧` を 呼ぶ\" -> \"Call `old`\" 1":     "Call `old`.",
		"add \"`...` を 呼ぶ\" -> \"invoke `...`\" 1": "Invoke `旧`.",
	} {
		got := outputs(manualTranslator(t, rule), "`旧` を呼ぶ。", 100)
		if !slices.Contains(got, want) {
			t.Errorf("%s: no %q in %q", rule, want, got)
		}
	}
}

func TestSegmentsAreTranslatedBySentence(t *testing.T) {
	tr := manualTranslator(t, "")
	const first, second = "`f` を呼ぶ。", "`x` と `y` を比べる。"
	var want []float64
	for _, head := range tr.Translate(runningJapanese.Analyse(first), 6) {
		for _, tail := range tr.Translate(runningJapanese.Analyse(second), 6) {
			want = append(want, head.Score+tail.Score)
		}
	}
	slices.Sort(want)
	slices.Reverse(want)
	got := tr.Translate(runningJapanese.Analyse(first+second), 6)
	if len(got) != 6 || got[0].Text != "Call `f`. Compare `x` with `y`." {
		t.Fatalf("got %v", got)
	}
	for i, out := range got {
		if out.Score != want[i] {
			t.Errorf("number %d scores %v, want %v", i, out.Score, want[i])
		}
	}
	if !slices.ContainsFunc(got[0].Derivation, func(s Step) bool { return s.Words.End == 10 }) {
		t.Errorf("no step reaches the segment's last word: %v", got[0].Derivation)
	}

	long := outputs(tr, strings.Repeat(first, MaxWords), 1)
	if len(long) != 1 || strings.Count(long[0], "Call `f`.") != MaxWords {
		t.Errorf("a long segment gave %q", long)
	}
	if outputs(tr, first+strings.Repeat("本と", MaxWords), 1) != nil {
		t.Error("an overlong sentence was translated")
	}
}

func TestRulesStayWithinASentence(t *testing.T) {
	m := trained(t, runningJapanese, runningEnglish,
		"`f` を呼ぶ。`g` を消す。|Call `f`. Erase `g`.|0-1 2-0 3-2 4-4 6-3 7-5")
	var rules []string
	for i := range m.rules {
		var r Rule
		m.loadRule(&m.rules[i], &r)
		rules = append(rules, strings.ToLower(r.String()))
		if strings.Contains(r.Source(), "。 ") {
			t.Errorf("%s crosses a full stop", &r)
		}
	}
	if !slices.Contains(rules, "x を 消す -> erase x") {
		t.Errorf("the second sentence is missing from %q", rules)
	}
}
