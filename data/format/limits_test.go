package format

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
)

// endless repeats a text for ever, and calls each after every read.
type endless struct {
	text string
	at   int
	each func()
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.at:])
	e.at = (e.at + n) % len(e.text)
	e.each()
	return n, nil
}

func TestReadingStopsWithItsContext(t *testing.T) {
	for start, repeated := range map[string]string{"": threeRows, "<tmx><body>": tuLamp} {
		ctx, cancel := context.WithCancel(t.Context())
		reads := 0
		rest := &endless{text: strings.Repeat(repeated, 100), each: func() {
			reads++
			if reads == 50 {
				cancel()
			}
		}}
		in := Input{Name: "in", Reader: io.MultiReader(strings.NewReader(start), rest)}
		_, err := ReadCorpus(ctx, []Input{in}, Options{})
		if !errors.Is(err, context.Canceled) || reads > 100 {
			t.Errorf("%q: got %v after %d reads", start, err, reads)
		}
		cancel()
	}
}

func TestLongXMLIsStreamed(t *testing.T) {
	const units = 3000
	unit := tuOf(strings.Repeat("&#xD842;&#xDFB7;", 3)+"田です。", "I am Yoshida.") + "\r\n"
	whole := "<?xml version=\"1.0\"?>\r\n" + tmxOf(strings.Repeat(unit, units))
	for _, content := range []string{whole, "\uFEFF" + whole, gzipped(savedAs(UTF16BE, whole))} {
		d, err := openPairs(t.Context(), input(content), Options{})
		if err != nil || d.rest == nil {
			t.Fatalf("it was held whole: %v", err)
		}
		c, err := readPairs(d, Options{})
		pairs, _ := shown(c)
		if err != nil || pairs+"\n" != strings.Repeat("𠮷𠮷𠮷田です。|I am Yoshida.\n", units) ||
			c.Origins[units-1].Line != units+1 {
			t.Errorf("got %d pairs, %v", len(c.Pairs), err)
		}
	}
	_, err := ReadCorpus(t.Context(), []Input{input(strings.TrimSuffix(whole, "</tmx>"))}, Options{})
	wantError(t, err, units+2, "cut short")
}

func TestTooManyEntriesAreRefused(t *testing.T) {
	for _, content := range []string{threeRows, tmxOf(tuLamp + tuLamp), poLamp + poLamp, jsonLamp + jsonLamp, lampMO} {
		d, err := openPairs(t.Context(), input(content), Options{})
		if err != nil {
			t.Fatal(err)
		}
		d.spend(MaxPairs-1, 0)
		_, err = outcome(d, func() (Corpus, error) { return readPairs(d, Options{}) })
		wantError(t, err, 0, "limit of 2,000,000")
	}
}
