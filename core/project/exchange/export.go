package exchange

import (
	"io"
	"os"
	"strconv"

	"iikae/core/project/build"
	"iikae/core/project/internal/distinct"
	"iikae/core/project/review"
	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

// Only narrows an export to one kind of pair.
type Only string

// The choices. Without one, an export has the corpus and then the accepted pairs.
const (
	OnlyOriginal Only = "original"
	OnlyAccepted Only = "accepted"
	OnlyRejected Only = "rejected"
)

// Onlys lists every choice.
func Onlys() []Only { return []Only{OnlyOriginal, OnlyAccepted, OnlyRejected} }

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
}

var detailColumns = []string{"status", "id", "original", "rule", "origin", "tier", "confidence", "decided"}

// Export writes to w, by default as TSV.
func (s *Service) Export(w io.Writer, o ExportOptions) (Exported, error) {
	table, err := s.exportTable(o)
	if err != nil {
		return Exported{}, err
	}
	warnings, err := format.Write(w, format.Format(o.Format), table)
	return Exported{Rows: len(table.Rows), Warnings: warnings}, err
}

// ExportFile writes a file, or two parallel ones, whole or not at all.
// If it would overwrite one unasked, the error is fs.ErrExist.
func (s *Service) ExportFile(path string, o ExportOptions) (Exported, error) {
	table, err := s.exportTable(o)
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
	warnings, err := to.Write(table, o.Overwrite)
	return Exported{len(table.Rows), warnings, to.Paths}, err
}

func overwritesProject(path string) error {
	return message.Errorf("%s is the project itself; export to another name", path)
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

func (s *Service) exportTable(o ExportOptions) (format.Table, error) {
	g, err := s.builder.Current()
	if err != nil {
		return format.Table{}, err
	}
	table := format.Table{Source: format.Language(g.Source), Target: format.Language(g.Target)}
	add := func(pair store.Pair, details ...string) {
		row := format.Row{Pair: format.Pair(pair)}
		if o.Details {
			row.Extra = append(details, make([]string, len(detailColumns)-len(details))...)
		}
		table.Rows = append(table.Rows, row)
	}
	if o.Details {
		table.Extra = detailColumns
	}
	if o.Only == "" || o.Only == OnlyOriginal {
		pairs, err := g.Texts.Load(build.Background())
		if err != nil {
			return table, err
		}
		for _, pair := range pairs {
			add(pair, string(OnlyOriginal))
		}
	}
	if o.Only == OnlyOriginal {
		return table, nil
	}
	status := review.Accepted
	if o.Only == OnlyRejected {
		status = review.Rejected
	}
	decided, err := s.file.Candidates(store.Query{Status: status})
	for _, c := range decided {
		confidence := strconv.FormatFloat(c.Confidence, 'f', 3, 64)
		add(store.Pair{Source: c.Paraphrase, Target: c.Translation}, string(c.Status), c.ID.String(), c.Original,
			c.RuleText, c.Origin, c.Tier, confidence, string(c.Manner))
	}
	// An accepted pair may since have been added as part of a corpus.
	table.Rows = distinct.By(table.Rows, func(r format.Row) format.Pair { return r.Pair })
	return table, err
}
