package tui

import (
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project"
	"iikae/core/project/sources"
)

// Model-written.
const paragraph = "昨日は朝から晩まで強い雨が降っていたので、私たちは一日中家の中で過ごした。" +
	"今日の海はとても青い。明日は友人を誘って、港の近くにある古い灯台まで歩いて行くつもりだ。\t" +
	"Yesterday it rained hard from morning to night, so we spent the whole day indoors. " +
	"The sea is very blue today. " +
	"Tomorrow I plan to invite a friend and walk to the old lighthouse near the harbour.\n"

func paragraphProject(t *testing.T) *project.Project {
	t.Helper()
	p := emptyProject(t)
	add(t, p, sources.Corpus, "long.tsv", paragraph)
	add(t, p, sources.Written, "written.txt", written)
	add(t, p, sources.Synonyms, "synonyms.txt", synonyms)
	add(t, p, sources.Dictionary, "words.tsv", "とても\tvery\nかなり\tvery\n海\tsea\n")
	return p
}

func (d driver) lineOf(wanted string) int {
	d.Helper()
	d.shows(wanted)
	return slices.IndexFunc(strings.Split(d.text(), "\n"), func(s string) bool { return strings.Contains(s, wanted) })
}

func TestALongSegmentShowsItsChangedSentence(t *testing.T) {
	d := start(t, paragraphProject(t))
	d.shows("… 今日の海は[とても]青い。 …", "… 今日の海は[かなり]青い。 …", "… The sea is [very] blue today. …")
	d.hides("灯台")
	d.hides("Yesterday")
	d.send("w")
	d.shows("灯台", "Yesterday", "[very]")
	d.send("we")
	d.shows("灯台")
	d.hit(tea.KeyEsc)

	d.hit(tea.KeyTab, tea.KeySpace)
	d.shows("かなり / very  unlinked by you")
	d.Update(small)
	d.send("a")
	if notice := d.lineOf("Accepted: …"); notice != small.Height-2 {
		t.Errorf("the notice starts on line %d:\n%s", notice, d.text())
	}
	d.shows("かなり")
}

func TestTheAlignerMovesNothing(t *testing.T) {
	p := paragraphProject(t)
	loaded := start(t, p)
	loading := newDriver(t, p)
	loading.Init()
	for _, size := range []tea.WindowSizeMsg{{Width: 120, Height: 40}, small} {
		loaded.Update(size)
		loading.Update(size)
		loading.shows("… The sea is very blue today. …")
		if loaded.lineOf("Verdict") != loading.lineOf("Verdict") {
			t.Errorf("before:\n%s\nafter:\n%s", loading.text(), loaded.text())
		}
	}
}

func TestTheWelcomeLeavesThePanesInView(t *testing.T) {
	for _, p := range []*project.Project{unbuiltProject(t), paragraphProject(t)} {
		d := firstRun(t, p)
		d.Update(tea.WindowSizeMsg{Width: 120, Height: 40})
		d.shows("Welcome", "a accept   r reject", "── [Cascade] ─", "── Alignment ─", "── Similar sentences ─")
	}
}

func TestConcordanceLinesAreCentredOnTheWord(t *testing.T) {
	p := paragraphProject(t)
	add(t, p, sources.Corpus, "corpus.tsv", pairs)
	d := start(t, p)
	d.Update(small)
	d.send("3")
	d.send("とても")
	var columns []int
	for line := range strings.Lines(d.text()) {
		if before, _, found := strings.Cut(line, "[とても]"); found {
			columns = append(columns, d.env.Look.Width(before))
		}
	}
	if len(columns) < 2 || slices.Min(columns) != slices.Max(columns) {
		t.Errorf("the word is at %v in\n%s", columns, d.text())
	}
	d.shows("The sea is very blue today. Tomorrow")
}

func TestTheTraceSaysWhenItReadsTheCorpus(t *testing.T) {
	p := emptyProject(t)
	add(t, p, sources.Corpus, "corpus.tsv", pairs+"象がかなり速く走る。\tThe elephant runs fairly fast.\n")
	add(t, p, sources.Written, "written.txt", "海は少し青い。\n")
	add(t, p, sources.Synonyms, "synonyms.txt", synonyms)
	d := start(t, p)
	d.send("/")
	d.send("海")
	d.hit(tea.KeyEnter)
	if !strings.Contains(d.text(), "Verdict") {
		d.send("h")
	}
	d.shows("There is no colloquial text")
}
