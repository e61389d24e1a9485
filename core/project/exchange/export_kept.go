package exchange

import (
	"path/filepath"
	"strings"

	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

func (s *Service) keptFiles(src store.Source, withContent bool) ([]format.Kept, error) {
	stored, err := s.file.KeptFiles(src, withContent)
	files := make([]format.Kept, len(stored))
	for i, k := range stored {
		files[i] = format.Kept{
			Name: k.Member, Format: format.Format(k.Format), Encoding: format.Encoding(k.Encoding),
			Extras: format.Extras(k.Extras), Packed: k.Content,
		}
	}
	return files, err
}

func (s *Service) corrections() (format.Corrections, error) {
	standing, err := s.file.Overlay()
	corrections := make(format.Corrections, len(standing))
	for original, c := range standing {
		corrections[format.Pair(original)] = format.Correction{Pair: format.Pair(c.Pair), Dropped: c.Dropped}
	}
	return corrections, err
}

// addKept gives a table the files that its rows came from. The warnings name those that the project lacks.
func (s *Service) addKept(table *format.Table, f format.Format, only Only) (warnings []message.Message, err error) {
	added, err := s.file.Sources()
	if err != nil {
		return nil, err
	}
	for _, src := range added {
		files, err := s.keptFiles(src, f == format.TMX)
		if err != nil {
			return nil, err
		}
		table.Kept = append(table.Kept, files...)
	}
	table.Time = s.file.Now()
	table.Whole = only == "" || only == OnlyOriginal
	table.Corrections, err = s.corrections()
	if err != nil {
		return nil, err
	}
	for original, c := range table.Corrections {
		if c.Dropped && only == OnlyChanged { // which lists them
			table.Corrections[original] = format.Correction{Pair: c.Pair}
		}
	}
	names, err := s.file.PairsOnly()
	for _, name := range names {
		warnings = append(warnings, pairsOnly(name))
	}
	return warnings, err
}

func pairsOnly(name string) message.Message {
	return message.New("%s was added by an earlier iikae, which kept its pairs but not its tags, ids, notes and "+
		"other details; add the file again to have them", name)
}

// isWithin reports a path that is a file or folder, or lies inside it, by whatever links.
func isWithin(path, outer string) bool {
	path, err := filepath.Abs(path)
	if err != nil || outer == "" {
		return false
	}
	for !sameFile(path, outer) {
		if resolved, err := filepath.EvalSymlinks(path); err == nil {
			path = resolved
		}
		if path == filepath.Dir(path) {
			return false
		}
		path = filepath.Dir(path)
	}
	return true
}

func namesOf(added []store.Source) string {
	names := make([]string, len(added))
	for i, src := range added {
		names[i] = src.Name
	}
	return strings.Join(names, ", ")
}
