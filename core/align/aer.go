package align

import (
	"slices"
	"strconv"
	"strings"

	"iikae/data/message"
)

// FormatLinks writes links as "0-0 1-2".
func FormatLinks(links []Link) string {
	out := make([]byte, 0, 6*len(links))
	for i, l := range links {
		if i > 0 {
			out = append(out, ' ')
		}
		out = strconv.AppendInt(out, int64(l.Source), 10)
		out = append(out, '-')
		out = strconv.AppendInt(out, int64(l.Target), 10)
	}
	return string(out)
}

// Gold is the links that people gave one pair.
type Gold struct{ Sure, Possible []Link }

// ParseGold reads "0-0 1-2", where "1?2" or "1p2" is a link that is only possible.
func ParseGold(line string) (g Gold, err error) {
	for field := range strings.FieldsSeq(line) {
		at := max(0, strings.IndexAny(field, "-?p"))
		s, sourceErr := strconv.ParseUint(field[:at], 10, 31)
		t, targetErr := strconv.ParseUint(field[at+1:], 10, 31)
		if sourceErr != nil || targetErr != nil {
			return Gold{}, message.Errorf("%.20q is not a link", field)
		}
		link := Link{int(s), int(t)}
		if field[at] == '-' {
			g.Sure = append(g.Sure, link)
		} else {
			g.Possible = append(g.Possible, link)
		}
	}
	return g, nil
}

// Score compares found links with gold ones over many pairs.
type Score struct{ found, sure, foundSure, foundAllowed int }

// Add counts one pair.
func (s *Score) Add(found []Link, g Gold) {
	s.found += len(found)
	s.sure += len(g.Sure)
	for _, l := range found {
		if slices.Contains(g.Sure, l) {
			s.foundSure++
			s.foundAllowed++
		} else if slices.Contains(g.Possible, l) {
			s.foundAllowed++
		}
	}
}

// Precision is the share of found links that are sure or possible.
func (s Score) Precision() float64 { return float64(s.foundAllowed) / float64(max(1, s.found)) }

// Recall is the share of sure links that were found.
func (s Score) Recall() float64 { return float64(s.foundSure) / float64(max(1, s.sure)) }

// ErrorRate is the alignment error rate, from 0 to 1.
func (s Score) ErrorRate() float64 {
	return 1 - float64(s.foundSure+s.foundAllowed)/float64(max(1, s.found+s.sure))
}
