package numeral

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"iikae/core/text"
)

// reader goes through a sentence once.
type reader struct {
	text     string
	language text.Language
	at       int
	mentions []Mention
}

func (r *reader) rest() string { return r.text[r.at:] }

func (r *reader) next() {
	c, size := utf8.DecodeRuneInString(r.rest())
	switch {
	case isDigit(c):
		r.readFigures()
	case isLetter(c):
		r.readWord()
	case c >= '①' && c <= '⑳':
		r.hint(size, float64(c-'①'+1))
	case c >= 'Ⅰ' && c <= 'Ⅻ':
		r.hint(size, float64(c-'Ⅰ'+1))
	case c > 0x3000 && r.language.UsesHan():
		r.readKanji(c, size)
	default:
		r.at += size
	}
}

// hint takes the next bytes for a word that may stand for these values.
func (r *reader) hint(size int, values ...float64) {
	span := text.Span{Start: r.at, End: r.at + size}
	r.mentions = append(r.mentions, Mention{Span: span, Values: slices.Clip(values)})
	r.at += size
}

func isDigit(c rune) bool  { return c >= '0' && c <= '9' || c >= '０' && c <= '９' }
func isLetter(c rune) bool { return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' }

// digitsAt gives the digits that s starts with, in ASCII, and their length in s.
func digitsAt(s string) (digits string, size int) {
	size = len(s) - len(strings.TrimLeftFunc(s, isDigit))
	return text.Fold(s[:size]), size
}

// figuresAt reads digits with their thousands separators and decimals. Of a version
// such as 3.11.2 it takes the first two parts.
func figuresAt(s string) (value float64, size int) {
	digits, size := digitsAt(s)
	for mayGroup := len(digits) <= 3; mayGroup; {
		group, length := digitsAfter(s[size:], ",", "，", "、")
		if next, _ := digitsAfter(s[size+length:], ","); len(group) == 2 && len(next) == 3 && len(digits) <= 2 {
			digits += group // in India: 2,06,737
			size += length
			continue
		}
		mayGroup = len(group) == 3 && (group[0] == '0' || !strings.HasPrefix(s[size:], "、"))
		if mayGroup {
			digits += group
			size += length
		}
	}
	if decimals, length := digitsAfter(s[size:], ".", "．", "・"); decimals != "" {
		digits += "." + decimals
		size += length
	}
	value, _ = strconv.ParseFloat(digits, 64) // too many digits give infinity, which answers nothing
	return value, size
}

// digitsAfter reads one of the marks and then digits.
func digitsAfter(s string, marks ...string) (digits string, size int) {
	mark := prefixAmong(s, marks...)
	if mark == "" {
		return "", 0
	}
	digits, size = digitsAt(s[len(mark):])
	return digits, len(mark) + size
}

func prefixAmong(s string, prefixes ...string) string {
	for _, prefix := range prefixes {
		if strings.HasPrefix(s, prefix) {
			return prefix
		}
	}
	return ""
}

func startsWith(s string, prefixes ...string) bool { return prefixAmong(s, prefixes...) != "" }

func endsWith(s string, suffixes ...string) bool {
	for _, suffix := range suffixes {
		if strings.HasSuffix(s, suffix) {
			return true
		}
	}
	return false
}

// readFigures reads a number that starts with a digit.
func (r *reader) readFigures() {
	start := r.at
	bare, size := figuresAt(r.rest())
	value := bare
	if r.language.UsesHan() {
		value, r.at = r.kanjiNumber()
	} else {
		r.at += size
	}
	m := Mention{Span: text.Span{Start: start, End: r.at}, Values: []float64{value}, Certainty: Figures}
	m.Plain = r.at == start+size
	m.Values = append(m.Values, partsOf(r.text[start:start+size])...)
	if r.text[:start] == "." || endsWith(r.text[:start], " .", "~.", "-.", "(.") {
		fraction, _ := figuresAt("0." + r.text[start:])
		m.Values = append(m.Values, fraction)
	}
	if year, month, ok := strings.Cut(text.Fold(r.text[start:start+size]), "."); ok && isYear(bare) {
		m.Values = append(m.Values, partsOf(year+"・"+month)...) // 2006.11.1
	}
	before, _ := utf8.DecodeLastRuneInString(strings.TrimSuffix(r.text[:start], "-"))
	if isLetter(before) || before == '_' || startsWith(r.rest(), ".x") {
		m.Certainty = Hint
	}
	r.describe(&m)
	r.add(m)
}

// describe reads what stands before and after a number.
func (r *reader) describe(m *Mention) {
	switch r.language {
	case text.Japanese:
		r.describeJapanese(m)
	case text.Chinese:
		r.describeChinese(m)
	default:
		r.describeEnglish(m)
	}
}

// partsOf gives the items of what may be a list and not one number: 100,200 or 1・2.
func partsOf(figures string) (values []float64) {
	if !strings.ContainsAny(figures, ",・") || strings.Contains(figures, ",0") {
		return nil
	}
	for part := range strings.FieldsFuncSeq(figures, func(c rune) bool { return c == ',' || c == '・' }) {
		value, _ := figuresAt(part)
		values = append(values, value)
	}
	return values
}

// add lets the start of a range share what its end has: the scale of 3 to 4 million, or the unit.
func (r *reader) add(m Mention) {
	if n := len(r.mentions); n > 0 && len(r.mentions[n-1].Values) > 0 {
		first := &r.mentions[n-1]
		switch strings.TrimSpace(r.text[first.End:m.Start]) {
		case "-", "–", "~", "〜", "～", "、", "to", "or", "and", "から", "到", "至":
			for scale := 10.0; !m.Plain && first.Values[0] > 0 && first.Values[0]*scale < m.Values[0]; scale *= 10 {
				first.Values = append(first.Values, first.Values[0]*scale)
			}
			if first.Unit == NoUnit && m.Unit != Morning && m.Unit != Afternoon {
				first.Unit = m.Unit
			}
			if startsWith(r.rest(), "年") {
				first.inACentury()
			}
			if year := int(first.Values[0]); year >= 1000 && year < 2100 && m.Values[0] < 100 {
				m.Values = append(m.Values, float64(year-year%100)+m.Values[0])
			}
		}
	}
	r.mentions = append(r.mentions, m)
}

func isYear(value float64) bool { return value >= 1900 && value < 2100 }

// onTheClock gives an hour its value on the other clock, of 12 or 24 hours.
func (m *Mention) onTheClock(half Unit) {
	hour := m.Values[0]
	m.Unit = half
	switch {
	case hour > 12:
		m.Unit = Afternoon
		m.Values = append(m.Values, hour-12)
	case hour == 0 || hour == 12:
		m.Unit = NoUnit // 午後12時 and 12 p.m. are used for both noon and midnight
		m.Values = append(m.Values, 0, 12, 24)
	case half != Morning:
		m.Values = append(m.Values, hour+12)
	}
	if hour >= 24 {
		m.Unit = NoUnit
		m.Values = append(m.Values, hour-24)
	}
}

// inACentury lets a year of two digits stand for one of four.
func (m *Mention) inACentury() {
	if year := m.Values[0]; year < 100 {
		m.Values = append(m.Values, 1900+year, 2000+year)
	}
}
