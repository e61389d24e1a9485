package exchange

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"iikae/core/project/build"
	"iikae/core/project/curation"
	"iikae/core/project/review"
	"iikae/data/message"
	"iikae/data/store"
)

// Side is one party to a merge.
type Side string

// The sides.
const (
	Ours   Side = "ours"
	Theirs Side = "theirs"
)

// Sides lists both.
func Sides() []Side { return []Side{Ours, Theirs} }

// MergeOptions say how to merge.
type MergeOptions struct {
	// Prefer settles conflicts. Without it they are left as they are here.
	Prefer Side
	DryRun bool
}

// Merged says what a merge brought in or, in a dry run, would.
type Merged struct {
	Accepted, Rejected, Edited int // an edit also counts as accepted, in its new wording
	Links                      int // corrected links
	Corrections                int // pairs edited or dropped
	Dismissals                 int // findings dismissed
	Agreed                     int // decisions and corrections that this project has already
	Unmarked                   int // rows of a workbook that were left undecided
	Conflicts                  []Conflict
	LinkConflicts              []LinkConflict
	PairConflicts              []PairConflict
	Problems                   []Problem
}

// Changes is how many decisions, links, corrections and dismissals were brought in.
func (m Merged) Changes() int {
	return m.Accepted + m.Rejected + m.Edited + m.Links + m.Corrections + m.Dismissals
}

// Conflict is a candidate that one side accepted and the other did not.
type Conflict struct {
	ID                                review.ID
	Original, Paraphrase, Translation string
	Ours, Theirs                      review.Status
}

// LinkConflict is a link that one side made and the other broke.
type LinkConflict struct {
	Source, Target         string
	SourceWord, TargetWord string
	Ours                   bool // whether it is linked here
}

// Problem is a row of a workbook that was left out, and why.
type Problem struct {
	Row   int
	Cause message.Message
}

// work is what the translator has done in one project.
type work struct {
	decisions   []store.Candidate
	corrections []store.Corrected // the whole log
	dismissed   map[store.ID]bool
	links       []store.LinkCorrection
}

// incoming is the other side's work.
type incoming struct {
	work
	unmarked int
	problems []Problem
}

// Merge brings in the decisions, corrections, dismissals and corrected links of another project,
// or the marks in a file that ExportQueue wrote, as one step that one Undo reverses.
// They teach the confidence nothing. The other file is only read.
func (s *Service) Merge(ctx context.Context, path string, o MergeOptions) (Merged, error) {
	if _, err := os.Stat(path); err != nil {
		return Merged{}, message.Errorf("%s: %v", path, errors.Unwrap(err))
	}
	if sameFile(path, s.file.Path()) {
		return Merged{}, message.Errorf("%s is the project itself; name another project or a marked workbook", path)
	}
	if err := s.file.Writable(); err != nil && !o.DryRun {
		return Merged{}, err
	}
	theirs, err := s.readProject(path)
	if errors.Is(err, store.ErrForeign) && !strings.EqualFold(filepath.Ext(path), store.Extension) {
		theirs, err = s.readWorkbook(ctx, path)
	}
	if err != nil {
		return Merged{}, err
	}
	seen, err := s.file.Mark()
	if err != nil {
		return Merged{}, err
	}
	ours, err := readWork(s.file)
	if err != nil {
		return Merged{}, err
	}
	m := Merged{Unmarked: theirs.unmarked, Problems: theirs.problems}
	step := store.Step{
		Kind:        store.MergeStep,
		Corrections: m.takeCorrections(ours.corrections, theirs.corrections, o.Prefer),
		Dismissals:  m.takeDismissals(ours.dismissed, theirs.dismissed),
		Links:       m.takeLinks(ours.links, theirs.links, o.Prefer),
	}
	// Both sides' decisions are compared as they stand once all the corrections are made.
	merged := standingOf(slices.Concat(ours.corrections, step.Corrections))
	followers := curation.Follow(ours.decisions, changesTo(merged, ours.corrections))
	theirFollowers := curation.Follow(theirs.decisions, changesTo(merged, theirs.corrections))
	taken := m.takeDecisions(decided(ours.decisions, followers), decided(theirs.decisions, theirFollowers), o.Prefer)
	step.Decisions = curation.Override(followers, taken)
	if o.DryRun {
		return m, nil
	}
	if err := s.file.Commit(ctx, seen, step); err != nil {
		return Merged{}, err
	}
	return m, nil
}

// readWork reads all that the translator has done in a project.
func readWork(file *store.Store) (w work, err error) {
	if w.decisions, err = file.Standing(); err != nil {
		return w, err
	}
	if w.corrections, err = file.CorrectionLog(); err != nil {
		return w, err
	}
	if w.dismissed, err = file.Dismissed(); err != nil {
		return w, err
	}
	w.links, err = file.LinkCorrections()
	return w, err
}

func (s *Service) readProject(path string) (o incoming, err error) {
	other, err := store.OpenReadOnly(path)
	if err != nil {
		return o, err
	}
	defer func() { err = errors.Join(err, other.Close()) }()
	ours, err := s.file.Header()
	if err != nil {
		return o, err
	}
	theirs, err := other.Header()
	switch {
	case err != nil:
		return o, err
	case ours.Source == "":
		return o, message.Errorf("%s: %v", s.file.Path(), build.ErrNoCorpus)
	case theirs.Source != "" && theirs.Languages != ours.Languages:
		return o, message.Errorf("%s is %s, but %s is %s; only projects of the same languages can be merged",
			path, describeLanguages(theirs.Languages), s.file.Path(), describeLanguages(ours.Languages))
	}
	if err := other.Verify(); err != nil {
		return o, err
	}
	if o.work, err = readWork(other); err != nil {
		return o, err
	}
	isDamaged := func(d store.Candidate) bool { return !d.Status.Decided() || d.ID != d.Pair().ID() }
	if slices.ContainsFunc(o.decisions, isDamaged) || slices.ContainsFunc(o.corrections, isUnfit) {
		return o, message.Errorf("%s: %v", path, store.ErrDamaged)
	}
	return o, nil
}

func describeLanguages(l store.Languages) message.Message {
	if l.Tokenized {
		return message.New("%s to %s, tokenized", l.Source, l.Target)
	}
	return message.New("%s to %s", l.Source, l.Target)
}
