package paraphrase

import (
	"testing"

	"iikae/core/text"
)

func TestOnlyChineseContentWordsArePivotedTogether(t *testing.T) {
	word := func(key string, pos text.POS) text.Word { return text.Word{Lexeme: &text.Lexeme{Key: key, POS: pos}} }
	he, suddenly, stop := word("他", text.Pronoun), word("突然", text.Adverb), word("停止", text.Verb)
	if !isChineseExpression([]text.Word{he}) || !isChineseExpression([]text.Word{suddenly, stop}) {
		t.Error("an expression was left out")
	}
	if isChineseExpression([]text.Word{he, suddenly}) || isChineseExpression([]text.Word{stop, word("x", text.Noun)}) {
		t.Error("a pronoun or a Latin word was taken in")
	}
}
