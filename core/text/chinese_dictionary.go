package text

import (
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"
	_ "unsafe" // for go:linkname

	"github.com/go-ego/gse"

	"iikae/core/text/han"
)

// gseWords is gse's Simplified dictionary, with a word, its count and its tag on each line. gse's own
// loader would put 27 MB of other dictionaries in the program, take three times as long, and
// count every word of one character as rare. If gse renames it, this is empty and the tests fail.
//
//go:linkname gseWords github.com/go-ego/gse.zhS
var gseWords string

// chinese knows words by their folded characters, so one dictionary serves both scripts.
var chinese = sync.OnceValue(func() *gse.Segmenter {
	segmenter := &gse.Segmenter{Dict: gse.NewDict()}
	segmenter.Init()
	segmenter.Dict.Tokens = make([]gse.Token, 0, strings.Count(gseWords, "\n"))
	var respelled []chineseEntry
	for line := range strings.Lines(gseWords) {
		e := parseChineseEntry(line)
		folded := han.Fold(e.word)
		switch {
		case !e.isWord():
		case folded == e.word:
			e.addTo(segmenter)
		default:
			e.word = folded
			respelled = append(respelled, e)
		}
	}
	for _, e := range respelled { // the first entry of a word stands, and 著 must not take that of 着
		e.addTo(segmenter)
	}
	return segmenter
})

// chineseEntry is a line of the dictionary.
type chineseEntry struct {
	word  string
	count int
	tag   chineseTag
}

func parseChineseEntry(line string) chineseEntry {
	word, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
	number, tag, _ := strings.Cut(rest, " ")
	count, _ := strconv.Atoi(number)
	return chineseEntry{word, count, chineseTag(tag)}
}

func (e chineseEntry) addTo(segmenter *gse.Segmenter) {
	if err := segmenter.AddToken(e.word, float64(e.count), string(e.tag)); err != nil {
		panic(err) // only an empty word fails
	}
}

// longestPlainWord is in characters. What is longer is a compound, unless it is a name or an idiom.
const longestPlainWord = 3

// isWord leaves out the phrases that the dictionary lists, so that their words are found as they are
// in other languages: compounds, a number with its classifier, and a negated auxiliary.
func (e chineseEntry) isWord() bool {
	if e.count == 0 || !All(e.word, IsKanji) {
		return false
	}
	first, size := utf8.DecodeRuneInString(e.word)
	rest := e.word[size:]
	_, isListed := chineseClosedClasses()[e.word]
	switch {
	case rest == "" || isListed:
		return true
	case e.tag.isQuantity() && (isChineseNumeral(first) || first == '第' || first == '几'):
		return false
	case first == '不' && chineseClosedClasses()[rest].pos == Auxiliary:
		return false
	}
	return utf8.RuneCountInString(e.word) <= longestPlainWord || e.tag.isName() || e.tag == idiomTag
}
