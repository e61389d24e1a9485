package format

import "strings"

// The Tanaka Corpus has two lines for a pair: "A: sentence<TAB>translation#ID=…",
// and "B: " with the sentence's words as dictionary forms.

func isTanaka(d *document) bool {
	isPair := func(line string) bool { return strings.HasPrefix(line, "A:") && strings.Contains(line, "\t") }
	isIndex := func(line string) bool { return strings.HasPrefix(line, "B:") && !strings.Contains(line, "\t") }
	hasID := func(line string) bool { return isPair(line) && strings.Contains(line, "#ID=") }
	// In a dialogue between A and B, both have translations.
	indexes := d.share(isIndex)
	return d.share(hasID) > 0.2 || indexes > 0.4 && indexes <= d.share(isPair)
}

func readTanaka(d *document, o Options) (Corpus, error) {
	var units []unit
	for n, line := range d.lines() {
		line = trim(line)
		pair, isPair := strings.CutPrefix(line, "A:")
		u := unit{line: n, skip: SkipMalformed}
		switch {
		case line == "", strings.HasPrefix(line, "B:"):
			continue
		case line[0] == '#':
			u.skip = SkipComment
		case isPair:
			pair, _, _ = strings.Cut(pair, "#ID=")
			source, target, _ := strings.Cut(pair, "\t")
			u = bilingual(n, "", variant{segment: plainSegment(source)}, variant{segment: plainSegment(target)})
		}
		units = d.keep(units, u)
	}
	return unitPairs(d, Tanaka, units, o)
}
