package align

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"iikae/core/text"
)

// normalPunctuation brings the punctuation of different scripts together.
var normalPunctuation = strings.NewReplacer(
	"。", ".", "、", ",",
	"「", `"`, "」", `"`, "『", `"`, "』", `"`, "“", `"`, "”", `"`,
	"«", `"`, "»", `"`, "〜", "-", "~", "-", "–", "-", "—", "-", "【", "[", "】", "]",
	"《", `"`, "》", `"`, "·", "・")

// numberWords gives the value of English cardinals and ordinals.
var numberWords = func() map[string]int {
	values := map[string]int{"hundred": 100, "thousand": 1000}
	for _, series := range []struct {
		first, step int
		words       string
	}{
		{0, 1, "zero one two three four five six seven eight nine ten " +
			"eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"},
		{1, 1, "first second third fourth fifth sixth seventh eighth ninth tenth " +
			"eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"},
		{20, 10, "twenty thirty forty fifty sixty seventy eighty ninety"},
	} {
		for i, word := range strings.Fields(series.words) {
			values[word] = series.first + i*series.step
		}
	}
	return values
}()

// literalsOf lists what a word would be written as on the other side, if it
// were not translated: itself, and each number in it in digits.
func literalsOf(l *text.Lexeme) []string {
	if l.Has(text.Markup) {
		return []string{l.Key, bareName(l.Key)}
	}
	if l.POS == text.Symbol {
		return []string{normalPunctuation.Replace(l.Key)}
	}
	if n, ok := numberWords[l.Key]; ok {
		return []string{l.Key, strconv.Itoa(n)}
	}
	if n, ok := kanjiNumber(l.Key); ok {
		return []string{l.Key, strconv.Itoa(n)}
	}
	literals := []string{l.Key}
	if len(l.Key) <= maxComparedBytes && l.Key[0] != '{' {
		ungrouped := strings.ReplaceAll(l.Key, ",", "")
		notDigit := func(r rune) bool { return !unicode.IsDigit(r) }
		for digits := range strings.FieldsFuncSeq(ungrouped, notDigit) {
			if !slices.Contains(literals, digits) {
				literals = append(literals, digits)
			}
		}
	}
	return literals
}

// bareName is code without its role and the marks around it, as the other side may write it.
func bareName(code string) string {
	start := max(0, strings.IndexByte(code, '`'))
	return cmp.Or(strings.Trim(code[start:], "`*_~!"), code)
}

// literalShape scores two words that share a literal. Markup is sure only of its own copy.
func literalShape(a, b *text.Lexeme) float32 {
	markup := a.Has(text.Markup) || b.Has(text.Markup)
	switch {
	case markup && a.Key == b.Key:
		return 1
	case markup:
		return skeletonShape
	case a.Has(text.Function) || b.Has(text.Function):
		return functionShape
	}
	return 1
}

var chineseNumerals = strings.NewReplacer("零", "〇", "两", "二", "兩", "二", "萬", "万")

// kanjiNumber reads 三十三, 二万五千 and 一九九三.
func kanjiNumber(s string) (n int, ok bool) {
	var digits, group int
	for _, r := range chineseNumerals.Replace(s) {
		digit := slices.Index([]rune("〇一二三四五六七八九"), r)
		power := slices.Index([]rune("十百千"), r)
		switch {
		case digit >= 0:
			digits = digits*10 + digit
		case power >= 0:
			group += max(digits, 1) * []int{10, 100, 1000}[power]
			digits = 0
		case r == '万':
			n += max(group+digits, 1) * 10000
			group, digits = 0, 0
		default:
			return 0, false
		}
	}
	return n + group + digits, s != ""
}
