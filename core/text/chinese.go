package text

import (
	"strings"
	"unicode/utf8"

	"iikae/core/text/han"
)

// chineseSpans is wordSpans, with each run of Chinese characters cut into words.
func chineseSpans(s string) []Span {
	pieces := wordSpans(s)
	isCharacter := func(i int) bool { return i < len(pieces) && All(s[pieces[i].Start:pieces[i].End], IsKanji) }
	spans := make([]Span, 0, len(pieces))
	for i := 0; i < len(pieces); {
		if !isCharacter(i) {
			spans = append(spans, pieces[i])
			i++
			continue
		}
		end := i + 1
		for isCharacter(end) && pieces[end].Start == pieces[end-1].End {
			end++
		}
		for _, word := range cutChinese(han.Fold(s[pieces[i].Start:pieces[end-1].End])) {
			next := i + utf8.RuneCountInString(word)
			spans = append(spans, Span{pieces[i].Start, pieces[next-1].End})
			i = next
		}
	}
	return spans
}

// cutChinese cuts a run of folded characters into the likeliest words of the dictionary. Of the
// characters that this leaves single, numerals make a number, and gse's hidden Markov model
// finds new words among those that are no words of grammar.
func cutChinese(run string) (words []string) {
	found := chinese().CutDAGNoHMM(run)
	for len(found) > 0 {
		numerals, loose := countLeading(found, isChineseNumber), countLeading(found, isLooseCharacter)
		switch {
		case numerals > 1:
			words = append(words, strings.Join(found[:numerals], ""))
		case loose > 1:
			words = append(words, chinese().HMMCut(strings.Join(found[:loose], ""))...)
		default:
			words = append(words, found[0])
		}
		found = found[max(1, numerals, loose):]
	}
	return words
}

func countLeading(words []string, is func(string) bool) (n int) {
	for n < len(words) && is(words[n]) {
		n++
	}
	return n
}

func isChineseNumeral(r rune) bool {
	return strings.ContainsRune("〇零一二两三四五六七八九十百千万亿", r)
}

func isChineseNumber(word string) bool {
	_, isListed := chineseClosedClasses()[word]
	return !isListed && All(word, isChineseNumeral)
}

func isLooseCharacter(word string) bool {
	_, isListed := chineseClosedClasses()[word]
	return utf8.RuneCountInString(word) == 1 && !isListed && !isChineseNumber(word)
}

// describeChinese gives a word its commonest part of speech. Its key keeps the script that it is written in.
func describeChinese(l *Lexeme) {
	word := han.Fold(l.Key)
	class, isListed := chineseClosedClasses()[word]
	if !isListed {
		class = openClassOf(word)
	}
	l.POS, l.Traits = class.pos, class.traits
}

func openClassOf(word string) chineseClass {
	if isChineseNumber(word) {
		return chineseClass{Noun, Number}
	}
	count, tag, _ := chinese().Find(word)
	if count == 0 {
		return chineseClass{Noun, Unknown}
	}
	return chineseTag(tag).class()
}
