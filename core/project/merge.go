package project

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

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
	Agreed                     int // decisions that this project has already
	Unmarked                   int // rows of a workbook that were left undecided
	Conflicts                  []Conflict
	LinkConflicts              []LinkConflict
	Problems                   []Problem
}

// Changes is how many decisions and links were brought in.
func (m Merged) Changes() int { return m.Accepted + m.Rejected + m.Edited + m.Links }

// Conflict is a candidate that one side accepted and the other did not.
type Conflict struct {
	ID                                ID
	Original, Paraphrase, Translation string
	Ours, Theirs                      Status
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
	Cause string
}

// offer is what the other side has decided.
type offer struct {
	decisions   []store.Candidate
	corrections []store.Correction
	unmarked    int
	problems    []Problem
}

// Merge brings in the decisions and corrected links of another project, or the
// marks in a file that ExportQueue wrote, as one step that one Undo reverses.
// They teach the confidence nothing. The other file is only read.
func (p *Project) Merge(ctx context.Context, path string, o MergeOptions) (Merged, error) {
	if _, err := os.Stat(path); err != nil {
		return Merged{}, fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	}
	if sameFile(path, p.Path()) {
		return Merged{}, fmt.Errorf("%s is the project itself; name another project or a marked workbook", path)
	}
	if err := p.Writable(); err != nil && !o.DryRun {
		return Merged{}, err
	}
	theirs, err := p.readProject(path)
	if errors.Is(err, store.ErrForeign) && !strings.EqualFold(filepath.Ext(path), Extension) {
		theirs, err = p.readWorkbook(ctx, path)
	}
	if err != nil {
		return Merged{}, err
	}
	seen, err := p.store.LastDecision()
	if err != nil {
		return Merged{}, err
	}
	statuses, err := p.store.Statuses()
	if err != nil {
		return Merged{}, err
	}
	corrections, err := p.store.Corrections()
	if err != nil {
		return Merged{}, err
	}
	m := Merged{Unmarked: theirs.unmarked, Problems: theirs.problems}
	decisions, links := m.takeDecisions(statuses, theirs.decisions, o.Prefer), m.takeLinks(corrections, theirs.corrections, o.Prefer)
	if o.DryRun {
		return m, nil
	}
	if err := p.store.Merge(ctx, seen, decisions, links); err != nil {
		return Merged{}, err
	}
	return m, nil
}

func (p *Project) readProject(path string) (o offer, err error) {
	other, err := store.OpenReadOnly(path)
	if err != nil {
		return o, err
	}
	defer func() { err = errors.Join(err, other.Close()) }()
	ours, err := p.store.Header()
	if err != nil {
		return o, err
	}
	theirs, err := other.Header()
	switch {
	case err != nil:
		return o, err
	case ours.Source == "":
		return o, fmt.Errorf("%s: %w", p.Path(), ErrNoCorpus)
	case theirs.Source != "" && theirs.Languages != ours.Languages:
		return o, fmt.Errorf("%s is %s, but %s is %s; only projects of the same languages can be merged",
			path, languagesInWords(theirs.Languages), p.Path(), languagesInWords(ours.Languages))
	}
	if err := other.Verify(); err != nil {
		return o, err
	}
	if o.decisions, err = other.Standing(); err != nil {
		return o, err
	}
	for _, d := range o.decisions {
		if !d.Status.Decided() || ID(d.ID) != idOf(store.Pair{Source: d.Paraphrase, Target: d.Translation}) {
			return o, fmt.Errorf("%s: %w", path, store.ErrDamaged)
		}
	}
	o.corrections, err = other.Corrections()
	return o, err
}

func languagesInWords(l store.Languages) string {
	if l.Tokenized {
		return l.Source + " to " + l.Target + ", tokenized"
	}
	return l.Source + " to " + l.Target
}

// takeDecisions chooses among theirs. A rejection and an edit agree: both keep
// the proposal out of the corpus.
func (m *Merged) takeDecisions(ours map[store.ID]Status, theirs []store.Candidate, prefer Side) (taken []store.Candidate) {
	counts := map[Status]int{}
	for _, d := range theirs {
		if status, decided := ours[d.ID]; decided {
			if (status == Accepted) == (d.Status == Accepted) {
				m.Agreed++
				continue
			}
			m.Conflicts = append(m.Conflicts, Conflict{ID(d.ID), d.Original, d.Paraphrase, d.Translation, status, d.Status})
			if prefer != Theirs {
				continue
			}
		}
		d.Manner = ByMerge
		taken = append(taken, d)
		counts[d.Status]++
	}
	m.Accepted, m.Rejected, m.Edited = counts[Accepted], counts[Rejected], counts[Edited]
	return taken
}

func (m *Merged) takeLinks(ours, theirs []store.Correction, prefer Side) (taken []store.Correction) {
	have := make(map[store.Correction]bool, len(ours))
	for _, c := range ours {
		have[c] = true
	}
	for _, c := range theirs {
		opposite := c
		if opposite.Linked = !c.Linked; have[opposite] {
			m.LinkConflicts = append(m.LinkConflicts,
				LinkConflict{c.Source, c.Target, wordAt(c.Source, c.SourceWord), wordAt(c.Target, c.TargetWord), opposite.Linked})
		}
		if !have[c] && (!have[opposite] || prefer == Theirs) {
			taken = append(taken, c)
		}
	}
	m.Links = len(taken)
	return taken
}

func wordAt(sentence string, s store.Span) string {
	if s.Start < 0 || s.Start > s.End || s.End > len(sentence) {
		return ""
	}
	return sentence[s.Start:s.End]
}
