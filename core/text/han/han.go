// Package han brings the Simplified, Traditional and Japanese forms of a Chinese character to one.
package han

import (
	"cmp"
	"maps"
	"strings"
	"sync"
	"unicode"
)

// Fold writes each Chinese character of s in one form, as a rule the Simplified, so that
// 议员 and 議員 are equal. It is for matching only, and keeps the number of characters.
// The first Chinese character loads the tables.
func Fold(s string) string { return strings.Map(foldRune, s) }

func foldRune(r rune) rune {
	if !unicode.Is(unicode.Han, r) {
		return r
	}
	return cmp.Or(folded()[r], r)
}

// usualPartners are the Chinese characters that answer to these in most words, where OpenCC gives another or none.
var usualPartners = table{'予': '预', '弁': '辩', '氷': '冰', '姉': '姊', '菓': '果', '妳': '你', '牠': '它'}

// folded takes a regional form to the Traditional one, and that to the Simplified.
var folded = sync.OnceValue(func() table {
	simplified := readTable("TSCharacters")
	forms := table{}
	for _, name := range []string{"TWVariantsRev", "JPVariantsRev"} {
		for regional, traditional := range readTable(name) {
			forms[regional] = cmp.Or(simplified[traditional], traditional)
		}
	}
	for _, form := range simplified { // 沪 is Shanghai before it is the Japanese for 濾
		delete(forms, form)
	}
	maps.Copy(forms, simplified)
	maps.Copy(forms, usualPartners)
	return forms
})
