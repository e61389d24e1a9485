package qa

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/japanese"

	"iikae/core/text"
	"iikae/data/message"
)

// checkUntranslated finds a side that is a copy of the other, or is in the other's language.
func (c *Checker) checkUntranslated(p *sides) []Finding {
	if p[source].language == p[target].language {
		return nil
	}
	same := p[source].Text == p[target].Text
	for _, i := range []int{target, source} {
		amount := c.leftAsItWas(&p[i], &p[1-i], same)
		if amount == nothing {
			continue
		}
		f := Finding{Check: Untranslated, Score: scoreUntranslated}
		switch {
		case same:
			f.Group, f.Fix = "copy", &Fix{Drop: true}
			f.Message = message.New("both sides are the same")
		case i == source:
			f.Message = message.New("the source is in the language of the translation")
		default:
			f.Message = message.New("the translation is in the language of the source")
		}
		if amount == aFewWords {
			// Credits and the like are often left on purpose, and open alike.
			opening, _, _ := strings.Cut(strings.TrimLeft(p[i].Text, "( "), " ")
			f.Score, f.Group = scoreUntranslatedWords, opening
		}
		f.mark(i, text.Span{End: len(p[i].Text)})
		return []Finding{f}
	}
	return nil
}

// amount is how much of a text wants translating.
type amount uint8

const (
	nothing amount = iota
	aFewWords
	aSentence
)

// leftAsItWas says how much of s is in the language of the other side.
func (c *Checker) leftAsItWas(s, other *side, same bool) amount {
	switch {
	case other.language == text.Japanese:
		if isJapaneseProse(s.prose(), same) {
			return aSentence
		}
	case other.language == text.Chinese && isChineseProse(s.prose(), s.language):
		return aSentence
	case strings.ContainsFunc(s.Text, isJapanese) && (s.language.UsesHan() || other.language == text.Chinese):
	case same, s.language.UsesHan() && other.language == text.English:
		return c.wordsToTranslate(s)
	}
	return nothing
}

func isJapanese(r rune) bool { return r >= 'ぁ' && (text.IsKana(r) || text.IsKanji(r)) }

func isHiragana(r rune) bool { return r >= 'ぁ' && r <= 'ゖ' }

// isJapaneseProse goes by hiragana, which no other language has. A Japanese word quoted in a translation is not enough.
func isJapaneseProse(s string, same bool) bool {
	if !strings.ContainsFunc(s, isHiragana) {
		return false
	}
	hiragana, letters := countRunes(s, isHiragana), countRunes(s, unicode.IsLetter)
	return hiragana >= 2 && (same || 4*hiragana >= letters)
}

// isChineseProse reports that a text which should be in some other language is mostly Chinese characters.
// Japanese may be too, so there it must lack kana and have characters that Japanese does not.
func isChineseProse(s string, language text.Language) bool {
	const minCharacters, minChineseOnly = 4, 2
	characters := countRunes(s, text.IsKanji)
	switch {
	case characters < minCharacters || 2*characters < countRunes(s, unicode.IsLetter):
		return false
	case language == text.Japanese:
		return !strings.ContainsFunc(s, text.IsKana) && countRunes(s, isChineseOnly) >= minChineseOnly
	}
	return true
}

// isChineseOnly reports a character that Shift JIS lacks, or one of Chinese grammar that it has.
func isChineseOnly(r rune) bool {
	if !text.IsKanji(r) {
		return false
	}
	_, err := japanese.ShiftJIS.NewEncoder().String(string(r))
	return err != nil || strings.ContainsRune("个這們麼沒很", r)
}

func countRunes(s string, is func(rune) bool) (n int) {
	for _, r := range s {
		if is(r) {
			n++
		}
	}
	return n
}

// wordCounts sorts what stands between the spaces of a text.
type wordCounts struct {
	plain, capitalised, code, other int
	grammar                         int // of the plain ones
	translatable                    int // of the plain and the capitalised
}

var joiners = strings.NewReplacer("'", "", "’", "", "-", "")

func (c *Checker) countWords(s *side) (n wordCounts) {
	prose := s.prose()
	for _, m := range s.pieces() {
		if m.titled && m.kind != tag {
			_, title, _ := strings.Cut(s.at(m.Span), "`")
			title, _, _ = strings.Cut(title, "<")
			prose += " " + title
		}
	}
	for field := range strings.FieldsSeq(prose) {
		word := strings.Trim(field, `.,:;!?"'()*“”`)
		letters := joiners.Replace(word)
		switch {
		case strings.ContainsAny(word, "=([]{}_#>") || strings.HasSuffix(field, "()"):
			n.code++
		case text.All(letters, unicode.IsLower):
			n.plain++
		case text.All(letters, unicode.IsLetter):
			n.capitalised++
		case word != "":
			n.other++
		}
		if grammarWords[word] {
			n.grammar++
		}
		if c.translatable[strings.ToLower(word)] {
			n.translatable++
		}
	}
	return n
}

// wordsToTranslate spares code, names and lists of them.
func (c *Checker) wordsToTranslate(s *side) amount {
	n := c.countWords(s)
	words := n.plain + n.capitalised
	endsAsProse := strings.HasSuffix(s.Text, ".") || strings.HasSuffix(s.Text, "::")
	isCode := n.code > 0 && 6*n.code > words || n.code > 2 || codeSigns.MatchString(s.prose())
	isMostlyWords := n.plain >= 4 && n.plain-n.grammar > n.capitalised && n.plain > n.other
	switch {
	case isCode && (!endsAsProse || n.plain < n.code):
		return nothing
	case isMostlyWords && n.grammar > 0 && (endsAsProse || n.plain >= 6):
		return aSentence
	case isMostlyWords && 2*strings.Count(s.Text, ",") < words,
		n.grammar > 0 && words >= 3 && (n.plain >= 2 || n.translatable >= 2),
		words >= 2 && n.translatable == words && n.capitalised > 0 && n.code+n.other == 0,
		words >= 3 && n.translatable == words,
		n.plain >= 2 && words > n.other && len(s.markup) >= 2:
		return aFewWords
	}
	return nothing
}

// codeSigns are a prompt, an assignment, a comment, a definition and a decorator.
var codeSigns = regexp.MustCompile(`^>>> |^\$ | = | # |\w\([^()]*\): | @\w`)

var grammarWords = setOf(`a an the of to in on at by for from with as is are was were be been has have and or not
	this that it its if when can will you your we i he she they my`)

func setOf(list string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(list) {
		set[word] = true
	}
	return set
}

// learnTranslatable finds the foreign words that the Japanese or Chinese side hardly ever keeps as they are.
// They tell a short label that was overlooked from a name.
func (c *Checker) learnTranslatable(pairs []linkedPair) map[string]bool {
	const minUses, maxKept = 3, 0.1
	translatable := map[string]bool{}
	han := slices.IndexFunc([]text.Language{c.languages.Source, c.languages.Target}, text.Language.UsesHan)
	if han < 0 {
		return translatable
	}
	uses := [2]map[string]int{{}, {}}
	for _, p := range pairs {
		if !strings.ContainsFunc(p.sentences[han].Text, isJapanese) {
			continue
		}
		for side, s := range p.sentences {
			for _, w := range s.Words {
				if w.POS != text.Symbol && !w.Has(text.Markup|text.Number) && isAlphanumeric(w.Key[0]) {
					uses[side][w.Key]++
				}
			}
		}
	}
	for word, n := range uses[1-han] {
		if n >= minUses && float64(uses[han][word]) <= maxKept*float64(n) {
			translatable[word] = true
		}
	}
	return translatable
}
