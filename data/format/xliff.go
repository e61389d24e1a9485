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
	var last *node
	err := d.scanXLIFF(func(tool dialect, s xliffSegment) {
		units = d.keep(units, tool.xliffUnit(s))
		if s.unit != last {
			last = s.unit
			d.extras |= extrasOf(s.unit)
			d.extras.addIf(hasRegion(s.languageTag(0)+s.languageTag(1)), extraRegions)
		}
	})
	if err != nil {
		return Corpus{}, err
	}
	return unitPairs(d, XLIFF, units, o)
}

// An xliffSegment is the elements that make one pair.
type xliffSegment struct {
	unit, at       *node // the same, unless the unit has segments
	source, target *node
	definition     *node // where Trados keeps the segment's state
	skip           SkipReason
}

// endOf goes before a tag's id, to define the code of its closing half.
const endOf = "/"

func (d *document) scanXLIFF(visit func(dialect, xliffSegment)) error {
	var tool dialect
	return d.scanMarkup(func(n *node) error {
		if tool.codes == nil {
			tool = dialectOf(namespaces(n))
		}
		switch n.name {
		case "tag": // Trados defines its tags in the header
			tool.define(n.attr("id"), cmp.Or(n.child("bpt"), n.child("ph")).ownText())
			if end := n.child("ept"); end != nil {
				tool.define(endOf+n.attr("id"), end.ownText())
			}
		case "trans-unit":
			for _, s := range transUnit(n) {
				visit(tool, s)
			}
		case "unit":
			clear(tool.codes)
			for _, data := range n.child("originalData").all("data") {
				tool.define(data.attr("id"), data.ownText())
			}
			for _, at := range n.all("segment") { // not what is ignorable between them
				s := xliffSegment{unit: n, at: at, source: at.child("source"), target: at.child("target")}
				if at.attr("state") == "initial" || strings.Contains(strings.ToLower(at.attr("subState")), "reject") {
					s.skip = SkipUnconfirmed
				}
				visit(tool, s)
			}
		}
		return nil
	}, "trans-unit", "unit", "tag")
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

// languageTag is that of the source for 0, and of the target for 1.
func (s xliffSegment) languageTag(side int) string {
	if side == 0 {
		return cmp.Or(s.at.inherited("source-language"), s.at.inherited("srcLang"), s.source.inherited("lang"))
	}
	return cmp.Or(s.at.inherited("target-language"), s.at.inherited("trgLang"), s.target.inherited("lang"))
}

func (d dialect) xliffUnit(s xliffSegment) unit {
	if s.at.inherited("translate") == "no" || s.at.attr("restype") == "x-gettext-domain-header" {
		s.skip = SkipNotForTranslation
	}
	original := variant{taggedLanguage(s.languageTag(0)), d.readSegment(s.source)}
	translated := variant{taggedLanguage(s.languageTag(1)), d.readSegment(s.target)}
	return bilingual(s.at.line, s.skip, original, translated)
}

// transUnit divides a unit of XLIFF 1 into segments, where both sides mark them.
func transUnit(n *node) []xliffSegment {
	whole := xliffSegment{unit: n, at: n, target: n.child("target")}
	whole.source = cmp.Or(n.child("source"), n.child("seg-source"))
	if unconfirmed(n, whole.target) {
		whole.skip = SkipUnconfirmed
	}
	definitions := map[string]*node{}
	for _, s := range n.child("seg-defs").all("seg") {
		definitions[s.attr("id")] = s
	}
	targets := map[string]*node{}
	for _, mark := range segmentMarks(whole.target) {
		targets[mark.attr("mid")] = mark
	}
	sources := segmentMarks(n.child("seg-source"))
	if len(sources) == 0 || len(targets) == 0 {
		return []xliffSegment{whole}
	}
	segments := make([]xliffSegment, len(sources))
	for i, mark := range sources {
		id := mark.attr("mid")
		s := xliffSegment{unit: n, at: mark, source: mark, target: targets[id], skip: whole.skip}
		delete(targets, id)
		s.definition = definitions[strings.ReplaceAll(id, "_x0020_", " ")]
		if isTradosDraft(s.definition) {
			s.skip = SkipUnconfirmed
		}
		segments[i] = s
	}
	return segments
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
