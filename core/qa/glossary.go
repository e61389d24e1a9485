package qa

import (
	"slices"
	"strings"

	"iikae/core/align"
	"iikae/core/text"
	"iikae/data/message"
)

// GlossaryEntry is a source term with the translations that the user allows.
type GlossaryEntry struct {
	Term         string
	Translations []string
}

// glossary has the user's terms on each side. A term is known by its base forms run
// together, so that neither inflection nor the way it is split into words matters.
type glossary [2]glossarySide

type glossarySide struct {
	terms    map[string]*glossaryTerm
	prefixes map[string]bool // of their keys
}

type glossaryTerm struct {
	shown      string
	renderings []*glossaryTerm
	key        string
}

func newGlossary(entries []GlossaryEntry, languages align.Languages) *glossary {
	var g glossary
	for side := range g {
		g[side] = glossarySide{map[string]*glossaryTerm{}, map[string]bool{}}
	}
	for _, e := range entries {
		for _, translation := range e.Translations {
			a, b := g[source].add(e.Term, languages.Source), g[target].add(translation, languages.Target)
			if a.key != "" && b.key != "" && !slices.Contains(a.renderings, b) {
				a.renderings = append(a.renderings, b)
				b.renderings = append(b.renderings, a)
			}
		}
	}
	return &g
}

func (g glossarySide) add(term string, language text.Language) *glossaryTerm {
	var key string
	for _, w := range (text.Analyser{Language: language}).Analyse(term).Words {
		key += termPart(w)
	}
	if g.terms[key] == nil {
		g.terms[key] = &glossaryTerm{shown: term, key: key}
	}
	for end := range len(key) {
		g.prefixes[key[:end+1]] = true
	}
	return g.terms[key]
}

// termPart lets "file name" be "file-name" too.
func termPart(w text.Word) string {
	if w.Base == "-" || w.Base == "・" {
		return ""
	}
	return w.Base
}

func (g *glossary) lists(base string) bool {
	return g[source].terms[base] != nil || g[target].terms[base] != nil
}

// occurrence is a term in a sentence.
type occurrence struct {
	*glossaryTerm
	words text.Range
}

// find lists every occurrence, by its start and then its end.
func (g glossarySide) find(s *side) (found []occurrence) {
	for start := range s.Words {
		key := termPart(s.Words[start])
		for end := start + 1; g.prefixes[key]; end++ {
			if term := g.terms[key]; term != nil && len(term.renderings) > 0 {
				found = append(found, occurrence{term, text.Range{Start: start, End: end}})
			}
			if end == len(s.Words) {
				break
			}
			key += termPart(s.Words[end])
		}
	}
	return found
}

// check finds a term that has none of its translations, and a listed translation that stands for another noun.
func (g *glossary) check(p *sides, linked *linkedPair) (findings []Finding) {
	if len(g[source].terms) == 0 {
		return nil
	}
	found := [2][]occurrence{g[source].find(&p[source]), g[target].find(&p[target])}
	for side := range p {
		for _, o := range found[side] {
			isReported := slices.ContainsFunc(findings, func(f Finding) bool { return f.Key == o.key })
			if isReported || o.isInsideAnother(found[side]) || o.isRendered(found[1-side], &p[1-side]) {
				continue
			}
			odd := linked.nounsFor(side, o.words)
			if side == source || len(odd) > 0 && !isAnyListed(odd, found[source], &p[source]) {
				findings = append(findings, o.departure(p, side, odd))
			}
		}
	}
	return findings
}

func (o occurrence) isInsideAnother(all []occurrence) bool {
	return slices.ContainsFunc(all, func(other occurrence) bool {
		return other.words.Start <= o.words.Start && other.words.End >= o.words.End && other.words.Len() > o.words.Len()
	})
}

// isRendered also looks inside words, where Japanese and Chinese keep a compound and code keeps a name.
func (o occurrence) isRendered(found []occurrence, other *side) bool {
	return slices.ContainsFunc(o.renderings, func(r *glossaryTerm) bool {
		written := text.Fold(r.shown)
		isInside := func(w text.Word) bool {
			return (w.Has(text.Markup) || !isAlphanumeric(written[0])) && strings.Contains(w.Key, written)
		}
		return slices.ContainsFunc(found, func(f occurrence) bool { return f.glossaryTerm == r }) ||
			slices.ContainsFunc(other.Words, isInside) ||
			!isAlphanumeric(written[0]) && strings.Contains(other.Text, r.shown)
	})
}

// isAnyListed reports words that belong to a term, which is then reported from its own side if at all.
func isAnyListed(words []text.Word, found []occurrence, s *side) bool {
	return slices.ContainsFunc(found, func(o occurrence) bool {
		return slices.ContainsFunc(words, func(w text.Word) bool { return s.Span(o.words).Overlaps(spanOf(w)) })
	})
}

// nounsFor lists the nouns that some words of a side are linked to.
func (p *linkedPair) nounsFor(side int, words text.Range) (nouns []text.Word) {
	for i := words.Start; i < words.End; i++ {
		partner, ok := p.partner(side, i)
		isNoun := ok && partner.POS == text.Noun && !partner.Has(text.Function|text.Markup)
		if isNoun && !slices.Contains(nouns, partner) {
			nouns = append(nouns, partner)
		}
	}
	slices.SortFunc(nouns, func(a, b text.Word) int { return int(a.Start - b.Start) })
	return nouns
}

func (o occurrence) departure(p *sides, side int, odd []text.Word) Finding {
	var allowed []string
	for _, r := range o.renderings {
		allowed = append(allowed, r.shown)
	}
	f := Finding{
		Check:   Term,
		Score:   scoreGlossary,
		Key:     o.key,
		Group:   o.shown,
		Message: message.New("the glossary has %s for %s", strings.Join(allowed, ", "), o.shown),
	}
	f.mark(side, p[side].Span(o.words))
	for _, w := range odd {
		f.mark(1-side, spanOf(w))
	}
	if len(odd) == 1 && len(allowed) == 1 && o.words.Len() == 1 {
		f.Fix = p.termFix(1-side, odd[0], allowed[0])
	}
	return f
}
