package mismatch

import (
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
	negation
	pronoun
	noun
	verb
	modifier
	name
	number
	code
	foreign // in Latin letters, amid Japanese
	unknown
	classCount
)

// isContent reports that the words of a class carry meaning that a translation should keep.
func (c class) isContent() bool { return c > function }

func classOf(l *text.Lexeme) class {
	switch {
	case l.IsCode():
		return code
	case l.POS == text.Symbol && l.Key != "?":
		return punctuation
	case isNegation(l):
		return negation
	case l.Has(text.Function) || l.POS == text.Symbol || l.Base == "する":
		return function
	case l.Has(text.Number):
		return number
	case l.Has(text.Unknown) && l.Key != "" && l.Key[0] < utf8.RuneSelf:
		return foreign
	case l.Has(text.Unknown):
		return unknown
	case l.Has(text.Proper):
		return name
	}
	switch l.POS {
	case text.Noun:
		return noun
	case text.Verb:
		return verb
	case text.Pronoun, text.Interjection:
		return pronoun
	}
	return modifier
}

// isNegation knows the negative words of Japanese and English.
func isNegation(l *text.Lexeme) bool {
	switch l.Base {
	case "ない", "無い", "ぬ", "not", "cannot", "never":
		return true
	case "ん":
		return l.POS == text.Auxiliary
	case "no":
		return l.POS == text.Adnominal
	}
	return strings.HasSuffix(l.Key, "n't")
}

// negationBase stands for every negative word, so that they share their counts. No real word has a space.
const negationBase = " not"

func baseOf(l *text.Lexeme) string {
	if isNegation(l) {
		return negationBase
	}
	return l.Base
}

// bandCount is the number of bands of frequency: 0, 1, 2 to 3, 4 to 7, and so on.
const bandCount = 7

func bandOf(pairs int32) int { return min(bits.Len32(uint32(pairs)), bandCount-1) }

// copyKey is what a word shares with its copy on the other side. Code goes by its last
// name, since a link keeps its address where its label is translated.
func copyKey(l *text.Lexeme) string {
	if !l.IsCode() {
		return l.Key
	}
	isMark := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	key := strings.TrimRightFunc(l.Key, isMark)
	if key == "" {
		return l.Key
	}
	return key[len(strings.TrimRightFunc(key, func(r rune) bool { return !isMark(r) })):]
}

// How many Latin letters it takes to say as much as one character. Weighing
// scripts apart keeps the ratio of lengths steady between chat and formal text.
const (
	kanjiLetters = 3
	kanaLetters  = 1.4
)

// letters is the length of some words in Latin letters, without their punctuation.
func letters(words []text.Word) (n float64) {
	for _, w := range words {
		if w.POS == text.Symbol {
			continue
		}
		for _, r := range w.Key {
			switch {
			case r < utf8.RuneSelf:
				n++
			case text.IsKana(r):
				n += kanaLetters
			case text.IsKanji(r):
				n += kanjiLetters
			default:
				n++
			}
		}
	}
	return n
}
