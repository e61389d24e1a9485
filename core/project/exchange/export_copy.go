package exchange

import (
	"io"
	"os"
	"path/filepath"
	"slices"

	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

// Copied says what was written into the copy of a source.
type Copied struct {
	Files              int
	Corrected, Dropped int // entries
	Warnings           []message.Message
}

// Copyable is a source whose files the project keeps whole.
type Copyable struct {
	Name string
	// Extension suits a copy of it. That of a folder or an archive is a folder, and has none.
	Extension string
}

// Copyable lists the sources that Copy and CopyTo take.
func (s *Service) Copyable() (copyable []Copyable, err error) {
	added, err := s.file.Sources()
	if err != nil {
		return nil, err
	}
	for _, src := range added {
		files, err := s.keptFiles(src, false)
		switch {
		case err != nil:
			return nil, err
		case len(files) == 0:
		case isBundle(files):
			copyable = append(copyable, Copyable{Name: src.Name})
		default:
			copyable = append(copyable, Copyable{src.Name, filepath.Ext(format.Uncompressed(src.Name))})
		}
	}
	return copyable, nil
}

// A copying is a source that is ready to be copied.
type copying struct {
	format.Copier
	source store.Source
	files  []format.Kept
	added  []store.Source
}

// Copy writes an added TMX, XLIFF or PO file to w, with its corrections and otherwise as it came.
func (s *Service) Copy(w io.Writer, name string) (Copied, error) {
	c, err := s.prepareCopy(name)
	if err != nil {
		return Copied{}, err
	}
	if isBundle(c.files) {
		return Copied{}, message.Errorf("%s holds several files; name a folder for their copies with -o", name)
	}
	err = c.WriteCopy(w, c.files[0])
	return c.result(), err
}

// CopyTo is Copy to a file or, for a folder or an archive, into a folder. It never writes
// over what was added. If it would overwrite another file unasked, the error is fs.ErrExist.
func (s *Service) CopyTo(path, name string, overwrite bool) (Copied, error) {
	c, err := s.prepareCopy(name)
	if err != nil {
		return Copied{}, err
	}
	paths, err := c.paths(path)
	if err != nil {
		return Copied{}, err
	}
	for _, path := range paths {
		if sameFile(path, s.file.Path()) {
			return Copied{}, overwritesProject(path)
		}
		if err := c.spareOriginals(path); err != nil {
			return Copied{}, err
		}
	}
	if err := c.WriteCopies(c.files, paths, overwrite); err != nil {
		return Copied{}, err
	}
	return c.result(), nil
}

func (s *Service) prepareCopy(name string) (*copying, error) {
	added, err := s.file.Sources()
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(added, func(src store.Source) bool { return src.Name == name })
	if i < 0 {
		i = slices.IndexFunc(added, func(src store.Source) bool { return src.Name == filepath.Base(name) })
	}
	if i < 0 {
		return nil, message.Errorf("%s: %v; the project has: %s", name, store.ErrNoSource, namesOf(added))
	}
	c := &copying{source: added[i], added: added}
	c.files, err = s.keptFiles(c.source, true)
	if err != nil {
		return nil, err
	}
	if len(c.files) == 0 {
		return nil, s.whyNoCopy(c.source.Name)
	}
	header, err := s.file.Header()
	if err != nil {
		return nil, err
	}
	c.Source, c.Target = format.Language(header.Source), format.Language(header.Target)
	c.Time = s.file.Now()
	c.Corrections, err = s.corrections()
	return c, err
}

func (s *Service) whyNoCopy(name string) error {
	names, err := s.file.PairsOnly()
	switch {
	case err != nil:
		return err
	case slices.Contains(names, name):
		return message.Errorf("%s", pairsOnly(name))
	}
	return message.Errorf("the project keeps no TMX, XLIFF or PO file under the name %s; "+
		"export without %s to write its pairs", name, message.Flag("copy-of"))
}

func isBundle(files []format.Kept) bool { return files[0].Name != "" }

// paths names each copy as its file was named, without the extension of a compression.
func (c *copying) paths(out string) (paths []string, err error) {
	if !isBundle(c.files) {
		return []string{out}, nil
	}
	taken := map[string]bool{}
	for _, k := range c.files {
		name := filepath.FromSlash(format.Uncompressed(k.Name))
		if taken[name] || !filepath.IsLocal(name) {
			return nil, message.Errorf("%s cannot be written under its own name; add that file on its own", k.Name)
		}
		taken[name] = true
		paths = append(paths, filepath.Join(out, name))
	}
	return paths, nil
}

// spareOriginals refuses the path of any added file, and one in the folder that is being copied.
func (c *copying) spareOriginals(path string) error {
	_, err := os.Stat(path)
	exists := err == nil
	for _, src := range c.added {
		if (src.ID == c.source.ID || exists) && isWithin(path, src.Path) {
			return message.Errorf("%s is where %s was added from, and a copy never goes there; choose another name",
				path, src.Name)
		}
	}
	return nil
}

func (c *copying) result() Copied { return Copied{len(c.files), c.Corrected, c.Dropped, c.Warnings()} }
