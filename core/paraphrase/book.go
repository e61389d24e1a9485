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

// Knowledge is what rules are made from.
type Knowledge struct {
	Mining        Mining
	Pivots        Pivots
	Synonyms      [][]Synonym
	Starter, User []Entry
}

// Book holds the rules, by the phrase that they replace. It is safe for
// concurrent use.
type Book struct {
	analyser text.Analyser
	pages    map[string]*page
	// insertions are the mined rules that replace nothing, by where they apply.
	insertions map[surround][]*Rule
	endings    map[endingKey][]*template
	hosts      map[class][]host
	listed     []*Rule
}

// page is the rules for one phrase. They are finished when first needed, as
// most of a large synonym file never meets the corpus.
type page struct {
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

// NewBook makes the rules for sentences that a splits.
func NewBook(a text.Analyser, k Knowledge) *Book {
	b := &Book{
		analyser: a, pages: map[string]*page{}, insertions: map[surround][]*Rule{},
		endings: map[endingKey][]*template{}, hosts: map[class][]host{},
	}
	b.addMined(k.Mining)
	for _, p := range k.Pivots {
		b.rule(p.From, p.To, p.To).Pivot = p.Score
	}
	for _, p := range k.Pivots {
		if back := b.page(p.To).byTo[p.From]; back != nil && p.Score*back.Pivot >= minMutual*minMutual {
			back.mutual = true
		}
	}
	for _, group := range k.Synonyms {
		for _, s := range group {
			if s.Replaceable {
				p := b.page(b.phraseOf(s.Text))
				p.groups = append(p.groups, membership{group, s.Word})
			}
		}
	}
	b.addEntries(k.User, Evidence{User: true})
	b.addEntries(k.Starter, Evidence{Starter: true})
	if a.Language == text.Japanese && !a.Tokenized {
		for _, name := range slices.Sorted(maps.Keys(hosts)) {
			h := hosts[name]
			b.hosts[h.class] = append(b.hosts[h.class], h)
		}
	}
	return b
}

// Listed gives the rules worth listing even without a candidate: the
// translator's own, and those that mining kept.
func (b *Book) Listed() []*Rule { return b.listed }

func (b *Book) page(from string) *page {
	if b.pages[from] == nil {
		b.pages[from] = &page{}
	}
	return b.pages[from]
}

// rule finds or makes the rule between two phrases. written is how to write the second.
func (b *Book) rule(from, to, written string) *Rule {
	p := b.page(from)
	if p.byTo[to] == nil {
		if p.byTo == nil {
			p.byTo = map[string]*Rule{}
		}
		p.byTo[to] = NewRule(from, written)
		p.rules = append(p.rules, p.byTo[to])
	}
	return p.byTo[to]
}

func (b *Book) phraseOf(s string) string {
	if b.analyser.Language == text.Japanese {
		return strings.ReplaceAll(text.Fold(s), " ", "")
	}
	return phrase(b.analyser.Language, text.Keys(b.analyser.Analyse(s).Words))
}

// spelled writes an expression as the corpus would: split, if the corpus is.
func (b *Book) spelled(s string) string {
	if !b.analyser.Tokenized || strings.Contains(s, " ") {
		return s
	}
	return b.analyser.Join(text.Keys(text.Analyser{Language: b.analyser.Language}.Analyse(s).Words))
}

// addMined makes a rule from each wording of a group to each other, and notes
// the pairs that were not kept as weak evidence. Rules that differ only in
// context are one rule to the translator.
func (b *Book) addMined(m Mining) {
	note := func(from, to Wording, sets int, kept bool) {
		old := phrase(b.analyser.Language, strings.Fields(from.Middle))
		new := phrase(b.analyser.Language, strings.Fields(to.Middle))
		if old == new {
			return
		}
		r, both := b.rule(old, new, b.midSentence(to)), surround{from.Left, from.Right}
		if r.contexts == nil {
			r.contexts = map[surround]context{}
		}
		if old == "" && sets > 0 && float64(sets) >= minInsertionShare*float64(from.Frequency) {
			b.insertions[both] = append(b.insertions[both], r)
		}
		if kept && !r.Kept {
			r.Kept, b.listed = true, append(b.listed, r)
		}
		r.Sets += sets
		for _, where := range [...]surround{both, {left: from.Left}, {right: from.Right}} {
			r.contexts[where] = context{r.contexts[where].sets + sets, r.contexts[where].kept || kept}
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
func (b *Book) midSentence(w Wording) string {
	if w.Left != text.StartKey || b.analyser.Language == text.Japanese || w.Middle == "i" ||
		strings.HasPrefix(w.Middle, "i ") || strings.HasPrefix(w.Middle, "i'") {
		return w.Text
	}
	return mapFirst(w.Text, unicode.ToLower)
}

// open gives the finished page of a phrase, or nil.
func (b *Book) open(from []byte) *page {
	p := b.pages[string(from)]
	if p != nil {
		p.once.Do(func() { b.finish(p, string(from)) })
	}
	return p
}

func (b *Book) finish(p *page, from string) {
	for _, m := range p.groups {
		for _, s := range m.group {
			if to := b.phraseOf(s.Text); s.Replaces && to != from {
				r := b.rule(from, to, s.Text)
				r.Listed, r.Variant = true, r.Variant || s.Word == m.word
			}
		}
	}
	natural := text.Analyser{Language: b.analyser.Language}
	for _, r := range p.rules {
		r.bringsFact = r.wellMined() && bringsFact(natural, r.To)
		if !r.Listed && !r.mutual && r.Sets < minLooseSets {
			continue
		}
		if words := natural.Analyse(r.To).Words; isLexical(words) && !r.bringsFact || r.Listed && len(words) > 0 {
			r.head = words[len(words)-1].Lexeme
		}
	}
	for _, t := range p.templates {
		if words := natural.Analyse(t.to.text + "。").Words; len(words) > 1 {
			t.head = words[len(words)-2].Lexeme
		}
		alone := natural.Analyse(t.from.text).Words
		if len(alone) == 1 {
			t.class = classOf(alone[0].Lexeme)
		}
		t.mayChangeFact = t.User || slices.ContainsFunc(alone, isFixed)
		if twin := p.byTo[b.phraseOf(t.to.text)]; twin != nil {
			t.merge(twin.Evidence)
		}
	}
	slices.SortStableFunc(p.rules, func(a, b *Rule) int { return cmp.Compare(b.Sets, a.Sets) })
}
