package align

import (
	"slices"

	"iikae/core/text"
	"iikae/core/text/han"
)

// maxHanLength is the most characters of a word that are compared.
const maxHanLength = 16

// hanOf gives the Chinese characters of a word in one form, without any kana between or after them.
func hanOf(l *text.Lexeme) []rune {
	if l.Has(text.Markup | text.Number) { // these are compared whole
		return nil
	}
	characters := slices.DeleteFunc([]rune(han.Fold(l.Key)), func(r rune) bool { return !text.IsKanji(r) })
	return characters[:min(len(characters), maxHanLength)]
}

// compareHan notes the words of Japanese and Chinese that share characters.
func (s *clueMatrix) compareHan() {
	for i, a := range s.shapes[source] {
		for j, b := range s.shapes[target] {
			shape := hanSimilarity(a.han, b.han)
			if s.words[source][i].Has(text.Function) || s.words[target][j].Has(text.Function) {
				shape *= functionShape
			}
			if shape > 0 {
				s.raiseShape(i, j, shape)
			}
		}
	}
}

// hanSimilarity is 1 for the same characters, and else goes by the share that two words have in common. Order
// counts for little, since the two languages often differ in it alone: 紹介 and 介绍.
func hanSimilarity(a, b []rune) float32 {
	if len(a) == 0 || len(b) == 0 {
		return 0
	}
	if slices.Equal(a, b) {
		return 1
	}
	shared := min(countAmong(a, b), countAmong(b, a))
	return skeletonShape * 2 * float32(shared) / float32(len(a)+len(b))
}

// countAmong counts the characters of a word that another has too.
func countAmong(word, other []rune) (n int) {
	for _, r := range word {
		if slices.Contains(other, r) {
			n++
		}
	}
	return n
}
