package paraphrase

import "iikae/core/text"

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

// suru is the dictionary form of する.
var suru = &text.Lexeme{Base: "する", Conjugation: "サ変・スル", POS: text.Verb}
