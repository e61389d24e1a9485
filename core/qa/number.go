package qa

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"iikae/core/qa/numeral"
	"iikae/core/text"
)

// minLoneNumber is the least number that is missed when the other side has none in its place.
// Smaller ones go without saying: 1つ is "a", and 2人 is "they".
const minLoneNumber = 5

// checkNumbers compares the numbers of the two sides by value.
func checkNumbers(p *sides) []Finding {
	mentions := [2][]numeral.Mention{p[source].numbers(), p[target].numbers()}
	var loose [2][]numeral.Mention
	for i := range p {
		loose[i] = unansweredNumbers(mentions[i], mentions[1-i])
	}
	f := Finding{Check: Number, Score: scoreNumberChanged}
	if len(loose[source]) == 0 || len(loose[target]) == 0 || !differ(loose) {
		f.Score = scoreNumberMissing
		for i := range p {
			loose[i] = slices.DeleteFunc(loose[i], func(m numeral.Mention) bool {
				return m.Certainty < numeral.Figures || m.Values[0] < minLoneNumber || !numeral.Knows(p[1-i].language)
			})
		}
	}
	var spans [2][]text.Span
	for i := range p {
		for _, m := range loose[i] {
			spans[i] = append(spans[i], m.Span)
		}
	}
	if !f.describeDifference(p, spans) || p.sameDigits() {
		return nil
	}
	if len(loose[source]) == 1 && len(loose[target]) == 1 {
		f.Fix = p.numberFix(loose[source][0], loose[target][0])
	}
	return []Finding{f}
}

// numbers takes some as mere hints: those that the markup check compares, and those of a translator's note.
func (s *side) numbers() []numeral.Mention {
	mentions := numeral.Read(s.Text, s.language)
	for i, m := range mentions {
		if m.Certainty != numeral.Hint && (s.inMarkup(m.Span) && !s.inLinkTitle(m.Span) || s.inNote(m.Span)) {
			mentions[i].Certainty = numeral.Hint
		}
	}
	return mentions
}

func (s *side) inLinkTitle(span text.Span) bool {
	return slices.ContainsFunc(s.markup, func(m text.MarkupSpan) bool {
		return m.Overlaps(span) && span.End < m.End && strings.Contains(s.Text[span.End:m.End], " <") &&
			strings.HasSuffix(strings.TrimRight(s.at(m.Span), "_"), ">`")
	})
}

func unansweredNumbers(mentions, others []numeral.Mention) (loose []numeral.Mention) {
	for _, m := range mentions {
		if m.Certainty == numeral.Hint || m.Certainty == numeral.Spelt && m.Values[0] <= 1 {
			continue
		}
		if slices.ContainsFunc(others, m.Answers) {
			continue
		}
		converted := slices.ContainsFunc(others, func(other numeral.Mention) bool {
			return m.Converts(other) && !slices.ContainsFunc(mentions, other.Answers)
		})
		// A date that stands against another date is wrong, whatever weekday goes with it.
		if !converted || m.Unit == numeral.Date && hasLooseFigures(others, mentions) {
			loose = append(loose, m)
		}
	}
	return loose
}

func hasLooseFigures(mentions, others []numeral.Mention) bool {
	return slices.ContainsFunc(mentions, func(m numeral.Mention) bool {
		return m.Certainty == numeral.Figures && !slices.ContainsFunc(others, m.Answers)
	})
}

// differ reports whether numbers left over on both sides stand for one another.
// A 0 or a 1 does so only against figures.
func differ(loose [2][]numeral.Mention) bool {
	all := slices.Concat(loose[source], loose[target])
	hasSmall := slices.ContainsFunc(all, func(m numeral.Mention) bool { return m.Values[0] <= 1 })
	hasSpelt := slices.ContainsFunc(all, func(m numeral.Mention) bool { return m.Certainty == numeral.Spelt })
	return !hasSmall || !hasSpelt
}

// sameDigits spares a language whose separators are not known, in which 1.000,5 may be 1,000.5.
func (p *sides) sameDigits() bool {
	if numeral.Knows(p[source].language) && numeral.Knows(p[target].language) {
		return false
	}
	isIgnored := func(c byte) bool { return !isDigit(c) || c == '0' }
	var digits [2][]byte
	for i := range p {
		digits[i] = slices.DeleteFunc([]byte(text.Fold(p[i].Text)), isIgnored)
		slices.Sort(digits[i])
	}
	return slices.Equal(digits[source], digits[target])
}

// numberFix puts the source's number in the translation, if nothing but the digits needs to change.
func (p *sides) numberFix(right, wrong numeral.Mention) *Fix {
	isOrdinal := wrong.End < len(p[target].Text) && isAlphanumeric(p[target].Text[wrong.End])
	isHour := right.Unit == numeral.Morning || right.Unit == numeral.Afternoon
	isScaled := !right.Plain && len(right.Values) == 1
	if !wrong.Plain || isOrdinal || isHour || !right.Plain && !isScaled {
		return nil
	}
	figures := text.Fold(p[source].at(right.Span))
	if isScaled {
		figures = strconv.FormatFloat(right.Values[0], 'f', -1, 64)
	}
	if text.All(figures, func(r rune) bool { return r >= '0' && r <= '9' }) &&
		(len(figures) > 4 || strings.Contains(p[target].at(wrong.Span), ",")) {
		for at := len(figures) - 3; at > 0; at -= 3 {
			figures = figures[:at] + "," + figures[at:]
		}
	}
	if strings.ContainsAny(p[target].at(wrong.Span), "０１２３４５６７８９") {
		figures = width.Widen.String(figures)
	}
	return p.fix(target, applyEdits(p[target].Text, edit{wrong.Span, figures}))
}
