package translate

// The limits of a rule.
const (
	maxSpan         = 15 // source words that it covers, gaps included
	maxTargetSpan   = 20
	maxPhrase       = 8 // source words, when it has no gap
	maxSymbols      = 5 // source words and gaps, when it has
	maxTarget       = 9 // target words and gaps
	maxUnlinkedEdge = 2 // unlinked words taken in at each edge of each side
)

// allowance bounds the rules with gaps that one sentence pair gives.
type allowance struct {
	// perWord is how many ways to cut gaps are tried in the phrase pairs that start at one
	// word. Shorter phrase pairs come first, and the one that uses it up is the last.
	perWord      int
	unlinkedEdge int
}

var (
	fullAllowance    = allowance{perWord: 400, unlinkedEdge: maxUnlinkedEdge}
	reducedAllowance = allowance{perWord: 12, unlinkedEdge: 1}
)

// extractor finds the rules of one sentence pair after another. A rule is a
// phrase pair, less up to two others that lie inside it. Gaps begin and end
// with linked words.
type extractor struct {
	*training
	// wanted, unless it is nil, picks the source sides whose rules are visited.
	wanted func(source pattern) bool
	visit  func(instance)

	pair      alignedPair
	sentence  uint32
	allowance allowance
}

// instance is one extraction of a rule.
type instance struct {
	source, target pattern
	location
}

// extract visits the rules of some sentence pairs.
func (x *extractor) extract(from, to int) {
	for sentence := from; sentence < to; sentence++ {
		x.sentence = uint32(sentence)
		x.allowance = reducedAllowance
		if x.inFull(x.sentence) {
			x.allowance = fullAllowance
		}
		x.pair.load(x.Model, sentence)
		x.extractPair()
	}
}

func (x *extractor) extractPair() {
	tight := x.pair.tight
	first := 0 // of the phrase pairs that start where outer does
	spent := 0
	for i, outer := range tight {
		if outer.source.start != tight[first].source.start {
			first, spent = i, 0
		}
		x.emit(outer, phrasePair{}, phrasePair{})
		if spent < x.allowance.perWord {
			spent += x.cutGaps(outer, tight[first:])
		}
	}
}

// cutGaps emits the rules with gaps that outer gives, and says in how many ways it cut them.
func (x *extractor) cutGaps(outer phrasePair, following []phrasePair) (ways int) {
	for i, a := range following {
		before := int(a.source.start - outer.source.start)
		if a.source.start >= outer.source.end || before >= maxSymbols {
			break
		}
		if a.source.end > outer.source.end {
			continue
		}
		// Where a is all of outer, the rules are a gap and unlinked words, as in X は -> X.
		if outer.source.len()-a.source.len()+1 <= maxSymbols {
			x.emit(outer, a, phrasePair{})
			ways++
		}
		for _, b := range following[i+1:] {
			between := int(b.source.start) - int(a.source.end)
			after := int(outer.source.end) - int(b.source.end)
			if b.source.start >= outer.source.end || before+between+2 > maxSymbols {
				break
			}
			if between > 0 && after >= 0 && before+between+after+2 <= maxSymbols {
				x.emit(outer, a, b)
				ways++
			}
		}
	}
	return ways
}

// emit visits the rules that outer gives, with and without the unlinked words at
// its edges, when a and b, unless they are empty, become gaps.
func (x *extractor) emit(outer, a, b phrasePair) {
	found := instance{location: location{
		sentence: x.sentence,
		source:   gappedSpan{outer.source, [2]span{a.source, b.source}},
		target:   gappedSpan{outer.target, [2]span{a.target, b.target}},
	}}
	source := &found.location.source
	if !x.pair.keepsCodeOrder(source) {
		return
	}
	gapCount := source.gapCount()
	limit := maxPhrase
	edge := maxUnlinkedEdge
	if gapCount > 0 {
		limit = min(maxSpan, maxSymbols+a.source.len()+b.source.len()-gapCount)
		edge = x.allowance.unlinkedEdge
	}
	targetLimit := min(maxTargetSpan, maxTarget+a.target.len()+b.target.len()-gapCount)
	wide := widest(outer.source, x.pair.source, edge)
	wideTarget := widest(outer.target, x.pair.target, edge)
	eachBetween(outer.source, wide, limit, func(s span) {
		source.span = s
		found.source = source.patternIn(x.pair.source)
		if s == a.source || x.wanted != nil && !x.wanted(found.source) {
			return
		}
		eachBetween(outer.target, wideTarget, targetLimit, func(t span) {
			found.location.target.span = t
			found.target = found.location.target.patternIn(x.pair.target)
			x.visit(found)
		})
	})
}

// eachBetween visits the spans of up to limit words that cover narrow and lie within wide.
func eachBetween(narrow, wide span, limit int, visit func(span)) {
	for start := int(narrow.start); start >= int(wide.start); start-- {
		for end := int(narrow.end); end <= min(int(wide.end), start+limit); end++ {
			visit(span{uint8(start), uint8(end)})
		}
	}
}
