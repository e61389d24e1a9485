package paraphrase

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"iikae/core/align"
	"iikae/core/text"
)

// The limits of pivoting through patterns.
const (
	maxFrameWords   = 4 // after the gap: as many as の世話をする has
	maxTargetPieces = 4 // words and the gap
	minFrameCount   = 3 // times that a frame is aligned to a target pattern
	minSharedNouns  = 0.4
	minPatternPivot = 0.15 // the geometric mean of the two directions' scores
)

// frame is a noun phrase's gap with the words that govern it, such as {A}に乗り遅れる.
type frame struct{ particle, rest string }

func (f frame) String() string { return "{A}" + f.particle + f.rest }

// targetPattern is what a frame is aligned to, such as "miss {A}".
type targetPattern struct{ written, cue string }

// pivotPatterns pairs the frames that are aligned to one target pattern and mark
// their gap differently. Those that mark it alike differ in a word, which Pivoted finds.
func pivotPatterns(corpus []text.Pair, links [][]align.Link) (patterns Patterns) {
	counts := map[targetPattern]map[frame]int{}
	nouns := map[frame][]string{} // those in its gap, each time that it is seen
	for i, p := range corpus {
		alignedFrames(p, links[i], func(f frame, t targetPattern, noun string) {
			nouns[f] = append(nouns[f], noun)
			if counts[t] == nil {
				counts[t] = map[frame]int{}
			}
			counts[t][f]++
		})
	}
	best := map[[2]frame]PatternPair{}
	byWritten := func(a, b targetPattern) int { return cmp.Compare(a.written, b.written) }
	for _, t := range slices.SortedFunc(maps.Keys(counts), byWritten) {
		total := 0
		for _, n := range counts[t] {
			total += n
		}
		maps.DeleteFunc(counts[t], func(_ frame, n int) bool { return n < minFrameCount })
		score := func(from, to frame) float32 {
			return float32(counts[t][from]*counts[t][to]) / float32(len(nouns[from])*total)
		}
		for from := range counts[t] {
			for to := range counts[t] {
				forth := score(from, to)
				isMutual := forth*score(to, from) >= minPatternPivot*minPatternPivot
				pair := [2]frame{from, to}
				differs := from.particle != to.particle && from.rest != to.rest
				if differs && isMutual && forth > best[pair].Pivot && shareNouns(nouns[from], nouns[to]) {
					best[pair] = PatternPair{From: from.String(), To: to.String(), Pivot: forth, Cue: t.cue}
				}
			}
		}
	}
	return slices.Collect(maps.Values(best))
}

// shareNouns reports that a fair part of one frame's nouns are seen in the other too. Two
// senses of a target word, as in losing a game and losing a key, take different nouns.
func shareNouns(from, to []string) bool {
	shared := 0
	for _, noun := range from {
		if slices.Contains(to, noun) {
			shared++
		}
	}
	return float64(shared) >= minSharedNouns*float64(len(from))
}

// alignedFrames visits each frame of a pair that the alignment gives a target pattern.
func alignedFrames(p text.Pair, links []align.Link, visit func(f frame, t targetPattern, noun string)) {
	s := newPhrased(p.Source, text.Range{End: len(p.Source.Words)})
	for i := range s.Words {
		noun, ok := s.constituentAt(i, "noun")
		if !ok || !s.opensConstituent(i) {
			continue
		}
		// The gap of {A}の世話をする ends inside the noun phrase.
		for end := i + 1; end <= noun.End; end++ {
			gap := text.Range{Start: i, End: end}
			if end < noun.End && (s.KeyAt(end) != "の" || !s.isNounPhrase(gap)) {
				continue
			}
			f, words, ok := s.frameAfter(end)
			if !ok {
				continue
			}
			if t, ok := targetOf(p, links, gap, words); ok {
				visit(f, t, s.KeyAt(end-1))
			}
		}
	}
}

// frameAfter reads from the particle at word i to the verb that it depends on.
// That must be active and affirmative, or "not attend" would pair it with its opposite.
func (s *phrased) frameAfter(i int) (f frame, r text.Range, ok bool) {
	if !objectMarkers[s.KeyAt(i)] {
		return f, r, false
	}
	for end := i + 2; end <= min(i+maxFrameWords, len(s.Words)); end++ {
		last := s.Words[end-1]
		isPotential := last.Base == "できる" || last.Base == "出来る"
		if isParticular(last) || isPotential || last.Key == "は" || last.POS == text.Adverb {
			break
		}
		if !last.Tag.Is("動詞,自立") {
			continue
		}
		phraseEnd := end + slices.Index(s.starts[end:], true)
		isActive := voiceAndPolarity(s.Words[end-1:phraseEnd]) == ""
		r = text.Range{Start: i, End: end}
		return frame{s.KeyAt(i), lemma(text.Japanese, s.Words[i+1:end])}, r, isActive
	}
	return f, r, false
}

// targetOf writes the words that a frame is linked to, with a gap for its noun
// phrase. As with a translator's rule, no other content word may be linked into them.
func targetOf(p text.Pair, links []align.Link, gap, words text.Range) (t targetPattern, ok bool) {
	targetGap := linkedTo(p, links, gap)
	targetWords := linkedTo(p, links, words)
	if targetGap.Len() <= 0 || targetWords.Len() <= 0 {
		return t, false
	}
	if targetGap.Start < targetWords.End && targetWords.Start < targetGap.End {
		return t, false
	}
	whole := text.Range{Start: min(targetGap.Start, targetWords.Start), End: max(targetGap.End, targetWords.End)}
	for _, l := range links {
		isOutside := l.Source < gap.Start || l.Source >= words.End
		linksInto := l.Target >= whole.Start && l.Target < whole.End
		if isOutside && linksInto && !p.Source.Words[l.Source].Has(text.Function) {
			return t, false
		}
	}
	var pieces []string
	for i := whole.Start; i < whole.End; i++ {
		w := p.Target.Words[i]
		switch {
		case i == targetGap.Start:
			pieces = append(pieces, "{A}")
		case i > targetGap.Start && i < targetGap.End, w.POS == text.Adnominal:
		default:
			pieces = append(pieces, w.Base)
		}
	}
	cue := p.Target.Words[targetWords.Start]
	t = targetPattern{strings.Join(pieces, " "), cue.Base}
	return t, len(pieces) <= maxTargetPieces && !cue.Has(text.Function)
}

// linkedTo gives the run of target words that the content words of r are linked to.
func linkedTo(p text.Pair, links []align.Link, r text.Range) text.Range {
	linked := text.Range{Start: len(p.Target.Words)}
	for _, l := range links {
		if l.Source >= r.Start && l.Source < r.End && !p.Source.Words[l.Source].Has(text.Function) {
			linked.Start = min(linked.Start, l.Target)
			linked.End = max(linked.End, l.Target+1)
		}
	}
	return linked
}
