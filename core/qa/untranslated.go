package qa

import (
	"strings"
	"unicode"

	"iikae/core/text"
	"iikae/data/message"
)

// minCopiedWords is how many plain words make a text one to translate, and not a name or a command.
const minCopiedWords = 3

// checkUntranslated finds a side that is a copy of the other, or is in the other's language.
func checkUntranslated(p *sides) []Finding {
	if p[source].language == p[target].language {
		return nil
	}
	same := p[source].Text == p[target].Text
	for i := range p {
		if !leftAsItWas(&p[i], &p[1-i], same) {
			continue
		}
		f := Finding{Check: Untranslated, Score: scoreUntranslated, Fix: &Fix{Drop: true}}
		switch {
		case same:
			f.Group = "copy"
			f.Message = message.New("both sides are the same")
		case i == source:
			f.Message = message.New("the source is in the language of the translation")
		default:
			f.Message = message.New("the translation is in the language of the source")
		}
		if !same {
			f.Fix = nil
		}
		f.mark(i, text.Span{End: len(p[i].Text)})
		return []Finding{f}
	}
	return nil
}

// leftAsItWas reports whether s is prose in the language of the other side.
func leftAsItWas(s, other *side, same bool) bool {
	switch {
	case other.language == text.Japanese:
		return isJapaneseProse(s.prose(), same)
	case s.language == text.Japanese && strings.ContainsFunc(s.Text, isJapanese):
		return false
	case s.language == text.Japanese && !same && other.language != text.English:
		return false
	case s.language == text.Japanese || same:
		return hasWordsToTranslate(s)
	}
	return false
}

func isJapanese(r rune) bool { return r >= 'ぁ' && (text.IsKana(r) || text.IsKanji(r)) }

func isHiragana(r rune) bool { return r >= 'ぁ' && r <= 'ゖ' }

// isJapaneseProse goes by hiragana, which no other language has. A Japanese word quoted in a translation is not enough.
func isJapaneseProse(s string, same bool) bool {
	if !strings.ContainsFunc(s, isHiragana) {
		return false
	}
	var hiragana, letters int
	for _, r := range s {
		if isHiragana(r) {
			hiragana++
		}
		if unicode.IsLetter(r) {
			letters++
		}
	}
	return hiragana >= 2 && (same || 4*hiragana >= letters)
}

// hasWordsToTranslate spares code, names and lists of them: it counts words in lower case that stand between
// spaces. Without one of English's function words, it takes more of them.
func hasWordsToTranslate(s *side) bool {
	var plain, capitalised, other int
	grammar := false
	for field := range strings.FieldsSeq(s.prose()) {
		word := strings.Trim(field, `.,:;!?"'()*`)
		switch {
		case text.All(word, unicode.IsLower):
			plain++
			grammar = grammar || grammarWords[word]
		case text.All(word, unicode.IsLetter):
			capitalised++
		case word != "":
			other++
		}
	}
	if grammar {
		return plain+min(1, capitalised) >= minCopiedWords && 2*plain >= other || plain >= 2*minCopiedWords
	}
	return plain >= minCopiedWords && plain > capitalised && plain > 2*other
}

var grammarWords = setOf(`a an the of to in on at by for from with as is are was were be been has have and or not
	this that it its if when can will you your we i he she they my`)

func setOf(list string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(list) {
		set[word] = true
	}
	return set
}
