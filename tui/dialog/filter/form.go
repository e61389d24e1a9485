// Package filter is the form that narrows the review queue.
package filter

import (
	"iikae/core/project/review"

	"math"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/paraphrase"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/keys"
)

// Choice is a filter, with the rule that it names.
type Choice struct {
	review.Filter
	Named review.RuleInfo // zero unless Filter.Rule is set
}

// Everything is the choice that narrows nothing.
func Everything() Choice { return Choice{Filter: review.Filter{Status: review.Pending}} }

// Narrows reports whether the choice is anything but the whole pending or held queue.
func (c Choice) Narrows() bool {
	return c.Filter != review.Filter{Status: review.Pending} && c.Filter != review.Filter{Status: review.Held}
}

type row int

const (
	textRow row = iota
	ruleRow
	originRow
	tierRow
	leastRow
	mostRow
	statusRow
	rowCount
)

// confidenceSteps divides the range of confidence into steps of 5%.
const confidenceSteps = 20

// Form stands in for the screen that owns it while it is open.
type Form struct {
	env   *screen.Env
	open  bool
	row   row
	text  field.Field
	draft Choice
	offer review.RuleInfo // the rule that can be picked
	keys  keys.Group
}

// New makes a closed form, which hands what is chosen to apply.
func New(env *screen.Env, apply func(Choice) tea.Cmd) *Form {
	f := &Form{env: env}
	do := func(change func()) func() tea.Cmd {
		return func() tea.Cmd {
			change()
			return nil
		}
	}
	f.keys = keys.Group{Title: "In the filter", Type: f.typeKey, Bindings: []keys.Binding{
		{Action: "filter.apply", Keys: []string{"enter"}, Hint: "apply", Help: "Review what matches", Do: func() tea.Cmd {
			f.open, f.draft.Text = false, strings.TrimSpace(f.text.Text())
			return apply(f.draft)
		}},
		{Action: "filter.next", Keys: []string{"down", "tab"}, Hint: "next row", Help: "Go to the next row", Do: do(func() { f.row = (f.row + 1) % rowCount })},
		{Action: "filter.previous", Keys: []string{"up", "shift+tab"}, Help: "Go to the previous row", Do: do(func() { f.row = (f.row + rowCount - 1) % rowCount })},
		{Action: "filter.more", Keys: []string{"right"}, Hint: "change", Help: "Take the next value", Do: do(func() { f.change(1, tea.KeyRight) })},
		{Action: "filter.less", Keys: []string{"left"}, Help: "Take the previous value", Do: do(func() { f.change(-1, tea.KeyLeft) })},
		{Action: "filter.reset", Keys: []string{"ctrl+l"}, Hint: "reset", Help: "Reset every row", Do: do(func() { f.Open(Everything(), f.offer) })},
		{Action: "filter.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Leave the filter as it was", Do: do(func() { f.open = false })},
	}}
	return f
}

// Open starts from a choice. Unless that names a rule, inView is the one on offer.
func (f *Form) Open(c Choice, inView review.RuleInfo) {
	f.open, f.row, f.draft, f.offer = true, textRow, c, inView
	if c.Rule != "" {
		f.offer = c.Named
	}
	f.text.Set(c.Text, len(c.Text))
}

// IsOpen reports whether the form has the screen.
func (f *Form) IsOpen() bool { return f.open }

// Keys gives the form's bindings.
func (f *Form) Keys() keys.Group { return f.keys }

// typeKey sends typing to the text, whichever row has the focus.
func (f *Form) typeKey(key tea.KeyMsg) tea.Cmd {
	if key.Type == tea.KeySpace && f.row != textRow {
		f.change(1, key.Type)
	} else if f.text.Type(key) {
		f.row = textRow
	}
	return nil
}

func (f *Form) change(by int, key tea.KeyType) {
	d := &f.draft
	switch f.row {
	case textRow:
		f.text.Type(tea.KeyMsg{Type: key})
	case ruleRow:
		d.Named = cycle([]review.RuleInfo{{}, f.offer}, d.Named, by)
		d.Rule = d.Named.ID
	case originRow:
		d.Origin = cycle(append([]paraphrase.Origin{""}, paraphrase.Origins()...), d.Origin, by)
	case tierRow:
		d.Tier = cycle(append([]review.TierName{""}, review.TierNames()...), d.Tier, by)
		// Those that no tier passed are the held ones.
		if failed := d.Tier == noTier; failed && d.Status == review.Pending {
			d.Status = review.Held
		} else if !failed && d.Status == review.Held {
			d.Status = review.Pending
		}
	case leastRow:
		if d.MinConfidence = step(d.MinConfidence, by); d.MaxConfidence <= d.MinConfidence {
			d.MaxConfidence = 0
		}
	case mostRow:
		if d.MaxConfidence = step(d.MaxConfidence, by); d.MaxConfidence != 0 && d.MaxConfidence <= d.MinConfidence {
			d.MinConfidence = 0
		}
	case statusRow:
		d.Status = cycle(review.Statuses(), d.Status, by)
	}
}

func cycle[T comparable](values []T, now T, by int) T {
	return values[(slices.Index(values, now)+by+len(values))%len(values)]
}

// step moves a bound round from none (0) through 5% to 95%.
func step(confidence float64, by int) float64 {
	return float64((int(math.Round(confidence*confidenceSteps))+by+confidenceSteps)%confidenceSteps) / confidenceSteps
}
