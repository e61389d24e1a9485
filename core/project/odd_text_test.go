package project

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// oddText strings together the pieces that analysers and notations stumble on.
var oddText = rapid.Map(rapid.SliceOfN(rapid.SampledFrom([]string{
	"", " ", "　", "。", "？", "?", "!", "$", "^", "{", "}", "{1}", "{te}", "{noun}", "%s", "|", " [", "]", "#", "'", `"`, "\u3099", "😀", "ｶﾞ",
	"1", "a", "A", "an", "I", "n't", "です", "ます", "ください", "買っ", "た", "する", "高い", "猫", "の",
}), 0, 5), func(pieces []string) string { return strings.Join(pieces, "") })

func TestOddTextIsJudgedAndRewordedWithoutHarm(t *testing.T) {
	const corpus = "猫 です 。\tIt is a cat .\n。\t?\n{1} を 買っ た\tI bought {1}\n😀\ta\n高い ？\tAn A !\n見 て ください\tLook\n"
	for _, o := range []AddOptions{{}, {Tokenized: true}, {ReadOptions: ReadOptions{Source: "en"}}} {
		p, ctx := empty(t), t.Context()
		must(p.Add(ctx, Corpus, input("c.tsv", corpus), o))
		var rows []Row
		var lines []string
		for seed := range 400 {
			a, b := oddText.Example(2*seed), oddText.Example(2*seed+1)
			rows, lines = append(rows, Row{a, b, ""}, Row{a, a + b, b}, Row{a + b, b, a}), append(lines, a)
			if seed < 100 {
				_, _ = p.AddRule(a + " > " + b) // many are refused
			}
		}
		check(t, p.Refresh(ctx, nil))
		for _, c := range slices.Concat(listed(t, p, Filter{}), listed(t, p, Filter{Status: Held})) {
			if c.Paraphrase == c.Original || strings.TrimSpace(c.Paraphrase) == "" {
				t.Errorf("%q makes %q of %q", c.RuleText, c.Paraphrase, c.Original)
			}
		}
		for _, c := range must(p.Check(ctx, rows, nil)) {
			if !(c.Confidence >= 0 && c.Confidence <= 1) {
				t.Errorf("%q as %q has %v", c.Original, c.Paraphrase, c.Confidence)
			}
		}
		if got := must(p.Normalize(ctx, lines, nil)); !slices.Equal(got, lines) {
			t.Error("lines were normalised without any group")
		}
		for _, d := range []Direction{Forward, Backward} {
			if got := must(p.Translate(ctx, lines, TranslateOptions{Direction: d, Drafts: 2}, nil)); len(got) != len(lines) {
				t.Errorf("%d translations", len(got))
			}
		}
	}
}

func TestUnchangedSentenceIsNoParaphrase(t *testing.T) {
	c := must(sample(t).Check(t.Context(), []Row{{"猫が好きです。", " 猫が好きです。", "I like cats."}}, nil))[0]
	if c.Confidence != 0 || c.Trace.Passed {
		t.Errorf("got %+v", c)
	}
}
