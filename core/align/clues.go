package align

import (
	"slices"
	"sync"

	"iikae/core/text"
)

// clue is what speaks for a link apart from the corpus.
type clue struct {
	at                         [2]uint8 // by side
	dictionary, shape, meaning float32
}

func (c *clue) strength() float32 {
	s := max(c.shape, c.meaning)
	return s * s
}

// maxPhrase is the most words that are looked up together.
const maxPhrase = 4

var (
	// kinLetters is how many first letters make two stems kin, as japan and japanes are.
	kinLetters = 5
	// The meaning of a word that is kin to a gloss, and the most for one that is only part of it.
	kinMeaning, partMeaning float32 = 0.6, 0.8
)

// clueFinder compares words by dictionary and shape.
type clueFinder struct {
	dictionary *Dictionary
	shapes     sync.Map // by *text.Lexeme
}

// sheet collects the clues of one pair.
type sheet struct {
	words  sides
	shapes [2][]*shape
	clues  []clue
}

func (s *sheet) clue(i, j int) *clue {
	at := [2]uint8{uint8(i), uint8(j)}
	for k := range slices.Backward(s.clues) {
		if s.clues[k].at == at {
			return &s.clues[k]
		}
	}
	s.clues = append(s.clues, clue{at: at})
	return &s.clues[len(s.clues)-1]
}

// find returns clues that are valid until the bench is used again.
func (f *clueFinder) find(b *bench, words sides) []clue {
	s := sheet{words: words, clues: b.found[:0]}
	for side := range words {
		s.shapes[side] = make([]*shape, len(words[side]))
		for i, w := range words[side] {
			s.shapes[side][i] = f.shape(w.Lexeme)
		}
	}
	for i, w := range words[source] {
		if f.dictionary == nil || w.Has(text.Function) {
			continue
		}
		s.consult(s.shapes[source][i].article, i, i+1)
	}
	for i, w := range words[source] {
		for end := i + 2; f.dictionary != nil && !w.Has(text.Function) && end <= min(i+maxPhrase, len(words[source])); end++ {
			s.consult(f.dictionary.phrase(words[source][i:end]), i, end)
		}
	}
	s.compareShapes()
	b.found = s.clues
	return s.clues
}

func (f *clueFinder) shape(l *text.Lexeme) *shape {
	s, ok := f.shapes.Load(l)
	if !ok {
		s, _ = f.shapes.LoadOrStore(l, newShape(l, f.dictionary))
	}
	return s.(*shape)
}

// consult notes the target words that the article on some source words lists.
// A phrase does not claim a word that one of its own words already accounts for.
func (s *sheet) consult(a *article, start, end int) {
	if a == nil {
		return
	}
	for j, w := range s.words[target] {
		meaning := s.nearness(a, j)
		if w.Has(text.Function) {
			meaning = min(meaning, partMeaning*partMeaning)
		}
		if meaning == 0 || slices.ContainsFunc(s.clues, func(c clue) bool {
			return int(c.at[target]) == j && int(c.at[source]) >= start && int(c.at[source]) < end && c.meaning >= meaning
		}) {
			continue
		}
		for i := start; i < end; i++ {
			if !s.words[source][i].Has(text.Function) {
				c := s.clue(i, j)
				if c.meaning = meaning; meaning == 1 {
					c.dictionary = 1
				}
			}
		}
	}
}

// nearness is 1 when a whole gloss stands around target word j, and less when
// only part of one does or the word is kin to one.
func (s *sheet) nearness(a *article, j int) (best float32) {
	words := s.words[target]
	stem := words[j].Base
	first, found := a.find(stem)
	if !found {
		for _, u := range a.uses[max(0, first-1):min(len(a.uses), first+1)] {
			if len(stem) >= kinLetters && len(u.stem) >= kinLetters && stem[:kinLetters] == u.stem[:kinLetters] {
				best = max(best, kinMeaning/float32(len(u.gloss)))
			}
		}
		return best
	}
	for _, u := range a.uses[first:] {
		if u.stem != stem {
			break
		}
		around, present := words[max(0, j-len(u.gloss)):min(len(words), j+len(u.gloss)+1)], 0
		for _, wanted := range u.gloss {
			if slices.ContainsFunc(around, func(w text.Word) bool { return w.Base == wanted }) {
				present++
			}
		}
		if present == len(u.gloss) {
			return 1
		}
		best = max(best, partMeaning*float32(present)/float32(len(u.gloss)))
	}
	return best
}
