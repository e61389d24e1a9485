package curation_test

import (
	"io"
	"slices"
	"testing"

	"iikae/core/project"
	"iikae/core/project/curation"
	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

func TestDecisionsFollowACorrectedTranslation(t *testing.T) {
	p := grown(t)
	const rejected = "明日の会議は本社で行います。"
	decide(t, p, rejected, review.Rejected)
	if done := edit(t, p, meeting, with(meeting, mended)); done.Followed != 2 {
		t.Errorf("%+v", done)
	}
	wantAccepted(t, p, mended, paraphrase, derived)
	Refresh(t, p)
	same(t, "asked again", waiting(t, p))
	same(t, "rejected", exported(t, p, exchange.OnlyRejected), rejected+"\t"+mended)
	file := Store(t, p)
	joined := Must(file.GrownThrough(Must(file.Header()).GrownThrough, Must(file.LastCorrection())))
	if want := (curation.Pair{Source: paraphrase, Target: mended}); !slices.Equal(joined, []curation.Pair{want}) {
		t.Errorf("the tables count %v", joined)
	}
	got := Must(p.Curation.CorpusPair(curation.Pair{Source: derived, Target: mended}))
	if got != with(meeting, mended) {
		t.Errorf("it derives from %v", got)
	}
	Must(p.Review.Undo())
	wantAccepted(t, p, meeting.Target, paraphrase, derived)
}

func TestParaphrasesTakeACorrectionOfTheSourceThatFits(t *testing.T) {
	p := grown(t)
	edit(t, p, meeting, curation.Pair{Source: "明後日の会議は支社で開きます。", Target: meeting.Target})
	wantAccepted(t, p, meeting.Target, "明後日の打ち合わせは支社で開きます。", "明後日の打ち合わせは支社で行います。")
	c := Listed(t, p, review.Filter{Status: review.Accepted})[0]
	if marked := c.Edits[0].New; c.Paraphrase[marked.Start:marked.End] != "打ち合わせ" {
		t.Errorf("the marks are %v in %s", c.Edits, c.Paraphrase)
	}
}

func TestParaphrasesGoAndComeBackWithTheirPair(t *testing.T) {
	p := grown(t)
	edit(t, p, meeting, with(meeting, mended))
	if done := drop(t, p, with(meeting, mended)); done.TakenBack != 2 {
		t.Errorf("%+v", done)
	}
	wantAccepted(t, p, "")
	Refresh(t, p)
	same(t, "waiting", waiting(t, p))
	Must(p.Curation.Restore(t.Context(), meeting))
	wantAccepted(t, p, meeting.Target, paraphrase, derived)
}

func TestWhatWasDerivedGoesWithItsParaphrase(t *testing.T) {
	p := grown(t)
	decide(t, p, paraphrase, review.Rejected)
	wantAccepted(t, p, "")
	derivedWaits := func() bool { return slices.Contains(waiting(t, p), derived+"\t"+meeting.Target) }
	if derivedWaits() {
		t.Error("it waits beside its rejected original")
	}
	Must(p.Review.Undo())
	wantAccepted(t, p, meeting.Target, paraphrase, derived)
	Must(p.Review.Undo())
	if !derivedWaits() {
		t.Error("it does not wait again")
	}
	Must(p.Review.Undo())
	if derivedWaits() {
		t.Error("it waits though its original was undone")
	}
	Check(t, p.Settings.Set("candidates.per-sentence", "5"))
	Refresh(t, p)
	if derivedWaits() {
		t.Error("a build brought it back")
	}
	decide(t, p, paraphrase, review.Accepted)
	if !derivedWaits() {
		t.Error("it does not wait once its original is accepted again")
	}
}

func heldOut(p *project.Project) int {
	return Must(p.Exchange.Export(io.Discard, exchange.ExportOptions{})).Outdated
}

func TestAReplacedFileOutdatesParaphrases(t *testing.T) {
	p := grown(t)
	Check(t, p.Sources.Remove(t.Context(), "a.tsv"))
	wantAccepted(t, p, meeting.Target, paraphrase, derived)
	Add(t, p, sources.Corpus, "a.tsv", file(with(meeting, mended)))
	for how, translation := range map[curation.Settlement]string{
		curation.Update: mended, curation.Keep: meeting.Target, curation.Reject: "",
	} {
		wantAccepted(t, p, "")
		if n := heldOut(p); n != 2 {
			t.Errorf("%d are held out", n)
		}
		Check(t, p.Curation.Settle(t.Context(), how, Must(p.Curation.Outdated(t.Context()))[0]))
		if translation == "" {
			wantAccepted(t, p, "")
		} else {
			wantAccepted(t, p, translation, paraphrase, derived)
		}
		if n := heldOut(p); n != 0 {
			t.Errorf("after %s, %d are held out", how, n)
		}
		Must(p.Review.Undo())
	}
}

func TestACorrectionThatDoesNotFitOutdatesAParaphrase(t *testing.T) {
	p := small(t)
	decide(t, p, paraphrase, review.Accepted)
	now := curation.Pair{Source: "明日の総会は本社で開きます。", Target: mended}
	if done := edit(t, p, meeting, now); done.Outdated != 1 {
		t.Errorf("%+v", done)
	}
	outdated := Must(p.Curation.Outdated(t.Context()))
	if len(outdated) != 1 || outdated[0].Now != now || heldOut(p) != 1 {
		t.Fatalf("%+v", outdated)
	}
	Check(t, p.Curation.Settle(t.Context(), curation.Update, outdated...))
	wantAccepted(t, p, mended, paraphrase)
}

func TestMergedCorrectionsReachBothSidesParaphrases(t *testing.T) {
	ours, theirs := small(t), small(t)
	const another = "明日の会議は本社で行います。"
	decide(t, ours, paraphrase, review.Accepted)
	edit(t, ours, ticket, with(ticket, "Ours."))
	decide(t, theirs, another, review.Accepted)
	edit(t, theirs, meeting, with(meeting, mended))
	drop(t, theirs, ticket)
	merge := func(into, from *project.Project, prefer exchange.Side) exchange.Merged {
		return Must(into.Exchange.Merge(t.Context(), from.Path(), exchange.MergeOptions{Prefer: prefer}))
	}

	if m := merge(theirs, ours, ""); m.Accepted != 1 || m.Corrections != 0 || len(m.PairConflicts) != 1 {
		t.Errorf("%+v", m)
	}
	wantAccepted(t, theirs, mended, paraphrase, another)
	Must(theirs.Review.Undo())

	if m := merge(ours, theirs, ""); m.Corrections != 1 || len(m.PairConflicts) != 1 {
		t.Errorf("%+v", m)
	}
	wantCorpus(t, ours, with(meeting, mended), with(ticket, "Ours."))
	wantAccepted(t, ours, mended, paraphrase, another)
	if m := merge(ours, theirs, ""); m.Changes() != 0 {
		t.Errorf("merged again: %+v", m)
	}
	merge(ours, theirs, exchange.Theirs)
	wantCorpus(t, ours, with(meeting, mended))
	Must(ours.Review.Undo())
	Must(ours.Review.Undo())
	wantCorpus(t, ours, meeting, with(ticket, "Ours."))
	wantAccepted(t, ours, meeting.Target, paraphrase)
}
