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

// equalsFields reports whether symbols are the fields, wherever the spaces fall.
func equalsFields(symbols []*symbol, fields []string) bool {
	rest := ""
	for _, s := range symbols {
		for key := s.key; key != ""; {
			if rest == "" {
				if len(fields) == 0 {
					return false
				}
				rest = fields[0]
				fields = fields[1:]
			}
			n := min(len(key), len(rest))
			if key[:n] != rest[:n] {
				return false
			}
			key = key[n:]
			rest = rest[n:]
		}
	}
	return rest == "" && len(fields) == 0
}

func (l *Line) matches(r *Rule) bool {
	if l.whole != nil && (!equalsFields(r.source, l.whole.source) || !equalsFields(r.target, l.whole.target)) {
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
			Kind:        Added,
			Probability: l.value,
			source:      t.model.source.symbolsOf(t.Source, l.whole.source),
			target:      t.model.target.symbolsOf(t.Target, l.whole.written),
		}
		p := patternOf(r.source)
		added[p] = append(added[p], addition{i, r})
		t.longest = max(t.longest, len(r.source))
	}
	return added
}

// symbolsOf reads a side of an added rule, splitting any field that is not one word.
func (s *side) symbolsOf(a text.Analyser, fields []string) (symbols []*symbol) {
	for _, field := range fields {
		i := slices.IndexFunc(gaps[:], func(g *symbol) bool { return g.key == field })
		if i >= 0 {
			symbols = append(symbols, gaps[i])
			continue
		}
		split := a
		_, known := s.ids[text.Fold(field)]
		if known {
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

// minProbability is as low as a change can take a rule.
const minProbability = 1e-9

// changed gives a probability as a change line leaves it.
func (l *Line) changed(probability float64) float64 {
	value := l.value
	if l.relative {
		value += probability
	}
	return min(1, max(minProbability, value))
}

// apply changes the rules of one source side. touched, if not nil, counts the
// rules that each line changed.
func (s Syntax) apply(rules []*Rule, added []addition, touched []int) []*Rule {
	for i := range s {
		l := &s[i]
		n := 0
		switch l.operation {
		case deleting:
			before := len(rules)
			rules = slices.DeleteFunc(rules, l.matches)
			n = before - len(rules)
		case changing:
			for _, r := range rules {
				if l.matches(r) {
					r.Probability = l.changed(r.Probability)
					n++
				}
			}
		case adding:
			for _, a := range added {
				if a.line == i && !slices.ContainsFunc(rules, l.matches) {
					rules = append(rules, &a.rule)
					n = 1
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
	buffer := make([]Rule, rulesPerSource)
	rules := []*Rule{}
	for i := 0; i < len(m.rules); {
		p := m.patterns[i]
		rules = rules[:0]
		for ; i < len(m.rules) && m.patterns[i] == p; i++ {
			r := &buffer[len(rules)%len(buffer)]
			m.loadRule(&m.rules[i], r)
			rules = append(rules, r)
		}
		t.Syntax.apply(rules, t.added[p], touched)
	}
	for p, added := range t.added {
		if len(m.rulesFor(p)) == 0 {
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
