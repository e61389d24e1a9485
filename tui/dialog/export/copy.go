package export

import (
	"path/filepath"
	"slices"
	"strings"

	"iikae/core/project/exchange"
	"iikae/tui/widget/form"
)

// copies is the task of writing the corrections into a copy of an added file or folder.
type copies struct {
	offered []exchange.Copyable
	chosen  exchange.Copyable
	done    exchange.Copied
}

// offerCopies looks up what can be copied now.
func (d *Dialog) offerCopies() {
	offered, err := d.files.Copyable()
	if err != nil {
		d.problem = d.env.Explain(err)
	}
	d.copies.offered = offered
	switch {
	case slices.Contains(offered, d.copies.chosen):
	case len(offered) > 0:
		d.copies.chosen = offered[0]
		d.nameCopy()
	case d.task == writeCopy:
		d.task = writePairs
	}
}

// nameCopy proposes a name for the copy of the chosen source.
func (d *Dialog) nameCopy() {
	chosen := d.copies.chosen
	stem, _, _ := strings.Cut(filepath.Base(chosen.Name), ".")
	d.setName(writeCopy, stem+"-corrected"+chosen.Extension)
}

func (d *Dialog) copyRow() form.Row {
	name := func(c exchange.Copyable) string { return c.Name }
	row := form.Choice(d.env.F("Copy of"), &d.copies.chosen, d.copies.offered, name)
	choose := row.Step
	row.Step = func(by int) {
		choose(by)
		d.nameCopy()
	}
	return row
}
