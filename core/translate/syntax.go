package translate

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// Syntax is a file of syntactic rules, which change the translation rules
// before decoding. Its lines take effect in order.
type Syntax []Line

// Line is one syntactic rule.
type Line struct {
	Number int
	Text   string

	operation  operation
	conditions []func(*Rule) bool // a rule must meet them all
	whole      *wholeRule
	value      float64
	relative   bool // value is added to the probability
}

type operation uint8

const (
	deleting operation = iota
	adding
	changing
)

// wholeRule is the fields of each side as a line gives them: folded words, X and Y.
type wholeRule struct {
	source, target []string
	written        []string // the target before folding
}

// spells reports whether symbols are the fields, wherever the spaces fall.
func spells(symbols []*symbol, fields []string) bool {
	rest := ""
	for _, s := range symbols {
		for key := s.key; key != ""; {
			if rest == "" {
				if len(fields) == 0 {
					return false
				}
				rest, fields = fields[0], fields[1:]
			}
			n := min(len(key), len(rest))
			if key[:n] != rest[:n] {
				return false
			}
			key, rest = key[n:], rest[n:]
		}
	}
	return rest == "" && len(fields) == 0
}

func (l *Line) matches(r *Rule) bool {
	if l.whole != nil && (!spells(r.source, l.whole.source) || !spells(r.target, l.whole.target)) {
		return false
	}
	return !slices.ContainsFunc(l.conditions, func(meets func(*Rule) bool) bool { return !meets(r) })
}

// addition is the rule that an add line stands for.
type addition struct {
	line int // an index into the Syntax
	rule Rule
}

func (t *Translator) additions() map[pattern][]addition {
	added := map[pattern][]addition{}
	for i, l := range t.Syntax {
		if l.operation != adding {
			continue
		}
		r := Rule{
			Kind: Added, Probability: l.value,
			source: t.model.source.symbolsOf(t.Source, l.whole.source), target: t.model.target.symbolsOf(t.Target, l.whole.written),
		}
		p := patternOf(r.source)
		added[p], t.longest = append(added[p], addition{i, r}), max(t.longest, len(r.source))
	}
	return added
}

// symbolsOf reads a side of an added rule, splitting any field that is not one word.
func (s *side) symbolsOf(a text.Analyser, fields []string) (symbols []*symbol) {
	for _, field := range fields {
		if i := slices.IndexFunc(gaps[:], func(g *symbol) bool { return g.key == field }); i >= 0 {
			symbols = append(symbols, gaps[i])
			continue
		}
		split := a
		if _, known := s.ids[text.Fold(field)]; known {
			split.Tokenized = true
		}
		for _, w := range split.Analyse(field).Words {
			word := *s.symbol(w.Lexeme)
			word.written = w.Surface
			symbols = append(symbols, &word)
		}
	}
	return symbols
}

// leastProbability is as low as a change can take a rule.
const leastProbability = 1e-9

// apply changes the rules of one source side. touched, if not nil, counts the
// rules that each line changed.
func (s Syntax) apply(rules []*Rule, added []addition, touched []int) []*Rule {
	for i := range s {
		l, n := &s[i], 0
		switch l.operation {
		case deleting:
			before := len(rules)
			rules = slices.DeleteFunc(rules, l.matches)
			n = before - len(rules)
		case changing:
			for _, r := range rules {
				if l.matches(r) {
					r.Probability, n = min(1, max(leastProbability, l.value+float64(one(l.relative))*r.Probability)), n+1
				}
			}
		case adding:
			for _, a := range added {
				if a.line == i && !slices.ContainsFunc(rules, l.matches) {
					rules, n = append(rules, &a.rule), 1
				}
			}
		}
		if touched != nil {
			touched[i] += n
		}
	}
	return rules
}

// Touched counts the rules that each syntactic rule deletes, adds or changes.
func (t *Translator) Touched() []int {
	touched := make([]int, len(t.Syntax))
	if len(touched) == 0 {
		return touched
	}
	m := t.model
	spelled, rules := make([]Rule, rulesPerSource), []*Rule{}
	for i := 0; i < len(m.rules); {
		p := m.patterns[i]
		for rules = rules[:0]; i < len(m.rules) && m.patterns[i] == p; i++ {
			r := &spelled[len(rules)%len(spelled)]
			m.spell(&m.rules[i], r)
			rules = append(rules, r)
		}
		t.Syntax.apply(rules, t.added[p], touched)
	}
	for p, added := range t.added {
		if len(m.with(p)) == 0 {
			t.Syntax.apply(nil, added, touched)
		}
	}
	return touched
}

func foldFields(side string) []string {
	fields := strings.Fields(side)
	for i, f := range fields {
		if f != "X" && f != "Y" {
			fields[i] = text.Fold(f)
		}
	}
	return fields
}
