package qa

import (
	"html"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"iikae/core/text"
	"iikae/data/message"
)

// damage is one way in which text gets garbled.
type damage struct {
	name    string
	score   float64
	message message.Format
	// find gives each damaged place of s with its repair, which holds U+FFFD if letters are lost.
	find func(s, other *side) []edit
}

var damages = []damage{
	{"mojibake", scoreGarbled, "text was read in the wrong encoding", findMojibake},
	{"lost", scoreGarbled, "characters were lost in a conversion", findLost},
	{"entity", scoreStrayCharacter, "an HTML entity stands in place of its character", findEntities},
	{"control", scoreStrayCharacter, "there is a control or invisible character", findControls},
}

// checkGarbled reports the first kind of damage that a pair has, on either side or both.
func checkGarbled(p *sides) []Finding {
	for _, d := range damages {
		edits := [2][]edit{d.find(&p[source], &p[target]), d.find(&p[target], &p[source])}
		if len(edits[source])+len(edits[target]) == 0 {
			continue
		}
		f := Finding{Check: Garbled, Score: d.score, Key: d.name, Group: d.name, Message: message.New(d.message)}
		f.Fix = &Fix{
			Source: applyEdits(p[source].Text, edits[source]...),
			Target: applyEdits(p[target].Text, edits[target]...),
		}
		for i := range p {
			for _, e := range edits[i] {
				f.mark(i, e.Span)
				if strings.Contains(e.with, lost) {
					f.Fix = nil
				}
			}
		}
		return []Finding{f}
	}
	return nil
}

const lost = string(utf8.RuneError)

// runs lists the longest stretches of s whose characters are all of a class.
func runs(s string, is func(rune) bool) (spans []text.Span) {
	start := -1
	for i, r := range s {
		switch in := is(r); {
		case in && start < 0:
			start = i
		case !in && start >= 0:
			spans = append(spans, text.Span{Start: start, End: i})
			start = -1
		}
	}
	if start >= 0 {
		spans = append(spans, text.Span{Start: start, End: len(s)})
	}
	return spans
}

// findLost finds U+FFFD, and Japanese or Chinese that became question marks.
func findLost(s, other *side) (edits []edit) {
	allLost := s.language.UsesHan() && strings.Contains(s.Text, "???") && !strings.Contains(other.Text, "??") &&
		!strings.ContainsFunc(s.Text, isJapanese)
	if !allLost && !strings.Contains(s.Text, lost) {
		return nil
	}
	for _, span := range runs(s.Text, func(r rune) bool { return r == utf8.RuneError || allLost && r == '?' }) {
		if !s.inMarkup(span) {
			edits = append(edits, edit{span, lost})
		}
	}
	return edits
}

// findEntities finds an entity that is escaped twice, or stands in a pair that is otherwise plain text.
func findEntities(s, other *side) (edits []edit) {
	isTag := func(m text.MarkupSpan) bool { return m.Kind == text.HTMLTag }
	isEntity := func(m text.MarkupSpan) bool { return m.Kind == text.Entity }
	if !slices.ContainsFunc(s.markup, isEntity) {
		return nil
	}
	isHTML := slices.ContainsFunc(s.markup, isTag) || slices.ContainsFunc(other.markup, isEntity)
	for _, m := range s.markup {
		if !isEntity(m) {
			continue
		}
		span := m.Span
		for strings.HasSuffix(s.at(span), "amp;") {
			length := strings.IndexByte(s.Text[span.End:], ';') + 1
			if !isKnownEntity("&" + s.Text[span.End:span.End+length]) {
				break
			}
			span.End += length
		}
		entity := s.at(span)
		single := "&" + entity[1+strings.LastIndexAny(entity[:len(entity)-1], "&;"):]
		switch {
		case !isKnownEntity(single):
		case !isHTML:
			edits = append(edits, edit{span, html.UnescapeString(single)})
		case single != entity && !strings.Contains(other.Text, entity):
			edits = append(edits, edit{span, single})
		}
	}
	return edits
}

func isKnownEntity(s string) bool {
	return len(s) > 1 && utf8.RuneCountInString(html.UnescapeString(s)) == 1
}

func findControls(s, _ *side) (edits []edit) {
	const zeroWidthSpace, byteOrderMark = 0x200B, 0xFEFF
	isStray := func(r rune) bool {
		isControl := (r < ' ' || r >= 0x7F && r < 0xA0) && !unicode.IsSpace(r)
		// Thai and Khmer part their words with zero-width spaces.
		return isControl || r == byteOrderMark || r == zeroWidthSpace && s.language.Splittable()
	}
	for _, span := range runs(s.Text, isStray) {
		edits = append(edits, edit{Span: span})
	}
	return edits
}
