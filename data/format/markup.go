package format

import (
	"encoding/xml"
	"io"
	"maps"
	"regexp"
	"strings"

	"iikae/data/message"
)

const xmlSpace = " \t\r\n"

// rootName gives the name of a decoded document's first element, if it is XML.
func rootName(d *document) string {
	for rest := d.data; ; {
		var found bool
		rest, found = strings.CutPrefix(strings.TrimLeft(rest, xmlSpace), "<")
		if !found {
			return ""
		}
		switch {
		case strings.HasPrefix(rest, "?"):
			_, rest, _ = strings.Cut(rest, "?>")
		case strings.HasPrefix(rest, "!--"):
			_, rest, _ = strings.Cut(rest, "-->")
		default:
			rest = strings.TrimLeft(strings.TrimPrefix(rest, "!DOCTYPE"), xmlSpace) // which names the root
			name := rest[:max(strings.IndexAny(rest, xmlSpace+"[/>"), 0)]
			return name[strings.IndexByte(name, ':')+1:]
		}
	}
}

// scanMarkup is scanXML for a decoded document as translation tools write it.
func (d *document) scanMarkup(visit func(*node) error, units ...string) error {
	entities, err := d.entities()
	if err != nil {
		return err
	}
	text := d.data
	if strings.HasPrefix(strings.TrimLeft(text, xmlSpace), "<?xml") { // encoding/xml refuses version 1.1
		if end := strings.Index(text, "?>"); end >= 0 {
			text = strings.Repeat("\n", strings.Count(text[:end], "\n")) + text[end+len("?>"):]
		}
	}
	var whole io.Reader = strings.NewReader(text)
	if d.rest != nil {
		whole = io.MultiReader(whole, d.rest)
	}
	return d.scanXML(whole, entities, visit, units...)
}

var (
	entityDeclaration = regexp.MustCompile(`<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')`)
	entityReference   = regexp.MustCompile(`&#?[\w.-]+;`)
)

const (
	maxEntity   = 1000    // bytes in one entity, expanded
	maxExpanded = 8 << 20 // bytes that entities may add, beyond the file's own size
)

// entities gives HTML's named characters and the document's own internal
// entities. External ones stay undefined, so that using one is an error.
func (d *document) entities() (map[string]string, error) {
	if !strings.Contains(d.data, "<!ENTITY") {
		return xml.HTMLEntity, nil
	}
	entities := maps.Clone(xml.HTMLEntity)
	maps.Copy(entities, map[string]string{"amp": "&", "lt": "<", "gt": ">", "quot": `"`, "apos": "'"})
	tooLarge := func(offset int) error {
		cause := message.New("its XML entities expand past the limit of %d bytes each, or 8 MiB more than the file",
			maxEntity)
		remedy := message.New("remove the ENTITY declarations, or %s", remedyExport)
		return d.failWith(lineAt(d.data, offset), cause, remedy)
	}
	for _, m := range entityDeclaration.FindAllStringSubmatch(d.data, sampleSize) {
		value := m[2] + m[3]
		if len(value) <= maxEntity {
			value = entityReference.ReplaceAllStringFunc(value, func(reference string) string {
				name := reference[1 : len(reference)-1]
				if text, known := entities[name]; known {
					return text
				} else if name[0] == '#' {
					return string(referenced(name))
				}
				return reference
			})
		}
		entities[m[1]] = value
		if len(value) > maxEntity {
			return nil, tooLarge(strings.Index(d.data, m[0]))
		}
	}
	added := 0
	for after := range strings.SplitSeq(d.data, "&") {
		name, _, _ := strings.Cut(after, ";")
		added += len(entities[name])
		if added > len(d.data)+maxExpanded {
			return nil, tooLarge(-1)
		}
	}
	return entities, nil
}
