package project

import (
	"bytes"
	"compress/gzip"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"iikae/data/store"
)

// A fixture is a project as one format version wrote it, beside an account of
// what it holds. Once its format is released it is never written again.
var writeFixture = flag.String("write-fixture", "", "write testdata/`NAME`.iikae.gz in today's format, and NAME.txt")

func TestFixturesOpenWhole(t *testing.T) {
	if *writeFixture != "" {
		saveFixture(t, filepath.Join("testdata", *writeFixture))
	}
	accounts := must(filepath.Glob("testdata/format-*.txt"))
	if len(accounts) == 0 {
		t.Fatal("there are no fixtures")
	}
	for _, name := range accounts {
		want := strings.ReplaceAll(string(must(os.ReadFile(name))), "\r", "")
		p := must(openBytes(t, fixtureBytes(strings.TrimSuffix(name, ".txt"))))
		same := func(when string) {
			t.Helper()
			if got := account(t, p); got != want {
				t.Errorf("%s, %s:\n%s", name, when, got)
			}
		}
		same("as opened")
		must(p.Redo())
		if account(t, p) == want {
			t.Errorf("%s: the undone decision was not redone", name)
		}
		must(p.Undo())
		check(t, p.Refresh(t.Context(), nil))
		same("brought up to date")
		check(t, p.Build(t.Context(), true, nil))
		same("built afresh")
		if len(listed(t, p, Filter{Status: Disabled})) == 0 {
			t.Errorf("%s: the disabled rule is on again", name)
		}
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
	random, noticed := rand.New(rand.NewPCG(1, 2)), 0
	for range 60 {
		data := bytes.Clone(whole)
		for range 1 + random.IntN(12) {
			data[used[random.IntN(len(used))]] = byte(random.Uint32())
		}
		p, err := openBytes(t, data)
		if err != nil {
			noticed++
			continue
		}
		for _, status := range Statuses() {
			_ = p.Each(Filter{Status: status}, func(c Candidate) bool {
				for _, e := range c.Edits {
					_, _ = c.Original[e.Old.Start:e.Old.End], c.Paraphrase[e.New.Start:e.New.End]
				}
				_, _ = p.Grid(c)
				return true
			})
		}
		_, _ = p.Rules()
		_, _ = p.Export(io.Discard, ExportOptions{Details: true})
		_, _ = p.Check(t.Context(), []Row{{"この店はとても安い。", "この店はすごく安い。", ""}}, nil)
		_, _ = p.Undo()
		if p.Build(t.Context(), false, nil) != nil {
			noticed++
		}
		p.Close()
	}
	if noticed == 0 {
		t.Error("no damage was noticed")
	}
}

func fixtureBytes(name string) []byte {
	return must(io.ReadAll(must(gzip.NewReader(bytes.NewReader(must(os.ReadFile(name + ".iikae.gz")))))))
}

func openBytes(t *testing.T, data []byte) (*Project, error) {
	path := filepath.Join(t.TempDir(), "fixture.iikae")
	check(t, os.WriteFile(path, data, 0o644))
	p, err := Open(path)
	if err == nil {
		t.Cleanup(func() { p.Close() })
	}
	return p, err
}

// account lists everything in a project that cannot be rebuilt.
func account(t *testing.T, p *Project) string {
	var b strings.Builder
	totals := must(p.Totals())
	fmt.Fprintln(&b, totals.Source, totals.Target, totals.Pairs, "pairs", totals.Accepted, "accepted", totals.Rejected, "rejected")
	for _, src := range must(p.Sources()) {
		fmt.Fprintln(&b, "file", src.Name, src.Kind, src.Entries)
		if src.Kind == Corpus {
			fmt.Fprintf(&b, "  %q\n", must(p.store.Pairs(src)))
		} else {
			fmt.Fprintf(&b, "  %q\n", must(p.store.Lines(t.Context(), src)))
		}
	}
	for _, key := range []string{"cascade.t1", "candidates.min-confidence"} {
		fmt.Fprintln(&b, "setting", key, must(p.Setting(key)).Value)
	}
	fmt.Fprintf(&b, "own rules %q\n", must(p.store.OwnRules()))
	for _, c := range must(p.store.Corrections()) {
		fmt.Fprintln(&b, "link", c.Source, c.SourceWord, c.TargetWord, c.Linked)
	}
	for _, status := range []Status{Accepted, Rejected, Edited} {
		for _, c := range listed(t, p, Filter{Status: status}) {
			fmt.Fprintf(&b, "%s %s %s %s %q %.2f %v %s %s %s\n",
				c.Status, c.Manner, c.ID, c.Origin, c.RuleText, c.Confidence, c.Edits, c.Original, c.Paraphrase, c.Translation)
		}
	}
	return b.String()
}

// saveFixture makes a project, from model-written sentences, that uses every table.
func saveFixture(t *testing.T, name string) {
	p, ctx := empty(t), t.Context()
	for _, f := range []struct {
		kind          Kind
		name, content string
	}{
		{Corpus, "pairs.tsv", "この店はとても安い。\tThis shop is very cheap.\n今日の港はとても寒い。\tIt is very cold today.\n" +
			"駅はとても遠い。\tThe station is very far.\n水を少し飲んだ。\tI drank a little water.\n窓を少し開けた。\tI opened the window a little.\n" +
			"切符を買った。\tI bought a ticket.\n切符をなくした。\tI lost my ticket.\n宿を探している。\tI am looking for an inn.\n"},
		{Written, "written.txt", "この本はすごく安い。\n外はすごく寒い。\n"},
		{Colloquial, "chat.txt", "ちょっと飲んだよ\nチケットを買ったよ\n"},
		{Synonyms, "synonyms.txt", "切符\tチケット\n"},
		{Dictionary, "words.tsv", "切符\tticket\n駅\tstation\n"},
		{Candidates, "offered.tsv", "宿を探している。\t宿を探してる。\n駅はとても遠い。\t駅はずいぶん遠い。\n"},
	} {
		must(p.Add(ctx, f.kind, input(f.name, f.content), AddOptions{}))
	}
	check(t, p.Set("cascade.t1", "0.1"))
	check(t, p.Set("candidates.min-confidence", "0"))
	very, little := must(p.AddRule("とても > すごく"))[0], must(p.AddRule("少し > ちょっと"))[0]
	check(t, p.Refresh(ctx, nil))
	find := func(text string) Candidate {
		return append(listed(t, p, Filter{Text: text}), listed(t, p, Filter{Text: text, Status: Held})...)[0]
	}
	check(t, p.Correct(find("すごく安い"), 1, 0, true))
	check(t, p.Decide(find("すごく安い"), Accepted))
	check(t, p.Decide(find("ずいぶん遠い"), Rejected))
	check(t, p.Decide(must(p.Revise(find("探してる"), "宿を探しています。")), Accepted))
	must(p.DecideSelected(ctx, Accepted, must(p.Select(ctx, Filter{Rule: very})), must(p.Select(ctx, Filter{Rule: very, Status: Held}))))
	check(t, p.DisableRule(little, true))
	ticket := find("チケットをなくした")
	link := store.Correction{Pair: store.Pair{Source: ticket.Original, Target: ticket.Translation}, SourceWord: store.Span{End: 6}, TargetWord: store.Span{End: 1}}
	check(t, p.store.Merge(ctx, must(p.store.LastDecision()), []store.Candidate{ticket.decision(Rejected, ByMerge)}, []store.Correction{link}))
	check(t, p.Decide(find("チケットを買った"), Accepted))
	must(p.Undo())

	check(t, os.MkdirAll(filepath.Dir(name), 0o755))
	check(t, os.WriteFile(name+".txt", []byte(account(t, p)), 0o644))
	check(t, p.Close())
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	must(z.Write(must(os.ReadFile(p.Path()))))
	check(t, z.Close())
	check(t, os.WriteFile(name+".iikae.gz", packed.Bytes(), 0o644))
}
