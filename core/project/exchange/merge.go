package exchange

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"iikae/core/project/build"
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

// incoming is what the other side has decided.
type incoming struct {
	decisions   []store.Candidate
	corrections []store.LinkCorrection
	unmarked    int
	problems    []Problem
}

// Merge brings in the decisions and corrected links of another project, or the
// marks in a file that ExportQueue wrote, as one step that one Undo reverses.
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
	seen, err := s.file.LastDecision()
	if err != nil {
		return Merged{}, err
	}
	statuses, err := s.file.Statuses()
	if err != nil {
		return Merged{}, err
	}
	corrections, err := s.file.LinkCorrections()
	if err != nil {
		return Merged{}, err
	}
	m := Merged{Unmarked: theirs.unmarked, Problems: theirs.problems}
	decisions := m.takeDecisions(statuses, theirs.decisions, o.Prefer)
	links := m.takeLinks(corrections, theirs.corrections, o.Prefer)
	if o.DryRun {
		return m, nil
	}
	if err := s.file.Merge(ctx, seen, decisions, links); err != nil {
		return Merged{}, err
	}
	return m, nil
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
	if o.decisions, err = other.Standing(); err != nil {
		return o, err
	}
	for _, d := range o.decisions {
		if !d.Status.Decided() || d.ID != (store.Pair{Source: d.Paraphrase, Target: d.Translation}).ID() {
			return o, message.Errorf("%s: %v", path, store.ErrDamaged)
		}
	}
	o.corrections, err = other.LinkCorrections()
	return o, err
}

func describeLanguages(l store.Languages) message.Message {
	if l.Tokenized {
		return message.New("%s to %s, tokenized", l.Source, l.Target)
	}
	return message.New("%s to %s", l.Source, l.Target)
}

// takeDecisions chooses among theirs. A rejection and an edit agree: both keep
// the proposal out of the corpus.
func (m *Merged) takeDecisions(
	ours map[store.ID]review.Status, theirs []store.Candidate, prefer Side,
) (taken []store.Candidate) {
	counts := map[review.Status]int{}
	for _, d := range theirs {
		if status, decided := ours[d.ID]; decided {
			if (status == review.Accepted) == (d.Status == review.Accepted) {
				m.Agreed++
				continue
			}
			conflict := Conflict{d.ID, d.Original, d.Paraphrase, d.Translation, status, d.Status}
			m.Conflicts = append(m.Conflicts, conflict)
			if prefer != Theirs {
				continue
			}
		}
		d.Manner = review.ByMerge
		taken = append(taken, d)
		counts[d.Status]++
	}
	m.Accepted = counts[review.Accepted]
	m.Rejected = counts[review.Rejected]
	m.Edited = counts[review.Edited]
	return taken
}

func (m *Merged) takeLinks(ours, theirs []store.LinkCorrection, prefer Side) (taken []store.LinkCorrection) {
	have := make(map[store.LinkCorrection]bool, len(ours))
	for _, c := range ours {
		have[c] = true
	}
	for _, c := range theirs {
		opposite := c
		opposite.Linked = !c.Linked
		if have[opposite] {
			m.LinkConflicts = append(m.LinkConflicts, LinkConflict{
				Source:     c.Source,
				Target:     c.Target,
				SourceWord: wordAt(c.Source, c.SourceWord),
				TargetWord: wordAt(c.Target, c.TargetWord),
				Ours:       opposite.Linked,
			})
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
