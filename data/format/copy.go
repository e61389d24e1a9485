package format

import (
	"io"
	"os"
	"path/filepath"
	"time"

	"iikae/data/message"
)

// A Copier writes corrections into copies of kept files, and counts what it did.
type Copier struct {
	Source, Target Language
	Corrections    Corrections
	Time           time.Time // that corrected units of TMX are dated with

	Corrected, Dropped int // entries

	unconfirmed int // of the dropped entries, those that stay in the file
	originals   int // corrections of a msgid or a source, which are not written
	unencodable int
}

// Copy gives a file's bytes, which differ only in the entries that were corrected or dropped.
func (c *Copier) Copy(k Kept) ([]byte, error) {
	d, err := k.open()
	if err != nil {
		return nil, err
	}
	var edits []edit
	switch k.Format {
	case PO:
		edits, err = c.editPO(d)
	case XLIFF:
		edits, err = c.editXLIFF(d)
	default:
		edits, err = c.editTMX(d)
	}
	if err != nil {
		return nil, err
	}
	unpacked, err := k.unpacked()
	if err != nil {
		return nil, err
	}
	file, err := io.ReadAll(unpacked)
	if err != nil {
		return nil, errKeptDamaged
	}
	return k.Encoding.edited(file, edits)
}

func (c *Copier) editTMX(d *document) (edits []edit, err error) {
	err = d.scanMemory(c.Source, c.Target, c.Corrections.has, func(u memoryUnit, isCorrected bool) {
		switch now := c.Corrections[u.Pair]; {
		case !isCorrected:
		case now.Dropped:
			c.Dropped++
			edits = append(edits, edit{u.tu.start, u.tu.end, ""})
		default:
			c.Corrected++
			edits = append(edits, edit{u.tu.start, u.tu.end, u.corrected(now.Pair, c.Time, nil)})
		}
	})
	return edits, err
}

// A revision is what to do with an entry of a bilingual file.
type revision struct {
	match
	dropped     bool
	translation string // empty if it stays
}

// revise leaves the original alone: it is the key by which a program or a document finds its translation.
func (c *Copier) revise(u unit) revision {
	m, isCorrected := u.match(c.Source, c.Target, c.Corrections.has)
	now := c.Corrections[m.Pair]
	r := revision{match: m, dropped: now.Dropped}
	if now.Dropped {
		c.Dropped++
		c.unconfirmed++
	}
	if !isCorrected || now.Dropped {
		return r
	}
	if m.textOf(0, now.Pair) != m.textOf(0, m.Pair) {
		c.originals++
	}
	if text := m.textOf(1, now.Pair); text != m.textOf(1, m.Pair) {
		r.translation = text
	}
	return r
}

// Warnings say which corrections the copies do not have as they were made.
func (c *Copier) Warnings() (warnings []message.Message) {
	if c.unconfirmed > 0 {
		warnings = append(warnings, message.Plural("%d dropped pairs stay in the copy, marked fuzzy or unconfirmed",
			"%d dropped pair stays in the copy, marked fuzzy or unconfirmed", message.Count(c.unconfirmed)))
	}
	if c.originals > 0 {
		count := message.Plural("%d corrections of a msgid or source were not written",
			"%d correction of a msgid or source was not written", message.Count(c.originals))
		warnings = append(warnings, message.New("%s, as that text belongs to the program or document; "+
			"see `iikae export --only changed`", count))
	}
	if c.unencodable > 0 {
		count := message.Plural("%d corrections were not written", "%d correction was not written",
			message.Count(c.unencodable))
		warnings = append(warnings, message.New("%s, as the file's encoding lacks a character; "+
			"convert it with `msgconv -t UTF-8` and add it again", count))
	}
	return warnings
}

// WriteCopies writes each file to its path, all of them or none, and makes the folders that they need.
// Without overwrite, an existing file gives an error that is fs.ErrExist.
func (c *Copier) WriteCopies(files []Kept, paths []string, overwrite bool) error {
	outputs := make([]output, len(files))
	for i, k := range files {
		if k.Name != "" {
			if err := os.MkdirAll(filepath.Dir(paths[i]), 0o777); err != nil {
				return message.Errorf("cannot write %s: %v", paths[i], err)
			}
		}
		outputs[i] = output{paths[i], func(w io.Writer) error { return c.WriteCopy(w, k) }}
	}
	return writeAtomic(overwrite, outputs...)
}

// WriteCopy writes what Copy gives.
func (c *Copier) WriteCopy(w io.Writer, k Kept) error {
	content, err := c.Copy(k)
	if err == nil {
		_, err = w.Write(content)
	}
	return err
}
