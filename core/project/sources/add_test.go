package sources_test

import (
	"errors"
	"strings"
	"testing"

	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/sources"
	"iikae/data/message"
)

const quote = "彼は'); DROP TABLE pairs;--と言った。\tHe said \"it's\" to them.\n"

func TestAddingTwiceAndOverlapping(t *testing.T) {
	p := Empty(t)
	for _, c := range []struct {
		content, name string
		fresh         int
	}{
		{Rain + quote + Rain, "a.tsv", 2},
		{Rain + quote + Rain, "a.tsv", 0},
		{quote, "a.tsv", 0},
		{Rain + Wind, "a.tsv (2)", 1},
	} {
		if got := Add(t, p, sources.Corpus, "dir/a.tsv", c.content); got.New != c.fresh || got.Name != c.name {
			t.Errorf("%q: got %+v", c.content, got)
		}
	}
	if got := Exported(t, p, exchange.ExportOptions{}); len(got) != 3 || got[1]+"\n" != quote {
		t.Errorf("exported %q", got)
	}
	Check(t, p.Sources.Remove(t.Context(), "dir/a.tsv"))
	got := Exported(t, p, exchange.ExportOptions{})
	if len(got) != 2 || got[0]+"\n" != Rain || Totals(p).Pairs != 2 {
		t.Errorf("after removing the first: %q", got)
	}
}

func TestCorporaMustAgree(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "a.tsv", Rain)
	for _, o := range []sources.AddOptions{{Tokenized: true}, {ReadOptions: sources.ReadOptions{Source: "en"}}} {
		var bad *sources.InputError
		if _, err := p.Sources.Add(t.Context(), sources.Corpus, Input("b.tsv", Wind), o); !errors.As(err, &bad) {
			t.Errorf("%+v: got %v", o, err)
		}
	}
}

func TestAForgottenTokenizedFlagIsAskedFor(t *testing.T) {
	p := Empty(t)
	Must(p.Sources.Add(t.Context(), sources.Corpus, Input("a.tsv", Rain), sources.AddOptions{Tokenized: true}))
	_, err := p.Sources.Add(t.Context(), sources.Corpus, Input("a.tsv", Rain), sources.AddOptions{})
	var bad *sources.InputError
	if !errors.As(err, &bad) || !strings.HasPrefix(bad.Remedy.String(), "give --tokenized") {
		t.Errorf("got %v", err)
	}
}

func TestAReadingIsStoredAsAMessage(t *testing.T) {
	p := Empty(t)
	want := Add(t, p, sources.Corpus, "a.tsv", Rain+Wind).Report.Message()
	p = Reopen(t, p)
	got := Must(p.Sources.List())[0].Reading
	if got.Encode() != want.Encode() || got.String() != want.String() {
		t.Errorf("got %s, want %s", got.Encode(), want.Encode())
	}
	if finished := message.Verbatim(want.String()); got.Encode() == finished.Encode() {
		t.Errorf("only the English was kept: %s", got.Encode())
	}
}

func TestALanguageThatCannotBeSplitIsNamed(t *testing.T) {
	const khmer = "雨が降っている。\tកំពុងភ្លៀង។\n"
	got := Add(t, Empty(t), sources.Corpus, "a.tsv", khmer).Warnings
	if len(got) != 1 || !strings.Contains(got[0].String(), "cannot split km") {
		t.Errorf("got %v", got)
	}
	if got := Add(t, Empty(t), sources.Corpus, "a.tsv", Rain).Warnings; len(got) > 0 {
		t.Errorf("got %v", got)
	}
}
