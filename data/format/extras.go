package format

import (
	"strings"

	"iikae/data/message"
)

// Extras is the set of things that a file has beside its pairs. Projects store its bits.
type Extras uint

const (
	extraTags Extras = 1 << iota
	extraIDs
	extraAuthors
	extraDates
	extraProperties
	extraNotes
	extraRegions
	extraLanguages
	extraUnits
)

// Message lists them.
func (e Extras) Message() message.Message {
	names := []message.Message{
		message.New("inline tags"), message.New("ids"), message.New("authors"), message.New("dates"),
		message.New("properties"), message.New("notes"), message.New("region codes"),
		message.New("further languages"), message.New("entries that gave no pair"),
	}
	var present []message.Message
	for i, name := range names {
		if e&(1<<i) != 0 {
			present = append(present, name)
		}
	}
	return enumerate("%s and %s", present)
}

func (e *Extras) addIf(present bool, more Extras) {
	if present {
		*e |= more
	}
}

func hasRegion(tag string) bool { return strings.ContainsAny(tag, "-_") }

// extrasOf looks through a unit of TMX or XLIFF.
func extrasOf(n *node) (e Extras) {
	for _, a := range n.attrs {
		switch a.Name.Local {
		case "tuid", "id", "resname":
			e |= extraIDs
		case "creationid", "changeid":
			e |= extraAuthors
		case "creationdate", "changedate", "lastusagedate":
			e |= extraDates
		case "usagecount", "state":
			e |= extraProperties
		case "lang":
			e.addIf(hasRegion(a.Value), extraRegions)
		}
	}
	for _, c := range n.children {
		switch c.name {
		case "":
		case "prop", "context-group":
			e |= extraProperties
		case "note", "notes":
			e |= extraNotes
		case "bpt", "ept", "it", "ph", "ut", "hi", "g", "x", "bx", "ex", "pc", "sc", "ec":
			e.addIf(!strings.HasPrefix(c.attr("type"), characterType), extraTags)
		default:
			e |= extrasOf(c)
		}
	}
	return e
}

// losses says what the table's files have that a format cannot hold.
func (t Table) losses(f Format) (warnings []message.Message) {
	var all Extras
	hasOthers := false // than memories
	for _, k := range t.Kept {
		all |= k.Extras
		hasOthers = hasOthers || k.Format != TMX && k.Extras != 0
	}
	switch {
	case f != TMX && all != 0 && !hasOthers:
		return []message.Message{message.New("this format leaves out the memory's %s; TMX keeps them", all.Message())}
	case f != TMX && all != 0:
		return []message.Message{message.New("this format leaves out the added files' %s; "+
			"`iikae export --copy-of NAME` keeps them", all.Message())}
	case hasOthers:
		return []message.Message{message.New("TMX leaves out the states, the layout and the unconfirmed entries of " +
			"PO and XLIFF files; `iikae export --copy-of NAME` keeps them")}
	}
	return nil
}
