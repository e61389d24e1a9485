package tui

import (
	"fmt"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/sources"
)

const manyOfARule = 60

func startWithManyOfARule(t *testing.T) driver {
	t.Helper()
	var more strings.Builder
	for i := range manyOfARule - pending {
		fmt.Fprintf(&more, "%d番の箱はとても大きい。\tBox %d is very big.\n", i, i)
	}
	p := unbuiltProject(t)
	add(t, p, sources.Corpus, "boxes.tsv", more.String())
	return start(t, p)
}

func TestTheRestOfASettledRuleIsOffered(t *testing.T) {
	for key, outlook := range map[string]string{"a": "safe", "r": "hopeless"} {
		t.Run(outlook, func(t *testing.T) {
			d := startWithManyOfARule(t)
			d.send(key + "O")
			d.shows("did not settle a rule")
			decided := 1
			for ; !strings.Contains(d.text(), "looks "+outlook) && decided < manyOfARule; decided++ {
				d.send(key)
			}
			d.shows(fmt.Sprintf("the other %d", manyOfARule-decided))
			d.send("O")
			d.shows("Nine times in ten", fmt.Sprintf("rests on %d decisions of your own", decided))
			d.hit(tea.KeyEsc)
			d.send("2")
			d.shows(" " + outlook)
			d.send("1" + key + "O")
			d.send("y")
			d.shows("0 left", "in one step")
		})
	}
}

func TestAPreviewSaysWhenItRestsOnTheShippedWeights(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("A")
	d.shows("are bad", "only on the shipped weights")
	d.hit(tea.KeyEsc)
	d.send("R")
	d.shows("are good")
}
