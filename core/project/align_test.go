package project

import (
	"slices"
	"strings"
	"testing"

	"iikae/core/align"
)

const (
	boughtMap  = "先生が地図を買った。"
	mapEnglish = "The teacher bought a map."
)

func shopping(t *testing.T) *Project {
	var corpus strings.Builder
	for _, who := range [][2]string{{"先生", "teacher"}, {"教師", "teacher"}, {"医者", "doctor"}, {"学生", "student"}} {
		for _, what := range [][2]string{{"本", "book"}, {"地図", "map"}, {"切符", "ticket"}} {
			for _, did := range [][2]string{{"買った", "bought"}, {"売った", "sold"}} {
				corpus.WriteString(who[0] + "が" + what[0] + "を" + did[0] + "。\tThe " + who[1] + " " + did[1] + " a " + what[1] + ".\n")
			}
		}
	}
	p := empty(t)
	must(p.Add(t.Context(), Corpus, input("shop.tsv", corpus.String()), AddOptions{}))
	check(t, p.Refresh(t.Context(), nil))
	return p
}

func reworded(paraphrase string) Candidate {
	return Candidate{Original: boughtMap, Paraphrase: paraphrase, Translation: mapEnglish}
}

func TestGridWarnsOnlyWhenMeaningIsLost(t *testing.T) {
	p := shopping(t)
	g := must(p.Grid(reworded("教師が地図を買った。")))
	if !g.Changed[0] || g.Changed[2] || !g.Cells[0][1].Linked || g.Lost != nil {
		t.Errorf("a synonym gave %+v", g)
	}
	if g = must(p.Grid(reworded("先生が切符を買った。"))); !slices.Equal(g.Lost, []string{"map"}) {
		t.Errorf("another thing lost %v", g.Lost)
	}
	if g = must(p.Grid(reworded(strings.Repeat("本と", align.MaxWords)))); !g.TooLong || g.Cells != nil {
		t.Error("a long paraphrase was aligned")
	}
}

func TestCorrectionsOutliveRebuildsAndReachTheGlossary(t *testing.T) {
	p := shopping(t)
	count := func() int {
		terms := must(p.Glossary(t.Context(), nil))
		return terms[slices.IndexFunc(terms, func(t align.Term) bool { return t.Source == "地図" && t.Target == "map" })].Count
	}
	before, c := count(), reworded("その教師が地図を買った。")
	check(t, p.Correct(c, 3, 4, false))
	check(t, p.Correct(c, 0, 0, true))
	check(t, p.Build(t.Context(), true, nil))
	p = reopen(t, p)

	g := must(p.Grid(c))
	if broken, made := g.Cells[3][4], g.Cells[0][0]; broken.Linked || !broken.Corrected || !made.Linked || !made.Corrected {
		t.Errorf("got %+v and %+v", broken, made)
	}
	sibling := reworded("先生が地図を購入した。")
	if cell := must(p.Grid(sibling)).Cells[2][4]; cell.Linked || count() != before-1 {
		t.Errorf("a sibling has %+v, and the glossary counts %d of %d", cell, count(), before)
	}
	check(t, p.Correct(sibling, 2, 4, true))
	if !must(p.Grid(c)).Cells[3][4].Linked || count() != before {
		t.Error("the later correction did not win")
	}
	if p.Correct(c, 99, 0, true) == nil {
		t.Error("a cell outside the grid was corrected")
	}
}

func TestNewLinesAreAlignedWithoutTraining(t *testing.T) {
	p := reopen(t, shopping(t))
	all := must(p.AlignLines(t.Context(), []string{"切符と本 ||| A book and a ticket"}, AlignOptions{}, func(stage Stage, _, total int) {
		if total > 1 {
			t.Errorf("%s went through %d items", stage, total)
		}
	}))
	if links := all[0].Links; !slices.Contains(links, align.Link{Source: 0, Target: 4}) || !slices.Contains(links, align.Link{Source: 2, Target: 1}) {
		t.Errorf("got %v", links)
	}
}
