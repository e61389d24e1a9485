package format

import (
	"encoding/xml"
	"maps"
	"regexp"
	"strconv"
	"strings"

	"iikae/data/message"
)

// rootName gives the name of a decoded document's first element, if it is XML.
func rootName(d *document) string {
	for rest := d.data; ; {
		var found bool
		rest, found = strings.CutPrefix(strings.TrimLeft(rest, " \t\n"), "<")
		if !found {
			return ""
		}
		switch {
		case strings.HasPrefix(rest, "?"):
			_, rest, _ = strings.Cut(rest, "?>")
		case strings.HasPrefix(rest, "!--"):
			_, rest, _ = strings.Cut(rest, "-->")
		default:
			rest = strings.TrimLeft(strings.TrimPrefix(rest, "!DOCTYPE"), " \t\n") // which names the root
			name := rest[:max(strings.IndexAny(rest, " \t\n[/>"), 0)]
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
	if strings.HasPrefix(strings.TrimLeft(text, " \t\n"), "<?xml") { // encoding/xml refuses version 1.1
		if end := strings.Index(text, "?>"); end >= 0 {
			text = strings.Repeat("\n", strings.Count(text[:end], "\n")) + text[end+len("?>"):]
		}
	}
	return d.scanXML(strings.NewReader(encodeControls(text)), entities, visit, units...)
}

// Tools write control characters although XML forbids them. They pass the
// parser as the 32 noncharacters, which Unicode keeps for such internal use.
const firstNoncharacter = 0xFDD0

var controlReference = regexp.MustCompile(`&#(?:x0*1?[0-9A-Fa-f]|0*(?:[12]?[0-9]|3[01]));`)

func encodeControls(text string) string {
	hide := func(r rune) rune {
		if r < ' ' && forbiddenInXML(r) {
			return firstNoncharacter + r
		}
		return r
	}
	if strings.Contains(text, "&#") {
		text = controlReference.ReplaceAllStringFunc(text, func(reference string) string {
			if r := referenced(reference[1 : len(reference)-1]); forbiddenInXML(r) {
				return string(hide(r))
			}
			return reference
		})
	}
	return strings.Map(hide, text)
}

func decodeControls(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == firstNoncharacter:
			return -1 // NUL
		case r > firstNoncharacter && r < firstNoncharacter+' ':
			return r - firstNoncharacter
		}
		return r
	}, text)
}

// referenced reads the name in a character reference: #10 or #xA.
func referenced(name string) rune {
	digits, base := name[1:], 10
	if hex, found := strings.CutPrefix(digits, "x"); found {
		digits, base = hex, 16
	}
	code, _ := strconv.ParseInt(digits, base, 32)
	return rune(code)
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
