package qa

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"

	"iikae/core/text"
)

// findMojibake undoes the usual misreadings: it writes the text back in the encoding
// that it was taken for, and sees whether those bytes make sense in another.
func findMojibake(s, _ *side) []edit {
	var western, telltale int
	for _, r := range s.Text {
		switch {
		case r < utf8.RuneSelf:
		case r == '縺' || r == '繧' || r == '繝' || r == '窶':
			telltale++
		case isWestern(r):
			western++
		}
	}
	switch {
	case telltale > 0:
		return misreadAsShiftJIS(s, telltale)
	case western >= 2:
		return misreadAsWestern(s)
	}
	return nil
}

// westernByte gives the byte that Windows-1252 or Latin-1 shows as r.
func westernByte(r rune) (byte, bool) {
	if r > '™' {
		return 0, false
	}
	if r <= 0xFF {
		return byte(r), true
	}
	return charmap.Windows1252.EncodeRune(r)
}

func isWestern(r rune) bool {
	b, ok := westernByte(r)
	return ok && b >= utf8.RuneSelf
}

func westernBytes(s string) string {
	var raw []byte
	for _, r := range s {
		b, ok := westernByte(r)
		if !ok {
			return ""
		}
		raw = append(raw, b)
	}
	return string(raw)
}

func misreadAsWestern(s *side) (edits []edit) {
	whole := text.Span{End: len(s.Text)}
	raw := westernBytes(s.Text)
	for _, e := range []encoding.Encoding{japanese.ShiftJIS, japanese.EUCJP} {
		decoded, err := e.NewDecoder().String(raw)
		if err == nil && !utf8.ValidString(raw) && isMostlyKana(decoded) {
			return []edit{{whole, decoded}}
		}
	}
	for _, span := range runs(s.Text, isWestern) {
		raw := westernBytes(s.at(span))
		// É” and ß« are UTF-8 by chance. What is meant starts with Â, Ã or Å, or is longer.
		likely := len(raw) > 2 && raw[0] >= 0xE0 || raw[0] == 0xC2 || raw[0] == 0xC3 || raw[0] == 0xC5 || len(raw) > 3
		switch {
		case !likely || s.inMarkup(span):
		case utf8.ValidString(raw):
			edits = append(edits, edit{span, raw})
		case strings.HasPrefix(raw, "\xE2\x80"), strings.Count(raw, "\xE3") >= 2 && len(raw) > 3:
			edits = append(edits, edit{span, lost})
		}
	}
	return edits
}

// isMostlyKana reports text in which full-width kana are a third of what is not ASCII. Chance does not give that.
func isMostlyKana(s string) bool {
	var kana, wide int
	for _, r := range s {
		if r >= utf8.RuneSelf {
			wide++
		}
		if text.IsKana(r) {
			kana++
		}
	}
	return kana >= 2 && 3*kana >= wide
}

// misreadAsShiftJIS takes text with the rare kanji that UTF-8's kana and quotes turn into.
func misreadAsShiftJIS(s *side, telltale int) []edit {
	whole := text.Span{End: len(s.Text)}
	raw, err := japanese.ShiftJIS.NewEncoder().String(s.Text)
	switch {
	case err == nil && utf8.ValidString(raw):
		return []edit{{whole, raw}}
	case telltale >= 2 && strings.ContainsFunc(s.Text, isHalfWidthKana) || telltale >= 4:
		return []edit{{whole, lost}}
	}
	return nil
}
