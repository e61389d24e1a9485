package format

// Correction is what has become of a pair.
type Correction struct {
	Pair
	Dropped bool
}

// Corrections are keyed by the pair as its file has it.
type Corrections map[Pair]Correction

func (c Corrections) has(p Pair) bool {
	_, found := c[p]
	return found
}

// A match is the pair that a unit gave, and where in the unit it is.
type match struct {
	Pair
	variants [2]int            // of the source and of the target
	marks    map[string]string // of the placeholders, by key
}

// match finds a known pair in a unit again. Reading may have overruled the labels
// of a unit with two sides, or turned it round, so those are tried either way.
func (u unit) match(source, target Language, known func(Pair) bool) (match, bool) {
	if u.skip != "" {
		return match{}, false
	}
	var tries [][2]int
	for _, i := range u.allIn(source) {
		for _, j := range u.allIn(target) {
			tries = append(tries, [2]int{i, j})
		}
	}
	if len(u.variants) == 2 {
		tries = append(tries, [2]int{0, 1}, [2]int{1, 0})
	}
	for _, try := range tries {
		first, second := u.variants[try[0]].segment, u.variants[try[1]].segment
		if try[0] == try[1] || first.tooLong() || second.tooLong() {
			continue
		}
		switch p := pairOf(first, second); {
		case known(p):
			return match{p, try, marksOf(first, second)}, true
		case known(p.reversed()):
			return match{p.reversed(), [2]int{try[1], try[0]}, marksOf(first, second)}, true
		}
	}
	return match{}, false
}

func (u unit) allIn(l Language) (found []int) {
	for i, v := range u.variants {
		if v.language.Primary() == l.Primary() && len(found) < maxTerms {
			found = append(found, i)
		}
	}
	return found
}

// textOf gives the side of a pair that belongs in a variant.
func (m match) textOf(variant int, p Pair) string {
	if variant == m.variants[0] {
		return p.Source
	}
	return p.Target
}
