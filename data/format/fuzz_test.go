package format

import (
	"encoding/csv"
	"errors"
	"slices"
	"strings"
	"testing"
)

// FuzzReaders checks that any bytes give clean pairs or an *Error, never a panic.
func FuzzReaders(f *testing.F) {
	for _, seed := range []string{plainTSV, "No.,原文,訳文\n" + pairsAs("N,J,Q\r\n"), "雨 が\t3\n", "a, b => c\n",
		"1,1,0,1,0,0,0,(),雨,,\n1,1,0,2,0,0,0,(),\\u002C,,\n", "門(P);問 [かど(門)] /(n) gate/(P)/\n", "\xff\xfea\x00"} {
		f.Add(seed)
	}
	f.Fuzz(checkReaders)
}

// FuzzStructured starts from TMX, XLIFF, PO and JSON Lines.
func FuzzStructured(f *testing.F) {
	for _, file := range structuredFiles {
		f.Add(file.content)
	}
	f.Fuzz(func(t *testing.T, content string) {
		c, err := ReadCorpus(t.Context(), []Input{input(content)}, Options{})
		checkOutcome(t, c, err)
	})
}

// FuzzWorkbook varies the XML inside the archive, which checksums would shield.
func FuzzWorkbook(f *testing.F) {
	f.Add(richStrings, mixedSheet)
	f.Add("", sheetOf(plainTSV))
	f.Fuzz(func(t *testing.T, shared, sheet string) {
		book := workbookOf(shared, sheet)
		c, corpusErr := ReadCorpus(t.Context(), []Input{input(book)}, Options{})
		_, sheetErr := ReadSheet(input(book), Options{})
		checkOutcome(t, c, corpusErr, sheetErr)
	})
}

func checkReaders(t *testing.T, content string) {
	c, corpusErr := ReadCorpus(t.Context(), []Input{input(content)}, Options{})
	_, parallelErr := ReadCorpus(t.Context(), []Input{input(content), input(pairsAs("J\n"))}, Options{})
	_, textErr := ReadText(t.Context(), input(content), Options{})
	_, synonymsErr := ReadSynonyms(t.Context(), input(content), Options{})
	_, dictionaryErr := ReadDictionary(t.Context(), input(content), Options{})
	_, candidatesErr := ReadCandidates(t.Context(), input(content), Options{}, func(string) bool { return true })
	checkOutcome(t, c, corpusErr, parallelErr, textErr, synonymsErr, dictionaryErr, candidatesErr)
}

func checkOutcome(t *testing.T, c Corpus, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if e := (*Error)(nil); err != nil && !errors.As(err, &e) {
			t.Errorf("%T is not an *Error: %v", err, err)
		}
	}
	for _, p := range c.Pairs {
		if p.Source == "" || p.Target == "" || p.Source != Clean(p.Source) || p.Target != Clean(p.Target) {
			t.Errorf("%q is not clean", p)
		}
	}
}

// FuzzSplitter checks that the splitter undoes what encoding/csv writes.
func FuzzSplitter(f *testing.F) {
	f.Add("a,\"b\"\nc", " d", "")
	f.Fuzz(func(t *testing.T, a, b, c string) {
		want := []string{a, b, c}
		var text strings.Builder
		if err := csv.NewWriter(&text).WriteAll([][]string{want, want}); err != nil {
			t.Fatal(err)
		}
		s := splitter{text: text.String(), separator: ",", quoted: true}
		rows := 0
		for r := range s.rows {
			rows++
			if !slices.Equal(r.cells, want) {
				t.Errorf("got %q, want %q", r.cells, want)
			}
		}
		if rows != 2 || s.unclosed != 0 {
			t.Errorf("got %d rows, unclosed on line %d", rows, s.unclosed)
		}
	})
}

// FuzzOtherFormats starts from TBX, Wordfast, the Tanaka Corpus and nested JSON.
func FuzzOtherFormats(f *testing.F) {
	for _, file := range otherFormats {
		if !strings.HasPrefix(file.name, "MO") && !strings.HasPrefix(file.name, "ODS") {
			f.Add(file.content)
		}
	}
	f.Add(toolTMX("OmegaT", tuOf(`&lt;f0>10<bpt i="1">&lt;sup></bpt>3<ept i="1"/>&#xD842;&#xDFB7;`, "&lt;x1/>a")))
	f.Fuzz(func(t *testing.T, content string) {
		c, corpusErr := ReadCorpus(t.Context(), []Input{input(content)}, Options{})
		_, candidatesErr := ReadCandidates(t.Context(), input(content), Options{}, func(string) bool { return true })
		checkOutcome(t, c, corpusErr, candidatesErr)
	})
}

func FuzzMO(f *testing.F) {
	f.Add(lampMO)
	f.Add(otherFormats[1].content)
	f.Fuzz(func(t *testing.T, content string) {
		c, err := ReadCorpus(t.Context(), []Input{input(content)}, Options{Format: MO})
		checkOutcome(t, c, err)
	})
}

// FuzzODS varies the XML inside the archive.
func FuzzODS(f *testing.F) {
	f.Add(styledODS)
	f.Fuzz(func(t *testing.T, content string) {
		c, corpusErr := ReadCorpus(t.Context(), []Input{input(odsOf(content))}, Options{})
		_, sheetErr := ReadSheet(input(odsOf(content)), Options{})
		checkOutcome(t, c, corpusErr, sheetErr)
	})
}

// FuzzBundle varies an archive's bytes, and the names and contents of its files.
func FuzzBundle(f *testing.F) {
	f.Add("a.ja", "雨だ。\n", "a.en", "It rains.\n")
	f.Add("x/ja.po", poLamp, "b.zip", zipOf("c.tsv", threeRows))
	f.Add("a.xz", xzOf(threeRows), "a.tar.zst", zstdOf(tarOf("a.po", poLamp)))
	f.Fuzz(func(t *testing.T, name, content, otherName, otherContent string) {
		for _, archive := range []string{tarOf(name, content, otherName, otherContent), otherContent} {
			c, err := readBundle(t.Context(), input(archive), Options{})
			checkOutcome(t, c, err)
		}
	})
}
