package exchange_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"iikae/core/project"
	"iikae/core/project/curation"
	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

const (
	catalogue = "msgid \"It is raining.\"\nmsgstr \"雨が降っている。\"\n"
	memory    = `<tmx><header srclang="en-GB"/><body><tu tuid="9"><note>Seen.</note>
<tuv xml:lang="en-GB"><seg>It is <hi>raining</hi>.</seg></tuv>
<tuv xml:lang="ja-JP"><seg><hi>雨</hi>が降っている。</seg></tuv></tu></body></tmx>`
)

var raining = curation.Pair{Source: "雨が降っている。", Target: "It is raining."}

func correctRain(t *testing.T, p *project.Project) {
	plan := Must(curation.Edit(raining, curation.Pair{Source: "小雨が降っている。", Target: raining.Target}))
	Must(p.Curation.Apply(t.Context(), plan))
}

func asTMX(t *testing.T, p *project.Project, only exchange.Only) string {
	return strings.Join(Exported(t, p, exchange.ExportOptions{Format: "tmx", Only: only}), "\n")
}

func TestAParaphraseKeepsTheTagsOfItsCorrectedOriginal(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "a.tmx", memory)
	correctRain(t, p)
	Add(t, p, sources.Candidates, "c.tsv", "小雨が降っている。\t小雨が降っています。\tIt is raining.\n")
	Refresh(t, p)
	for _, c := range Undecided(t, p, review.Filter{}) {
		if c.Paraphrase == "小雨が降っています。" {
			Check(t, p.Review.Decide(c, review.Accepted))
		}
	}
	const corrected, paraphrase = "<hi>雨</hi>が降っている。", "<hi>雨</hi>が降っています。"
	for only, want := range map[exchange.Only][2]bool{
		"": {true, true}, exchange.OnlyOriginal: {true, false}, exchange.OnlyAccepted: {false, true},
		exchange.OnlyChanged: {true, false},
	} {
		got := asTMX(t, p, only)
		if want != [2]bool{strings.Contains(got, "小"+corrected), strings.Contains(got, "小"+paraphrase)} {
			t.Errorf("only %q: %s", only, got)
		}
	}
}

func TestAFolderIsCopiedAndNeverWrittenTo(t *testing.T) {
	p, folder, out := Empty(t), t.TempDir(), filepath.Join(t.TempDir(), "copies")
	Check(t, os.Mkdir(filepath.Join(folder, "ja"), 0o700))
	Check(t, os.WriteFile(filepath.Join(folder, "ja", "a.po"), []byte(catalogue), 0o600))
	opened := Must(os.Open(folder))
	defer opened.Close()
	inputs := []sources.Input{{Name: folder, Reader: opened}}
	name := Must(p.Sources.Add(t.Context(), sources.Corpus, inputs, sources.AddOptions{})).Name
	correctRain(t, p)
	for _, own := range []string{folder, filepath.Join(folder, "copies")} {
		if _, err := p.Exchange.CopyTo(own, name, true); err == nil {
			t.Errorf("it wrote to %s", own)
		}
	}
	done := Must(p.Exchange.CopyTo(out, name, false))
	got := string(Must(os.ReadFile(filepath.Join(out, "ja", "a.po"))))
	if done.Corrected != 1 || got != strings.Replace(catalogue, "雨", "小雨", 1) {
		t.Errorf("%+v: %s", done, got)
	}
}

func TestAFileIsKeptThoughItsPairsAreKnown(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "a.tmx", strings.Replace(memory, "Seen.", "Unseen.", 1))
	added := Add(t, p, sources.Corpus, "a.tmx", memory)
	if !added.Kept || added.New > 0 || len(Must(p.Sources.List())) != 1 {
		t.Errorf("got %+v", added)
	}
	if got := asTMX(t, p, ""); !strings.Contains(got, "Seen.") || strings.Contains(got, "Unseen.") {
		t.Errorf("got %s", got)
	}
	if Add(t, p, sources.Corpus, "b.tmx", memory).Kept {
		t.Error("the same file was kept twice")
	}
	Add(t, p, sources.Corpus, "a.po", catalogue)
	if _, err := p.Exchange.Copy(&strings.Builder{}, "a.po"); err != nil {
		t.Errorf("another file with the same pairs: %v", err)
	}
}
