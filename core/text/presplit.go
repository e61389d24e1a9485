package text

import (
	"strings"
	"unicode/utf8"

	"iikae/core/parallel"
)

// piece is a surface cut from one of the analyser's words.
type piece struct {
	surface string
	from    *Lexeme
	offset  int
}

var pieces parallel.Memo[piece, *Lexeme]

// japaneseAsSplit keeps the split of s. It analyses the joined sentence and
// describes each given word by the analyser's word at the same place.
func japaneseAsSplit(s string) []Word {
	spans := fields(s)
	var joined strings.Builder
	joined.Grow(len(s))
	for _, span := range spans {
		joined.WriteString(s[span.Start:span.End])
	}
	analysed := japanese().split(joined.String())
	words := make([]Word, len(spans))
	start, first := 0, 0
	for i, span := range spans {
		surface := s[span.Start:span.End]
		end := start + len(surface)
		for int(analysed[first].End) <= start {
			first++
		}
		last := first
		for int(analysed[last].End) < end {
			last++
		}
		l := analysed[first].Lexeme
		offset := start - int(analysed[first].Start)
		if offset != 0 || l.Surface != surface {
			l = pieces.Get(piece{surface, l, offset}, func() *Lexeme {
				return describePiece(analysed[first:last+1], surface, offset)
			})
		}
		words[i] = Word{l, int32(span.Start), int32(span.End)}
		start = end
	}
	return words
}

// describePiece describes surface, which starts offset bytes into the words that cover it.
func describePiece(cover []Word, surface string, offset int) *Lexeme {
	var whole, reading string
	for _, w := range cover {
		whole += w.Surface
		reading += w.Reading
	}
	head := cover[0].Lexeme
	before, after := whole[:offset], whole[offset+len(surface):]
	l := respell(head, surface, readingOfPart(reading, before, surface, after))
	switch inflects := head.Conjugation != ""; {
	case inflects && offset == 0 && len(cover) == 1: // a stem stands for the whole word
		l.Base = head.Base
	case inflects && offset > 0 && All(surface, IsKana): // its ending
		l.POS = Auxiliary
		l.Traits = Function | Suffix
	}
	return l
}

// readingOfPart finds the reading of part, where before+part+after reads as
// reading. It is empty when kanji on either side hide where it starts or ends.
func readingOfPart(reading, before, part, after string) string {
	if All(part, IsKana) {
		return Katakana(part)
	}
	if rest := before + after; rest != "" && !All(rest, IsKana) {
		return ""
	}
	runes := []rune(reading)
	from := utf8.RuneCountInString(before)
	to := len(runes) - utf8.RuneCountInString(after)
	if from >= to {
		return ""
	}
	return string(runes[from:to])
}
