package format

import (
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/charmap"
)

// The fields of a line of a Wordfast memory, after its date, author and usage count.
const (
	wordfastSourceLanguage = 3 + iota
	wordfastSource
	wordfastTargetLanguage
	wordfastTarget
)

var (
	// wordfastUnit matches the start of a unit. A date that starts with x marks a deleted one.
	wordfastUnit = regexp.MustCompile(`^"?[\dx]{8}~\d{6}"?\t[^\t]*\t[^\t]*\t[" ]*[A-Za-z]{2,3}(?:-\w+)*[" ]*\t`)
	// wordfastEscape is a byte of Windows-1252 in hexadecimal.
	wordfastEscape = regexp.MustCompile(`&'[0-9A-Fa-f]{2};`)
)

func isWordfast(d *document) bool { return d.share(wordfastUnit.MatchString) > 0.3 }

// readWordfast reads a memory in tab-separated text, whose header starts with %.
func readWordfast(d *document, o Options) (Corpus, error) {
	var units []unit
	unendedLine := strings.Count(d.data, "\n") + 1
	for r := range d.split('\t', o).rows {
		u := unit{line: r.line}
		whole := len(r.cells) > wordfastTarget && wordfastUnit.MatchString(trim(strings.Join(r.cells, "\t")))
		switch date := r.cell(0); {
		case r.width() == 0:
			u.skip = SkipBlank
		case strings.HasPrefix(date, "%"):
			continue
		case !whole && r.line == unendedLine && strings.Contains(date, "~"):
			return Corpus{}, d.fail(r.line, "the file is cut short in the middle of an entry", remedyCopy)
		case !whole:
			u.skip = SkipMalformed
		case strings.HasPrefix(date, "x"):
			u.skip = SkipObsolete
		default:
			source := wordfastVariant(r.cell(wordfastSourceLanguage), r.cell(wordfastSource))
			target := wordfastVariant(r.cell(wordfastTargetLanguage), r.cell(wordfastTarget))
			u = bilingual(r.line, "", source, target)
		}
		units = d.keep(units, u)
	}
	return unitPairs(d, Wordfast, units, o)
}

func wordfastVariant(tag, text string) variant {
	text = wordfastEscape.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:4], 16, 8)
		return strings.Trim(string(charmap.Windows1252.DecodeByte(byte(code))), "\x00")
	})
	r := segmentReader{dialect: dialect{textTags: wordfastTags}}
	r.characters(text)
	return variant{taggedLanguage(tag), r.finish()}
}
