package cli

import (
	"cmp"
	"strings"

	"iikae/core/project/suggest"
	"iikae/data/message"
)

// announce says what a plan would send, and where.
func (a *app) announce(plan *suggest.Plan, s *suggestFlags) {
	if plan.Answered > 0 {
		a.notef("Pairs that this model has answered before: %d", plan.Answered)
	}
	if plan.Skipped > 0 {
		a.notef("Pairs that were skipped before: %d (--retry-skipped asks again)", plan.Skipped)
	}
	if plan.Later > 0 {
		a.notef("Pairs that --limit leaves for another run: %d", plan.Later)
	}
	if plan.Pairs() == 0 {
		a.notef("No chosen pair is left to ask about.")
		return
	}
	pairs := a.N("%d pairs", "%d pair", plan.Pairs())
	a.notef("This sends %s to the model %s at %s, one request a pair.",
		pairs, s.client.Model, s.client.Address.String())
	a.notef("A request has the sentence, its translation, its terms, and the corpus's register and usual spellings.")
	if s.client.Key != "" {
		a.notef("The key in %s goes with it.", cmp.Or(s.keyEnv, keyVariable))
	}
	if s.client.Address.Exposed() {
		a.notef("Warning: this is plain http to another machine, so anyone on the way can read all of it.")
	}
}

type suggestedJSON struct {
	Answered   int             `json:"answered"`
	Rewordings int             `json:"rewordings"`
	Skipped    suggest.Skipped `json:"skipped"`
	Dropped    suggest.Dropped `json:"dropped"`
}

func (a *app) printSuggested(r suggest.Result, asJSON bool) error {
	if asJSON {
		return printJSON(a, suggestedJSON(r))
	}
	if r == (suggest.Result{}) {
		return nil
	}
	a.printf("Pairs answered: %d. Rewordings stored: %d.\n", r.Answered, r.Rewordings)
	skipped := a.listCauses([]causeCount{
		{"%d cut off", r.Skipped.CutOff},
		{"%d malformed", r.Skipped.Malformed},
		{"%d too large", r.Skipped.TooLarge},
		{"%d timed out", r.Skipped.TimedOut},
		{"%d refused", r.Skipped.Refused},
	})
	if skipped != "" {
		a.printf("Replies skipped: %s. --retry-skipped asks again.\n", skipped)
	}
	dropped := a.listCauses([]causeCount{
		{"%d not new", r.Dropped.Known},
		{"%d unreadable or in another language", r.Dropped.Unreadable},
		{"%d with a protected term or markup changed", r.Dropped.Unprotected},
		{"%d more than asked for", r.Dropped.Surplus},
	})
	if dropped != "" {
		a.printf("Rewordings left out: %s.\n", dropped)
	}
	if r.Rewordings > 0 {
		a.printf("See them with: iikae list --origin suggested (and --status held)\n")
	}
	return nil
}

type causeCount struct {
	format message.Format
	n      int
}

func (a *app) listCauses(counts []causeCount) string {
	var parts []string
	for _, c := range counts {
		if c.n > 0 {
			parts = append(parts, a.F(c.format, c.n))
		}
	}
	return strings.Join(parts, a.F(", "))
}
