package qa

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// checkMarkup compares the placeholders, tags, code and addresses of the two sides, in any order.
func checkMarkup(p *sides) []Finding {
	if len(p[source].markup)+len(p[target].markup) == 0 {
		return nil
	}
	pieces := [2][]piece{p[source].pieces(), p[target].pieces()}
	var loose [2][]piece
	for i := range p {
		loose[i] = unansweredPieces(pieces[i], pieces[1-i], &p[i], &p[1-i])
	}
	for i := range p {
		loose[i], loose[1-i] = withoutTranslated(loose[i], loose[1-i])
	}
	for i := range p {
		if !slices.ContainsFunc(loose[1-i], piece.isEmphasis) {
			loose[i] = slices.DeleteFunc(loose[i], piece.isEmphasis)
		}
	}
	changed := len(loose[source]) > 0 && len(loose[target]) > 0
	f := Finding{Check: Markup, Score: scoreFormatting}
	var spans [2][]text.Span
	for i := range p {
		for _, m := range loose[i] {
			if !changed && m.mayStandAlone(&p[i]) {
				continue
			}
			spans[i] = append(spans[i], m.Span)
			f.Score = min(f.Score, m.score(&p[1-i], changed))
		}
	}
	if !f.describeDifference(p, spans) {
		return nil
	}
	if len(loose[source]) == 1 && len(loose[target]) == 1 {
		f.Fix = p.markupFix(loose[source][0], loose[target][0])
	}
	return []Finding{f}
}

// score is that of a finding about this piece alone.
func (m piece) score(other *side, changed bool) float64 {
	switch {
	case m.kind == placeholder || m.kind == tag:
		return scorePlaceholder
	case m.lostOnlyItsMarks(other):
		return scoreFormatting
	case changed:
		return scoreMarkupChanged
	}
	return scoreMarkupMissing
}

func (p *sides) markupFix(right, wrong piece) *Fix {
	if right.kind != wrong.kind || right.titled || wrong.titled || right.kind == accelerator {
		return nil
	}
	return p.fix(target, applyEdits(p[target].Text, edit{wrong.Span, p[source].at(right.Span)}))
}

// unansweredPieces lists the markup of s that the other side lacks.
func unansweredPieces(pieces, others []piece, s, other *side) (loose []piece) {
	for _, m := range pieces {
		if !m.isAnswered(pieces, others) && !m.isSpeltOut(other, s) && !s.inNote(m.Span) {
			loose = append(loose, m)
		}
	}
	return loose
}

// isAnswered lets code be named once on one side and twice on the other, but counts placeholders and tags.
func (m piece) isAnswered(own, others []piece) bool {
	var ours, earlier, theirs, alike int
	for _, p := range own {
		if p.name == m.name {
			ours++
		}
		if p.name == m.name && p.Start < m.Start {
			earlier++
		}
	}
	for _, p := range others {
		if p.name == m.name {
			theirs++
		}
		if p.name == m.name && p.kind == m.kind {
			alike++
		}
	}
	switch {
	case m.kind == tag || m.kind == placeholder && isPositional(m.name):
		return theirs > earlier
	case m.kind == literal:
		return alike > 0 || theirs >= ours
	}
	return theirs > 0
}

// isSpeltOut reports whether the other side has the piece in a form that is not found as the same markup:
// as plain text, in full width, or as the key of an English menu item.
func (m piece) isSpeltOut(other, own *side) bool {
	if m.kind == accelerator {
		return strings.ContainsAny(other.Text, "~_&")
	}
	theirs, ours, name := squeeze(other.Text), squeeze(own.Text), squeeze(m.name)
	switch {
	case m.kind == tag && !isElement(name) && strings.Count(theirs, "<") >= strings.Count(ours, "<"):
		return true // a word in angle brackets, which is translated
	case m.kind == placeholder || m.kind == tag:
		return strings.Count(theirs, name) >= strings.Count(ours, name)
	case m.kind == literal && !own.language.UsesHan():
		return false
	case m.kind == reference:
		name = name[strings.LastIndexByte(name, '.')+1:]
	}
	return strings.Contains(theirs, name)
}

// lostOnlyItsMarks reports code that the other side has as plain text.
func (m piece) lostOnlyItsMarks(other *side) bool {
	return m.kind == literal && strings.Contains(squeeze(other.Text), squeeze(m.name))
}

// withoutTranslated lets each piece of a whose words are translated or localised answer for one of b.
func withoutTranslated(a, b []piece) (restOfA, restOfB []piece) {
	for _, m := range a {
		at := slices.IndexFunc(b, m.translates)
		if at < 0 {
			restOfA = append(restOfA, m)
			continue
		}
		b = slices.Delete(b, at, at+1)
	}
	return restOfA, b
}

func (m piece) translates(other piece) bool {
	if m.kind == address && (other.kind == address || other.kind == reference) {
		return isLocalised(m.name)
	}
	isProse := m.kind == wording && other.kind != placeholder && other.kind != tag
	return isProse || m.kind == other.kind && !other.titled && strings.ContainsFunc(m.name, isJapanese)
}

func isLocalised(address string) bool {
	parts := strings.FieldsFunc(address, func(r rune) bool { return r < 'a' || r > 'z' })
	return slices.Contains(parts, "ja") || slices.Contains(parts, "jp") || slices.Contains(parts, "zh")
}

// mayStandAlone reports markup that a translator may rightly add or leave out.
// Japanese and Chinese repeat a name where English has "it".
func (m piece) mayStandAlone(s *side) bool {
	return m.kind == wording || m.kind == reference && s.language.UsesHan()
}

// isEmphasis reports stars, which count only against other stars: a stressed word may lose them.
func (m piece) isEmphasis() bool { return m.kind == emphasis }
