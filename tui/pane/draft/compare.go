package draft

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/core/project/translation"
	"iikae/core/text"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// TrainAction is the action that its screen binds to Comparison.Train.
const TrainAction keys.Action = "review.train"

// Comparison shows the decoder's drafts of a candidate's two sentences side by side.
type Comparison struct {
	env       *screen.Env
	trainer   *Trainer
	on        bool
	sentences [2]string
	loading   screen.LatestJob[compared]
	found     *screen.Outcome[compared] // nil while it loads
}

type compared struct {
	drafts [2]look.Line
	same   bool
}

// NewComparison makes one that is switched off.
func NewComparison(env *screen.Env, trainer *Trainer) *Comparison {
	return &Comparison{env: env, trainer: trainer}
}

// Toggle switches it on or off.
func (c *Comparison) Toggle() tea.Cmd {
	c.on = !c.on
	c.trainer.Retry()
	return c.load()
}

// Train switches it on, and trains the translator if need be.
func (c *Comparison) Train() tea.Cmd {
	c.on = true
	training := c.trainer.Train(translation.Forward)
	return tea.Batch(training, c.load())
}

// Show turns to a candidate.
func (c *Comparison) Show(candidate review.Candidate) tea.Cmd {
	c.sentences = [2]string{candidate.Original, candidate.Paraphrase}
	return c.load()
}

// Update takes every message but keys.
func (c *Comparison) Update(msg tea.Msg) tea.Cmd {
	if _, ok := msg.(Trained); ok && c.found == nil {
		return c.load()
	}
	outcome, next := c.loading.Update(msg)
	if outcome != nil {
		c.found = outcome
	}
	return next
}

func (c *Comparison) load() tea.Cmd {
	c.found = nil
	c.loading.Cancel()
	if !c.on {
		return nil
	}
	if !c.trainer.Ready(translation.Forward) {
		return c.trainer.Load(translation.Forward)
	}
	sentences := c.sentences
	analyser := text.Analyser{Language: c.env.Totals.Target}
	return c.loading.Start(func(ctx context.Context) (compared, error) {
		var drafts [2]string
		for i, sentence := range sentences {
			found, err := c.trainer.Translate(ctx, translation.Forward, sentence)
			if err != nil {
				return compared{}, err
			}
			drafts[i] = found.Own.Text
		}
		return compare(analyser.Analyse(drafts[0]), analyser.Analyse(drafts[1])), nil
	})
}

func compare(a, b text.Sentence) compared {
	changes, _ := text.Diff(a.Words, b.Words)
	var before, after []text.Span
	for _, edit := range text.Edits(a, b, changes) {
		before = append(before, edit.Old)
		after = append(after, edit.New)
	}
	return compared{
		drafts: [2]look.Line{
			look.Marked(a.Text, before, look.Plain, look.Removed),
			look.Marked(b.Text, after, look.Plain, look.Added),
		},
		same: a.Text == b.Text,
	}
}

// View draws at most height lines, and none while it is off.
func (c *Comparison) View(width, height int) []look.Line {
	// Most drafts fit in this, so what is under them seldom moves.
	const leastRows = 3
	if !c.on || height < 2 {
		return nil
	}
	e, l := c.env, c.env.Look
	divider := look.Muted.Of(" " + l.Glyphs.Divider + " ")
	each := (width - l.Width(divider.Text)) / 2
	beside := func(left, right look.Line) look.Line {
		return slices.Concat(l.Fit(left, each), look.Line{divider}, right)
	}
	title := look.Line{look.Muted.Of(e.F("Draft of the paraphrase"))}
	var body []look.Line
	switch {
	case c.found == nil:
		body = l.Wrap(c.trainer.Status(translation.Forward, TrainAction), width)
	case c.found.Err != nil:
		body = l.Wrap(Failure(e, c.found.Err), width)
	default:
		if c.found.Value.same {
			title = append(title, look.Good.Of(" "+e.F("(the same)")))
		}
		left := l.Clip(c.found.Value.drafts[0], each, height-1)
		right := l.Clip(c.found.Value.drafts[1], each, height-1)
		rows := max(len(left), len(right), leastRows-1)
		right = look.Rows(right, rows)
		for i, row := range look.Rows(left, rows) {
			body = append(body, beside(row, right[i]))
		}
	}
	heading := beside(l.Heading(look.Line{look.Muted.Of(e.F("Draft of the original"))}, each), l.Heading(title, each))
	return look.Rows(append([]look.Line{heading}, body...), min(height, max(leastRows, len(body)+1)))
}
