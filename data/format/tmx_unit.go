package format

import (
	"slices"
	"strings"
	"time"
)

// Properties that mark the units that iikae has changed or made.
const (
	markPrefix     = "x-iikae-"
	markStatus     = markPrefix + "status"
	markOriginal   = markPrefix + "original"
	markOriginalID = markPrefix + "original-id"
)

const toolName = "iikae"

// A memoryUnit is a tu of a kept memory, and the pair that it gave.
type memoryUnit struct {
	match
	tu   *node
	tape *tape
	tool dialect
}

// scanMemory visits each tu. One that has no known pair has no match.
func (d *document) scanMemory(source, target Language, known func(Pair) bool, visit func(memoryUnit, bool)) error {
	var tool dialect
	return d.scanMarkup(func(n *node) error {
		if n.name == "header" {
			tool = dialectOf(n.attr("creationtool"))
			return nil
		}
		m, found := tool.tmxUnit(n).match(source, target, known)
		visit(memoryUnit{m, n, d.tape, tool}, found)
		d.tape.release(n.end)
		return nil
	}, "header", "tu")
}

type property struct{ name, value string }

func (p property) String() string {
	return `<prop type="` + plainXML(p.name) + `">` + plainXML(p.value) + "</prop>"
}

func escapeTMX(s string) string { return escapeXML(s, `<ph type="`+characterType+`%04X"/>`) }

func signed(tag, event string, at time.Time) string {
	tag = withAttribute(tag, event+"date", at.UTC().Format("20060102T150405Z"))
	return withAttribute(tag, event+"id", toolName)
}

// untouched gives the unit as it came, but for any details.
func (u memoryUnit) untouched(details []property) string {
	return u.with(u.tape.startTag(u.tu), details, nil)
}

func (u memoryUnit) corrected(to Pair, at time.Time, details []property) string {
	sign := func(tag string) string { return signed(tag, "change", at) }
	marks := []property{{markStatus, "corrected"}}
	return u.with(sign(u.tape.startTag(u.tu)), append(marks, details...), u.reword(sign, to))
}

// paraphrased makes a new unit. What the original says of its own making and use is not carried over.
func (u memoryUnit) paraphrased(r Row, at time.Time, details []property) string {
	sign := func(tag string) string {
		for _, name := range []string{"changedate", "changeid", "usagecount", "lastusagedate"} {
			tag = withAttribute(tag, name, "")
		}
		return signed(tag, "creation", at)
	}
	marks := []property{{markStatus, "paraphrase"}, {markOriginal, r.Paraphrase.Of.Source}}
	if r.Paraphrase.Rejected {
		marks[0].value = "rejected paraphrase"
	}
	if id := u.tu.attr("tuid"); id != "" {
		marks = append(marks, property{markOriginalID, id})
	}
	start := withAttribute(u.tape.startTag(u.tu), "tuid", toolName+"-"+r.Paraphrase.ID)
	return u.with(sign(start), append(marks, details...), u.reword(sign, r.Paraphrase.Of, r.Pair))
}

// reword takes each side through the versions, and signs it if it ends up different.
// The marks of an earlier export go.
func (u memoryUnit) reword(sign func(tag string) string, versions ...Pair) (edits []edit) {
	tuvs := u.tu.all("tuv")
	for side, variant := range u.variants {
		var texts []string
		for _, p := range versions {
			texts = append(texts, u.textOf(variant, p))
		}
		if texts[len(texts)-1] == u.textOf(variant, u.Pair) {
			continue
		}
		tuv, other := tuvs[variant], tuvs[u.variants[1-side]]
		t := trace{tape: u.tape, escape: escapeTMX}
		edits = append(edits, edit{tuv.start, tuv.inner, sign(u.tape.startTag(tuv))},
			u.tool.rewordSegment(t, tuv.child("seg"), other.child("seg"), u.marks, texts...))
	}
	for _, prop := range u.tu.all("prop") {
		if strings.HasPrefix(prop.attr("type"), markPrefix) {
			edits = append(edits, edit{prop.start, prop.end, ""})
		}
	}
	return edits
}

// with gives the unit with another start tag, and with properties after its own, indented alike.
func (u memoryUnit) with(startTag string, properties []property, edits []edit) string {
	whole := u.tape.outer(u.tu)
	edits = append(edits, edit{u.tu.start, u.tu.inner, startTag})
	if first := u.tu.child("tuv"); first != nil {
		before := u.tape.text(u.tu.inner, first.start)
		indent := before[len(strings.TrimRight(before, xmlSpace)):]
		for _, p := range properties {
			if !u.hasProperty(p) {
				edits = append(edits, edit{first.start, first.start, p.String() + indent})
			}
		}
	}
	return edited(whole, u.tu.start, edits)
}

// hasProperty reports a detail that an earlier export has left in the unit.
func (u memoryUnit) hasProperty(p property) bool {
	isSame := func(n *node) bool { return n.attr("type") == p.name && n.ownText() == p.value }
	return !strings.HasPrefix(p.name, markPrefix) && slices.ContainsFunc(u.tu.all("prop"), isSame)
}
