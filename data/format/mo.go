package format

import (
	"cmp"
	"encoding/binary"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"iikae/data/message"
)

// An .mo file starts with a magic number in its own byte order, a revision, the number
// of entries, and the offsets of two tables. These give the length and offset of each
// original and of each translation.
const (
	moLittleEndian = "\xde\x12\x04\x95"
	moBigEndian    = "\x95\x04\x12\xde"

	moCountAt        = 8
	moOriginalsAt    = 12
	moTranslationsAt = 16
	moHeaderSize     = 20
	moRowSize        = 8
)

var moCharset = regexp.MustCompile(`(?i)charset=([\w.:-]+)`)

func isMO(d *document) bool {
	return strings.HasPrefix(d.data, moLittleEndian) || strings.HasPrefix(d.data, moBigEndian)
}

// readMO reads a compiled gettext catalogue. The number of an entry stands for its line.
func readMO(d *document, o Options) (Corpus, error) {
	if !isMO(d) {
		return Corpus{}, d.failWith(0, message.New("it is not a gettext .mo file"),
			message.New("set %s to auto", flagFormat))
	}
	cutShort := d.fail(0, "the catalogue is cut short or damaged", remedyCopy)
	if len(d.data) < moHeaderSize {
		return Corpus{}, cutShort
	}
	file := moFile(d.data)
	c := catalogue{document: d}
	d.report.Encoding = cmp.Or(o.Encoding, UTF8)
	for i := int64(0); i < file.number(moCountAt) && !d.exhausted(); i++ {
		original, ok := file.text(moOriginalsAt, i)
		translation, alsoOK := file.text(moTranslationsAt, i)
		if !ok || !alsoOK {
			return Corpus{}, cutShort
		}
		if m := moCharset.FindStringSubmatch(translation[:min(len(translation), 4<<10)]); original == "" && m != nil {
			declared, _ := ParseEncoding(m[1]) // a template says CHARSET
			d.report.Encoding = cmp.Or(o.Encoding, declared, UTF8)
		}
		original, ok = d.report.Encoding.decodeString(original)
		translation, alsoOK = d.report.Encoding.decodeString(translation)
		if !ok || !alsoOK {
			return Corpus{}, d.failWith(0, message.New("it has bytes that are not valid %s", d.report.Encoding),
				message.New("name its encoding with %s", flagEncoding))
		}
		d.spend(0, (len(original)+len(translation))/2) // entries may overlap, and not all are kept
		c.add(moEntry(int(i)+1, original, translation))
	}
	return c.pairs(MO, o)
}

// moEntry parts "context EOT id NUL plural" and "form NUL form".
func moEntry(number int, original, translation string) poEntry {
	e := poEntry{line: number, fields: map[string][]string{}}
	if context, rest, found := strings.Cut(original, "\x04"); found {
		e.fields["msgctxt"] = []string{context}
		original = rest
	}
	for i, id := range strings.SplitN(original, "\x00", 3) {
		e.fields[[]string{"msgid", "msgid_plural", ""}[i]] = []string{id}
	}
	for i, form := range strings.SplitN(translation, "\x00", 3) {
		e.fields["msgstr["+strconv.Itoa(i)+"]"] = []string{form}
	}
	return e
}

type moFile string

func (f moFile) number(at int64) int64 {
	bytes := []byte(f[at : at+4])
	if f[0] == moBigEndian[0] {
		return int64(binary.BigEndian.Uint32(bytes))
	}
	return int64(binary.LittleEndian.Uint32(bytes))
}

// text gives a string of the table whose offset is at tableAt, if the file holds all of it and its NUL.
func (f moFile) text(tableAt, index int64) (string, bool) {
	row := f.number(tableAt) + index*moRowSize
	if row+moRowSize > int64(len(f)) {
		return "", false
	}
	start := f.number(row + 4)
	end := start + f.number(row)
	if end >= int64(len(f)) {
		return "", false
	}
	return string(f[start:end]), true
}

func (e Encoding) decodeString(s string) (text string, ok bool) {
	decoder := e.decoder()
	if decoder == nil {
		return s, utf8.ValidString(s)
	}
	text, err := decoder.NewDecoder().String(s)
	return e.withOwnSigns(text), err == nil && !strings.Contains(text, "\uFFFD")
}
