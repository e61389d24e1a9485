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
	// wordfastStart matches the header, or a unit whose header is lost.
	wordfastStart = regexp.MustCompile(`^%.*\t%Wordfast|^%?\d{8}~\d{6}\t[^\t]*\t[^\t]*\t%?[A-Za-z]{2}[-\w]*\t`)
	// wordfastEscape is a byte of Windows-1252 in hexadecimal.
	wordfastEscape = regexp.MustCompile(`&'[0-9A-Fa-f]{2};`)
)

func isWordfast(d *document) bool {
	return wordfastStart.MatchString(trim(d.data[:min(len(d.data), 1000)]))
}

// readWordfast reads a memory in tab-separated text. A date that starts with x marks a deleted unit.
func readWordfast(d *document, o Options) (Corpus, error) {
	var units []unit
	for n, line := range d.lines() {
		fields := strings.SplitN(line, "\t", wordfastTarget+2)
		u := unit{line: n}
		switch {
		case trim(line) == "":
			u.skip = SkipBlank
		case strings.HasPrefix(trim(line), "%"):
			continue
		case len(fields) <= wordfastTarget && !strings.HasSuffix(d.data, "\n") && strings.HasSuffix(d.data, line):
			return Corpus{}, d.fail(n, "the file is cut short in the middle of an entry", remedyCopy)
		case len(fields) <= wordfastTarget:
			u.skip = SkipMalformed
		case line[0] == 'x':
			u.skip = SkipObsolete
		default:
			source := wordfastVariant(fields[wordfastSourceLanguage], fields[wordfastSource])
			target := wordfastVariant(fields[wordfastTargetLanguage], fields[wordfastTarget])
			u = bilingual(n, "", source, target)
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
