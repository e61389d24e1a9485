package mismatch

import (
	"math"
	"math/bits"
	"strings"
	"unicode"
	"unicode/utf8"

	"iikae/core/text"
)

// class groups the words that are about as likely to be answered.
type class uint8

const (
	punctuation class = iota
	function
	pronoun // or another word that one language needs and the other does without
	negation
	noun
	verb
	modifier
	name
	number
	code
	foreign  // in Latin letters, amid Japanese
	hiragana // often half grammar, or a piece of a word that was split wrongly
	katakana
	classCount
)

// isContent reports that the words of a class carry meaning that a translation should keep.
func (c class) isContent() bool { return c > pronoun }

// word is a word of an example.
type word struct {
	text.Word
	term   term
	class  class
	fifths uint16 // its length, in fifths of a Latin letter; a float would make it a third larger
}

// letters is the word's length in Latin letters.
func (w word) letters() float32 { return float32(w.fifths) / 5 }

// newWord describes a word, and numbers it by termOf.
func newWord(w text.Word, termOf func(base string) term) word {
	// All negative words share their counts. No real word starts with a space.
	const negationBase = " not"
	c := classOf(w.Lexeme)
	base := w.Base
	if c == negation {
		base = negationBase
	}
	fifths := math.Round(5 * float64(lettersOf(w.Lexeme)))
	return word{Word: w, term: termOf(base), class: c, fifths: uint16(min(fifths, math.MaxUint16))}
}

func classOf(l *text.Lexeme) class {
	first, _ := utf8.DecodeRuneInString(l.Base)
	switch {
	case l.IsCode():
		return code
	case l.POS == text.Symbol:
		return punctuation
	case isNegation(l):
		return negation
	case l.Has(text.Function) || l.Base == "する":
		return function
	case l.POS == text.Pronoun || l.POS == text.Interjection || l.POS == text.Adnominal || l.POS == text.Conjunction:
		return pronoun
	case l.Has(text.Number):
		return number
	case l.Has(text.Unknown) && first < utf8.RuneSelf:
		return foreign
	case l.Has(text.Proper):
		return name
	case text.IsKatakana(first):
		return katakana
	case text.IsKana(first):
		return hiragana
	case l.POS == text.Noun:
		return noun
	case l.POS == text.Verb:
		return verb
	}
	return modifier
}

// isNegation knows the negative words of Japanese, Chinese and English.
func isNegation(l *text.Lexeme) bool {
	switch l.Base {
	case "ない", "無い", "ぬ", "まい":
		return true
	case "不", "没", "沒", "没有", "沒有", "未", "无法", "無法", "不要", "不用", "不是":
		return l.Tag == "" // in Japanese 不 and 未 are prefixes
	case "ん":
		return l.POS == text.Auxiliary
	}
	switch l.Key {
	case "not", "cannot", "never", "without", "nothing", "nobody", "neither":
		return true
	case "no":
		return l.POS == text.Adnominal
	}
	return strings.HasSuffix(l.Key, "n't")
}

// bandCount is the number of bands of frequency: 0, 1, 2 to 3, 4 to 7, and so on.
const bandCount = 7

func bandOf(pairs int32) int { return min(bits.Len32(uint32(pairs)), bandCount-1) }

// copyKey is what a word shares with its copy on the other side. Code goes by its last
// name, since a link keeps its address where its label is translated.
func (w word) copyKey() string {
	if w.class != code {
		return w.Key
	}
	inName := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	key := strings.TrimRightFunc(w.Key, func(r rune) bool { return !inName(r) })
	if key == "" {
		return w.Key
	}
	return key[len(strings.TrimRightFunc(key, inName)):]
}
