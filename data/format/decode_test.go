package format

import (
	"bytes"
	"compress/gzip"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

func encoded(t *testing.T, e Encoding, s string) string {
	t.Helper()
	s, err := decoders[e].NewEncoder().String(s)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func gzipped(s string) string {
	var b bytes.Buffer
	z := gzip.NewWriter(&b)
	_, _ = z.Write([]byte(s))
	_ = z.Close()
	return b.String()
}

func TestEncodingsAndLineEnds(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r", "\r\r\n"} {
		text := strings.ReplaceAll(plainTSV, "\n", end)
		unmarked, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(text)
		for content, want := range map[string]Encoding{
			"\uFEFF" + text:                  UTF8,
			norm.NFD.String(text):            UTF8,
			encoded(t, UTF16LE, text):        UTF16LE,
			encoded(t, UTF16LE, text)[2:]:    UTF16LE,
			unmarked:                         UTF16BE,
			gzipped(encoded(t, CP932, text)): CP932,
			encoded(t, EUCJP, text):          EUCJP,
			encoded(t, ISO2022JP, text):      ISO2022JP,
		} {
			c, err := ReadCorpus(t.Context(), []Input{input(content)}, Options{})
			if err != nil || !slices.Equal(c.Pairs, plainPairs) || c.Report.Encoding != want {
				t.Errorf("%s with %q: got %q, %s, %v", want, end, c.Pairs, c.Report.Encoding, err)
			}
		}
	}
}

func TestWesternCodePageIsAskedFor(t *testing.T) {
	const text = "Un élève réussit."
	content := encoded(t, Windows1252, text)
	_, err := ReadLines(input(content), Options{})
	wantError(t, err, 1, "--encoding")
	if lines, err := ReadLines(input(content), Options{Encoding: Windows1252}); err != nil || lines[0] != text {
		t.Errorf("got %q, %v", lines, err)
	}
}

func TestDamagedInputIsRefused(t *testing.T) {
	packed := gzipped(plainTSV)
	for _, tc := range []struct {
		content string
		line    int
		words   string
	}{
		{packed[:len(packed)-9], 0, "cut short"},
		{plainTSV + "雨"[:2], 4, "cut short"},
		{encoded(t, UTF16LE, plainTSV) + "x", 4, "cut short"},
		{plainTSV + "a\xffb\n" + plainTSV, 4, "not valid UTF-8"},
		{plainTSV + "\x00\x00\x00\x00", 4, "NUL"},
		{"PK\x03\x04", 0, "zip"},
	} {
		_, err := ReadLines(input(tc.content), Options{})
		wantError(t, err, tc.line, tc.words)
	}
}

func TestSizeLimit(t *testing.T) {
	const limit = 1 << 20
	full := strings.Repeat("a", limit)
	for _, pack := range []func(string) string{gzipped, strings.Clone} {
		if d, err := openText(t.Context(), input(pack(full)), Options{}, limit); err != nil || d.data != full {
			t.Errorf("at the limit: %v", err)
		}
		_, err := openText(t.Context(), input(pack(full+"a")), Options{}, limit)
		wantError(t, err, 0, "limit")
	}
}

func TestReadLines(t *testing.T) {
	for content, want := range map[string][]string{
		"":                   nil,
		"\n":                 {""},
		"か\u3099\t b\r\n\nc": {"が\t b", "", "c"},
		"a\rb\nc\n":          {"a\rb", "c"},
		"a\t1\rb\t2\nc\t3\n": {"a\t1", "b\t2", "c\t3"},
	} {
		if got, err := ReadLines(input(content), Options{}); err != nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %q, %v", content, got, err)
		}
	}
}

func TestClean(t *testing.T) {
	if got := Clean("\u3000ｶか\u3099\tＡ\r\nb\u2028c  d\u00a0"); got != "ｶが Ａ b c  d" {
		t.Errorf("got %q", got)
	}
	for r := range rune(0x10000) {
		s := string(r)
		if p := norm.NFC.PropertiesString(s); isPlain(s) && (!norm.NFC.IsNormalString(s) || !p.BoundaryBefore()) {
			t.Errorf("%U takes the fast path but NFC can change it", r)
		}
	}
}
