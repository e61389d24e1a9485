package cli

import (
	"strings"

	"iikae/core/style"
	"iikae/tui/wording"
)

type styleJSON struct {
	Sentences  registerJSON    `json:"sentences"`
	Quotations registerJSON    `json:"quotations"`
	Headings   registerJSON    `json:"headings"`
	Spellings  []spellingJSON  `json:"spellings"`
	Terms      []styleTermJSON `json:"terms"`
}

type registerJSON struct {
	Count  int `json:"count"`
	Polite int `json:"polite"`
	Plain  int `json:"plain"`
}

type spellingJSON struct {
	Usual      string `json:"usual"`
	UsualCount int    `json:"usual_count"`
	Other      string `json:"other"`
	OtherCount int    `json:"other_count"`
}

type styleTermJSON struct {
	Source string `json:"source"`
	Target string `json:"target"`
	Count  int    `json:"count"`
}

func styleAsJSON(s style.Summary) *styleJSON {
	register := func(kind style.Kind) registerJSON {
		r := s.Registers[kind]
		return registerJSON{r.Units, r.Endings[style.Polite], r.Endings[style.Plain]}
	}
	out := &styleJSON{
		Sentences:  register(style.Sentence),
		Quotations: register(style.Quotation),
		Headings:   register(style.Heading),
		Spellings:  []spellingJSON{},
		Terms:      []styleTermJSON{},
	}
	for _, one := range s.Spellings {
		out.Spellings = append(out.Spellings, spellingJSON{one.Usual, one.UsualCount, one.Other, one.OtherCount})
	}
	for _, term := range s.Terms {
		out.Terms = append(out.Terms, styleTermJSON{term.Source, term.Target, term.Count})
	}
	return out
}

func (a *app) printStyle(s style.Summary) {
	rows := wording.Style(a.Printer, s)
	if len(rows) > 0 {
		a.printf("\nThe corpus's style:\n")
	}
	for _, row := range rows {
		a.printf("%s  %s\n", alignRight(row.Label, countWidth), strings.Join(row.Parts, ", "))
	}
}
