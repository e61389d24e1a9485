package similar

import (
	"strings"

	"iikae/core/pack"
	"iikae/core/text"
)

// side is the sentences of one language, each word as a number in a lexicon.
type side struct {
	analyser text.Analyser
	texts    []string
	lexicon  []term
	words    []uint32
	starts   []uint32 // of each sentence in words, and their end
}

func newSide(a text.Analyser, corpus []text.Pair, pick func(text.Pair) text.Sentence) *side {
	s := &side{analyser: a, texts: make([]string, len(corpus)), starts: make([]uint32, 1, len(corpus)+1)}
	words := 0
	for _, p := range corpus {
		words += len(pick(p).Words)
	}
	s.words = make([]uint32, 0, words)
	numbers := map[*text.Lexeme]uint32{}
	for i, p := range corpus {
		sentence := pick(p)
		for _, w := range sentence.Words {
			n, ok := numbers[w.Lexeme]
			if !ok {
				n = uint32(len(s.lexicon))
				numbers[w.Lexeme] = n
				s.lexicon = append(s.lexicon, term{Lexeme: w.Lexeme})
			}
			s.words = append(s.words, n)
		}
		s.texts[i] = sentence.Text
		s.starts = append(s.starts, uint32(len(s.words)))
	}
	return s
}

func (s *side) numbers(pair int) []uint32 { return s.words[s.starts[pair]:s.starts[pair+1]] }

// terms lists a sentence's terms, reusing buffer.
func (s *side) terms(pair int, buffer []*term) []*term {
	buffer = buffer[:0]
	for _, n := range s.numbers(pair) {
		buffer = append(buffer, &s.lexicon[n])
	}
	return buffer
}

// sentence finds a sentence's words in its text again.
func (s *side) sentence(pair int) sentence {
	whole := s.texts[pair]
	numbers := s.numbers(pair)
	words := make([]text.Word, len(numbers))
	end := 0
	for i, n := range numbers {
		l := s.lexicon[n].Lexeme
		start := end + max(0, strings.Index(whole[end:], l.Surface))
		end = min(start+len(l.Surface), len(whole))
		words[i] = text.Word{Lexeme: l, Start: int32(start), End: int32(end)}
	}
	terms := s.terms(pair, make([]*term, 0, len(words)))
	return sentence{text.Sentence{Text: whole, Words: words}, terms}
}

// maxForms bounds what one sentence adds to the glosses, whose cost is the product of a pair's sides.
const maxForms = 250

// forms lists the first distinct dictionary forms of each sentence, without punctuation.
func (s *side) forms() (*text.Vocabulary, [][]text.WordID) {
	vocabulary := &text.Vocabulary{}
	ids := make([]text.WordID, len(s.lexicon))
	for n, t := range s.lexicon {
		ids[n] = vocabulary.Add(t.Base)
	}
	all := make([]text.WordID, 0, len(s.words))
	forms := make([][]text.WordID, len(s.texts))
	lastPair := make([]int, vocabulary.Len()) // that has each form, from 1
	for pair := range forms {
		first := len(all)
		for _, n := range s.numbers(pair) {
			if s.lexicon[n].POS != text.Symbol && lastPair[ids[n]] != pair+1 && len(all)-first < maxForms {
				lastPair[ids[n]] = pair + 1
				all = append(all, ids[n])
			}
		}
		forms[pair] = all[first:]
	}
	return vocabulary, forms
}

// pack writes the lexicon as sentences of one word.
func (s *side) pack(w *pack.Writer) {
	surfaces := make([]string, len(s.lexicon))
	lexemes := make([]text.Sentence, len(s.lexicon))
	for n, t := range s.lexicon {
		surfaces[n] = t.Surface
		lexemes[n].Words = []text.Word{{Lexeme: t.Lexeme}}
	}
	w.String(string(s.analyser.Language))
	w.Bool(s.analyser.Tokenized)
	w.Strings(surfaces)
	text.PackSentences(w, lexemes)
	w.Strings(s.texts)
	w.Int(len(s.words))
	for pair := range s.texts {
		w.Int(len(s.numbers(pair)))
		for _, n := range s.numbers(pair) {
			w.Int(int(n))
		}
	}
}

func unpackSide(r *pack.Reader) *side {
	s := &side{analyser: text.Analyser{Language: text.Language(r.String()), Tokenized: r.Bool()}}
	lexemes := text.UnpackSentences(r, r.Strings())
	s.lexicon = make([]term, len(lexemes))
	for n, l := range lexemes {
		if len(l.Words) != 1 {
			r.Fail()
			break
		}
		s.lexicon[n].Lexeme = l.Words[0].Lexeme
	}
	s.texts = r.Strings()
	s.words = make([]uint32, 0, r.Len())
	s.starts = make([]uint32, 1, len(s.texts)+1)
	for range s.texts {
		for range r.Len() {
			s.words = append(s.words, uint32(r.Below(len(s.lexicon))))
		}
		s.starts = append(s.starts, uint32(len(s.words)))
	}
	return s
}
