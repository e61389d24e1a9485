package project_test

import (
	"bytes"
	"compress/gzip"
	"flag"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"iikae/core/project"
	"iikae/core/project/build"
	"iikae/core/project/curation"
	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/core/qa"
	"iikae/data/store"
)

// A fixture is a project as one format version wrote it, beside an account of
// what it holds. Once its format is released it is never written again.
var writeFixture = flag.String("write-fixture", "", "write testdata/`NAME`.iikae.gz in today's format, and NAME.txt")

func TestFixturesOpenWhole(t *testing.T) {
	if *writeFixture != "" {
		saveFixture(t, filepath.Join("testdata", *writeFixture))
	}
	accounts := Must(filepath.Glob("testdata/format-*.txt"))
	if len(accounts) == 0 {
		t.Fatal("there are no fixtures")
	}
	for _, name := range accounts {
		want := strings.ReplaceAll(string(Must(os.ReadFile(name))), "\r", "")
		p := Must(openBytes(t, fixtureBytes(strings.TrimSuffix(name, ".txt"))))
		same := func(when string) {
			t.Helper()
			if got := account(t, p); got != want {
				t.Errorf("%s, %s:\n%s", name, when, got)
			}
		}
		same("as opened")
		Must(p.Review.Redo())
		if account(t, p) == want {
			t.Errorf("%s: the undone decision was not redone", name)
		}
		Must(p.Review.Undo())
		Refresh(t, p)
		same("brought up to date")
		Check(t, p.Builder.Build(t.Context(), true, nil))
		same("built afresh")
		if len(Listed(t, p, review.Filter{Status: review.Disabled})) == 0 {
			t.Errorf("%s: the disabled rule is on again", name)
		}
	}
}

// The first fixture was built with other code and other built-in data than today's.
func TestPartsFromOtherBuiltInDataAreStale(t *testing.T) {
	p := Must(openBytes(t, fixtureBytes("testdata/format-1")))
	if !Must(p.Builder.Stale()) {
		t.Error("the old parts pass for current")
	}
	if did := Stages(t, p); did[build.AnalysingCorpus] == 0 || did[build.Proposing] == 0 {
		t.Errorf("bringing it up to date did only %v", did)
	}
	if Must(p.Builder.Stale()) {
		t.Error("it is still stale after a build")
	}
}

func TestAnOldFileTakesCorrections(t *testing.T) {
	p := Must(openBytes(t, fixtureBytes("testdata/format-1")))
	before := Exported(t, p, exchange.ExportOptions{})
	accepted := Listed(t, p, review.Filter{Status: review.Accepted})[0]
	original := Must(p.Curation.CorpusPair(curation.Pair{Source: accepted.Original, Target: accepted.Translation}))
	corrected := curation.Pair{Source: original.Source, Target: "Corrected."}
	Must(p.Curation.Apply(t.Context(), Must(curation.Edit(original, corrected))))
	Refresh(t, p)
	after := Exported(t, p, exchange.ExportOptions{})
	for _, source := range []string{original.Source, accepted.Paraphrase} {
		if !slices.Contains(after, source+"\tCorrected.") {
			t.Errorf("%s is not exported as corrected: %q", source, after)
		}
	}
	Must(p.Review.Undo())
	got := Exported(t, p, exchange.ExportOptions{})
	slices.Sort(got)
	slices.Sort(before)
	if !slices.Equal(got, before) {
		t.Errorf("after an undo: %q", got)
	}
}

func TestAnOldFileKeepsTheEnglishOfItsReadings(t *testing.T) {
	p := Must(openBytes(t, fixtureBytes("testdata/format-1")))
	reading := Must(p.Sources.List())[0].Reading
	const want = "TSV, UTF-8, ja in column 1, en in column 2"
	if got := reading.String(); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Whatever bytes change, each use of the project ends in an answer or an error.
func TestDamageNeverPanics(t *testing.T) {
	whole := fixtureBytes("testdata/format-1")
	const schemaSize = 8192 // damage there only keeps the file from opening
	var used []int
	for at, b := range whole {
		if b != 0 && at >= schemaSize {
			used = append(used, at)
		}
	}
	random := rand.New(rand.NewPCG(1, 2))
	noticed := 0
	for range 40 {
		data := bytes.Clone(whole)
		for range 1 + random.IntN(12) {
			data[used[random.IntN(len(used))]] = byte(random.Uint32())
		}
		p, err := openBytes(t, data)
		if err != nil {
			noticed++
			continue
		}
		for _, status := range review.Statuses() {
			_ = p.Review.Each(review.Filter{Status: status}, func(c review.Candidate) bool {
				for _, e := range c.Edits {
					_ = c.Original[e.Old.Start:e.Old.End]
					_ = c.Paraphrase[e.New.Start:e.New.End]
				}
				_, _ = p.Lookup.Grid(c)
				return true
			})
		}
		_, _ = p.Review.Rules()
		_, _ = p.Exchange.Export(io.Discard, exchange.ExportOptions{Details: true})
		rows := []review.Row{{Original: "この店はとても安い。", Paraphrase: "この店はすごく安い。"}}
		_, _ = p.Review.Check(t.Context(), rows, nil)
		_, _ = p.Review.Undo()
		if p.Builder.Build(t.Context(), false, nil) != nil {
			noticed++
		}
		p.Close()
	}
	if noticed == 0 {
		t.Error("no damage was noticed")
	}
}

func fixtureBytes(name string) []byte {
	packed := Must(os.ReadFile(name + ".iikae.gz"))
	unpacked := Must(gzip.NewReader(bytes.NewReader(packed)))
	return Must(io.ReadAll(unpacked))
}

func openBytes(t *testing.T, data []byte) (*project.Project, error) {
	path := filepath.Join(t.TempDir(), "fixture.iikae")
	Check(t, os.WriteFile(path, data, 0o644))
	p, err := project.Open(path)
	if err == nil {
		t.Cleanup(func() { p.Close() })
	}
	return p, err
}

// account lists everything in a project that cannot be rebuilt.
func account(t *testing.T, p *project.Project) string {
	var b strings.Builder
	totals := Totals(p)
	fmt.Fprintln(&b, totals.Source, totals.Target, totals.Pairs, "pairs",
		totals.Accepted, "accepted", totals.Rejected, "rejected")
	file := Store(t, p)
	defer file.Close()
	for _, src := range Must(p.Sources.List()) {
		fmt.Fprintln(&b, "file", src.Name, src.Kind, src.Entries)
		if src.Kind == sources.Corpus {
			fmt.Fprintf(&b, "  %q\n", Must(file.Pairs(src)))
			for _, kept := range Must(file.KeptFiles(src, true)) {
				fmt.Fprintf(&b, "  kept as %s, %d bytes\n", kept.Format, len(kept.Content))
			}
		} else {
			fmt.Fprintf(&b, "  %q\n", Must(file.Lines(t.Context(), src)))
		}
	}
	for _, key := range []string{"cascade.t1", "candidates.min-confidence"} {
		fmt.Fprintln(&b, "setting", key, Must(p.Settings.Get(key)).Value)
	}
	fmt.Fprintf(&b, "own rules %q\n", Must(file.OwnRules()))
	for _, term := range Must(file.ProtectedTerms()) {
		fmt.Fprintln(&b, "term", term)
	}
	for _, c := range Must(file.CorrectionLog()) {
		fmt.Fprintln(&b, "correction", c.Original, c.Source, c.Target, c.Dropped)
	}
	for _, id := range slices.Sorted(maps.Keys(Must(file.Dismissed()))) {
		fmt.Fprintln(&b, "dismissed", id)
	}
	for _, a := range Must(file.SuggestionsThrough(Must(file.LastSuggestion()))) {
		fmt.Fprintln(&b, "answer", a.Model, a.Original, a.Rewordings)
	}
	for _, c := range Must(file.LinkCorrections()) {
		fmt.Fprintln(&b, "link", c.Source, c.SourceWord, c.TargetWord, c.Linked)
	}
	for _, status := range []review.Status{review.Accepted, review.Rejected, review.Edited} {
		for _, c := range Listed(t, p, review.Filter{Status: status}) {
			fmt.Fprintf(&b, "%s %s %s %s %q %.2f %v %s %s %s\n",
				c.Status, c.Manner, c.ID, c.Origin, c.RuleText, c.Confidence,
				c.Edits, c.Original, c.Paraphrase, c.Translation)
		}
	}
	return b.String()
}

// saveFixture makes a project, from model-written sentences, that uses every table.
func saveFixture(t *testing.T, name string) {
	p := Empty(t)
	ctx := t.Context()
	for _, f := range []struct {
		kind          sources.Kind
		name, content string
	}{
		{sources.Corpus, "pairs.tsv", "この店はとても安い。\tThis shop is very cheap.\n今日の港はとても寒い。\tIt is very cold today.\n" +
			"駅はとても遠い。\tThe station is very far.\n水を少し飲んだ。\tI drank a little water.\n" +
			"窓を少し開けた。\tI opened the window a little.\n" +
			"切符を買った。\tI bought a ticket.\n切符をなくした。\tI lost my ticket.\n宿を探している。\tI am looking for an inn.\n"},
		{sources.Corpus, "ja.po", "msgid \"Wait 5 minutes.\"\nmsgstr \"3 分お待ちください。\"\n\n" +
			"msgid \"Take bus 12.\"\nmsgstr \"21 番のバスに乗ってください。\"\n"},
		{sources.Written, "written.txt", "この本はすごく安い。\n外はすごく寒い。\n"},
		{sources.Colloquial, "chat.txt", "ちょっと飲んだよ\nチケットを買ったよ\n"},
		{sources.Synonyms, "synonyms.txt", "切符\tチケット\n"},
		{sources.Dictionary, "words.tsv", "切符\tticket\n駅\tstation\n"},
		{sources.Candidates, "offered.tsv", "宿を探している。\t宿を探してる。\n駅はとても遠い。\t駅はずいぶん遠い。\n"},
	} {
		Add(t, p, f.kind, f.name, f.content)
	}
	Check(t, p.Settings.Set("cascade.t1", "0.1"))
	Check(t, p.Settings.Set("candidates.min-confidence", "0"))
	very := Must(p.Review.AddRule("とても > すごく"))[0]
	little := Must(p.Review.AddRule("少し > ちょっと"))[0]
	Refresh(t, p)
	find := func(text string) review.Candidate {
		return Undecided(t, p, review.Filter{Text: text})[0]
	}
	Check(t, p.Lookup.Correct(find("すごく安い"), 1, 0, true))
	Check(t, p.Review.Decide(find("すごく安い"), review.Accepted))
	Check(t, p.Review.Decide(find("ずいぶん遠い"), review.Rejected))
	edit := Must(p.Review.Revise(find("探してる"), "宿を探しています。"))
	Check(t, p.Review.Decide(edit, review.Accepted))
	pending := Must(p.Review.Select(ctx, review.Filter{Rule: very}))
	held := Must(p.Review.Select(ctx, review.Filter{Rule: very, Status: review.Held}))
	Must(p.Review.DecideSelected(ctx, review.Accepted, pending, held))
	Check(t, p.Review.DisableRule(little, true))
	ticket := find("チケットをなくした")
	link := store.LinkCorrection{
		Pair:       store.Pair{Source: ticket.Original, Target: ticket.Translation},
		SourceWord: store.Span{End: 6},
		TargetWord: store.Span{End: 1},
	}
	merged := []store.Candidate{ticket.LogEntry(review.Rejected, review.ByMerge)}
	file := Store(t, p)
	merge := store.Step{Kind: store.MergeStep, Decisions: merged, Links: []store.LinkCorrection{link}}
	Check(t, file.Commit(ctx, Must(file.Mark()), merge))
	answer := store.Answer{
		Original:   store.Pair{Source: "駅はとても遠い。", Target: "The station is very far."},
		Model:      "any",
		Rewordings: []string{"駅までかなりの距離がある。"},
	}
	Check(t, file.AddAnswer(ctx, answer))
	Check(t, file.Close())
	Must(p.Review.Protect(ctx, "バス"))
	numbers := Must(p.Curation.Findings(ctx, curation.Filter{Check: qa.Number}, nil)).Findings
	Check(t, p.Curation.Dismiss(ctx, numbers[0]))
	Must(p.Curation.Apply(ctx, curation.Plan{Changes: []curation.Change{{Before: numbers[1].Pair, Dropped: true}}}))
	Refresh(t, p)
	Check(t, p.Review.Decide(find("チケットを買った"), review.Accepted))
	Must(p.Review.Undo())

	Check(t, os.MkdirAll(filepath.Dir(name), 0o755))
	Check(t, os.WriteFile(name+".txt", []byte(account(t, p)), 0o644))
	Check(t, p.Close())
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	Must(z.Write(Must(os.ReadFile(p.Path()))))
	Check(t, z.Close())
	Check(t, os.WriteFile(name+".iikae.gz", packed.Bytes(), 0o644))
}
