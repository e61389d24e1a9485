package exchange

import (
	"io"
	"os"

	"iikae/data/format"
	"iikae/data/message"
)

// Only narrows an export to one kind of pair.
type Only string

// The choices. Without one, an export has the corpus and then the accepted pairs.
const (
	OnlyOriginal Only = "original"
	OnlyAccepted Only = "accepted"
	OnlyRejected Only = "rejected"
	OnlyChanged  Only = "changed" // the pairs that were edited or dropped, each beside its text before
)

// Onlys lists every choice.
func Onlys() []Only { return []Only{OnlyOriginal, OnlyAccepted, OnlyRejected, OnlyChanged} }

// ExportFormat is a format that pairs can be written in.
type ExportFormat struct {
	Name      string // as ExportOptions.Format takes it
	Extension string // with its dot; empty for two files, which end in their languages
	Title     message.Message
}

// ExportFormats lists every format, the default first.
func ExportFormats() (list []ExportFormat) {
	for _, w := range format.Writables() {
		list = append(list, ExportFormat{string(w.Format), w.Extension, w.Title})
	}
	return list
}

// ExportOptions say what to export.
type ExportOptions struct {
	Format    string // an ExportFormat's name; if empty, the file's extension picks it
	Only      Only
	Details   bool // add a header, and columns that say where each pair came from
	Overwrite bool
}

// Exported says what was written.
type Exported struct {
	Rows     int
	Warnings []message.Message
	Files    []string
	// Outdated is how many accepted paraphrases were held out; see curation.Outdated.
	Outdated int
}

// Export writes to w, by default as TSV.
func (s *Service) Export(w io.Writer, o ExportOptions) (Exported, error) {
	table, outdated, err := s.exportTable(o)
	if err != nil {
		return Exported{}, err
	}
	lacking, err := s.addKept(&table, format.Format(o.Format), o.Only)
	if err != nil {
		return Exported{}, err
	}
	warnings, err := format.Write(w, format.Format(o.Format), table)
	return Exported{Rows: len(table.Rows), Warnings: append(warnings, lacking...), Outdated: outdated}, err
}

// ExportFile writes a file, or two parallel ones, whole or not at all.
// If it would overwrite one unasked, the error is fs.ErrExist.
func (s *Service) ExportFile(path string, o ExportOptions) (Exported, error) {
	table, outdated, err := s.exportTable(o)
	if err != nil {
		return Exported{}, err
	}
	to, err := table.Destination(path, format.Format(o.Format))
	for _, path := range to.Paths {
		if sameFile(path, s.file.Path()) {
			return Exported{}, overwritesProject(path)
		}
	}
	if err != nil {
		return Exported{}, err
	}
	lacking, err := s.addKept(&table, to.Format, o.Only)
	if err != nil {
		return Exported{}, err
	}
	warnings, err := to.Write(table, o.Overwrite)
	return Exported{len(table.Rows), append(warnings, lacking...), to.Paths, outdated}, err
}

func overwritesProject(path string) error {
	return message.Errorf("%s is the project itself; export to another name", path)
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
