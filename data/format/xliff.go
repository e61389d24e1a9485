package format

import (
	"cmp"
	"strconv"
	"strings"
)

func isXLIFF(d *document) bool { return rootName(d) == "xliff" }

// readXLIFF reads versions 1.x and 2.x, a pair for each segment.
func readXLIFF(d *document, o Options) (Corpus, error) {
	var units []unit
	err := d.scanMarkup(func(n *node) error {
		switch n.name {
		case "trans-unit":
			units = append(units, transUnit(n)...)
		case "unit":
			for _, s := range n.all("segment") { // not what is ignorable between them
				var skip SkipReason
				if s.attr("state") == "initial" {
					skip = SkipUnconfirmed
				}
				units = append(units, xliffUnit(s, s.child("source"), s.child("target"), skip))
			}
		}
		return nil
	}, "trans-unit", "unit")
	if err != nil {
		return Corpus{}, err
	}
	return unitPairs(d, XLIFF, units, o)
}

func xliffUnit(at, source, target *node, skip SkipReason) unit {
	if at.inherited("translate") == "no" || at.attr("restype") == "x-gettext-domain-header" {
		skip = SkipNotForTranslation
	}
	side := func(n *node, version1, version2 string) variant {
		tag := cmp.Or(at.inherited(version1), at.inherited(version2), n.inherited("lang"))
		return variant{taggedLanguage(tag), readSegment(n)}
	}
	original := side(source, "source-language", "srcLang")
	translated := side(target, "target-language", "trgLang")
	return bilingual(at.line, skip, original, translated)
}

// transUnit reads a unit of XLIFF 1, by segments where both sides mark them.
func transUnit(n *node) []unit {
	target := n.child("target")
	var skip SkipReason
	if unconfirmed(n, target) {
		skip = SkipUnconfirmed
	}
	drafts := map[string]bool{} // Trados keeps a state for each segment
	for _, s := range n.child("seg-defs").all("seg") {
		drafts[s.attr("id")] = s.attr("conf") == "Draft" || strings.HasPrefix(s.attr("conf"), "Rejected")
	}
	targets := map[string]*node{}
	for _, mark := range segmentMarks(target) {
		targets[mark.attr("mid")] = mark
	}
	sources := segmentMarks(n.child("seg-source"))
	if len(sources) == 0 || len(targets) == 0 {
		return []unit{xliffUnit(n, cmp.Or(n.child("source"), n.child("seg-source")), target, skip)}
	}
	units := make([]unit, len(sources))
	for i, mark := range sources {
		id := mark.attr("mid")
		units[i] = xliffUnit(mark, mark, targets[id], skip)
		delete(targets, id)
		if drafts[strings.ReplaceAll(id, "_x0020_", " ")] {
			units[i].skip = cmp.Or(units[i].skip, SkipUnconfirmed)
		}
	}
	return units
}

func segmentMarks(n *node) (marks []*node) {
	if n == nil {
		return nil
	}
	for _, c := range n.children {
		if c.name == "mrk" && c.attr("mtype") == "seg" {
			marks = append(marks, c)
		} else {
			marks = append(marks, segmentMarks(c)...)
		}
	}
	return marks
}

// unconfirmed reports a target that nobody has vouched for. The needs-review
// states are how converters carry PO's fuzzy flag.
func unconfirmed(unit, target *node) bool {
	state := target.attr("state")
	switch {
	case unit.attr("approved") == "yes", state == "translated", state == "signed-off", state == "final":
		return false
	case state == "new", strings.HasPrefix(state, "needs-"), target.attr("state-qualifier") == "fuzzy-match":
		return true
	}
	switch unit.attr("status") { // memoQ's
	case "NotStarted", "PartiallyEdited", "Rejected", "MachineTranslated", "AssembledFromFragments":
		return true
	case "PreTranslated":
		percent, _ := strconv.Atoi(unit.attr("percent"))
		return percent < 100
	}
	return false
}
