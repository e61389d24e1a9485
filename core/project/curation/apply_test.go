package curation_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"iikae/core/project/curation"
	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

func TestCorrectionsOutliveTheirFileAndARestart(t *testing.T) {
	p := small(t)
	edit(t, p, meeting, with(meeting, "First try."))
	edit(t, p, with(meeting, "First try."), with(meeting, mended))
	drop(t, p, ticket)
	replaceFile(t, p, file(ticket, meeting))
	p = Reopen(t, p)
	Check(t, p.Builder.Build(t.Context(), true, nil))
	wantCorpus(t, p, with(meeting, mended))
	same(t, "the changes", exported(t, p, exchange.OnlyChanged)[1:],
		line(with(meeting, mended))+"\tedited\t"+line(meeting), line(ticket)+"\tdropped\t"+line(ticket))
	origin, _, err := p.Curation.Origin(with(meeting, mended))
	if got := origin.Message().String(); got != "a.tsv, line 2" || err != nil {
		t.Errorf("it came from %s, %v", got, err)
	}
	file := Store(t, p)
	if Must(file.HasPair(meeting)) || !Must(file.HasPair(with(meeting, mended))) {
		t.Error("HasPair goes by the file")
	}
	if Must(file.SourceSentences())[ticket.Source] {
		t.Error("a dropped sentence is among the sources")
	}
	if step := Must(p.Review.Undo()); step.Kind != review.DropStep || step.Pair != ticket || step.Count != 0 {
		t.Errorf("undid %+v", step)
	}
	Must(p.Review.Undo())
	wantCorpus(t, p, with(meeting, "First try."), ticket)
	if step := Must(p.Review.Redo()); step.What().String() != "the correction of 1 pair" {
		t.Errorf("redid %s", step.What())
	}
	Must(p.Curation.Restore(t.Context(), meeting))
	wantCorpus(t, p, meeting, ticket)
}

func TestPairsThatBecomeTheSameAreCorrectedTogether(t *testing.T) {
	p := small(t)
	edit(t, p, meeting, ticket)
	wantCorpus(t, p, ticket)
	edit(t, p, ticket, with(ticket, "Both."))
	wantCorpus(t, p, with(ticket, "Both."))
	Must(p.Curation.Restore(t.Context(), meeting))
	wantCorpus(t, p, meeting, with(ticket, "Both."))
}

func TestBadEditsChangeNothing(t *testing.T) {
	p := small(t)
	refusals := map[string]error{" \n": curation.ErrEmpty, strings.Repeat("a", 2001): curation.ErrTooLong}
	for target, want := range refusals {
		if _, err := curation.Edit(meeting, with(meeting, target)); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
	_, err := p.Curation.Apply(t.Context(), curation.Drop(ticket, with(meeting, "Never there.")))
	if !errors.Is(err, curation.ErrNotInCorpus) {
		t.Errorf("got %v", err)
	}
	edit(t, p, meeting, with(meeting, meeting.Target+" "))
	if _, err := p.Review.Undo(); !errors.Is(err, review.ErrNothingToUndo) {
		t.Errorf("a step was logged: %v", err)
	}
}

func TestACorpusWithEveryPairDroppedStillBuilds(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "a.tsv", line(meeting)+"\n")
	drop(t, p, meeting)
	Refresh(t, p)
	if list := Must(p.Curation.Findings(t.Context(), curation.Filter{}, nil)); list.Counts.Dropped != 1 {
		t.Errorf("%+v", list)
	}
}

func TestWaitingCandidatesLeaveAtOnce(t *testing.T) {
	p := small(t)
	before := waiting(t, p)
	shown := Undecided(t, p, review.Filter{})[0]
	edit(t, p, meeting, with(meeting, mended))
	same(t, "waiting", waiting(t, p))
	if err := p.Review.Decide(shown, review.Accepted); !errors.Is(err, review.ErrWithdrawn) {
		t.Errorf("accepting one that was on the screen: %v", err)
	}
	Must(p.Review.Undo())
	same(t, "waiting after an undo", waiting(t, p), before...)
	Must(p.Review.Redo())
	Refresh(t, p)
	renewed := strings.ReplaceAll(strings.Join(before, "\n"), meeting.Target, mended)
	same(t, "waiting after a build", waiting(t, p), strings.Split(renewed, "\n")...)
}

func TestReplace(t *testing.T) {
	p := Empty(t)
	pair := curation.Pair{Source: "`file` は file です。", Target: "The `file` is a file. $1"}
	Add(t, p, sources.Corpus, "a.tsv", file(pair))
	inSource := curation.Replacement{Find: "file", With: "x", Side: curation.SourceSide, InMarkup: true}
	for want, r := range map[string]curation.Replacement{
		"`file` は $1 です。\tThe `file` is a $1. $1":    {Find: "file", With: "$1"},
		"`x` は x です。\t" + pair.Target:                inSource,
		pair.Source + "\tThe `file` is a file! $1":   {Find: ".", With: "!"},
		pair.Source + "\tThe `file` is the file. $1": {Find: `a (\w+)\.`, With: "the $1.", Regexp: true},
	} {
		plan := Must(p.Curation.Replace(t.Context(), r))
		if got := line(plan.Changes[0].After); got != want {
			t.Errorf("%+v gives %s", r, got)
		}
	}
	emptied := Must(p.Curation.Replace(t.Context(), curation.Replacement{Find: "It is raining."}))
	if len(emptied.Changes) != 0 || emptied.Skipped != 1 {
		t.Errorf("emptying a side: %+v", emptied)
	}
	for _, find := range []string{"", "(a"} {
		if _, err := p.Curation.Replace(t.Context(), curation.Replacement{Find: find, Regexp: true}); err == nil {
			t.Errorf("%q was taken", find)
		}
	}
	everywhere := Must(p.Curation.Replace(t.Context(), curation.Replacement{Find: " is ", With: " was "}))
	if done := Must(p.Curation.Apply(t.Context(), everywhere)); done.Edited != 3 {
		t.Errorf("%+v", done)
	}
	Must(p.Review.Undo())
	wantCorpus(t, p, pair)
}

// Whatever is done, each undo gives the state before its step, and each redo the state after.
func TestUndoRetracesAnyMixOfSteps(t *testing.T) {
	p := grown(t)
	random := rand.New(rand.NewPCG(3, 4))
	state := func() string {
		var lines []string
		for _, only := range exchange.Onlys() {
			lines = append(lines, slices.Sorted(slices.Values(exported(t, p, only)))...)
		}
		return fmt.Sprint(lines, slices.Sorted(slices.Values(waiting(t, p))), Totals(p))
	}
	texts := []curation.Pair{
		meeting, ticket, with(meeting, mended),
		{Source: "今日の会議は本社で開きます。", Target: mended}, {Source: "明日の総会は本社で開きます。", Target: meeting.Target},
	}
	log := Store(t, p)
	states := []string{state()}
	for range 120 {
		a, b := texts[random.IntN(len(texts))], texts[random.IntN(len(texts))]
		seen := Must(log.Mark())
		var err error
		switch random.IntN(6) {
		case 0:
			_, err = p.Curation.Apply(t.Context(), curation.Drop(a))
		case 1:
			_, err = p.Curation.Restore(t.Context(), a)
		case 2:
			err = p.Curation.Settle(t.Context(), curation.Update, Must(p.Curation.Outdated(t.Context()))...)
		case 3:
			if undecided := Undecided(t, p, review.Filter{}); len(undecided) > 0 {
				err = p.Review.Decide(undecided[0], review.Accepted)
			}
		default:
			_, err = p.Curation.Apply(t.Context(), Must(curation.Edit(a, b)))
		}
		if !errors.Is(err, curation.ErrNotInCorpus) {
			Check(t, err)
		}
		if Must(log.Mark()) != seen {
			states = append(states, state())
		}
	}
	for i := len(states) - 2; i >= 0; i-- {
		Must(p.Review.Undo())
		same(t, "undone", []string{state()}, states[i])
	}
	for _, want := range states[1:] {
		Must(p.Review.Redo())
		same(t, "redone", []string{state()}, want)
	}
}
