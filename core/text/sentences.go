package text

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// SentenceSpans cuts a segment into its sentences, without the spaces between
// them. It needs no analyser. A full stop inside brackets, quotation marks or
// markup does not end a sentence, and nor does that of an abbreviation.
func SentenceSpans(s string) []Span {
	var spans []Span
	markup := FindMarkup(s)
	start, depth, next := 0, 0, 0
	for i, r := range s {
		if len(markup) > 0 && i >= markup[0].Start {
			next, markup = max(next, markup[0].End), markup[1:]
		}
		if i < next || isPlainLetter(r) {
			continue
		}
		if closing := closerOf(r); closing != 0 && strings.ContainsRune(s[i:], closing) {
			depth++
		} else if strings.ContainsRune(closingBrackets, r) {
			depth = max(0, depth-1)
		}
		if depth > 0 {
			continue
		}
		if end := sentenceEnd(s, i, r); end > 0 {
			spans = append(spans, Span{start, end})
			start = len(s) - len(strings.TrimLeftFunc(s[end:], unicode.IsSpace))
			next = start
		}
	}
	if start < len(s) {
		spans = append(spans, Span{start, len(s)})
	}
	return spans
}

const (
	openingBrackets = "「『（(【《"
	closingBrackets = "」』）)】》"
)

// isPlainLetter is a quick test for most of what is no mark.
func isPlainLetter(r rune) bool { return r >= 'a' && r <= 'z' || r >= 'ぁ' && r <= '\u9FFF' }

func closerOf(r rune) rune {
	if r != '(' && r < utf8.RuneSelf || !strings.ContainsRune(openingBrackets, r) {
		return 0
	}
	return []rune(closingBrackets)[slices.Index([]rune(openingBrackets), r)]
}

var abbreviations = wordSet(`mr mrs ms dr prof st mt no vs cf eg ie fig inc co ltd jr sr approx sen gov rep gen`)

// sentenceEnd gives the end of the sentence that the character at i closes, or 0.
func sentenceEnd(s string, i int, r rune) int {
	if !strings.ContainsRune("。！？.!?", r) {
		return 0
	}
	rest := strings.TrimLeft(s[i:], "。！？.!?\"”’'")
	end := len(s) - len(rest)
	following, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(rest, unicode.IsSpace))
	if r > unicode.MaxASCII {
		if r != '。' && (following == 'と' || strings.HasPrefix(rest, "って")) { // the question is quoted
			return 0
		}
		return end
	}
	if !strings.HasPrefix(rest, " ") || unicode.IsLower(following) {
		return 0
	}
	word := s[skipBack(s, i, isNameByte):i]
	isInitial := len(word) == 1 && isLetter(word[0]) // as in e.g. and U.S.
	isItemNumber := len(word) == i && All(word, unicode.IsDigit)
	if r == '.' && (isInitial || isItemNumber || abbreviations[strings.ToLower(word)]) {
		return 0
	}
	return end
}

// Sentences gives the words of each sentence of a segment.
func (s Sentence) Sentences() []Range {
	var ranges []Range
	start := 0
	for _, span := range SentenceSpans(s.Text) {
		end := start
		for end < len(s.Words) && int(s.Words[end].Start) < span.End {
			end++
		}
		if end > start {
			ranges = append(ranges, Range{start, end})
		}
		start = end
	}
	return ranges
}
