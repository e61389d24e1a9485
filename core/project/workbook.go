package project

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"

	"iikae/core/paraphrase"
	"iikae/data/format"
	"iikae/data/store"
)

// ExportQueue writes up to limit candidates, or with 0 all, as a workbook in
// which someone can mark decisions and reword paraphrases for Merge. If it
// would overwrite a file unasked, the error is fs.ErrExist.
func (p *Project) ExportQueue(ctx context.Context, path string, f Filter, limit int, overwrite bool) (Exported, error) {
	if sameFile(path, p.Path()) {
		return Exported{}, fmt.Errorf("%s is the project itself; export to another name", path)
	}
	if err := checkWorkbookName(path); err != nil {
		return Exported{}, err
	}
	table := format.Table{
		Source: originalColumn, Target: paraphraseColumn,
		Extra:   []string{translationColumn, decisionColumn, "confidence", "rule", idColumn},
		Choices: map[string][]string{decisionColumn: {markOf[Accepted], markOf[Rejected]}},
	}
	err := p.Each(f, func(c Candidate) bool {
		table.Rows = append(table.Rows, format.Row{
			Pair:  format.Pair{Source: c.Original, Target: c.Paraphrase},
			Extra: []string{c.Translation, markOf[c.Status], strconv.FormatFloat(c.Confidence, 'f', 2, 64), c.RuleText, idPrefix + c.ID.String()},
		})
		return len(table.Rows) != limit && ctx.Err() == nil
	})
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return Exported{}, err
	}
	warnings, err := format.WriteFile(path, table, overwrite)
	return Exported{Rows: len(table.Rows), Warnings: warnings}, err
}

// readWorkbook turns the marked rows of a workbook into decisions.
func (p *Project) readWorkbook(ctx context.Context, path string) (o offer, err error) {
	rows, err := readMarkedRows(path)
	if err != nil {
		return o, err
	}
	l, err := p.lens()
	if err != nil {
		return o, err
	}
	r := markReader{p, l, later(func(job) (map[string]bool, error) { return p.store.SourceSentences() })}
	var all []rowDecisions
	for _, row := range rows {
		decisions, err := r.decisions(row)
		var cause rowError
		switch {
		case errors.As(err, &cause):
			o.problems = append(o.problems, Problem{row.number, string(cause)})
		case err != nil || ctx.Err() != nil:
			return o, cmp.Or(err, ctx.Err())
		case len(decisions) == 0:
			o.unmarked++
		default:
			all = append(all, rowDecisions{row.number, decisions})
		}
	}
	o.reconcile(all)
	return o, nil
}

func readMarkedRows(path string) ([]markedRow, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	sheet, err := format.ReadSheet(Input{Name: path, Reader: f}, format.Options{})
	if err != nil {
		return nil, err
	}
	return markedRows(path, sheet.Rows)
}

type rowDecisions struct {
	number    int
	decisions []store.Candidate
}

// reconcile takes each decision once, and leaves out rows that contradict each other.
func (o *offer) reconcile(rows []rowDecisions) {
	type verdict struct {
		id       store.ID
		accepted bool
	}
	said := map[verdict]int{} // in which row
	for _, row := range rows {
		for _, d := range row.decisions {
			said[verdict{d.ID, d.Status == Accepted}] = row.number
		}
	}
	for _, row := range rows {
		other := 0
		for _, d := range row.decisions {
			other = max(other, said[verdict{d.ID, d.Status != Accepted}])
		}
		if other > 0 {
			o.problems = append(o.problems, Problem{row.number, fmt.Sprintf("row %d decides the same paraphrase the other way; keep one of them", other)})
		} else {
			o.decisions = append(o.decisions, row.decisions...)
		}
	}
	o.decisions = distinct(o.decisions, func(c store.Candidate) store.ID { return c.ID })
	slices.SortFunc(o.problems, func(a, b Problem) int { return a.Row - b.Row })
}

// rowError is why one row cannot be taken.
type rowError string

func (e rowError) Error() string { return string(e) }

type markReader struct {
	project   *Project
	lens      *lens
	originals *lazy[map[string]bool]
}

// decisions gives what a row decides. Rewording a paraphrase accepts the new
// wording, unless the row is marked as rejected.
func (r markReader) decisions(row markedRow) ([]store.Candidate, error) {
	status, ok := parseMark(row.mark)
	if !ok {
		return nil, rowError(fmt.Sprintf("%q is not a decision; write accept or reject", shortened(row.mark)))
	}
	c, ok, err := r.find(row)
	switch {
	case err != nil || !ok && status == Pending && row.id == "":
		return nil, err
	case !ok && status == Pending && row.intact():
		return nil, nil
	case !ok:
		return nil, rowError("this project has no such candidate; check the id, and that the workbook came from this project")
	case row.original != "" && !survives(c.Original, row.original) && !row.intact(),
		row.translation != "" && !survives(c.Translation, row.translation):
		return nil, rowError("the original or translation is not that of the row's id; change only the paraphrase, and sort whole rows")
	case status != Rejected && row.paraphrase != "" && !survives(c.Paraphrase, row.paraphrase):
		return r.edit(c, row.paraphrase)
	case status == Pending:
		return nil, nil
	}
	return []store.Candidate{c.decision(status, ByMerge)}, nil
}

// find looks for a row's candidate by its id or, without one, by its sentences.
func (r markReader) find(row markedRow) (Candidate, bool, error) {
	id, ok := parseWorkbookID(row.id)
	if !ok {
		id = row.textID()
	}
	found, ok, err := r.project.store.Candidate(store.ID(id))
	if ok || err != nil || !row.intact() {
		return r.lens.candidate(found), ok, err
	}
	// A build since the export no longer proposes it, but the decision still counts.
	originals, err := r.originals.get(job{})
	c := Candidate{ID: id, Original: row.original, Paraphrase: row.paraphrase, Translation: row.translation, Origin: paraphrase.Imported}
	return c, originals[row.original], err
}

func (r markReader) edit(c Candidate, reworded string) ([]store.Candidate, error) {
	edit, err := r.project.Revise(c, reworded)
	for _, refusal := range []error{ErrUnchanged, ErrInCorpus, ErrTooLong} {
		if errors.Is(err, refusal) {
			return nil, rowError("the new wording cannot be taken: " + refusal.Error())
		}
	}
	return []store.Candidate{edit.decision(Accepted, ByMerge), c.decision(Edited, ByMerge)}, err
}
