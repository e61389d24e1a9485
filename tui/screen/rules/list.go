package rules

import (
	"cmp"
	"slices"
	"strings"

	"iikae/core/paraphrase"
	"iikae/core/project/review"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/tui/screen"
	"iikae/tui/wording"
)

// entry is a rule with the folded text that a search looks in.
type entry struct {
	review.RuleInfo
	outlook rank.Outlook // Open unless some are waiting
	words   string
}

func readEntries(e *screen.Env, reviews *review.Service) ([]entry, error) {
	rules, err := reviews.Rules()
	if err != nil {
		return nil, err
	}
	all := make([]entry, len(rules))
	disabled := " disabled " + wording.Status(e, review.Disabled)
	for i, r := range rules {
		outlook := rank.Open
		if r.Waiting > 0 && r.Accepted+r.Rejected > 0 {
			outlook, err = reviews.Outlook(r.ID)
		}
		if err != nil {
			return nil, err
		}
		words := r.Text + " " + string(r.Origin) + " " + wording.Origin(e, r.Origin) + " " + outlookName(e, outlook)
		if r.Disabled {
			words += disabled
		}
		all[i] = entry{r, outlook, text.Fold(words)}
	}
	return all, nil
}

func outlookName(e *screen.Env, o rank.Outlook) string {
	switch o {
	case rank.Safe:
		return e.F("safe")
	case rank.Hopeless:
		return e.F("hopeless")
	}
	return ""
}

// rate is the share of the decided candidates that were accepted, if any are decided.
func rate(r *review.RuleInfo) (share float64, ok bool) {
	decided := r.Accepted + r.Rejected
	return float64(r.Accepted) / float64(max(1, decided)), decided > 0
}

type order int

const (
	byWaiting order = iota
	byDecided
	byBestRate
	byWorstRate
	byOrigin
	byText
	orderCount
)

func (o order) name(e *screen.Env) string {
	return [orderCount]string{
		e.F("most waiting"), e.F("most decided"), e.F("highest rate"), e.F("lowest rate"), e.F("origin"), e.F("text"),
	}[o]
}

func (o order) compare(a, b *entry) int {
	switch o {
	case byWaiting:
		return b.Waiting - a.Waiting
	case byOrigin:
		origins := paraphrase.Origins()
		return slices.Index(origins, a.Origin) - slices.Index(origins, b.Origin)
	case byText:
		return strings.Compare(a.Text, b.Text)
	}
	decided := b.Accepted + b.Rejected - a.Accepted - a.Rejected
	rateA, hasA := rate(&a.RuleInfo)
	rateB, hasB := rate(&b.RuleInfo)
	switch {
	case o == byDecided || !hasA || !hasB:
		return decided
	case o == byBestRate:
		return cmp.Or(cmp.Compare(rateB, rateA), decided)
	}
	return cmp.Or(cmp.Compare(rateA, rateB), decided)
}

// list is the rules that match a search, in an order, with a cursor.
type list struct {
	all               []entry
	shown             []*entry
	order             order
	cursor, top, page int
}

// arrange shows the rules that have every word of the query, from the top.
func (l *list) arrange(query string) {
	terms := strings.Fields(text.Fold(query))
	l.shown = nil
	l.cursor = 0
	l.top = 0
	for i := range l.all {
		absent := func(term string) bool { return !strings.Contains(l.all[i].words, term) }
		if !slices.ContainsFunc(terms, absent) {
			l.shown = append(l.shown, &l.all[i])
		}
	}
	slices.SortStableFunc(l.shown, l.order.compare)
}

// update takes new counts and moves nothing.
func (l *list) update(fresh []entry) {
	byID := make(map[paraphrase.RuleID]*entry, len(fresh))
	for i := range fresh {
		byID[fresh[i].ID] = &fresh[i]
	}
	l.all = fresh
	for i, e := range l.shown {
		l.shown[i] = cmp.Or(byID[e.ID], e)
	}
}

func (l *list) current() (review.RuleInfo, bool) {
	if len(l.shown) == 0 {
		return review.RuleInfo{}, false
	}
	return l.shown[l.cursor].RuleInfo, true
}

func (l *list) move(by int) { l.cursor = max(0, min(l.cursor+by, len(l.shown)-1)) }

func (l *list) goTo(id paraphrase.RuleID) bool {
	i := slices.IndexFunc(l.shown, func(e *entry) bool { return e.ID == id })
	l.cursor = max(0, i)
	return i >= 0
}

// window scrolls the cursor into a page of so many rows, and gives them.
func (l *list) window(rows int) []*entry {
	l.page = max(1, rows)
	l.top = max(0, min(l.top, l.cursor, len(l.shown)-l.page), l.cursor-l.page+1)
	return l.shown[l.top:min(len(l.shown), l.top+l.page)]
}
