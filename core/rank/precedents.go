package rank

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"iikae/core/paraphrase"
	"iikae/core/text"
	"iikae/data/message"
)

// Precedents say how labelled paraphrases fared beyond what their other features
// predict, by the name of their change: 使う > 使用する is safer than it looks, and
// anything > わたくし less so. They are a sparse logistic regression's weights.
type Precedents map[string]precedent

// precedent is in log odds. The second part counts as far as the corpus is strict.
type precedent struct{ anywhere, inEditedText float64 }

// maxNamed is the most words on a side of a change that has a name.
const maxNamed = 3

// names are the change's own, those of its two sides, and that of its starter rule.
func (r *rewording) names(support paraphrase.Support) []string {
	names := ruleNames(support)
	old, new := differing(r.old, r.new), differing(r.new, r.old)
	if len(old)+len(new) == 0 || max(len(old), len(new)) > maxNamed {
		return names
	}
	from, to := bases(old), bases(new)
	return append(names, from+" > "+to, from+" > *", "* > "+to)
}

func ruleNames(support paraphrase.Support) []string {
	if support.Starter && support.Proposed {
		return []string{"rule " + support.Rule.String()}
	}
	return nil
}

func bases(words []text.Word) string {
	forms := make([]string, len(words))
	for i, w := range words {
		forms[i] = w.Base
	}
	return "(" + strings.Join(forms, " ") + ")"
}

// Apply sets the features that stand for the precedents of a change.
func (p Precedents) Apply(f *Features, names []string) {
	var sum precedent
	for _, name := range names {
		sum.anywhere += p[name].anywhere
		sum.inEditedText += p[name].inEditedText
	}
	f.set(knownChange, sum.anywhere)
	f.set(knownInEditedText, sum.inEditedText*f.value(int(editedText)))
}

// Case is a labelled paraphrase for FitPrecedents.
type Case struct {
	Description
	Good  bool
	Logit float64 // by the other features
}

const (
	precedentRidge  = 1.5
	precedentRounds = 12
	// leastPrecedent is the smallest effect that is kept.
	leastPrecedent = 0.05
)

// FitPrecedents explains what it can of the cases' residuals, by Newton's method on one weight at a time.
func FitPrecedents(cases []Case) Precedents {
	having := map[string][]int{}
	logits := make([]float64, len(cases))
	for i, c := range cases {
		logits[i] = c.Logit
		for _, name := range c.Names {
			having[name] = append(having[name], i)
		}
	}
	improve := func(weight *float64, rows []int, value func(Case) float64) {
		slope, curve := -precedentRidge**weight, precedentRidge
		for _, i := range rows {
			x, p := value(cases[i]), Confidence(logits[i])
			slope += (label(cases[i].Good) - p) * x
			curve += p * (1 - p) * x * x
		}
		step := clamp(slope/curve, -1, 1)
		*weight += step
		for _, i := range rows {
			logits[i] += step * value(cases[i])
		}
	}
	fitted := Precedents{}
	names := slices.Sorted(maps.Keys(having))
	for range precedentRounds {
		for _, name := range names {
			p := fitted[name]
			improve(&p.anywhere, having[name], func(Case) float64 { return 1 })
			improve(&p.inEditedText, having[name], func(c Case) float64 { return c.value(int(editedText)) })
			fitted[name] = p
		}
	}
	maps.DeleteFunc(fitted, func(name string, p precedent) bool {
		return len(having[name]) < 2 || max(math.Abs(p.anywhere), math.Abs(p.inEditedText)) < leastPrecedent
	})
	return fitted
}

// String writes a line for each: its name and its two effects, with tabs between.
func (p Precedents) String() string {
	var b strings.Builder
	for _, name := range slices.Sorted(maps.Keys(p)) {
		fmt.Fprintf(&b, "%s\t%.2f\t%.2f\n", name, p[name].anywhere, p[name].inEditedText)
	}
	return b.String()
}

// ParsePrecedents reads what String wrote.
func ParsePrecedents(s string) (Precedents, error) {
	precedents := Precedents{}
	for line := range strings.Lines(s) {
		name, numbers, _ := strings.Cut(strings.TrimSpace(line), "\t")
		first, second, _ := strings.Cut(numbers, "\t")
		anywhere, firstErr := strconv.ParseFloat(first, 64)
		inEditedText, secondErr := strconv.ParseFloat(second, 64)
		if firstErr != nil || secondErr != nil {
			return nil, message.Errorf("weights: %q is not a name and two numbers", line)
		}
		precedents[name] = precedent{anywhere, inEditedText}
	}
	return precedents, nil
}
