package export

import (
	"path/filepath"
	"slices"
	"strings"

	"iikae/core/project/exchange"
	"iikae/core/project/review"
	"iikae/tui/widget/form"
	"iikae/tui/wording"
)

const fileRow = 1

var (
	selections = []exchange.Only{
		"", exchange.OnlyAccepted, exchange.OnlyRejected, exchange.OnlyOriginal, exchange.OnlyChanged,
	}
	limits = []int{0, 100, 200, 500, 1000, 5000}
)

func (d *Dialog) rows() []form.Row {
	e := d.env
	tasks := []task{writePairs, writeQueue, bringDecisions}
	if len(d.copies.offered) > 0 {
		tasks = slices.Insert(tasks, 1, writeCopy)
	}
	rows := []form.Row{
		form.Choice(e.F("Task"), &d.task, tasks, d.taskName),
		fileRow: {
			Label: e.F("File"), Value: e.F("type a name, or drag a file here"),
			Field: &d.names[d.task], Path: true,
		},
	}
	switch d.task {
	case writePairs:
		return append(rows, d.formatRow(),
			form.Choice(e.F("Pairs"), &d.options.Only, selections, d.selectionName),
			form.Choice(e.F("Columns"), &d.options.Details, []bool{false, true}, func(details bool) string {
				if details {
					return e.F("source, target and details")
				}
				return e.F("source and target")
			}))
	case writeCopy:
		return append(rows, d.copyRow())
	case writeQueue:
		return append(rows,
			form.Choice(e.F("Status"), &d.queue.Status, []review.Status{review.Pending, review.Held},
				func(s review.Status) string { return wording.Status(e, s) }),
			form.Choice(e.F("How many"), &d.limit, limits, func(n int) string {
				if n == 0 {
					return e.F("all")
				}
				return e.F("the best %d", n)
			}))
	}
	return rows
}

// formatRow is another view of the name's extension, so the two cannot disagree.
func (d *Dialog) formatRow() form.Row {
	e := d.env
	formats := exchange.ExportFormats()
	sides := []string{"." + string(e.Totals.Source), "." + string(e.Totals.Target)}
	if sides[0] == sides[1] || slices.Contains(sides, ".und") {
		sides = []string{".source", ".target"}
	}
	name := d.path()
	stem := strings.TrimSuffix(name, ".gz")
	packed := name[len(stem):]
	extension := strings.ToLower(filepath.Ext(stem))
	at := slices.IndexFunc(formats, func(f exchange.ExportFormat) bool {
		if f.Extension == "" {
			return slices.Contains(sides, extension)
		}
		return f.Extension == extension
	})
	if at >= 0 || extension == ".txt" {
		stem = stem[:len(stem)-len(extension)]
	}
	at = max(0, at)
	row := form.Row{Label: e.F("Format"), Value: e.Say(formats[at].Title), Step: func(by int) {
		next := formats[(at+by+len(formats))%len(formats)].Extension
		if next == "" {
			next = sides[0]
		}
		d.setName(writePairs, stem+next+packed)
	}}
	if formats[at].Extension == "" {
		row.Note = strings.Join(sides, " + ")
	}
	return row
}

func (d *Dialog) taskName(t task) string {
	switch t {
	case writeQueue:
		return d.env.F("Send the queue to a colleague")
	case writeCopy:
		return d.env.F("Write the corrections into a copy")
	case bringDecisions:
		return d.env.F("Bring decisions back")
	}
	return d.env.F("Export pairs")
}

func (d *Dialog) selectionName(only exchange.Only) string {
	switch only {
	case exchange.OnlyAccepted:
		return d.env.F("accepted paraphrases only")
	case exchange.OnlyRejected:
		return d.env.F("rejected paraphrases only")
	case exchange.OnlyChanged:
		return d.env.F("what was edited or dropped, before and after")
	case exchange.OnlyOriginal:
		return d.env.F("the corpus only")
	}
	return d.env.F("the corpus, then accepted paraphrases")
}
