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
	var tool dialect
	err := d.scanMarkup(func(n *node) error {
		if tool.codes == nil {
			tool = dialectOf(namespaces(n))
		}
		switch n.name {
		case "tag": // Trados defines its tags in the header
			tool.define(n.attr("id"), n.child("bpt").ownText())
		case "trans-unit":
			units = d.keep(units, tool.transUnit(n)...)
		case "unit":
			clear(tool.codes)
			for _, data := range n.child("originalData").all("data") {
				tool.define(data.attr("id"), data.ownText())
			}
			for _, s := range n.all("segment") { // not what is ignorable between them
				var skip SkipReason
				if s.attr("state") == "initial" || strings.Contains(strings.ToLower(s.attr("subState")), "reject") {
					skip = SkipUnconfirmed
				}
				units = d.keep(units, tool.xliffUnit(s, s.child("source"), s.child("target"), skip))
			}
		}
		return nil
	}, "trans-unit", "unit", "tag")
	if err != nil {
		return Corpus{}, err
	}
	return unitPairs(d, XLIFF, units, o)
}

// namespaces joins those that the root of a node's document declares.
func namespaces(n *node) (names string) {
	for n.parent != nil {
		n = n.parent
	}
	for _, a := range n.attrs {
		if a.Name.Space == "xmlns" {
			names += a.Value + " "
		}
	}
	return names
}

func (d dialect) define(id, code string) {
	if len(d.codes) < maxUnitNodes && len(code) < MaxSentence {
		d.codes[id] = code
	}
}

func (d dialect) xliffUnit(at, source, target *node, skip SkipReason) unit {
	if at.inherited("translate") == "no" || at.attr("restype") == "x-gettext-domain-header" {
		skip = SkipNotForTranslation
	}
	side := func(n *node, version1, version2 string) variant {
		tag := cmp.Or(at.inherited(version1), at.inherited(version2), n.inherited("lang"))
		return variant{taggedLanguage(tag), d.readSegment(n)}
	}
	original := side(source, "source-language", "srcLang")
	translated := side(target, "target-language", "trgLang")
	return bilingual(at.line, skip, original, translated)
}

// transUnit reads a unit of XLIFF 1, by segments where both sides mark them.
func (d dialect) transUnit(n *node) []unit {
	target := n.child("target")
	var skip SkipReason
	if unconfirmed(n, target) {
		skip = SkipUnconfirmed
	}
	drafts := map[string]bool{} // Trados keeps a state for each segment
	for _, s := range n.child("seg-defs").all("seg") {
		drafts[s.attr("id")] = isTradosDraft(s)
	}
	targets := map[string]*node{}
	for _, mark := range segmentMarks(target) {
		targets[mark.attr("mid")] = mark
	}
	sources := segmentMarks(n.child("seg-source"))
	if len(sources) == 0 || len(targets) == 0 {
		return []unit{d.xliffUnit(n, cmp.Or(n.child("source"), n.child("seg-source")), target, skip)}
	}
	units := make([]unit, len(sources))
	for i, mark := range sources {
		id := mark.attr("mid")
		units[i] = d.xliffUnit(mark, mark, targets[id], skip)
		delete(targets, id)
		if drafts[strings.ReplaceAll(id, "_x0020_", " ")] {
			units[i].skip = cmp.Or(units[i].skip, SkipUnconfirmed)
		}
	}
	return units
}

// isTradosDraft also reports a segment that was filled in for the translator, and has no state yet.
func isTradosDraft(definition *node) bool {
	state := definition.attr("conf")
	if state == "" || state == "Unspecified" {
		percent, _ := strconv.Atoi(definition.attr("percent"))
		return definition.attr("origin") != "" && percent < 100
	}
	return state == "Draft" || strings.HasPrefix(state, "Rejected")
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
	state, qualifier := target.attr("state"), target.attr("state-qualifier")
	switch confirmed := unit.attr("confirmed"); { // Phrase's
	case strings.Contains(state+qualifier, "rejected"), confirmed == "0", confirmed == "false":
		return true
	case unit.attr("approved") == "yes", state == "translated", state == "signed-off", state == "final":
		return false
	case state == "new", containsAny(state, "needs-", "draft", "unconfirmed", "fuzzy"):
		return true
	case containsAny(qualifier, "fuzzy", "suggestion", "leveraged-mt"):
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
