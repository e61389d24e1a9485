package wording

import (
	"iikae/core/style"
	"iikae/data/message"
)

// mostStyleItems is how many spellings, and how many terms, are named.
const mostStyleItems = 6

// StyleRow is one thing that is known of a corpus's style.
type StyleRow struct {
	Label string
	Parts []string
}

// Style puts a corpus's style into words, leaving out what it shows nothing of.
func Style(p message.Printer, s style.Summary) []StyleRow {
	var rows []StyleRow
	add := func(label message.Format, parts []string, total int) {
		if more := total - len(parts); more > 0 {
			parts = append(parts, p.F("%d more", more))
		}
		if len(parts) > 0 {
			rows = append(rows, StyleRow{p.F(label), parts})
		}
	}
	add("Sentences", register(p, s.Registers[style.Sentence]), 0)
	add("Quotations", register(p, s.Registers[style.Quotation]), 0)
	add("Headings", register(p, s.Registers[style.Heading]), 0)
	var spellings, terms []string
	for _, one := range s.Spellings[:min(mostStyleItems, len(s.Spellings))] {
		spellings = append(spellings, p.F("%s (%d) over %s (%d)", one.Usual, one.UsualCount, one.Other, one.OtherCount))
	}
	for _, term := range s.Terms[:min(mostStyleItems, len(s.Terms))] {
		terms = append(terms, p.F("%s = %s (%d)", term.Source, term.Target, term.Count))
	}
	add("Spellings", spellings, len(s.Spellings))
	add("Terms", terms, len(s.Terms))
	return rows
}

func register(p message.Printer, r style.Register) []string {
	if r.Units == 0 {
		return nil
	}
	percent := func(ending style.Ending) float64 { return 100 * float64(r.Endings[ending]) / float64(r.Units) }
	return []string{
		p.F("%.0f%% polite", percent(style.Polite)),
		p.F("%.0f%% plain", percent(style.Plain)),
		p.F("%.0f%% without a predicate", percent(style.NoPredicate)),
		p.F("%d in all", r.Units),
	}
}
