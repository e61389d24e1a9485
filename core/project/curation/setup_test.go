package curation_test

import (
	"slices"
	"strings"
	"testing"

	"iikae/core/project"
	"iikae/core/project/curation"
	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

var (
	meeting = curation.Pair{Source: "明日の会議は本社で開きます。", Target: "The meeting is at the branch tomorrow."}
	ticket  = curation.Pair{Source: "切符は窓口で買えます。", Target: "You can buy tickets at the counter."}
)

const (
	mended     = "The meeting is at the head office tomorrow."
	paraphrase = "明日の打ち合わせは本社で開きます。"
	derived    = "明日の打ち合わせは本社で行います。"
)

func line(p curation.Pair) string { return p.Source + "\t" + p.Target }

func file(pairs ...curation.Pair) (content string) {
	for _, p := range pairs {
		content += line(p) + "\n"
	}
	return content + Rain + Wind
}

func with(p curation.Pair, target string) curation.Pair {
	return curation.Pair{Source: p.Source, Target: target}
}

// small is a project in which meeting has paraphrase waiting, and that leads to derived.
func small(t *testing.T) *project.Project {
	p := Empty(t)
	Add(t, p, sources.Corpus, "a.tsv", file(meeting, ticket))
	Check(t, p.Settings.Set("candidates.starter", "off"))
	for _, rule := range []string{"会議 > 打ち合わせ", "で開きます > で行います"} {
		Must(p.Review.AddRule(rule))
	}
	Refresh(t, p)
	return p
}

func waiting(t *testing.T, p *project.Project) (paraphrases []string) {
	for _, c := range Undecided(t, p, review.Filter{}) {
		paraphrases = append(paraphrases, Line(c))
	}
	if totals := Totals(p); totals.Pending+totals.Held != len(paraphrases) {
		t.Errorf("the totals are %+v, but %q wait", totals, paraphrases)
	}
	return paraphrases
}

func decide(t *testing.T, p *project.Project, text string, status review.Status) {
	t.Helper()
	all := slices.Concat(Undecided(t, p, review.Filter{}), Listed(t, p, review.Filter{Status: review.Accepted}))
	i := slices.IndexFunc(all, func(c review.Candidate) bool { return c.Paraphrase == text })
	if i < 0 {
		t.Fatalf("%s is no candidate", text)
	}
	Check(t, p.Review.Decide(all[i], status))
}

// grown is small with paraphrase and derived accepted.
func grown(t *testing.T) *project.Project {
	p := small(t)
	decide(t, p, paraphrase, review.Accepted)
	Check(t, p.Builder.Build(t.Context(), false, nil))
	decide(t, p, derived, review.Accepted)
	return p
}

func edit(t *testing.T, p *project.Project, before, after curation.Pair) curation.Applied {
	return Must(p.Curation.Apply(t.Context(), Must(curation.Edit(before, after))))
}

func drop(t *testing.T, p *project.Project, pairs ...curation.Pair) curation.Applied {
	return Must(p.Curation.Apply(t.Context(), curation.Drop(pairs...)))
}

func replaceFile(t *testing.T, p *project.Project, content string) {
	Check(t, p.Sources.Remove(t.Context(), "a.tsv"))
	Add(t, p, sources.Corpus, "a.tsv", content)
}

// same compares lines in any order.
func same(t *testing.T, what string, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
		t.Errorf("%s:\n got %q\nwant %q", what, got, want)
	}
}

func exported(t *testing.T, p *project.Project, only exchange.Only) []string {
	return Exported(t, p, exchange.ExportOptions{Only: only})
}

func wantCorpus(t *testing.T, p *project.Project, pairs ...curation.Pair) {
	t.Helper()
	want := strings.Split(strings.TrimSpace(file(pairs...)), "\n")
	same(t, "the corpus", exported(t, p, exchange.OnlyOriginal), want...)
	if got := Totals(p).Pairs; got != len(want) {
		t.Errorf("the totals have %d pairs, want %d", got, len(want))
	}
}

func wantAccepted(t *testing.T, p *project.Project, translation string, paraphrases ...string) {
	t.Helper()
	var want []string
	for _, text := range paraphrases {
		want = append(want, text+"\t"+translation)
	}
	same(t, "accepted", exported(t, p, exchange.OnlyAccepted), want...)
}
