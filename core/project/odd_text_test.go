package project_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/core/project/translation"
)

// oddText strings together the pieces that analysers and notations stumble on.
var oddText = rapid.Map(rapid.SliceOfN(rapid.SampledFrom([]string{
	"", " ", "　", "。", "？", "?", "!", "$", "^", "{", "}", "{1}", "{te}", "{noun}", "%s",
	"|", " [", "]", "#", "'", `"`, "\u3099", "😀", "ｶﾞ",
	"1", "a", "A", "an", "I", "n't", "です", "ます", "ください", "買っ", "た", "する", "高い", "猫", "の",
}), 0, 5), func(pieces []string) string { return strings.Join(pieces, "") })

func TestOddTextIsJudgedAndRewordedWithoutHarm(t *testing.T) {
	const corpus = "猫 です 。\tIt is a cat .\n。\t?\n{1} を 買っ た\tI bought {1}\n😀\ta\n高い ？\tAn A !\n見 て ください\tLook\n"
	for _, o := range []sources.AddOptions{{}, {Tokenized: true}, {ReadOptions: sources.ReadOptions{Source: "en"}}} {
		p := Empty(t)
		ctx := t.Context()
		Must(p.Sources.Add(ctx, sources.Corpus, Input("c.tsv", corpus), o))
		var rows []review.Row
		var lines []string
		for seed := range 400 {
			a := oddText.Example(2 * seed)
			b := oddText.Example(2*seed + 1)
			rows = append(rows,
				review.Row{Original: a, Paraphrase: b},
				review.Row{Original: a, Paraphrase: a + b, Translation: b},
				review.Row{Original: a + b, Paraphrase: b, Translation: a},
			)
			lines = append(lines, a)
			if seed < 100 {
				_, _ = p.Review.AddRule(a + " > " + b) // many are refused
			}
		}
		Refresh(t, p)
		for _, c := range Undecided(t, p, review.Filter{}) {
			if c.Paraphrase == c.Original || strings.TrimSpace(c.Paraphrase) == "" {
				t.Errorf("%q makes %q of %q", c.RuleText, c.Paraphrase, c.Original)
			}
		}
		for _, c := range Must(p.Review.Check(ctx, rows, nil)) {
			if !(c.Confidence >= 0 && c.Confidence <= 1) {
				t.Errorf("%q as %q has %v", c.Original, c.Paraphrase, c.Confidence)
			}
		}
		if got := Must(p.Lookup.Normalize(ctx, lines, nil)); !slices.Equal(got, lines) {
			t.Error("lines were normalised without any group")
		}
		for _, d := range []translation.Direction{translation.Forward, translation.Backward} {
			got := Must(p.Translation.Translate(ctx, lines, translation.Options{Direction: d, Drafts: 2}, nil))
			if len(got) != len(lines) {
				t.Errorf("%d translations", len(got))
			}
		}
	}
}
