package format

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

const saveAsUTF8 = "save it as UTF-8, or name its encoding with --encoding"

// decode turns the document into UTF-8 with "\n" line ends. It refuses bytes
// that are invalid in the encoding rather than replace them.
func (d *document) decode(e Encoding) error {
	if err := d.refuseBinary(); err != nil {
		return err
	}
	if e == "" {
		if e = cmp.Or(declaredEncoding(d.data), guessEncoding(d.data)); e == "" {
			return d.fail(lineAt(d.data, firstInvalid(d.data)), "it is not text in UTF-8, UTF-16, CP932 or EUC-JP",
				saveAsUTF8+" ("+encodingChoices+")")
		}
	}
	text, bad := d.data, -1
	if decoder := e.decoder(); decoder != nil {
		var decoded strings.Builder
		decoded.Grow(len(d.data) * 5 / 4) // about right for mixed Japanese and English
		if _, err := io.Copy(&decoded, decoder.NewDecoder().Reader(strings.NewReader(d.data))); err != nil {
			return d.fail(0, fmt.Sprintf("it is not valid %s", e), saveAsUTF8)
		}
		text = decoded.String()
		// Only UTF-16 can hold a replacement character of its own.
		own := e == UTF16LE && strings.Contains(d.data, "\xfd\xff") || e == UTF16BE && strings.Contains(d.data, "\xff\xfd")
		if !own {
			bad = strings.Index(text, "\uFFFD")
		}
	} else {
		bad = firstInvalid(text)
	}
	switch {
	case bad >= 0 && len(text)-bad < utf8.UTFMax && !strings.HasSuffix(text, "\n"):
		return d.fail(lineAt(text, bad), "the file is cut short in the middle of a character", "copy or export it again")
	case bad >= 0:
		return d.fail(lineAt(text, bad), fmt.Sprintf("it has bytes that are not valid %s", e), "correct that line, "+saveAsUTF8)
	}
	if i := strings.IndexByte(text, 0); i >= 0 {
		return d.fail(lineAt(text, i), "it has a NUL byte, so it is damaged or not text", saveAsUTF8)
	}
	text = strings.TrimSuffix(strings.TrimLeft(text, "\uFEFF"), "\x1a") // DOS end-of-file mark
	d.crlf = strings.Contains(text, "\r\n")
	d.data, d.report.Encoding = unifyLineEnds(text), e
	return nil
}

// refuseBinary names a kind of file that is not text.
func (d *document) refuseBinary() *Error {
	if strings.HasPrefix(d.data, "\xd0\xcf\x11\xe0") {
		if strings.Contains(d.data, "E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00") { // the stream EncryptedPackage
			return d.fail(0, "it is an encrypted, password-protected Office document", "save a copy as .xlsx without a password")
		}
		return d.fail(0, "it is an old Office document, such as an .xls workbook", "save it as .xlsx or CSV")
	}
	for _, k := range []struct{ magic, kind string }{
		{"PK\x03\x04", "a zip archive or an Office document"},
		{"%PDF-", "a PDF"},
		{"SQLite format 3\x00", "a database or a project file"},
		{"\xfd7zXZ\x00", "an xz archive"},
		{"\x28\xb5\x2f\xfd", "a zstd archive"},
	} {
		if strings.HasPrefix(d.data, k.magic) {
			return d.fail(0, "it is "+k.kind+", not text", "unpack it, or save it as tab-separated UTF-8 text")
		}
	}
	return nil
}

// firstInvalid is the offset of the first byte that is not UTF-8, or -1.
func firstInvalid(s string) int {
	if utf8.ValidString(s) {
		return -1
	}
	for i, r := range s {
		if r == utf8.RuneError && !strings.HasPrefix(s[i:], "\uFFFD") {
			return i
		}
	}
	return -1
}

// lineAt is the number of the line that holds an offset, or 0 for -1.
func lineAt(s string, offset int) int {
	if offset < 0 {
		return 0
	}
	return 1 + strings.Count(unifyLineEnds(s[:offset]), "\n")
}

// unifyLineEnds makes every line end "\n". A lone CR ends a line where that is
// the file's habit, or where it parts whole tab-separated rows. Any other is a
// break inside a sentence, and must not shift the lines that follow.
func unifyLineEnds(s string) string {
	if !strings.Contains(s, "\r") {
		return s
	}
	s = strings.ReplaceAll(strings.ReplaceAll(s, "\r\r\n", "\n"), "\r\n", "\n")
	lone := strings.Count(s, "\r")
	if lone == 0 {
		return s
	}
	if lone > strings.Count(s, "\n") {
		return strings.ReplaceAll(s, "\r", "\n")
	}
	var b strings.Builder
	b.Grow(len(s))
	for line := range strings.Lines(s) {
		wholeRows := true
		for part := range strings.SplitSeq(line, "\r") {
			wholeRows = wholeRows && strings.Contains(part, "\t")
		}
		if wholeRows {
			line = strings.ReplaceAll(line, "\r", "\n")
		}
		b.WriteString(line)
	}
	return b.String()
}
