package format

import (
	"bufio"
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"slices"
	"strings"

	"iikae/data/message"
)

// characterType starts the type of an empty placeholder that stands for a
// character that XML forbids: x-char-001B.
const characterType = "x-char-"

// A memoryWriter writes a table as TMX: first the units of its memories, then the rows that remain.
type memoryWriter struct {
	Table
	out         *bufio.Writer
	head        memoryHead
	tags        [2]string      // of the two languages, as the first memory writes them
	corpusRows  map[Pair]int   // by their pair
	paraphrases map[Pair][]int // by their original
	units       []string       // of the rows that wait until the memories are written
	written     []bool
	firstFile   map[[16]byte]int // that had a unit, by its hash; nil with one memory
}

// writeTMX writes TMX 1.4b, or the version of the first memory, with the details as properties.
func writeTMX(w io.Writer, t Table) ([]message.Message, error) {
	t.Source, t.Target = t.languagesWithScript()
	m := &memoryWriter{
		Table: t, out: bufio.NewWriter(w), corpusRows: map[Pair]int{}, paraphrases: map[Pair][]int{},
		units: make([]string, len(t.Rows)), written: make([]bool, len(t.Rows)),
	}
	for i, r := range t.Rows {
		if r.Paraphrase != nil {
			m.paraphrases[r.Paraphrase.Of] = append(m.paraphrases[r.Paraphrase.Of], i)
		} else if len(t.Kept) > 0 {
			m.corpusRows[r.Pair] = i
		}
	}
	isMemory := func(k Kept) bool { return k.Format == TMX }
	memories := slices.DeleteFunc(slices.Clone(t.Kept), func(k Kept) bool { return !isMemory(k) })
	others := slices.DeleteFunc(slices.Clone(t.Kept), isMemory)
	warnings, err := m.writeHead(memories)
	if err != nil {
		return nil, err
	}
	for i, k := range slices.Concat(memories, others) {
		if err := m.takeUnits(i, k); err != nil {
			return nil, err
		}
	}
	for i, r := range t.Rows {
		if !m.written[i] {
			fmt.Fprint(m.out, "\n", cmp.Or(m.units[i], m.plainUnit(r)))
		}
	}
	fmt.Fprintln(m.out, "\n</body>\n</tmx>")
	return warnings, m.out.Flush()
}

// languagesWithScript tells Traditional Chinese by the rows, since other tools take zh for Simplified.
func (t Table) languagesWithScript() (source, target Language) {
	var sources, targets []string
	for i := 0; i < len(t.Rows); i += 1 + len(t.Rows)/sampleSize {
		sources = append(sources, t.Rows[i].Source)
		targets = append(targets, t.Rows[i].Target)
	}
	return withScript(t.Source, sources), withScript(t.Target, targets)
}

func (m *memoryWriter) knows(p Pair) bool {
	_, isRow := m.corpusRows[p]
	return isRow || m.paraphrases[p] != nil || m.Corrections.has(p)
}

// takeUnits goes through one file. A whole memory is written at once, and any other unit waits for its row.
func (m *memoryWriter) takeUnits(file int, k Kept) error {
	isWhole := m.Whole && k.Format == TMX
	d, err := m.openAsMemory(k)
	if err != nil {
		return err
	}
	entities, err := d.entities()
	if err != nil {
		return err
	}
	var previous *node
	return d.scanMemory(m.Source, m.Target, m.knows, func(u memoryUnit, hasPair bool) {
		finish := func(text string) string { return m.withPrefixes(d.portable(text, entities), u.tu) }
		gap := gapBefore(u, previous)
		previous = u.tu
		text, row := d.tape.outer(u.tu), -1
		if hasPair {
			text, row = m.revise(u, finish)
		}
		switch {
		case isWhole && text != "" && !m.cameBefore(file, d.tape.outer(u.tu)):
			fmt.Fprint(m.out, d.portable(gap, entities), finish(text))
			if row >= 0 {
				m.written[row] = true
			}
		case row >= 0 && !m.written[row] && m.units[row] == "":
			m.units[row] = strings.Clone(finish(text))
		}
	})
}

// gapBefore gives the white space and comments between a unit and the one before.
func gapBefore(u memoryUnit, previous *node) string {
	body := u.tu.parent
	switch {
	case previous != nil && previous.parent == body:
		return u.tape.text(previous.end, u.tu.start)
	case previous == nil && body != nil && body.name == "body":
		return u.tape.text(body.inner, u.tu.start)
	}
	return "\n"
}

// revise gives a unit as it is now, which is nothing if it was dropped, and its row or -1.
// It also makes the units of its paraphrases.
func (m *memoryWriter) revise(u memoryUnit, finish func(string) string) (text string, row int) {
	now, isCorrected := m.Corrections[u.Pair]
	if !isCorrected {
		now.Pair = u.Pair
	}
	if m.tags[0] == "" && m.head.header != "" {
		m.noteTags(u)
	}
	for _, i := range m.paraphrases[now.Pair] {
		if m.units[i] == "" {
			m.units[i] = finish(u.paraphrased(m.Rows[i], m.Time, m.details(m.Rows[i])))
		}
	}
	row, isRow := m.corpusRows[now.Pair]
	switch {
	case now.Dropped, !isRow && !m.Whole:
		return "", -1
	case !isRow:
		return u.untouched(nil), -1
	case now.Pair != u.Pair:
		return u.corrected(now.Pair, m.Time, m.details(m.Rows[row])), row
	}
	return u.untouched(m.details(m.Rows[row])), row
}

func (m *memoryWriter) noteTags(u memoryUnit) {
	tuvs := u.tu.all("tuv")
	source, target := tuvs[u.variants[0]].attr("lang"), tuvs[u.variants[1]].attr("lang")
	names := func(tag string, l Language) bool { return taggedLanguage(tag).Primary() == l.Primary() }
	if names(source, m.Source) && names(target, m.Target) {
		m.tags = [2]string{source, target}
	}
}

// cameBefore reports a unit that an earlier memory has too, as two versions of one memory do.
func (m *memoryWriter) cameBefore(file int, unit string) bool {
	if m.firstFile == nil {
		return false
	}
	sum := sha256.Sum256([]byte(unit))
	key := [16]byte(sum[:16])
	if _, seen := m.firstFile[key]; !seen {
		m.firstFile[key] = file
	}
	return m.firstFile[key] != file
}

func (m *memoryWriter) details(r Row) (properties []property) {
	for i, detail := range m.cells(r)[2:] {
		if detail != "" {
			properties = append(properties, property{"x-" + m.Extra[i], detail})
		}
	}
	return properties
}

func (m *memoryWriter) plainUnit(r Row) string {
	var details []string
	for _, p := range m.details(r) {
		details = append(details, p.String())
	}
	return newUnit("", details, m.languageTags(), [2]string{escapeTMX(r.Source), escapeTMX(r.Target)})
}

func (m *memoryWriter) languageTags() [2]string {
	return [2]string{
		cmp.Or(m.tags[0], string(m.Source), string(Undetermined)),
		cmp.Or(m.tags[1], string(m.Target), string(Undetermined)),
	}
}

// newUnit takes its notes, properties and segments as XML.
func newUnit(id string, annotations []string, languages, segments [2]string) string {
	lines := append([]string{withAttribute("<tu>", "tuid", id)}, annotations...)
	for i, language := range languages {
		lines = append(lines, `<tuv xml:lang="`+plainXML(language)+`"><seg>`+segments[i]+"</seg></tuv>")
	}
	return strings.Join(lines, "\n  ") + "\n</tu>"
}
