package lookup_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"iikae/core/align"
	"iikae/core/project"
	"iikae/core/project/build"
	"iikae/core/project/lookup"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

const (
	boughtMap  = "先生が地図を買った。"
	mapEnglish = "The teacher bought a map."
)

func shopping(t *testing.T) *project.Project {
	var corpus strings.Builder
	for _, who := range [][2]string{{"先生", "teacher"}, {"教師", "teacher"}, {"医者", "doctor"}, {"学生", "student"}} {
		for _, what := range [][2]string{{"本", "book"}, {"地図", "map"}, {"切符", "ticket"}} {
			for _, did := range [][2]string{{"買った", "bought"}, {"売った", "sold"}} {
				fmt.Fprintf(&corpus, "%sが%sを%s。\t", who[0], what[0], did[0])
				fmt.Fprintf(&corpus, "The %s %s a %s.\n", who[1], did[1], what[1])
			}
		}
	}
	p := Empty(t)
	Add(t, p, sources.Corpus, "shop.tsv", corpus.String())
	Refresh(t, p)
	return p
}

func reworded(paraphrase string) review.Candidate {
	return review.Candidate{Original: boughtMap, Paraphrase: paraphrase, Translation: mapEnglish}
}

func TestGridWarnsOnlyWhenMeaningIsLost(t *testing.T) {
	p := shopping(t)
	g := Must(p.Lookup.Grid(reworded("教師が地図を買った。")))
	if !g.Changed[0] || g.Changed[2] || !g.Cells[0][1].Linked || g.Lost != nil {
		t.Errorf("a synonym gave %+v", g)
	}
	g = Must(p.Lookup.Grid(reworded("先生が切符を買った。")))
	if !slices.Equal(g.Lost, []string{"map"}) {
		t.Errorf("another thing lost %v", g.Lost)
	}
	g = Must(p.Lookup.Grid(reworded(strings.Repeat("本と", align.MaxWords))))
	if !g.TooLong || g.Cells != nil {
		t.Error("a long paraphrase was aligned")
	}
}

func TestCorrectionsOutliveRebuildsAndReachTheGlossary(t *testing.T) {
	p := shopping(t)
	count := func() int {
		terms := Must(p.Lookup.Glossary(t.Context(), nil))
		isMap := func(t align.Term) bool { return t.Source == "地図" && t.Target == "map" }
		return terms[slices.IndexFunc(terms, isMap)].Count
	}
	before := count()
	c := reworded("その教師が地図を買った。")
	Check(t, p.Lookup.Correct(c, 3, 4, false))
	Check(t, p.Lookup.Correct(c, 0, 0, true))
	Check(t, p.Builder.Build(t.Context(), true, nil))
	p = Reopen(t, p)

	g := Must(p.Lookup.Grid(c))
	broken := g.Cells[3][4]
	made := g.Cells[0][0]
	if broken.Linked || !broken.Corrected || !made.Linked || !made.Corrected {
		t.Errorf("got %+v and %+v", broken, made)
	}
	sibling := reworded("先生が地図を購入した。")
	if cell := Must(p.Lookup.Grid(sibling)).Cells[2][4]; cell.Linked || count() != before-1 {
		t.Errorf("a sibling has %+v, and the glossary counts %d of %d", cell, count(), before)
	}
	Check(t, p.Lookup.Correct(sibling, 2, 4, true))
	if !Must(p.Lookup.Grid(c)).Cells[3][4].Linked || count() != before {
		t.Error("the later correction did not win")
	}
	if p.Lookup.Correct(c, 99, 0, true) == nil {
		t.Error("a cell outside the grid was corrected")
	}
}

func TestNewLinesAreAlignedWithoutTraining(t *testing.T) {
	p := Reopen(t, shopping(t))
	lines := []string{"切符と本 ||| A book and a ticket"}
	report := func(stage build.Stage, _, total int) {
		if total > 1 {
			t.Errorf("%s went through %d items", stage, total)
		}
	}
	links := Must(p.Lookup.AlignLines(t.Context(), lines, lookup.AlignOptions{}, report))[0].Links
	ticket := align.Link{Source: 0, Target: 4}
	book := align.Link{Source: 2, Target: 1}
	if !slices.Contains(links, ticket) || !slices.Contains(links, book) {
		t.Errorf("got %v", links)
	}
}
