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
	next := s.KeyAt(i + 1)
	beforeCopula := next == "です" || next == "でし" || next == "だ" || next == "だっ"
	if role&(nominal|naAdjective) != 0 && beforeCopula {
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
	isFactOrSymbol := func(w text.Word) bool { return isNumberOrName(w) || w.POS == text.Symbol }
	if len(words) == 0 || slices.ContainsFunc(words, isFactOrSymbol) {
		return false
	}
	first := words[0]
	last := words[len(words)-1]
	if first.Has(text.Function|text.Suffix) || last.Has(text.Function|text.Prefix) {
		return false
	}
	isJapaneseFunctionWord := func(w text.Word) bool { return w.Has(text.Function) && w.Tag != "" }
	return !slices.ContainsFunc(words[:len(words)-1], isJapaneseFunctionWord)
}

// Bound reports whether a Japanese run of words is part of a longer word, as 話
// is in 噂話 and 待ち in お待ちください. Swapping such a part rarely gives a word.
func Bound(s text.Sentence, r text.Range) bool {
	first, last := s.Words[r.Start], s.Words[r.End-1]
	if first.Tag == "" {
		return false
	}
	if r.Start > 0 && boundToPrevious(s.Words[r.Start-1], first) {
		return true
	}
	return r.End < len(s.Words) && boundToNext(last, s.Words[r.End])
}

func boundToPrevious(previous, w text.Word) bool {
	affixed := previous.Has(text.Prefix) || w.Has(text.Suffix)
	compoundNoun := formsCompounds(previous) && w.Tag.Is("名詞") && w.POS != text.Pronoun
	afterVerbStem := previous.Tag.Is("動詞,自立") && previous.Form == "連用形" && (w.Inflects() || formsCompounds(w))
	suruVerb := w.Base == suru.Base && previous.Tag.Is("名詞")
	return affixed || compoundNoun || afterVerbStem || suruVerb
}

func boundToNext(w, next text.Word) bool {
	switch {
	case next.Tag.Is("名詞,接尾"):
		return next.Key != "たち" && next.Key != "達"
	case w.Inflects():
		return w.Form == "連用形" && (next.Tag.Is("動詞,自立") || formsCompounds(next))
	}
	return formsCompounds(w) && formsCompounds(next)
}

// formsCompounds reports a noun that makes one word with a noun beside it.
func formsCompounds(w text.Word) bool {
	if !w.Tag.Is("名詞") || w.POS == text.Pronoun || w.Has(text.Function) {
		return false
	}
	return !w.Tag.Is("名詞,副詞可能") && !w.Tag.Is("名詞,接尾,副詞可能") && !w.Tag.Is("名詞,接尾,助数詞")
}
