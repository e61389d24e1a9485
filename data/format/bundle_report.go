package format

import (
	"slices"
	"strings"

	"iikae/data/message"
)

// BundleReport sums up the files of a folder or an archive.
type BundleReport struct {
	Kind    BundleKind // empty for files that were named one by one
	Files   int        // that were read
	Formats []Format   // of those
	Skipped []SkippedFiles
	Refused int      // files that are damaged, or need a flag
	Errors  []*Error // of the first few of those
}

// SkippedFiles counts the files that had nothing to give, for one reason.
type SkippedFiles struct {
	Reason SkipReason
	Count  int
	Names  []string // the first few
}

const (
	namesPerSkip    = 3
	errorsPerBundle = 10
)

// NewSummary starts the report of many files, for AddFile to fill.
func NewSummary() Report { return Report{Bundle: &BundleReport{}} }

// Message reads like "folder, 480 files (PO, TMX)".
func (b *BundleReport) Message() message.Message {
	titles := make([]message.Message, len(b.Formats))
	for i, f := range b.Formats {
		titles[i] = f.title()
	}
	files := message.Plural("%d files (%s)", "%d file (%s)", message.Count(b.Files), message.Join(", ", titles...))
	if b.Kind == "" {
		return files
	}
	return message.Join(", ", message.New(b.Kind), files)
}

// Notes says which files were left out, a message for each reason.
func (b *BundleReport) Notes() (notes []message.Message) {
	for _, e := range b.Errors {
		notes = append(notes, message.New("not read: %s", e.Message()))
	}
	if more := b.Refused - len(b.Errors); more > 0 {
		notes = append(notes, message.Plural("%d more files not read", "%d more file not read", more))
	}
	for _, s := range b.Skipped {
		names := strings.Join(s.Names, ", ")
		if s.Count > len(s.Names) {
			names += ", ..."
		}
		notes = append(notes,
			message.Plural("%d files skipped: %s (%s)", "%d file skipped: %s (%s)",
				message.Count(s.Count), s.Reason, names))
	}
	return notes
}

// Notes says what was left out: files, then rows.
func (r Report) Notes() (notes []message.Message) {
	if r.Bundle != nil {
		notes = r.Bundle.Notes()
	}
	for _, s := range r.Skipped {
		notes = append(notes, s.Message())
	}
	return notes
}

// leaveOut counts a file that was refused, and returns any other error.
func (b *BundleReport) leaveOut(err error) error {
	e, refused := err.(*Error) //nolint:errorlint // a wrapped refusal is of the whole bundle
	switch {
	case !refused:
		return err
	case e.Skip != "":
		b.Skip(e.Skip, e.File)
	default:
		b.Refused++
		if len(b.Errors) < errorsPerBundle {
			b.Errors = append(b.Errors, e)
		}
	}
	return nil
}

// Skip counts a file that had nothing to give.
func (b *BundleReport) Skip(reason SkipReason, name string) {
	i := slices.IndexFunc(b.Skipped, func(s SkippedFiles) bool { return s.Reason == reason })
	if i < 0 {
		i = len(b.Skipped)
		b.Skipped = append(b.Skipped, SkippedFiles{Reason: reason})
	}
	s := &b.Skipped[i]
	s.Count++
	if len(s.Names) < namesPerSkip {
		s.Names = append(s.Names, name)
	}
}

func (b *BundleReport) merge(other *BundleReport) {
	b.Files += other.Files
	for _, f := range other.Formats {
		if !slices.Contains(b.Formats, f) {
			b.Formats = append(b.Formats, f)
		}
	}
	b.Refused += other.Refused
	b.Errors = append(b.Errors, other.Errors[:min(len(other.Errors), errorsPerBundle-len(b.Errors))]...)
	for _, s := range other.Skipped {
		for i := range s.Count {
			b.Skip(s.Reason, s.Names[min(i, len(s.Names)-1)])
		}
	}
}

// AddFile takes in the report of one file that was read.
func (r *Report) AddFile(name string, one Report) {
	files := one.Bundle
	if files == nil {
		files = &BundleReport{Files: 1, Formats: []Format{one.Format}}
	}
	if one.Format == Parallel {
		files.Files++
	}
	r.Bundle.merge(files)
	r.addCounts(one)
	for _, skip := range one.Skipped {
		i := slices.IndexFunc(r.Skipped, func(s Skip) bool { return s.Reason == skip.Reason })
		if i < 0 {
			skip.File = name
			skip.Files = 1
			r.Skipped = append(r.Skipped, skip)
			continue
		}
		r.Skipped[i].Count += skip.Count
		if r.Skipped[i].File != name {
			r.Skipped[i].File = name
			r.Skipped[i].Files++
		}
	}
}
