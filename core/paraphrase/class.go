package paraphrase

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// class is a set of the roles an expression can play. One expression may
// replace another only where they share a role.
type class uint8

const (
	nominal class = 1 << iota
	naAdjective
	verb
	iAdjective
	adverbial
	other
	anyClass = other<<1 - 1
)

// classOf judges an expression by its last word.
func classOf(last *text.Lexeme) class {
	switch last.POS {
	case text.Verb:
		return verb
	case text.Adjective:
		if strings.HasSuffix(last.Key, "く") { // すごく
			return adverbial
		}
		return iAdjective
	case text.AdjectivalNoun:
		return naAdjective
	case text.Adverb:
		return adverbial
	case text.Noun, text.Pronoun:
		switch {
		case last.Tag.Is("名詞,副詞可能"):
			return nominal | adverbial
		case last.Tag.Is("名詞,接尾,形容動詞語幹"):
			return naAdjective
		}
		return nominal
	}
	return other
}

// roleAt is the roles that the expression ending at word i plays there. Before
// the copula, a noun and an adjectival noun do the same work.
func roleAt(s text.Sentence, i int) class {
	role := classOf(s.Words[i].Lexeme)
	if next := s.KeyAt(i + 1); role&(nominal|naAdjective) != 0 && (next == "です" || next == "でし" || next == "だ" || next == "だっ") {
		role |= nominal | naAdjective
	}
	return role
}

// takesSuru reports whether l is a noun that する turns into a verb.
func takesSuru(l *text.Lexeme) bool {
	return l.Tag.Is("名詞,サ変接続") || l.Tag.Is("名詞,接尾,サ変接続")
}

// beforeSuru reports whether r ends in a noun that the next word turns into a verb.
func beforeSuru(s text.Sentence, r text.Range) bool {
	return r.End < len(s.Words) && s.Words[r.End].Base == suru.Base && takesSuru(s.Words[r.End-1].Lexeme)
}

// suru is the dictionary form of する.
var suru = &text.Lexeme{Base: "する", Conjugation: "サ変・スル", POS: text.Verb}

func isDictionaryForm(l *text.Lexeme) bool { return l.Inflects() && l.Form == "基本形" }

// isLexical reports whether words make one unit of meaning, such as お金,
// 女の子 or 勉強する, that can be swapped in any context.
func isLexical(words []text.Word) bool {
	if len(words) == 0 || slices.ContainsFunc(words, func(w text.Word) bool { return isFixed(w) || w.POS == text.Symbol }) {
		return false
	}
	first, last := words[0], words[len(words)-1]
	if first.Has(text.Function|text.Suffix) || last.Has(text.Function|text.Prefix) {
		return false
	}
	return !slices.ContainsFunc(words[:len(words)-1], func(w text.Word) bool { return w.Has(text.Function) && w.Tag != "" })
}

// Bound reports whether a Japanese run of words is part of a longer word, as 話
// is in 噂話 and 待ち in お待ちください. Swapping such a part rarely gives a word.
func Bound(s text.Sentence, r text.Range) bool {
	first, last := s.Words[r.Start], s.Words[r.End-1]
	if first.Tag == "" {
		return false
	}
	joins := func(w text.Word) bool {
		return w.Tag.Is("名詞") && w.POS != text.Pronoun && !w.Has(text.Function) && !w.Tag.Is("名詞,副詞可能") &&
			!w.Tag.Is("名詞,接尾,副詞可能") && !w.Tag.Is("名詞,接尾,助数詞")
	}
	if r.Start > 0 {
		before := s.Words[r.Start-1]
		if before.Has(text.Prefix) || first.Has(text.Suffix) || joins(before) && first.Tag.Is("名詞") && first.POS != text.Pronoun ||
			before.Tag.Is("動詞,自立") && before.Form == "連用形" && (first.Inflects() || joins(first)) ||
			first.Base == suru.Base && before.Tag.Is("名詞") {
			return true
		}
	}
	if r.End == len(s.Words) {
		return false
	}
	after := s.Words[r.End]
	switch {
	case after.Tag.Is("名詞,接尾"):
		return after.Key != "たち" && after.Key != "達"
	case last.Inflects():
		return last.Form == "連用形" && (after.Tag.Is("動詞,自立") || joins(after))
	}
	return joins(last) && joins(after)
}
