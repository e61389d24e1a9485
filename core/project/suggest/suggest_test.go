package suggest_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"time"

	"iikae/core/paraphrase"
	"iikae/core/project"
	"iikae/core/project/build"
	"iikae/core/project/curation"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/core/project/suggest"
	"iikae/data/store"
)

const (
	copies = "書類を{count}部ください。\tGive me {count} copies of the document.\n"
	rain   = "雨が降っているのは港だ。"
)

// model is a server that writes what reply gives for each sentence.
func model(t *testing.T, reply func(sentence string) string) *suggest.Client {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var request struct{ Messages []struct{ Content string } }
		var data struct{ Sentence string }
		_ = json.NewDecoder(r.Body).Decode(&request)
		_ = json.Unmarshal([]byte(request.Messages[1].Content), &data)
		fmt.Fprintf(w, `{"choices":[{"message":{"content":%s}}]}`, Must(json.Marshal(reply(data.Sentence))))
	}))
	t.Cleanup(server.Close)
	return &suggest.Client{Address: Must(suggest.ParseAddress(server.URL)), Model: "m", Timeout: time.Minute}
}

func saying(t *testing.T, rewordings ...string) *suggest.Client {
	return model(t, func(string) string { return string(Must(json.Marshal(rewordings))) })
}

func plan(t *testing.T, p *project.Project, client *suggest.Client, o suggest.Options) *suggest.Plan {
	o.Rewordings = 2
	return Must(p.Suggest.Plan(t.Context(), client, o))
}

func small(t *testing.T) *project.Project {
	p := Empty(t)
	Add(t, p, sources.Corpus, "weather.tsv", Rain+Wind)
	Add(t, p, sources.Corpus, "office.tsv", copies)
	Refresh(t, p)
	return p
}

func suggested(t *testing.T, p *project.Project) (texts []string) {
	for _, c := range Undecided(t, p, review.Filter{Origin: paraphrase.Suggested}) {
		texts = append(texts, c.Paraphrase)
	}
	slices.Sort(texts)
	return texts
}

func TestRewordingsAreSiftedQueuedAndFollowTheirPair(t *testing.T) {
	p := small(t)
	Must(p.Review.Protect(t.Context(), "書類"))
	good := []string{"{count}部、書類をお願いします。", "書類が{count}部ほしいのですが。"}
	client := saying(t, "書類を{count}部ください。", "書類を何部かください。", "資料を{count}部ください。", "",
		"{count} copies, please.", good[0], good[0], good[1], "書類を{count}部いただけますか。")
	office := plan(t, p, client, suggest.Options{File: "office.tsv"})
	if request := string(office.FirstRequest()); !strings.Contains(request, `\"keep\":[\"{count}\",\"書類\"]`) {
		t.Errorf("the request is %s", request)
	}
	dropped := suggest.Dropped{Known: 2, Unreadable: 2, Unprotected: 2, Surplus: 1}
	got := Must(office.Run(t.Context(), nil))
	if got != (suggest.Result{Answered: 1, Rewordings: 2, Dropped: dropped}) {
		t.Errorf("the result is %+v", got)
	}
	expect := func(when string, want ...string) {
		t.Helper()
		Refresh(t, p)
		if got := suggested(t, p); !slices.Equal(got, want) {
			t.Errorf("%s the queue has %q", when, got)
		}
	}
	expect("at first", good...)
	first := Undecided(t, p, review.Filter{Origin: paraphrase.Suggested})[0]
	if rule := Must(p.Review.Rule(first.Rule)); rule.Origin != paraphrase.Suggested {
		t.Errorf("its rule is %+v", rule)
	}
	p = Reopen(t, p)
	Check(t, p.Builder.Build(t.Context(), true, nil))
	expect("after a build afresh", good...)
	Must(p.Review.Protect(t.Context(), "ください"))
	expect("with a term that they change")
	Check(t, p.Review.Unprotect(t.Context(), "ください"))
	expect("without the term", good...)
	Check(t, p.Sources.Remove(t.Context(), "office.tsv"))
	Add(t, p, sources.Corpus, "office.tsv", copies)
	expect("after the file was erased")
}

func TestARunResumes(t *testing.T) {
	p := small(t)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	client := model(t, func(sentence string) string {
		if strings.HasPrefix(sentence, "風") {
			return "No."
		}
		return `{"rewordings": []}`
	})
	stopAtThird := func(_ build.Stage, done, _ int) {
		if done == 2 {
			stop()
		}
	}
	result, err := plan(t, p, client, suggest.Options{}).Run(ctx, stopAtThird)
	if !errors.Is(err, context.Canceled) || result.Answered != 1 || result.Skipped.Malformed != 1 {
		t.Errorf("%+v, %v", result, err)
	}
	if Must(p.Builder.Stale()) {
		t.Error("answers without a rewording call for a build")
	}
	if rest := plan(t, p, client, suggest.Options{}); rest.Pairs() != 1 || rest.Answered != 1 || rest.Skipped != 1 {
		t.Errorf("%d pairs are left", rest.Pairs())
	}
	if again := plan(t, p, client, suggest.Options{RetrySkipped: true, Limit: 1}); again.Later != 1 {
		t.Errorf("%d pairs are past the limit", again.Later)
	}
	client.Model = "another"
	if n := plan(t, p, client, suggest.Options{}).Pairs(); n != 3 {
		t.Errorf("another model gets %d pairs", n)
	}
}

func TestLackingLeavesOutPairsThatAreParaphrased(t *testing.T) {
	p := small(t)
	client := saying(t, rain)
	Must(plan(t, p, client, suggest.Options{Text: "RAINING"}).Run(t.Context(), nil))
	Refresh(t, p)
	client.Model = "another"
	lacking := suggest.Options{Text: "港", Lacking: true}
	rewording := Undecided(t, p, review.Filter{Origin: paraphrase.Suggested})[0]
	Must(p.Review.DecideAll(t.Context(), Pending(t, p), review.Rejected))
	if plan(t, p, client, lacking).Pairs() != 1 {
		t.Error("a pair with no candidate is left out")
	}
	Check(t, p.Review.Decide(rewording, review.Accepted))
	if plan(t, p, client, lacking).Pairs() != 0 {
		t.Error("a pair with an accepted paraphrase is chosen")
	}
}

func TestALargeCorpus(t *testing.T) {
	var rows strings.Builder
	for i := range 5000 {
		fmt.Fprintf(&rows, "箱%dを運びます。\tI carry crate %d.\n", i, i)
	}
	p := Empty(t)
	Add(t, p, sources.Corpus, "crates.tsv", rows.String()+Rain)
	Refresh(t, p)

	useless := plan(t, p, model(t, func(string) string { return "No." }), suggest.Options{})
	if request := string(useless.FirstRequest()); !strings.Contains(request, "polite forms") {
		t.Errorf("the register is not in %s", request)
	}
	if result, err := useless.Run(t.Context(), nil); err == nil || result.Skipped.Malformed != 5 {
		t.Errorf("useless replies gave %+v, %v", result, err)
	}

	Must(plan(t, p, saying(t, rain), suggest.Options{Text: "港"}).Run(t.Context(), nil))
	did := Stages(t, p)
	if did[build.Proposing] != 1 || did[build.Aligning] > 0 || !slices.Equal(suggested(t, p), []string{rain}) {
		t.Errorf("taking in one answer did %v, and gave %q", did, suggested(t, p))
	}

	original := store.Pair{Source: "港に雨が降っている。", Target: "It is raining."}
	fixed := store.Pair{Source: "港に雪が降っている。", Target: original.Target}
	Must(p.Curation.Apply(t.Context(), Must(curation.Edit(original, fixed))))
	Refresh(t, p)
	if got := suggested(t, p); len(got) > 0 {
		t.Errorf("a corrected pair keeps %q", got)
	}
}
