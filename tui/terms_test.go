package tui

import (
	"slices"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/sources"
)

func (d driver) protects(want ...string) {
	d.Helper()
	if got, err := d.project.Review.ProtectedTerms(); !slices.Equal(got, want) || err != nil {
		d.Fatalf("the protected terms are %q (%v), want %q\n%s", got, err, want, d.text())
	}
}

func TestATermIsProtectedAndTakenBack(t *testing.T) {
	d := start(t, unbuiltProject(t))
	first := d.row("Translation")
	d.send("p")
	if got := d.row("Protect >"); got != "とても" {
		t.Errorf("the field has %q", got)
	}
	d.hit(tea.KeyCtrlU, tea.KeyEnter)
	d.shows("Not saved: the term is empty")
	d.send("ar")
	d.hit(tea.KeyEsc)
	d.saved(0, 0)
	d.protects()

	d.send("p")
	d.hit(tea.KeyEnter)
	d.protects("とても")
	d.shows("Protected とても: 6 candidates went", "0 left")
	d.hides("[かなり]")
	d.send("u")
	d.protects()
	d.shows(first, "6 left")
}

func TestTheWholeCompoundIsOfferedForProtection(t *testing.T) {
	p := emptyProject(t)
	add(t, p, sources.Corpus, "one.tsv", "その連結リストは長い。\tThe linked list is long.\n")
	add(t, p, sources.Candidates, "made.tsv", "その連結リストは長い。\tその連結一覧は長い。\n")
	d := start(t, p)
	if d.env.Totals.Pending == 0 {
		d.send("h")
	}
	d.send("p")
	if got := d.row("Protect >"); got != "連結リスト" {
		t.Errorf("the field has %q", got)
	}
}

func TestProtectedTermsAreListedAndRemoved(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("p")
	d.hit(tea.KeyEnter)
	d.send("2p")
	d.shows("Protected terms", "> とても")
	d.send("X")
	d.protects()
	d.shows("No term is protected", "6 left")
	d.hit(tea.KeyEsc)
	d.send("1")
	d.shows("[かなり]")
}

func TestProgressShowsTheStyle(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("5")
	d.shows("The corpus's style", "14% polite", "86% plain", "7 in all")
}
