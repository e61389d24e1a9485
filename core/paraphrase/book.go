package paraphrase

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"iikae/core/text"
)

// Synonym is a member of a synonym group.
type Synonym struct {
	Text string
	// Replaceable and Replaces say whether it may be the old and the new word.
	Replaceable, Replaces bool
}

// Knowledge is what rules are made from.
type Knowledge struct {
	Mining   Mining
	Synonyms [][]Synonym
}

// Book holds the rules, by the phrase that they replace. It is safe for
// concurrent use.
type Book struct {
	analyser text.Analyser
	pages    map[string]*page
	mined    []*Rule
}

// page is the rules for one phrase. Those from synonym groups are made when
// first needed, as most of a large synonym file never meets the corpus.
type page struct {
	rules  []*Rule
	groups [][]Synonym
	once   sync.Once
}

// NewBook makes the rules for sentences that a splits.
func NewBook(a text.Analyser, k Knowledge) *Book {
	b := &Book{analyser: a, pages: map[string]*page{}}
	b.addMined(k.Mining)
	for _, group := range k.Synonyms {
		for _, s := range group {
			if s.Replaceable {
				p := b.page(b.phraseOf(s.Text))
				p.groups = append(p.groups, group)
			}
		}
	}
	return b
}

// Mined lists the rules that mining gave.
func (b *Book) Mined() []*Rule { return b.mined }

func (b *Book) page(from string) *page {
	if b.pages[from] == nil {
		b.pages[from] = &page{}
	}
	return b.pages[from]
}

func (b *Book) phraseOf(s string) string {
	if b.analyser.Language == text.Japanese {
		return strings.ReplaceAll(text.Fold(s), " ", "")
	}
	return phrase(b.analyser.Language, text.Keys(b.analyser.Analyse(s).Words))
}

// addMined makes a rule from each wording of a group to each other. Rules that
// differ only in context are one rule to the translator.
func (b *Book) addMined(m Mining) {
	byPhrases := map[[2]string]*Rule{}
	phrases := func(from, to Wording) [2]string {
		language := b.analyser.Language
		return [2]string{phrase(language, strings.Fields(from.Middle)), phrase(language, strings.Fields(to.Middle))}
	}
	for _, group := range m.Groups() {
		for _, from := range group {
			for _, to := range group {
				key := phrases(from, to)
				if key[0] == key[1] {
					continue
				}
				r := byPhrases[key]
				if r == nil {
					r = NewRule(key[0], b.midSentence(to), Mined)
					r.class, byPhrases[key], b.mined = anyClass, r, append(b.mined, r)
					b.page(r.From).rules = append(b.page(r.From).rules, r)
				}
				r.contexts = append(r.contexts, surround{from.Left, from.Right})
			}
		}
	}
	for _, p := range m {
		for _, key := range [...][2]string{phrases(p.A, p.B), phrases(p.B, p.A)} {
			if r := byPhrases[key]; r != nil {
				r.Sets += p.Sets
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

// rulesFor lists the rules that replace a phrase.
func (b *Book) rulesFor(from []byte) []*Rule {
	p := b.pages[string(from)]
	if p == nil {
		return nil
	}
	p.once.Do(func() { b.addSynonyms(p, string(from)) })
	return p.rules
}

func (b *Book) addSynonyms(p *page, from string) {
	natural := text.Analyser{Language: b.analyser.Language}
	for _, group := range p.groups {
		for _, s := range group {
			words := natural.Analyse(s.Text).Words
			if !s.Replaces || len(words) == 0 || b.phraseOf(s.Text) == from {
				continue
			}
			to := s.Text
			if b.analyser.Tokenized {
				to = b.analyser.Join(text.Keys(words))
			}
			r := NewRule(from, to, Synonyms)
			if slices.ContainsFunc(p.rules, func(other *Rule) bool { return other.ID == r.ID && other.Origin == Synonyms }) {
				continue
			}
			r.head = words[len(words)-1].Lexeme
			r.class = classOf(r.head)
			p.rules = append(p.rules, r)
		}
	}
}
