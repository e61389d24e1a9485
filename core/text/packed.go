package text

import (
	"strings"

	"iikae/core/pack"
)

// PackSentences writes the analysis of sentences, without their texts, so that
// each is analysed only once: a table of lexemes, then a number for each word.
func PackSentences(w *pack.Writer, sentences []Sentence) {
	numbers := map[*Lexeme]int{}
	var lexemes []*Lexeme
	var body pack.Writer
	total := 0
	for _, s := range sentences {
		body.Int(len(s.Words))
		total += len(s.Words)
		for _, word := range s.Words {
			n, ok := numbers[word.Lexeme]
			if !ok {
				n = len(lexemes)
				numbers[word.Lexeme] = n
				lexemes = append(lexemes, word.Lexeme)
			}
			body.Int(n)
		}
	}
	w.Int(len(lexemes))
	for _, l := range lexemes {
		for _, s := range l.stringFields() {
			w.String(*s)
		}
		w.Int(int(l.POS))
		w.Int(int(l.Traits))
		for _, n := range [...]int16{l.left, l.right, l.cost} {
			w.Signed(int(n))
		}
	}
	w.Int(total)
	w.Append(&body)
}

func (l *Lexeme) stringFields() [7]*string {
	return [...]*string{
		&l.Surface, &l.Key, &l.Base, &l.Reading,
		(*string)(&l.Tag), (*string)(&l.Conjugation), (*string)(&l.Form),
	}
}

// UnpackSentences reads what PackSentences wrote for the same texts. It does
// not load the Japanese dictionary.
func UnpackSentences(r *pack.Reader, texts []string) []Sentence {
	lexemes := make([]Lexeme, r.Len())
	for i := range lexemes {
		l := &lexemes[i]
		for _, s := range l.stringFields() {
			*s = r.String()
		}
		l.POS = POS(r.Below(POSCount))
		l.Traits = Trait(r.Int())
		l.left = int16(r.Signed())
		l.right = int16(r.Signed())
		l.cost = int16(r.Signed())
	}
	words := make([]Word, 0, r.Len())
	sentences := make([]Sentence, len(texts))
	for i, s := range texts {
		first := len(words)
		end := 0
		for range r.Len() {
			n := r.Below(len(lexemes))
			if r.Err() != nil {
				return nil
			}
			l := &lexemes[n]
			gap := strings.Index(s[end:], l.Surface)
			if gap < 0 {
				r.Fail()
				return nil
			}
			start := end + gap
			end = start + len(l.Surface)
			words = append(words, Word{l, int32(start), int32(end)})
		}
		sentences[i] = Sentence{s, words[first:len(words):len(words)]}
	}
	return sentences
}
