package exchange

import (
	"cmp"
	"context"
	"errors"
	"os"
	"slices"
	"strconv"
	"sync"

	"iikae/core/paraphrase"
	"iikae/core/project/internal/distinct"
	"iikae/core/project/review"
	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

// ExportQueue writes up to limit candidates, or with 0 all, as a workbook in
// which someone can mark decisions and reword paraphrases for Merge. If it
// would overwrite a file unasked, the error is fs.ErrExist.
func (s *Service) ExportQueue(
	ctx context.Context, path string, f review.Filter, limit int, overwrite bool,
) (Exported, error) {
	if sameFile(path, s.file.Path()) {
		return Exported{}, overwritesProject(path)
	}
	if err := checkWorkbookName(path); err != nil {
		return Exported{}, err
	}
	table := format.Table{
		Source: originalColumn, Target: paraphraseColumn,
		Extra:   []string{translationColumn, decisionColumn, "confidence", "rule", idColumn},
		Choices: map[string][]string{decisionColumn: {markOf[review.Accepted], markOf[review.Rejected]}},
	}
	err := s.review.Each(f, func(c review.Candidate) bool {
		confidence := strconv.FormatFloat(c.Confidence, 'f', 2, 64)
		table.Rows = append(table.Rows, format.Row{
			Pair:  format.Pair{Source: c.Original, Target: c.Paraphrase},
			Extra: []string{c.Translation, markOf[c.Status], confidence, c.RuleText, idPrefix + c.ID.String()},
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
func (s *Service) readWorkbook(ctx context.Context, path string) (o incoming, err error) {
	rows, err := readMarkedRows(path)
	if err != nil {
		return o, err
	}
	r := markReader{review: s.review, originals: sync.OnceValues(s.file.SourceSentences)}
	var all []rowDecisions
	for _, row := range rows {
		decisions, err := r.decisions(row)
		var cause rowError
		switch {
		case errors.As(err, &cause):
			o.problems = append(o.problems, Problem{row.number, cause.cause})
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
	sheet, err := format.ReadSheet(format.Input{Name: path, Reader: f}, format.Options{})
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
func (o *incoming) reconcile(rows []rowDecisions) {
	type verdict struct {
		id       store.ID
		accepted bool
	}
	said := map[verdict]int{} // in which row
	for _, row := range rows {
		for _, d := range row.decisions {
			said[verdict{d.ID, d.Status == review.Accepted}] = row.number
		}
	}
	for _, row := range rows {
		other := 0
		for _, d := range row.decisions {
			other = max(other, said[verdict{d.ID, d.Status != review.Accepted}])
		}
		if other > 0 {
			cause := message.New("row %d decides the same paraphrase the other way; keep one of them", other)
			o.problems = append(o.problems, Problem{row.number, cause})
		} else {
			o.decisions = append(o.decisions, row.decisions...)
		}
	}
	o.decisions = distinct.By(o.decisions, func(c store.Candidate) store.ID { return c.ID })
	slices.SortFunc(o.problems, func(a, b Problem) int { return a.Row - b.Row })
}

// rowError is why one row cannot be taken.
type rowError struct{ cause message.Message }

func badRow(format message.Format, args ...any) error { return rowError{message.New(format, args...)} }

func (e rowError) Error() string { return e.cause.String() }

type markReader struct {
	review    *review.Service
	originals func() (map[string]bool, error) // the corpus's source sentences
}

// decisions gives what a row decides. Rewording a paraphrase accepts the new
// wording, unless the row is marked as rejected.
func (r markReader) decisions(row markedRow) ([]store.Candidate, error) {
	status, ok := parseMark(row.mark)
	if !ok {
		return nil, badRow("%q is not a decision; write accept or reject", shortened(row.mark))
	}
	c, ok, err := r.find(row)
	switch {
	case err != nil || !ok && status == review.Pending && row.id == "":
		return nil, err
	case !ok && status == review.Pending && row.intact():
		return nil, nil
	case !ok:
		return nil, badRow("this project has no such candidate; " +
			"check the id, and that the workbook came from this project")
	case edited(c.Original, row.original) && !row.intact(), edited(c.Translation, row.translation):
		return nil, badRow("the original or translation is not that of the row's id; " +
			"change only the paraphrase, and sort whole rows")
	case status != review.Rejected && edited(c.Paraphrase, row.paraphrase):
		return r.edit(c, row.paraphrase)
	case status == review.Pending:
		return nil, nil
	}
	return []store.Candidate{c.LogEntry(status, review.ByMerge)}, nil
}

// edited reports a cell that someone has changed. An empty one has only been cleared away.
func edited(text, cell string) bool { return cell != "" && !format.SurvivesSpreadsheet(text, cell) }

// find looks for a row's candidate by its id or, without one, by its sentences.
func (r markReader) find(row markedRow) (review.Candidate, bool, error) {
	id, ok := parseWorkbookID(row.id)
	if !ok {
		id = row.textID()
	}
	found, ok, err := r.review.Find(id)
	if ok || err != nil || !row.intact() {
		return found, ok, err
	}
	// A build since the export no longer proposes it, but the decision still counts.
	originals, err := r.originals()
	c := review.Candidate{
		ID:          id,
		Original:    row.original,
		Paraphrase:  row.paraphrase,
		Translation: row.translation,
		Origin:      paraphrase.Imported,
	}
	return c, originals[row.original], err
}

func (r markReader) edit(c review.Candidate, reworded string) ([]store.Candidate, error) {
	edit, err := r.review.Revise(c, reworded)
	for _, refusal := range []error{review.ErrUnchanged, review.ErrInCorpus, review.ErrTooLong} {
		if errors.Is(err, refusal) {
			return nil, badRow("the new wording cannot be taken: %v", refusal)
		}
	}
	accepted := edit.LogEntry(review.Accepted, review.ByMerge)
	return []store.Candidate{accepted, c.LogEntry(review.Edited, review.ByMerge)}, err
}
