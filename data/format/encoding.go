package format

import (
	"strings"
	"unicode/utf8"

	"iikae/data/message"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

// Encoding names a character encoding. Empty means guess.
type Encoding string

// The encodings. Windows1252 is never guessed: any bytes are valid in it.
const (
	UTF8        Encoding = "UTF-8"
	UTF16LE     Encoding = "UTF-16LE"
	UTF16BE     Encoding = "UTF-16BE"
	CP932       Encoding = "CP932"
	EUCJP       Encoding = "EUC-JP"
	ISO2022JP   Encoding = "ISO-2022-JP"
	Windows1252 Encoding = "Windows-1252"
)

var encodingChoices = oneOf([]string{"utf-8", "utf-16le", "utf-16be", "cp932", "euc-jp", "iso-2022-jp", "windows-1252"})

var decoders = map[Encoding]encoding.Encoding{
	UTF16LE:     unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
	UTF16BE:     unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	CP932:       japanese.ShiftJIS,
	EUCJP:       japanese.EUCJP,
	ISO2022JP:   japanese.ISO2022JP,
	Windows1252: charmap.Windows1252,
}

// ParseEncoding reads the value of --encoding, under its usual aliases.
func ParseEncoding(s string) (Encoding, error) {
	switch strings.NewReplacer("-", "", "_", "", " ", "").Replace(flagValue(s)) {
	case "":
		return "", nil
	case "utf8", "utf8sig", "ascii":
		return UTF8, nil
	case "utf16", "utf16le":
		return UTF16LE, nil
	case "utf16be":
		return UTF16BE, nil
	case "cp932", "ms932", "windows31j", "shiftjis", "sjis":
		return CP932, nil
	case "eucjp":
		return EUCJP, nil
	case "iso2022jp", "jis":
		return ISO2022JP, nil
	case "windows1252", "cp1252", "latin1", "iso88591":
		return Windows1252, nil
	}
	if e, ok := registeredEncoding(s); ok {
		return e, nil
	}
	return "", message.Errorf("unknown encoding %q: use %s", s, encodingChoices)
}

// guessEncoding returns "" when no encoding gives plausible text.
func guessEncoding(data string) Encoding {
	const window = 64 << 10
	head := data[:min(len(data), window)]
	switch {
	case strings.HasPrefix(data, "\xff\xfe\x00\x00"): // UTF-32
		return ""
	case strings.HasPrefix(data, "\xef\xbb\xbf"):
		return UTF8
	case strings.HasPrefix(data, "\xff\xfe"):
		return UTF16LE
	case strings.HasPrefix(data, "\xfe\xff"):
		return UTF16BE
	case strings.Contains(head, "\x00"):
		if e := guessByteOrder(head); e != "" {
			return e
		}
	}
	first := strings.IndexFunc(data, func(r rune) bool { return r >= utf8.RuneSelf })
	if first < 0 {
		if strings.Contains(head, "\x1b$B") {
			return ISO2022JP
		}
		return UTF8
	}
	sample := data[max(first-1, 0):min(len(data), first+window)]
	// Mostly valid UTF-8 is damaged UTF-8, and decode will name the line.
	if c := countChars(sample); c.invalid*4 <= c.all {
		return UTF8
	}
	best, bestScore := Encoding(""), 0
	for _, e := range []Encoding{CP932, EUCJP} {
		text, err := decoders[e].NewDecoder().String(sample)
		if score := countChars(text).japaneseScore(); err == nil && score > bestScore {
			best, bestScore = e, score
		}
	}
	return best
}

// guessByteOrder recognises UTF-16 without a mark by its ASCII and kana, whose
// high bytes are 0x00 and 0x30.
func guessByteOrder(head string) Encoding {
	common := func(high, low byte) bool {
		return high == 0x30 || high == 0 && (low >= ' ' || low == '\t' || low == '\n')
	}
	little, big := 0, 0
	for i := 0; i+1 < len(head); i += 2 {
		if head[i] == 0 && head[i+1] == 0 {
			return ""
		}
		if common(head[i+1], head[i]) {
			little++
		}
		if common(head[i], head[i+1]) {
			big++
		}
	}
	switch {
	case max(little, big)*3 < len(head)/2:
		return ""
	case little >= big:
		return UTF16LE
	}
	return UTF16BE
}

// charCounts counts the characters outside ASCII in a trial decoding.
type charCounts struct {
	all, invalid, kana int
	odd                int // half-width kana and replacement characters
	inWords            int // those next to a Latin letter
}

func countChars(text string) charCounts {
	var c charCounts
	for i, r := range text {
		if r < utf8.RuneSelf {
			continue
		}
		c.all++
		next := i + utf8.RuneLen(r)
		switch {
		case r == utf8.RuneError && !strings.HasPrefix(text[i:], "\uFFFD"):
			c.invalid++
		case r == utf8.RuneError, r >= 0xFF61 && r <= 0xFF9F:
			c.odd++
		case isKana(r):
			c.kana++
		case i > 0 && isASCIILetter(text[i-1]), next < len(text) && isASCIILetter(text[next]):
			c.inWords++
		}
	}
	return c
}

// japaneseScore is positive for text that could be Japanese. EUC-JP read as
// CP932 is mostly half-width kana; accented Latin is kanji inside words; Chinese
// and Korean are long runs of kanji. None of them has ordinary kana.
func (c charCounts) japaneseScore() int {
	switch {
	case c.kana > 0 && c.kana*20 >= c.all && c.kana*2 >= c.inWords:
		return 1 + c.kana
	case c.all < kanaExpectedAfter && c.odd == 0 && c.inWords*4 < c.all:
		return 1
	}
	return 0
}

func isASCIILetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }
