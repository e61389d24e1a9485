package align

import (
	"slices"
	"sync"

	"iikae/core/text"
)

// clue is the evidence for a link that does not come from the corpus (Tiedemann, 2003).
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
	// prefixLength is how many first letters two stems share to count as related, as Japan and Japanese do.
	prefixLength = 5

	// The highest meaning score of a word that is less than a whole gloss.
	prefixMeaning   = 0.5 // it shares a prefix with a gloss
	functionMeaning = 0.6 // it is a function word
	partMeaning     = 0.8 // it is part of a gloss
)

// clueFinder compares words by dictionary and shape.
type clueFinder struct {
	dictionary *Dictionary
	shareHan   bool
	shapes     sync.Map // by *text.Lexeme
}

// clueMatrix collects the clues of one piece.
type clueMatrix struct {
	words  sides
	shapes [2][]*shape
	clues  []clue
	places []uint16 // of each cell's clue, from 1
}

func (s *clueMatrix) reset(words sides) {
	s.words = words
	s.clues = s.clues[:0]
	s.places = zeroed(s.places, len(words[source])*len(words[target]))
}

// load fills the matrix with an example's clues.
func (s *clueMatrix) load(words sides, clues []clue) {
	s.reset(words)
	for _, c := range clues {
		*s.clue(int(c.at[source]), int(c.at[target])) = c
	}
}

// place is that of the clue of source word i and target word j, from 1. It is 0 if they have none.
func (s *clueMatrix) place(i, j int) *uint16 { return &s.places[i*len(s.words[target])+j] }

func (s *clueMatrix) has(i, j int) bool { return *s.place(i, j) > 0 }

// at gives the clue of two words, or the zero clue.
func (s *clueMatrix) at(i, j int) clue {
	if !s.has(i, j) {
		return clue{}
	}
	return s.clues[*s.place(i, j)-1]
}

// clue gives the clue of two words for changing, and adds it if need be.
func (s *clueMatrix) clue(i, j int) *clue {
	place := s.place(i, j)
	if *place == 0 {
		s.clues = append(s.clues, clue{at: [2]uint8{uint8(i), uint8(j)}})
		*place = uint16(len(s.clues))
	}
	return &s.clues[*place-1]
}

// explained reports that one of some source words has this much meaning in common with target word j.
func (s *clueMatrix) explained(start, end, j int, meaning float32) bool {
	for i := start; i < end; i++ {
		if s.at(i, j).meaning >= meaning {
			return true
		}
	}
	return false
}

// find returns clues that are valid until the workspace is used again.
func (f *clueFinder) find(ws *workspace, words sides) []clue {
	s := &ws.clues
	s.reset(words)
	for side := range words {
		s.shapes[side] = zeroed(s.shapes[side], len(words[side]))
		for i, w := range words[side] {
			s.shapes[side][i] = f.shape(w.Lexeme)
		}
	}
	if f.dictionary != nil {
		s.lookUpAll(f.dictionary)
	}
	s.compareShapes()
	if f.shareHan {
		s.compareHan()
	}
	return s.clues
}

func (f *clueFinder) shape(l *text.Lexeme) *shape {
	if l.Has(text.Markup) { // there is no end to code, and its shape is quickly made
		return newShape(l, nil)
	}
	s, ok := f.shapes.Load(l)
	if !ok {
		made := newShape(l, f.dictionary)
		if f.shareHan {
			made.han = hanOf(l)
		}
		s, _ = f.shapes.LoadOrStore(l, made)
	}
	return s.(*shape)
}

// lookUpAll looks up each content word, and then each phrase that starts and ends with one.
func (s *clueMatrix) lookUpAll(d *Dictionary) {
	words := s.words[source]
	for length := 1; length <= maxPhrase; length++ {
		for i := 0; i+length <= len(words); i++ {
			switch {
			case words[i].Has(text.Function) || words[i+length-1].Has(text.Function):
			case length == 1:
				s.matchGlosses(s.shapes[source][i].entry, i, i+1)
			default:
				s.matchGlosses(d.phrase(words[i:i+length]), i, i+length)
			}
		}
	}
}

// matchGlosses notes the target words that the entry for some source words lists.
// A phrase does not claim a word that one of its own words already accounts for.
func (s *clueMatrix) matchGlosses(a *mergedEntry, start, end int) {
	if a == nil {
		return
	}
	for j, w := range s.words[target] {
		if !a.prefixes.has(s.shapes[target][j].prefixHash) {
			continue
		}
		meaning := s.glossOverlap(a, j)
		if w.Has(text.Function) {
			meaning = min(meaning, functionMeaning)
		}
		if meaning == 0 || s.explained(start, end, j, meaning) {
			continue
		}
		for i := start; i < end; i++ {
			if !s.words[source][i].Has(text.Function) {
				c := s.clue(i, j)
				c.meaning = meaning
				if meaning == 1 {
					c.dictionary = 1
				}
			}
		}
	}
}

func sharePrefix(a, b string) bool {
	return min(len(a), len(b)) >= prefixLength && a[:prefixLength] == b[:prefixLength]
}

// glossOverlap is 1 when a whole gloss stands around target word j, and less when
// only part of one does or the word shares a prefix with one.
func (s *clueMatrix) glossOverlap(a *mergedEntry, j int) (best float32) {
	words := s.words[target]
	stem := words[j].Base
	first, found := a.find(stem)
	if !found {
		for _, u := range a.stems[max(0, first-1):min(len(a.stems), first+1)] {
			if sharePrefix(stem, u.stem) {
				best = max(best, prefixMeaning/float32(len(u.gloss)))
			}
		}
		return best
	}
	for _, u := range a.stems[first:] {
		if u.stem != stem {
			break
		}
		around := words[max(0, j-len(u.gloss)):min(len(words), j+len(u.gloss)+1)]
		present := 0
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
