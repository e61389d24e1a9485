package paraphrase

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"

	"iikae/core/text"
)

// Synonym is a member of a synonym group.
type Synonym struct {
	Text string
	// Word is the same number for spellings and short forms of one word.
	Word int
	// Replaceable and Replaces say whether it may be the old and the new word.
	Replaceable, Replaces bool
}

// Resources are what rules are made from.
type Resources struct {
	Mining        Mining
	Pivots        Pivots
	Patterns      Patterns
	Synonyms      [][]Synonym
	Starter, User []Entry
}

// RuleSet holds the rules, by the phrase that they replace. It is safe for
// concurrent use.
type RuleSet struct {
	analyser text.Analyser
	byPhrase map[string]*phraseRules
	filter   phraseFilter
	english  map[string][]*englishRule // by their first word
	// insertions are the mined rules that replace nothing, by where they apply.
	insertions map[neighbours][]*Rule
	endings    map[endingKey][]*template
	stemForms  map[class][]stemForm
	gapRules   []*gapRule
	listed     []*Rule
}

// phraseRules is the rules for one phrase. They are finished when first needed, as
// most of a large synonym file never meets the corpus.
type phraseRules struct {
	rules     []*Rule
	byTo      map[string]*Rule // by the phrase of To
	templates []*template
	groups    []membership
	once      sync.Once
}

type membership struct {
	group []Synonym
	word  int
}

// NewRuleSet makes the rules for sentences that a splits.
func NewRuleSet(a text.Analyser, from Resources) *RuleSet {
	rs := &RuleSet{
		analyser:   a,
		byPhrase:   map[string]*phraseRules{},
		english:    map[string][]*englishRule{},
		insertions: map[neighbours][]*Rule{},
		endings:    map[endingKey][]*template{},
		stemForms:  map[class][]stemForm{},
	}
	rs.addMined(from.Mining)
	for _, p := range from.Pivots {
		rs.rule(p.From, p.To, p.To).Pivot = p.Score
	}
	for _, p := range from.Pivots {
		back := rs.rulesFor(p.To).byTo[p.From]
		if back != nil && p.Score*back.Pivot >= minMutual*minMutual {
			back.mutual = true
		}
	}
	for _, group := range withInflections(a.Language, from.Synonyms) {
		for _, s := range group {
			if s.Replaceable {
				p := rs.rulesFor(rs.phraseOf(s.Text))
				p.groups = append(p.groups, membership{group, s.Word})
			}
		}
	}
	rs.addEntries(from.User, Evidence{User: true})
	rs.addEntries(from.Starter, Evidence{Starter: true})
	rs.addPatterns(from.Patterns)
	if a.Language == text.Japanese && !a.Tokenized {
		for _, name := range slices.Sorted(maps.Keys(stemForms)) {
			h := stemForms[name]
			rs.stemForms[h.class] = append(rs.stemForms[h.class], h)
		}
	}
	rs.filter = newPhraseFilter(rs.byPhrase)
	return rs
}

// Listed gives the rules worth listing even without a candidate: the
// translator's own, and those that mining kept.
func (rs *RuleSet) Listed() []*Rule { return rs.listed }

func (rs *RuleSet) rulesFor(from string) *phraseRules {
	if rs.byPhrase[from] == nil {
		rs.byPhrase[from] = &phraseRules{}
	}
	return rs.byPhrase[from]
}

// rule finds or makes the rule between two phrases. written is how to write the second.
func (rs *RuleSet) rule(from, to, written string) *Rule {
	p := rs.rulesFor(from)
	if p.byTo[to] == nil {
		if p.byTo == nil {
			p.byTo = map[string]*Rule{}
		}
		p.byTo[to] = NewRule(from, written)
		p.rules = append(p.rules, p.byTo[to])
	}
	return p.byTo[to]
}

func (rs *RuleSet) phraseOf(s string) string {
	if !rs.analyser.Language.Spaced() {
		return strings.ReplaceAll(text.Fold(s), " ", "")
	}
	return phrase(rs.analyser.Language, text.Keys(rs.analyser.Analyse(s).Words))
}

// spelled writes an expression as the corpus would: split, if the corpus is.
func (rs *RuleSet) spelled(s string) string {
	if !rs.analyser.Tokenized || strings.Contains(s, " ") {
		return s
	}
	untokenized := text.Analyser{Language: rs.analyser.Language}
	return rs.analyser.Join(text.Keys(untokenized.Analyse(s).Words))
}

// addMined makes a rule from each wording of a group to each other, and notes
// the pairs that were not kept as weak evidence. Rules that differ only in
// context are one rule to the translator.
func (rs *RuleSet) addMined(m Mining) {
	note := func(from, to Wording, sets int, kept bool) {
		old := phrase(rs.analyser.Language, strings.Fields(from.Middle))
		new := phrase(rs.analyser.Language, strings.Fields(to.Middle))
		if old == new {
			return
		}
		r := rs.rule(old, new, rs.midSentence(to))
		both := neighbours{from.Left, from.Right}
		if r.contexts == nil {
			r.contexts = map[neighbours]minedContext{}
		}
		if old == "" && sets > 0 && float64(sets) >= minInsertionShare*float64(from.Frequency) {
			rs.insertions[both] = append(rs.insertions[both], r)
		}
		if kept && !r.Kept {
			r.Kept = true
			rs.listed = append(rs.listed, r)
		}
		r.Sets += sets
		for _, where := range [...]neighbours{both, {left: from.Left}, {right: from.Right}} {
			seen := r.contexts[where]
			r.contexts[where] = minedContext{sets: seen.sets + sets, kept: seen.kept || kept}
		}
	}
	for _, p := range m {
		note(p.A, p.B, p.Sets, false)
		note(p.B, p.A, p.Sets, false)
	}
	for _, group := range m.Groups() {
		for _, from := range group {
			for _, to := range group {
				note(from, to, 0, true)
			}
		}
	}
}

// midSentence is a wording without the capital it owes to opening a sentence.
func (rs *RuleSet) midSentence(w Wording) string {
	opensWithI := w.Middle == "i" || strings.HasPrefix(w.Middle, "i ") || strings.HasPrefix(w.Middle, "i'")
	if w.Left != text.StartKey || !rs.analyser.Language.Spaced() || opensWithI {
		return w.Text
	}
	return mapFirst(w.Text, unicode.ToLower)
}

// lookUp gives the finished rules of a phrase, or nil.
func (rs *RuleSet) lookUp(from []byte) *phraseRules {
	p := rs.byPhrase[string(from)]
	if p != nil {
		p.once.Do(func() { rs.finish(p, string(from)) })
	}
	return p
}

func (rs *RuleSet) finish(p *phraseRules, from string) {
	for _, m := range p.groups {
		for _, s := range m.group {
			if to := rs.phraseOf(s.Text); s.Replaces && to != from {
				r := rs.rule(from, to, s.Text)
				r.Listed = true
				r.Variant = r.Variant || s.Word == m.word
			}
		}
	}
	untokenized := text.Analyser{Language: rs.analyser.Language}
	for _, r := range p.rules {
		r.bringsFact = r.wellMined() && bringsFact(untokenized, r.To)
		if !r.Listed && !r.mutual && r.Sets < minLooseSets {
			continue
		}
		words := untokenized.Analyse(r.To).Words
		if isLexical(words) && !r.bringsFact || r.Listed && len(words) > 0 {
			r.head = words[len(words)-1].Lexeme
		}
	}
	for _, t := range p.templates {
		if words := untokenized.Analyse(t.to.text + "。").Words; len(words) > 1 {
			t.head = words[len(words)-2].Lexeme
		}
		alone := untokenized.Analyse(t.from.text).Words
		if len(alone) == 1 {
			t.class = classOf(alone[0].Lexeme)
		}
		t.mayChangeFact = t.User || slices.ContainsFunc(alone, isNumberOrName)
		if same := p.byTo[rs.phraseOf(t.to.text)]; same != nil {
			t.merge(same.Evidence)
		}
	}
	slices.SortStableFunc(p.rules, func(a, b *Rule) int { return cmp.Compare(b.Sets, a.Sets) })
}
