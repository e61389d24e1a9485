package paraphrase

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// gapMatch is a rule's old expression being laid over a sentence.
type gapMatch struct {
	*phrased
	rule   *gapRule
	ranges []text.Range // of the elements matched so far
}

// each gives the segment as the rule rewords it at each place where it fits.
func (m *gapMatch) each(g *gapRule, found func(reworded string)) {
	m.rule = g
	for start := range m.Words {
		if g.from.opens && start > 0 {
			return
		}
		m.ranges = m.ranges[:0]
		if !m.mayStart(start) || !m.matchFrom(start) {
			continue
		}
		if reworded, ok := m.rewrite(); ok {
			found(reworded)
		}
	}
}

// mayStart is a quick test that the match could start at word i.
func (m *gapMatch) mayStart(i int) bool {
	return m.starts[i] || !m.rule.from.pattern[0].isGap()
}

// matchFrom matches the remaining elements from word i on, shorter gaps first.
func (m *gapMatch) matchFrom(i int) bool {
	p := m.rule.from.pattern
	n := len(m.ranges)
	if n == len(p) {
		return m.endsWell(i)
	}
	if i == len(m.Words) || n > 0 && i > 0 && m.Words[i-1].End != m.Words[i].Start {
		return false
	}
	e := p[n]
	if !e.isGap() {
		end, ok := m.literalAt(i, e.literal, n == len(p)-1)
		return ok && m.take(text.Range{Start: i, End: end})
	}
	if e.kind.optional && m.take(text.Range{Start: i, End: i}) {
		return true
	}
	if !e.kind.opens(m.phrased, i) && !m.followsOwnModifier(i) {
		return false
	}
	if e.kind.verbal && len(e.heads) > 0 && !slices.Contains(e.heads, m.Words[i].Base) {
		return false
	}
	for end := i + 1; end <= min(i+e.kind.maxWords, len(m.Words)); end++ {
		r := text.Range{Start: i, End: end}
		if m.mayPrecede(n+1, end) && m.fills(e, r) && m.take(r) {
			return true
		}
	}
	return false
}

// take gives r to the next element and matches the rest, or takes it back.
func (m *gapMatch) take(r text.Range) bool {
	m.ranges = append(m.ranges, r)
	if m.matchFrom(r.End) {
		return true
	}
	m.ranges = m.ranges[:len(m.ranges)-1]
	return false
}

// followsOwnModifier reports that the pattern itself accounts for what stands
// before word i, as {A}の{B} does for B.
func (m *gapMatch) followsOwnModifier(i int) bool {
	if len(m.ranges) == 0 || m.ranges[len(m.ranges)-1].Len() == 0 {
		return false
	}
	return m.starts[i] || isCounter(m.Words[i-1]) && !isCircumstance(m.Words[i])
}

// mayPrecede is a quick test that element n could start at word i.
func (m *gapMatch) mayPrecede(n, i int) bool {
	p := m.rule.from.pattern
	if n >= len(p)-1 || p[n].isGap() {
		return true
	}
	return i < len(m.Words) && strings.HasPrefix(m.Text[m.Words[i].Start:], p[n].literal)
}

func (m *gapMatch) fills(gap element, r text.Range) bool {
	if !gap.kind.verbal && len(gap.heads) > 0 && !slices.Contains(gap.heads, m.Words[r.End-1].Base) {
		return false
	}
	// In 二つの表の列, the number may be that of either noun.
	isNo := func(w text.Word) bool { return w.Tag.Is("助詞,連体化") }
	if r.Start > 0 && isNo(m.Words[r.Start-1]) && slices.ContainsFunc(m.in(r), isNo) {
		return false
	}
	changesVoice := func(w text.Word) bool { return w.Tag.Is("動詞,接尾") }
	if len(gap.heads) > 0 && gap.kind.slot != text.Passive && slices.ContainsFunc(m.in(r), changesVoice) {
		return false
	}
	if gap.kind.inflects && m.inflectedVerb(gap, r) < 0 {
		return false
	}
	return gap.kind.holds(m.phrased, r)
}

// inflectedVerb finds the verb whose form, as the gap names it, ends r, or gives -1.
func (m *gapMatch) inflectedVerb(gap element, r text.Range) int {
	for i := r.End - 1; i >= max(r.Start, r.End-2); i-- {
		w := m.Words[i]
		isAuxiliaryOfListed := len(gap.heads) > 0 && w.Has(text.Function)
		if stemClass(w.Lexeme) != verb || isHumble(m.Sentence, i) || isAuxiliaryOfListed {
			continue
		}
		form, ok := text.Inflect(w.Lexeme, gap.kind.slot)
		if ok && form == m.Slice(text.Range{Start: i, End: r.End}) {
			return i
		}
	}
	return -1
}

// literalAt matches whole words from word i on, and gives their end.
func (m *gapMatch) literalAt(i int, literal string, isLast bool) (end int, ok bool) {
	first := m.Words[i]
	isFirst := len(m.ranges) == 0
	isNoCase := first.Tag.Is("助詞,副詞化") || literal == "で" && first.POS != text.Particle
	if isFirst && !first.Has(text.Function) && !m.opensConstituent(i) || !isFirst && isNoCase {
		return 0, false
	}
	var head *text.Lexeme
	if isLast {
		head, _ = m.rule.lastWords()
	}
	if head != nil {
		literal = strings.TrimSuffix(literal, head.Base)
	}
	if !strings.HasPrefix(m.Text[first.Start:], literal) {
		return 0, false
	}
	stop := first.Start + int32(len(literal))
	for end = i; end < len(m.Words) && m.Words[end].End <= stop; end++ {
		if m.Words[end].Has(text.Markup | text.Protected) {
			return 0, false
		}
	}
	if head == nil {
		return end, end > i && m.Words[end-1].End == stop
	}
	if end == len(m.Words) {
		return 0, false
	}
	last := m.Words[end]
	isCompound := end+1 < len(m.Words) && boundToNext(last, m.Words[end+1])
	return end + 1, last.Start == stop && last.Base == head.Base && !isCompound
}

// endsWell reports that the match may stop before word i. It must not leave
// behind the rest of a phrase, such as the も of よりも.
func (m *gapMatch) endsWell(i int) bool {
	whole := text.Range{Start: m.ranges[0].Start, End: i}
	if whole.Len() == 0 {
		return false
	}
	if m.rule.from.closes != anywhere {
		_, _, placed := m.rule.place(m.Sentence, whole)
		return placed
	}
	last := m.rule.from.pattern[len(m.ranges)-1]
	isStem := last.isGap() && last.kind.inflects
	head, _ := m.rule.lastWords()
	return m.endsPhrase(i) || isStem || head != nil
}

// rewrite fills the new expression's gaps, and puts it in the place of the old.
func (m *gapMatch) rewrite() (string, bool) {
	whole := text.Range{Start: m.ranges[0].Start, End: m.ranges[len(m.ranges)-1].End}
	whole, mark, _ := m.rule.place(m.Sentence, whole)
	span := m.Span(whole)
	reworded := m.Text[:span.Start]
	for _, e := range m.rule.to.pattern {
		filling, ok := m.filling(e)
		if !ok {
			return "", false
		}
		reworded += filling
	}
	rest := mark + m.Text[span.End:]
	if _, head := m.rule.lastWords(); head != nil {
		last := whole.End - 1
		withHead, ok := inflected(m.Sentence, text.Range{Start: last, End: whole.End}, head.Base, head)
		if !ok {
			return "", false
		}
		reworded = strings.TrimSuffix(reworded, head.Base)
		rest = withHead[m.Words[last].Start:]
	}
	reworded += rest
	return reworded, !m.movesMarkup(editBetween(m.Text, reworded).Span)
}

func (m *gapMatch) filling(e element) (string, bool) {
	if !e.isGap() {
		return e.literal, true
	}
	n := m.rule.from.pattern.find(e.gap)
	old := m.rule.from.pattern[n]
	r := m.ranges[n]
	if old.kind == e.kind {
		return m.Slice(r), true
	}
	w := m.Words[m.inflectedVerb(old, r)]
	form, ok := text.Inflect(w.Lexeme, e.kind.slot)
	return m.Text[m.Words[r.Start].Start:w.Start] + form, ok
}

// movesMarkup reports a change that reaches over markup. Placeholders may be filled in
// their order, and the spaces around a foreign word depend on its place.
func (m *gapMatch) movesMarkup(changed text.Span) bool {
	hasSpace := strings.Contains(m.Text[changed.Start:changed.End], " ")
	return hasSpace || slices.ContainsFunc(m.Words, func(w text.Word) bool {
		return w.Has(text.Markup) && changed.Overlaps(text.Span{Start: int(w.Start), End: int(w.End)})
	})
}
