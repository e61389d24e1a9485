package format

import (
	"io"
	"strings"
	"unicode/utf8"

	"iikae/data/message"
)

var saveAsUTF8 = message.New("save it as UTF-8, or name its encoding with %s", flagEncoding)

// decode turns the document into UTF-8 with "\n" line ends. It refuses bytes
// that are invalid in the encoding rather than replace them.
func (d *document) decode(e Encoding) error {
	if err := d.refuseBinary(); err != nil {
		return err
	}
	if e == "" {
		var err error
		e, err = d.findEncoding()
		if err != nil {
			return err
		}
	}
	text, bad := d.data, -1
	if decoder := e.decoder(); decoder != nil {
		var decoded strings.Builder
		decoded.Grow(min(len(d.data)*3/2, MaxSize)) // enough for Japanese in two bytes a character
		from := decoder.NewDecoder().Reader(strings.NewReader(d.data))
		if _, err := io.Copy(&decoded, &limitedReader{ctx: d.ctx, from: from, limit: MaxSize}); err != nil {
			return d.unreadable(err)
		}
		text = e.withOwnSigns(decoded.String())
		// Only UTF-16 can hold a replacement character of its own.
		own := e == UTF16LE && strings.Contains(d.data, "\xfd\xff") ||
			e == UTF16BE && strings.Contains(d.data, "\xff\xfd")
		if !own {
			bad = strings.Index(text, "\uFFFD")
		}
	} else {
		bad = firstInvalid(text)
	}
	switch {
	case bad >= 0 && len(text)-bad < utf8.UTFMax && !strings.HasSuffix(text, "\n"):
		return d.fail(lineAt(text, bad), "the file is cut short in the middle of a character", remedyCopy)
	case bad >= 0:
		return d.failWith(lineAt(text, bad), message.New("it has bytes that are not valid %s", e),
			message.New("correct that line, %s", saveAsUTF8))
	}
	if i := strings.IndexByte(text, 0); i >= 0 {
		return d.failWith(lineAt(text, i), message.New("it has a NUL byte, so it is damaged or not text"), saveAsUTF8)
	}
	text = strings.TrimSuffix(strings.TrimLeft(text, "\uFEFF"), "\x1a") // DOS end-of-file mark
	d.crlf = strings.Contains(text, "\r\n")
	d.data = unifyLineEnds(text)
	d.report.Encoding = e
	if strings.Count(d.data, "\n") > MaxLines {
		return d.tooLarge(message.New("it holds more than the limit of %d lines", message.Count(MaxLines)))
	}
	return nil
}

// refuseBinary names a kind of file that is not text.
func (d *document) refuseBinary() *Error {
	if strings.HasPrefix(d.data, "\xd0\xcf\x11\xe0") {
		const encryptedPackage = "E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00" // a stream's name
		if strings.Contains(d.data, encryptedPackage) {
			return d.fail(0, "it is an encrypted, password-protected Office document",
				"save a copy as .xlsx without a password")
		}
		return d.fail(0, "it is an old Office document, such as an .xls workbook", "save it as .xlsx or CSV")
	}
	for _, k := range []struct {
		magic string
		cause message.Format
	}{
		{"PK\x03\x04", "it is a zip archive or an Office document, not text"},
		{"%PDF-", "it is a PDF, not text"},
		{"SQLite format 3\x00", "it is a database or a project file, not text"},
		{"7z\xbc\xaf\x27\x1c", "it is a 7z or RAR archive, not text"},
		{"Rar!\x1a\x07", "it is a 7z or RAR archive, not text"},
		{"\x89PNG", "it is a picture, not text"},
		{"\xff\xd8\xff", "it is a picture, not text"},
	} {
		if strings.HasPrefix(d.data, k.magic) {
			return d.fail(0, k.cause, "unpack it, or save it as tab-separated UTF-8 text").because(SkipOtherKind)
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
// usual in the file, or where it parts whole tab-separated rows. Any other is a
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
