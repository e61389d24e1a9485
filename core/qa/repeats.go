package qa

import (
	"hash/maphash"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"iikae/core/text"
	"iikae/data/message"
)

// maxRelated keeps the findings of a sentence that is repeated thousands of times small.
const maxRelated = 20

// Repeats finds duplicates and conflicts among pairs of source and translation.
// The first pair of a source is never reported, only the later ones. A pair with
// an empty source is passed over, so a dropped one can keep its place.
func Repeats(pairs [][2]string) []Finding {
	var findings []Finding
	for _, group := range sameSources(pairs) {
		findings = append(findings, repeatsIn(pairs, group)...)
	}
	Sort(findings)
	return findings
}

// sameSources gives the groups of two or more pairs whose sources have the same wording.
func sameSources(pairs [][2]string) [][]int {
	var groups [][]int
	var buffer []byte
	seed := maphash.MakeSeed()
	first := make(map[uint64]int, len(pairs))
	groupOf := map[int]int{} // by first pair
	for i, p := range pairs {
		buffer = appendWording(buffer[:0], p[source])
		if len(buffer) == 0 {
			continue
		}
		hash := maphash.Bytes(seed, buffer)
		earlier, seen := first[hash]
		if !seen {
			first[hash] = i
			continue
		}
		if _, ok := groupOf[earlier]; !ok {
			groupOf[earlier] = len(groups)
			groups = append(groups, []int{earlier})
		}
		groups[groupOf[earlier]] = append(groups[groupOf[earlier]], i)
	}
	return groups
}

// appendWording adds s without what near copies differ in: spaces, width, case and closing punctuation.
// A question mark stays, and so does a mark inside a number or code.
func appendWording(b []byte, s string) []byte {
	s = strings.TrimRight(s, " .:!…。．：！")
	if strings.ContainsFunc(s, isHalfWidthKana) {
		s = norm.NFKC.String(s)
	}
	for _, r := range s {
		if r >= '！' && r <= '～' {
			r -= '！' - '!'
		}
		switch {
		case r == ' ' || r == '　' || r == '、':
		case r < 'ぁ':
			b = utf8.AppendRune(b, unicode.ToLower(r))
		default:
			b = utf8.AppendRune(b, r)
		}
	}
	return b
}

func isHalfWidthKana(r rune) bool { return r >= 'ｦ' && r <= 'ﾟ' }

// repeatsIn compares the translations of pairs that have one source.
func repeatsIn(pairs [][2]string, group []int) []Finding {
	var findings []Finding
	var renderings []int // the first pair of each translation
	first := map[string]int{}
	for _, i := range group {
		wording := string(appendWording(nil, pairs[i][target]))
		if earlier, seen := first[wording]; seen {
			findings = append(findings, duplicate(pairs, i, earlier))
			continue
		}
		first[wording] = i
		renderings = append(renderings, i)
	}
	shown := renderings[:min(len(renderings), maxRelated)]
	for _, i := range renderings[1:] {
		findings = append(findings, conflict(pairs, i, shown))
	}
	return findings
}

func duplicate(pairs [][2]string, i, earlier int) Finding {
	f := Finding{Check: Duplicate, Pair: i, Score: scoreDuplicate, Fix: &Fix{Drop: true}, Related: []int{earlier}}
	if pairs[i] == pairs[earlier] {
		f.Group = "exact"
		f.Message = message.New("the same as an earlier pair")
	} else {
		f.Group = "near"
		f.Score += scoreSpread / 2
		f.Message = message.New("the same as an earlier pair but for spaces, width, case or punctuation")
	}
	return f
}

// conflict offers no fix: nothing says which translation is the right one, and both may be.
func conflict(pairs [][2]string, i int, renderings []int) Finding {
	own, other := pairs[i][target], pairs[renderings[0]][target]
	f := Finding{
		Check:   Conflict,
		Pair:    i,
		Score:   conflictScore(pairs[i][source], own, other),
		Message: message.New("the same source is also translated as: %s", other),
		Related: slices.DeleteFunc(slices.Clone(renderings), func(pair int) bool { return pair == i }),
	}
	if span := difference(own, other); span.End > span.Start {
		f.mark(target, span)
	}
	return f
}

// conflictScore puts sentences before labels, which may rightly be translated by their context,
// and then unlike translations before like ones.
func conflictScore(source, a, b string) float64 {
	const sentence, lengthWeight = 48, 0.7 // in bytes; of the spread
	shortness := 1 - min(1, float64(len(source))/sentence)
	return scoreConflict + scoreSpread*(lengthWeight*shortness+(1-lengthWeight)*likeness(a, b))
}

// difference is the part of a between the start and the end that it shares with b, in whole words.
func difference(a, b string) text.Span {
	start, end := 0, len(a)
	for start < min(len(a), len(b)) && a[start] == b[start] {
		start++
	}
	for rest := len(b); end > start && rest > start && a[end-1] == b[rest-1]; rest-- {
		end--
	}
	inside := func(i int) bool {
		return i > 0 && i < len(a) && (!utf8.RuneStart(a[i]) || isAlphanumeric(a[i-1]) && isAlphanumeric(a[i]))
	}
	for inside(start) {
		start--
	}
	for inside(end) {
		end++
	}
	return text.Span{Start: start, End: end}
}

func isDigit(c byte) bool        { return c >= '0' && c <= '9' }
func isAlphanumeric(c byte) bool { return isDigit(c) || c|0x20 >= 'a' && c|0x20 <= 'z' }

// likeness is the Dice coefficient of two texts' pairs of neighbouring characters.
func likeness(a, b string) float64 {
	left, right := bigrams(a), bigrams(b)
	shared := 0
	for _, bigram := range left {
		if _, found := slices.BinarySearch(right, bigram); found {
			shared++
		}
	}
	return 2 * float64(shared) / float64(max(1, len(left)+len(right)))
}

func bigrams(s string) []int64 {
	list := make([]int64, 0, len(s))
	var previous rune
	for _, r := range strings.ToLower(s) {
		list = append(list, int64(previous)<<32|int64(r))
		previous = r
	}
	slices.Sort(list)
	return slices.Compact(list)
}
