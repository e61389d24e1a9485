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

const (
	// kinLetters is how many first letters make two stems kin, as Japan and Japanese are.
	kinLetters = 5
	// The most meaning for a word that is kin to a gloss, a function word, and
	// one that is only part of a gloss.
	kinMeaning, functionMeaning, partMeaning = 0.5, 0.6, 0.8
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
	places []uint16 // of each cell's clue, from 1
}

func (s *sheet) clue(i, j int) *clue {
	place := &s.places[i*len(s.words[target])+j]
	if *place == 0 {
		s.clues = append(s.clues, clue{at: [2]uint8{uint8(i), uint8(j)}})
		*place = uint16(len(s.clues))
	}
	return &s.clues[*place-1]
}

// explained reports that one of some source words has this much meaning in common with target word j.
func (s *sheet) explained(start, end, j int, meaning float32) bool {
	for i := start; i < end; i++ {
		if place := s.places[i*len(s.words[target])+j]; place > 0 && s.clues[place-1].meaning >= meaning {
			return true
		}
	}
	return false
}

// find returns clues that are valid until the bench is used again.
func (f *clueFinder) find(b *bench, words sides) []clue {
	b.places = zeroed(b.places, len(words[source])*len(words[target]))
	s := sheet{words: words, clues: b.found[:0], places: b.places}
	for side := range words {
		s.shapes[side] = make([]*shape, len(words[side]))
		for i, w := range words[side] {
			s.shapes[side][i] = f.shape(w.Lexeme)
		}
	}
	if f.dictionary != nil {
		s.lookUpAll(f.dictionary)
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

// lookUpAll consults each content word, and then each phrase that starts and ends with one.
func (s *sheet) lookUpAll(d *Dictionary) {
	words := s.words[source]
	for length := 1; length <= maxPhrase; length++ {
		for i := 0; i+length <= len(words); i++ {
			switch {
			case words[i].Has(text.Function) || words[i+length-1].Has(text.Function):
			case length == 1:
				s.consult(s.shapes[source][i].article, i, i+1)
			default:
				s.consult(d.phrase(words[i:i+length]), i, i+length)
			}
		}
	}
}

// consult notes the target words that the article on some source words lists.
// A phrase does not claim a word that one of its own words already accounts for.
func (s *sheet) consult(a *article, start, end int) {
	if a == nil {
		return
	}
	for j, w := range s.words[target] {
		if !a.beginnings.has(s.shapes[target][j].beginning) {
			continue
		}
		meaning := s.nearness(a, j)
		if w.Has(text.Function) {
			meaning = min(meaning, functionMeaning)
		}
		if meaning == 0 || s.explained(start, end, j, meaning) {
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
