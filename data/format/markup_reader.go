package format

import (
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// maxEntrySize is the most bytes of one entry, or of one run of text outside the entries.
const maxEntrySize = 64 << 20

var errEntryTooLarge = errors.New("entry too large")

// A loneSurrogateError gives the line of a reference to half a character.
type loneSurrogateError int

func (loneSurrogateError) Error() string { return "lone surrogate" }

// A markupReader mends, piece by piece, what tools write although XML forbids it:
// control characters, and a character spelled as two UTF-16 surrogates.
type markupReader struct {
	from    io.Reader
	buffer  []byte
	kept    int    // bytes at the start of buffer that belong to the next piece
	piece   string // mended, and not yet read
	lines   int    // before the next piece
	inEntry int    // bytes read since the parser last left an entry
	err     error
}

func newMarkupReader(from io.Reader) *markupReader {
	return &markupReader{from: from, buffer: make([]byte, 32<<10)}
}

func (r *markupReader) Read(p []byte) (int, error) {
	for r.piece == "" && r.err == nil {
		r.nextPiece()
	}
	if r.piece == "" {
		return 0, r.err
	}
	n := copy(p, r.piece)
	r.piece = r.piece[n:]
	r.inEntry += n
	if r.inEntry > maxEntrySize {
		return 0, errEntryTooLarge
	}
	return n, nil
}

func (r *markupReader) nextPiece() {
	filled := r.kept
	for filled < len(r.buffer) && r.err == nil {
		var n int
		n, r.err = r.from.Read(r.buffer[filled:])
		filled += n
	}
	text := string(r.buffer[:filled])
	end := len(text)
	if r.err == nil {
		end = pieceEnd(text)
	}
	r.kept = copy(r.buffer, text[end:])
	mended, bad := mendReferences(text[:end])
	if bad >= 0 {
		r.err = loneSurrogateError(r.lines + lineAt(text, bad))
		return
	}
	r.piece = encodeControls(mended)
	r.lines += strings.Count(text[:end], "\n")
}

// pieceEnd is a place near the end of text that parts neither a reference nor a pair of them.
func pieceEnd(text string) int {
	const longestPair = 32
	tail := len(text) - longestPair
	last := strings.LastIndex(text[tail:], "&")
	if last < 0 {
		return len(text)
	}
	end := tail + last
	before := text[end-longestPair : end]
	if i := strings.LastIndex(before, "&#"); i >= 0 && strings.HasSuffix(before, ";") {
		if code := referenced(before[i+1 : len(before)-1]); code >= 0xD800 && code < 0xDC00 {
			return end - longestPair + i
		}
	}
	return end
}

var references = regexp.MustCompile(`(?:&#(?:x[0-9A-Fa-f]{1,8}|[0-9]{1,8});)+`)

// mendReferences joins surrogates, and writes out control characters. bad is the
// offset of a surrogate without its other half, or -1.
func mendReferences(text string) (mended string, bad int) {
	if !strings.Contains(text, "&#") {
		return text, -1
	}
	var b strings.Builder
	done := 0
	for _, run := range references.FindAllStringIndex(text, -1) {
		b.WriteString(text[done:run[0]])
		done = run[1]
		names := strings.Split(text[run[0]+1:run[1]-1], ";&")
		for i := 0; i < len(names); i++ {
			switch code := referenced(names[i]); {
			case utf16.IsSurrogate(code):
				i++
				if i == len(names) {
					return "", run[0]
				}
				whole := utf16.DecodeRune(code, referenced(names[i]))
				if whole == utf8.RuneError {
					return "", run[0]
				}
				b.WriteRune(whole)
			case code < ' ' && forbiddenInXML(code):
				b.WriteRune(code)
			default:
				b.WriteString("&" + names[i] + ";")
			}
		}
	}
	b.WriteString(text[done:])
	return b.String(), -1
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

// Control characters pass the parser as the 32 noncharacters, which Unicode keeps
// for such internal use.
const firstNoncharacter = 0xFDD0

// encodeControls goes by bytes, since a piece may end inside a character.
func encodeControls(text string) string {
	var b strings.Builder
	done := 0
	for i := range len(text) {
		if c := rune(text[i]); c < ' ' && forbiddenInXML(c) {
			b.WriteString(text[done:i])
			b.WriteRune(firstNoncharacter + c)
			done = i + 1
		}
	}
	if done == 0 {
		return text
	}
	return b.String() + text[done:]
}

func decodeControls(text string) string {
	const noncharacterStart = "\xef\xb7"
	if !strings.Contains(text, noncharacterStart) {
		return text
	}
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
