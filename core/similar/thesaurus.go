package similar

import (
	"slices"

	"iikae/core/pack"
	"iikae/core/text"
)

// thesaurus knows what source words mean, by their dictionary forms.
type thesaurus struct {
	forms  *text.Vocabulary
	senses []sense
}

type sense struct {
	groups  []feature // the synonym groups that the word is in
	glosses []gloss   // strongest first
}

// gloss is a target word, weighted by its Dice coefficient with a source word.
type gloss struct {
	feature feature
	weight  float32
}

// What is kept for one word.
const (
	maxGroups    = 4
	maxGlosses   = 8
	minGlossDice = 0.02
)

func (t *thesaurus) senseOf(form string) sense {
	if id, ok := t.forms.ID(form); ok {
		return t.senses[id]
	}
	return sense{}
}

// newThesaurus learns glosses from the corpus, and keeps the synonym groups that touch it.
func newThesaurus(source, target *side, synonyms [][]string) *thesaurus {
	forms, sourceForms := source.forms()
	t := &thesaurus{forms, make([]sense, forms.Len())}
	t.learnGlosses(sourceForms, target)
	corpusForms := text.WordID(forms.Len())
	inCorpus := func(form string) bool {
		id, ok := forms.ID(form)
		return ok && id < corpusForms
	}
	for number, group := range synonyms {
		if !slices.ContainsFunc(group, inCorpus) {
			continue
		}
		g := synonymGroups.hash(uint64(number))
		for _, form := range group {
			id := forms.Add(form)
			if int(id) == len(t.senses) {
				t.senses = append(t.senses, sense{})
			}
			s := &t.senses[id]
			if len(s.groups) < maxGroups && !slices.Contains(s.groups, g) {
				s.groups = append(s.groups, g)
			}
		}
	}
	return t
}

func (t *thesaurus) learnGlosses(sourceForms [][]text.WordID, target *side) {
	pairsWith := make([][]int32, len(t.senses))
	for pair, forms := range sourceForms {
		for _, f := range forms {
			pairsWith[f] = append(pairsWith[f], int32(pair))
		}
	}
	vocabulary, targetForms := target.forms()
	frequency := make([]int, vocabulary.Len())
	cooccurrences := make([]int, vocabulary.Len())
	for _, forms := range targetForms {
		for _, e := range forms {
			frequency[e]++
		}
	}
	var touched []text.WordID
	var glosses []gloss
	for f, pairs := range pairsWith {
		touched = touched[:0]
		glosses = glosses[:0]
		for _, pair := range pairs {
			for _, e := range targetForms[pair] {
				cooccurrences[e]++
				if cooccurrences[e] == 1 {
					touched = append(touched, e)
				}
			}
		}
		for _, e := range touched {
			// The 1 keeps two rare words that co-occur once from seeming certain.
			dice := float32(2*cooccurrences[e]) / float32(len(pairs)+frequency[e]+1)
			if dice >= minGlossDice && (len(glosses) < maxGlosses || dice > glosses[maxGlosses-1].weight) {
				glosses = withGloss(glosses, gloss{targetWords.of(vocabulary.Word(e)), dice})
			}
			cooccurrences[e] = 0
		}
		t.senses[f].glosses = slices.Clone(glosses)
	}
}

// withGloss puts g after those that are as strong, and keeps maxGlosses.
func withGloss(glosses []gloss, g gloss) []gloss {
	at := len(glosses)
	for at > 0 && glosses[at-1].weight < g.weight {
		at--
	}
	glosses = slices.Insert(glosses, at, g)
	return glosses[:min(len(glosses), maxGlosses)]
}

func (t *thesaurus) pack(w *pack.Writer) {
	t.forms.Pack(w)
	for _, s := range t.senses {
		w.Int(len(s.groups))
		for _, g := range s.groups {
			w.Int(int(g))
		}
		w.Int(len(s.glosses))
		for _, g := range s.glosses {
			w.Int(int(g.feature))
			w.Float(g.weight)
		}
	}
}

func unpackThesaurus(r *pack.Reader) *thesaurus {
	t := &thesaurus{forms: text.UnpackVocabulary(r)}
	t.senses = make([]sense, t.forms.Len())
	next := func() feature {
		f := feature(r.Uint())
		if f.kind() >= featureKindCount {
			r.Fail()
		}
		return f
	}
	for i := range t.senses {
		s := &t.senses[i]
		for range r.Len() {
			s.groups = append(s.groups, next())
		}
		for range r.Len() {
			s.glosses = append(s.glosses, gloss{next(), r.Float()})
		}
	}
	return t
}
