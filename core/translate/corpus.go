package translate

import (
	"math"

	"iikae/core/align"
	"iikae/core/text"
	"iikae/core/translate/lm"
)

// sentencePairs splits segments into the sentence pairs that are learned from, and
// their links with them. A pair that is still too long teaches only the language model.
func sentencePairs(pairs []text.Pair, links [][]align.Link) (sources, targets []text.Sentence, split [][]align.Link) {
	for i, pair := range pairs {
		for _, piece := range align.Pieces(pair) {
			sentences := piece.Of(pair)
			sources = append(sources, sentences.Source)
			targets = append(targets, sentences.Target)
			split = append(split, linksWithin(piece, links[i]))
		}
	}
	return sources, targets, split
}

// linksWithin gives the links of a piece, counted from its start.
func linksWithin(piece align.Piece, links []align.Link) (within []align.Link) {
	if piece.TooLong() {
		return nil
	}
	for _, l := range links {
		l.Source -= piece.Source.Start
		l.Target -= piece.Target.Start
		if min(l.Source, l.Target) >= 0 && l.Source < piece.Source.Len() && l.Target < piece.Target.Len() {
			within = append(within, l)
		}
	}
	return within
}

// side is one language of the training corpus: every sentence end to end.
type side struct {
	symbols []*symbol // by id
	ids     map[string]lm.Word
	words   []lm.Word
	starts  []int32 // of each sentence in words, and of none after the last
	// lexical is each word's log probability given the words it is linked to.
	// A rule's lexical weight is the sum over its words.
	lexical []float32
	linked  []bool
}

func emptySide() *side {
	return &side{symbols: make([]*symbol, lm.FirstWord), ids: map[string]lm.Word{}, starts: []int32{0}}
}

// newSide numbers the words. Each is written and classed as it most often is,
// not counting the capital that opens a sentence.
func newSide(sentences []text.Sentence) *side {
	s := emptySide()
	uses := map[*text.Lexeme]int{}
	most := make([]int, lm.FirstWord)
	usual := make([]*text.Lexeme, lm.FirstWord)
	for _, sentence := range sentences {
		for i, w := range sentence.Words {
			w.Lexeme = generalised(w.Lexeme)
			id, ok := s.ids[w.Key]
			if !ok {
				id = lm.Word(len(usual))
				s.ids[w.Key] = id
				usual = append(usual, w.Lexeme)
				most = append(most, 0)
			}
			s.words = append(s.words, id)
			if i > 0 {
				uses[w.Lexeme]++
				if uses[w.Lexeme] > most[id] {
					usual[id], most[id] = w.Lexeme, uses[w.Lexeme]
				}
			}
		}
		s.starts = append(s.starts, int32(len(s.words)))
	}
	for _, l := range usual[lm.FirstWord:] {
		s.add(newSymbol(l))
	}
	return s
}

// add gives a symbol the next id.
func (s *side) add(word *symbol) {
	word.id = lm.Word(len(s.symbols))
	s.symbols = append(s.symbols, word)
	s.ids[word.key] = word.id
}

func (s *side) sentence(i int) []lm.Word { return s.words[s.starts[i]:s.starts[i+1]] }

// symbol gives the corpus's own symbol for a word, or a new one.
// To the language model, a new one for code is any code.
func (s *side) symbol(l *text.Lexeme) *symbol {
	if id, ok := s.ids[l.Key]; ok {
		return s.symbols[id]
	}
	word := newSymbol(l)
	word.id = s.ids[generalised(l).Key]
	return word
}

// computeLexicalWeights fills in lexical and linked (Koehn, Och and Marcu, 2003). ends gives a
// link's word on this side and on the other.
func (s *side) computeLexicalWeights(other *side, links [][]align.Link, ends func(align.Link) (own, others int)) {
	each := func(visit func(at int32, given lm.Word)) {
		for i, sentence := range links {
			for _, l := range sentence {
				own, others := ends(l)
				visit(s.starts[i]+int32(own), other.words[other.starts[i]+int32(others)])
			}
		}
	}
	jointCount := map[[2]lm.Word]float32{}
	total := make([]float32, len(other.symbols))
	partners := make([]float32, len(s.words))
	each(func(at int32, given lm.Word) {
		jointCount[[2]lm.Word{s.words[at], given}]++
		total[given]++
		partners[at]++
	})
	// An unlinked word is given by the null word, for which lm.Unknown stands.
	s.linked = make([]bool, len(s.words))
	s.lexical = make([]float32, len(s.words))
	for at, w := range s.words {
		s.linked[at] = partners[at] > 0
		if !s.linked[at] {
			jointCount[[2]lm.Word{w, lm.Unknown}]++
			total[lm.Unknown]++
		}
	}
	// The 1 keeps a word seen once from being sure of its translation.
	probability := func(w, given lm.Word) float32 { return jointCount[[2]lm.Word{w, given}] / (total[given] + 1) }
	each(func(at int32, given lm.Word) { s.lexical[at] += probability(s.words[at], given) / partners[at] })
	for at, w := range s.words {
		if !s.linked[at] {
			s.lexical[at] = probability(w, lm.Unknown)
		}
		s.lexical[at] = float32(math.Log(float64(s.lexical[at])))
	}
}
