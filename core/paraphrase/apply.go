package paraphrase

import (
	"cmp"
	"slices"
	"strings"

	"iikae/core/text"
)

const (
	// maxPhrase is the most words that a rule replaces.
	maxPhrase = 8
	// minLooseSets is how many sets must show a pair that mining did not keep
	// before it is tried at all.
	minLooseSets = 3
	// minInsertionShare is how often, of the times that two words are neighbours,
	// the corpus must show a word put between them. Otherwise a few sets would
	// put it at the end of every sentence.
	minInsertionShare = 0.004
	// minMutual is the geometric mean that a pivot pair's two scores must reach.
	minMutual = 0.12
)

// Proposal is a sentence reworded by one rule.
type Proposal struct {
	Text string
	Rule *Rule
	// Register and OldRegister are those of the new and the old words, when the rule knows them.
	Register, OldRegister Register
	// Cued says that the translation confirmed the sense that the rule is for.
	Cued bool
	// Structural says that the construction or the order of phrases changed, and not just a word.
	Structural bool
	// Parts are the two changes of a combined proposal, each made to the original alone.
	Parts []Proposal
}

// Propose applies every rule that fits a pair's source, one at a time. When
// several give the same text, the one with the best origin stands for them. The
// proposals of highest priority come first.
func (rs *RuleSet) Propose(pair text.Pair) []Proposal {
	var proposals []Proposal
	s := pair.Source
	protectedSpans := protected(rs.analyser, s.Text)
	place := map[string]int{}
	keep := func(p Proposal) {
		if p.Text == s.Text {
			return
		}
		if i, again := place[p.Text]; !again {
			place[p.Text] = len(proposals)
			proposals = append(proposals, p)
		} else if originRank(p.Rule) < originRank(proposals[i].Rule) {
			proposals[i] = p
		}
	}
	add := func(r text.Range, p Proposal) {
		if !overlaps(protectedSpans, s.Span(r)) {
			keep(p)
		}
	}
	addTemplate := func(r text.Range, t *template, reworded string) {
		if t.suits(pair.Target) {
			add(r, t.proposal(reworded))
		}
	}

	rs.matchGaps(pair, keep)
	rs.matchEndings(s, addTemplate)
	rs.matchEnglish(s, addTemplate)
	rs.match(s, func(r text.Range, p *phraseRules, byBase bool) {
		hasFact := slices.ContainsFunc(s.Words[r.Start:r.End], isNumberOrName)
		for _, t := range p.templates {
			if hasFact && !t.mayChangeFact {
				continue
			}
			if reworded, ok := rs.applyTemplate(s, r, t, byBase); ok {
				addTemplate(r, t, reworded)
			}
		}
		if hasFact {
			return
		}
		free := isLexical(s.Words[r.Start:r.End]) && !Bound(s, r)
		for _, rule := range p.rules {
			if !byBase && rule.fits(neighboursOf(s, r)) {
				add(r, Proposal{Text: splice(rs.analyser, s.Text, s.Span(r), rule.To), Rule: rule})
			} else if free && rule.head != nil {
				if reworded, ok := rs.swap(s, r, rule, byBase); ok {
					add(r, Proposal{Text: reworded, Rule: rule})
				}
			}
		}
	})
	rs.lookUp(nil) // finishes the insertions, which are the empty phrase's rules
	for at := range len(s.Words) + 1 {
		r := text.Range{Start: at, End: at}
		where := neighboursOf(s, r)
		for _, rule := range rs.insertions[where] {
			if rule.fits(where) {
				add(r, Proposal{Text: splice(rs.analyser, s.Text, s.Span(r), rule.To), Rule: rule})
			}
		}
	}
	slices.SortStableFunc(proposals, byPriority)
	if both, ok := combine(s, proposals); ok {
		proposals = append(proposals, both)
		slices.SortStableFunc(proposals, byPriority)
	}
	return proposals
}

func byPriority(a, b Proposal) int { return cmp.Compare(b.priority(), a.priority()) }

// priority puts a change of structure before a change of one word from the same origin.
func (p Proposal) priority() float32 {
	switch {
	case p.Parts != nil:
		return 3
	case p.Structural:
		return p.Rule.priority() + 1
	}
	return p.Rule.priority()
}

var origins = Origins()

func originRank(r *Rule) int { return slices.Index(origins, r.Origin()) }

// priority is a rough guess, from the evidence alone, at what a rule is worth.
// Nearly every sentence has several endings, which must leave room for words.
func (r *Rule) priority() float32 {
	switch {
	case r.User:
		return 9
	case r.Starter && !r.gapped && strings.HasPrefix(r.From, "{"):
		return 1.2
	case r.Starter:
		return 4
	}
	priority := 2*r.Pivot + float32(min(r.Sets, 10))/20
	if r.Listed {
		priority += 0.7
	}
	if r.Kept {
		priority += 0.5
	}
	return priority
}

// fits reports whether the rule was mined between these two words.
func (r *Rule) fits(where neighbours) bool {
	if !r.wellMined() || r.bringsFact {
		return false
	}
	c := r.contexts[where]
	return c.kept || c.sets > 1
}

func (r *Rule) wellMined() bool { return r.Kept || r.Sets >= minLooseSets }

// match finds the rules of every run of words: with a last word that inflects
// in its dictionary form, and as it stands.
func (rs *RuleSet) match(s text.Sentence, found func(r text.Range, p *phraseRules, byBase bool)) {
	from := make([]byte, 0, 128)
	for start := range s.Words {
		from = from[:0]
		hash := emptyPhrase
		for end := start + 1; end <= min(start+maxPhrase, len(s.Words)); end++ {
			r := text.Range{Start: start, End: end}
			last := s.Words[end-1]
			if end > start+1 && rs.analyser.Language.Spaced() {
				from = append(from, ' ')
				hash = hash.then(" ")
			}
			if last.Inflects() && !rs.analyser.Tokenized && rs.filter.phrases.has(hash.then(last.Base)) {
				if p := rs.lookUp(append(from, last.Base...)); p != nil {
					found(r, p, true)
				}
			}
			from = append(from, last.Key...)
			hash = hash.then(last.Key)
			if rs.filter.phrases.has(hash) {
				if p := rs.lookUp(from); p != nil {
					found(r, p, false)
				}
			}
			if !rs.filter.beginnings.has(hash) {
				break
			}
		}
	}
}

// swap replaces a unit of meaning by one that can play the same role.
func (rs *RuleSet) swap(s text.Sentence, r text.Range, rule *Rule, byBase bool) (string, bool) {
	last := s.Words[r.End-1]
	role := roleAt(s, r.End-1)
	switch {
	case repeats(s, r, rule.To):
		return "", false
	case byBase:
		return inflected(s, r, rule.To, rule.head)
	case rs.analyser.Language != text.Japanese: // roles are known only in Japanese
	case isDictionaryForm(rule.head) && beforeSuru(s, r) && !rs.analyser.Tokenized: // 購入 > 買う fits 購入した
		return inflected(s, text.Range{Start: r.Start, End: r.End + 1}, rule.To, rule.head)
	case role&classOf(rule.head)&^(verb|iAdjective) == 0, // no role in common, but those that need inflecting
		beforeSuru(s, r) && !takesSuru(rule.head),
		role == other && last.POS != rule.head.POS:
		return "", false
	}
	return splice(rs.analyser, s.Text, s.Span(r), rs.spelled(rule.To)), true
}

// inflected replaces a run that ends in a verb or adjective by an expression
// whose last word is head, in the form that the old one had.
func inflected(s text.Sentence, r text.Range, to string, head *text.Lexeme) (string, bool) {
	old := s.Words[r.End-1]
	slot, end, ok := s.SlotAt(r.End - 1)
	if !ok || old.Has(text.Function) && r.Len() == 1 {
		return "", false
	}
	switch {
	case takesSuru(head):
		head = suru
	case isDictionaryForm(head) && strings.HasSuffix(to, head.Base):
		to = strings.TrimSuffix(to, head.Base)
	default:
		return "", false
	}
	// 低下させる does not make 下がらせる.
	if slot == text.Causative && (old.Base == suru.Base) != (head.Base == suru.Base) {
		return "", false
	}
	// 食べられる may be "can eat", which 食われる is not.
	ichidan := strings.HasPrefix(string(old.Conjugation), "一段")
	if slot == text.Passive && ichidan && head.Conjugation != old.Conjugation {
		return "", false
	}
	form, ok := text.Inflect(head, slot)
	return s.Text[:s.Words[r.Start].Start] + to + form + s.Text[end:], ok && head.POS == old.POS
}

// repeats reports that the sentence already has what the new words would add
// to the old, as しばらくの間 has for しばらく > しばらくの間.
func repeats(s text.Sentence, r text.Range, to string) bool {
	span := s.Span(r)
	if len(to) <= span.End-span.Start {
		return false
	}
	return strings.HasPrefix(s.Text[span.Start:], to) || strings.HasSuffix(s.Text[:span.End], to)
}
