package suggest

import (
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"iikae/data/chat"
	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

var (
	errCutOff = message.Errorf("the reply was cut off before its first rewording")
	errNoList = message.Errorf("the reply has no list of rewordings")
)

var (
	namedList = regexp.MustCompile(`"rewordings"\s*:\s*(\[)`)
	bareList  = regexp.MustCompile(`(\[)\s*"`)
)

// readList finds the JSON list in a reply, whatever fences or remarks stand around it.
// Of one that was cut off, it gives the items that are whole.
func readList(reply chat.Reply) ([]string, error) {
	at := namedList.FindStringSubmatchIndex(reply.Text)
	if at == nil {
		at = bareList.FindStringSubmatchIndex(reply.Text)
	}
	var items []string
	if at != nil {
		list := reply.Text[at[2]:]
		err := json.NewDecoder(strings.NewReader(list)).Decode(&items)
		if err == nil {
			return items, nil
		}
		if reply.CutOff && errors.Is(err, io.ErrUnexpectedEOF) {
			if whole := wholeItems(list); len(whole) > 0 {
				return whole, nil
			}
		}
	}
	if reply.CutOff {
		return nil, errCutOff
	}
	return nil, errNoList
}

// wholeItems reads the strings at the start of an unfinished list.
func wholeItems(list string) (items []string) {
	decoder := json.NewDecoder(strings.NewReader(list))
	_, _ = decoder.Token() // the opening bracket
	for {
		token, _ := decoder.Token() // nil at the cut
		item, isString := token.(string)
		if !isString {
			return items
		}
		items = append(items, item)
	}
}

// sift keeps the rewordings that are worth judging, and counts the others.
func (p *Plan) sift(pair store.Pair, items []string, dropped *Dropped) (kept []string) {
	for _, item := range items {
		rewording := format.Clean(item)
		switch {
		case p.corpus[store.Pair{Source: rewording, Target: pair.Target}] || slices.Contains(kept, rewording):
			dropped.Known++
		case !isSentence(rewording, pair):
			dropped.Unreadable++
		case !p.graph.KeepsProtected(pair.Source, rewording):
			dropped.Unprotected++
		case len(kept) == p.rewordings:
			dropped.Surplus++
		default:
			kept = append(kept, rewording)
		}
	}
	return kept
}

// isSentence reports whether a rewording is undamaged text that may be in the language of the pair's source.
func isSentence(rewording string, pair store.Pair) bool {
	isDamage := func(r rune) bool { return unicode.IsControl(r) || r == unicode.ReplacementChar }
	if !strings.ContainsFunc(rewording, unicode.IsLetter) || strings.ContainsFunc(rewording, isDamage) {
		return false
	}
	sameScript := hasKanaOrKanji(rewording) == hasKanaOrKanji(pair.Source)
	return sameScript && rewording != pair.Target && !format.TooLong(rewording)
}

func hasKanaOrKanji(s string) bool {
	return strings.ContainsFunc(s, func(r rune) bool {
		return unicode.In(r, unicode.Hiragana, unicode.Katakana, unicode.Han)
	})
}
