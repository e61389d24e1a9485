package cli

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/cascade"
	"iikae/core/project"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/data/message"
	"iikae/tui/pane/trace"
)

type checkJSON struct {
	Passed       bool         `json:"passed"`
	Tier         cascade.Tier `json:"tier"`
	Weight       float64      `json:"weight"`
	Value        float64      `json:"value"`
	Confidence   float64      `json:"confidence"`
	Reasons      []string     `json:"reasons"`
	Trace        []stepJSON   `json:"trace"`
	NoColloquial bool         `json:"no_colloquial"`
}

type stepJSON struct {
	Change      int             `json:"change"`
	Replacement string          `json:"replacement"`
	Table       cascade.Table   `json:"table"`
	Tier        cascade.Tier    `json:"tier"`
	Patterns    []patternJSON   `json:"patterns"`
	Q           float64         `json:"q"`
	Weight      float64         `json:"weight"`
	Value       float64         `json:"value"`
	Threshold   float64         `json:"threshold"`
	Outcome     cascade.Outcome `json:"outcome"`
}

type patternJSON struct {
	Pattern     string  `json:"pattern"`
	Count       uint32  `json:"count"`
	Probability float64 `json:"probability"`
}

func checkAsJSON(c review.Candidate) checkJSON {
	out := checkJSON{
		Passed:       c.Trace.Passed,
		Tier:         c.Trace.Tier,
		Weight:       c.Trace.Weight,
		Value:        rounded(c.Trace.Value),
		Confidence:   rounded(c.Confidence),
		Reasons:      reasons(c),
		Trace:        []stepJSON{},
		NoColloquial: c.Trace.NoColloquial,
	}
	for i, change := range c.Trace.Changes {
		for _, s := range change.Steps {
			patterns := make([]patternJSON, len(s.Patterns))
			for j, p := range s.Patterns {
				patterns[j] = patternJSON{p.Text, p.Count, rounded(p.Probability)}
			}
			out.Trace = append(out.Trace, stepJSON{
				Change:      i,
				Replacement: change.Replacement,
				Table:       s.Table,
				Tier:        s.Tier,
				Patterns:    patterns,
				Q:           rounded(s.Q),
				Weight:      s.Weight,
				Value:       rounded(s.Value),
				Threshold:   s.Threshold,
				Outcome:     s.Outcome,
			})
		}
	}
	return out
}

func (a *app) checkCommand() *cobra.Command {
	var read sources.ReadOptions
	c := &cobra.Command{
		Use:   "check [FILE]",
		Short: a.F("Judge paraphrases made elsewhere"),
		Long: a.F(`Judge rows of original, paraphrase and (if you have it) translation, separated by
tabs. Without --json the columns are pass or fail, tier, confidence and paraphrase.`),
		Example: `  iikae check --json rows.tsv
  printf 'とても良いね\tめっちゃ良いね\n' | iikae check`,
		Args: maxArgs(1),
	}
	asJSON := a.jsonFlag(c)
	a.encodingFlag(c, &read)
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		lines, name, err := a.readLines(args, read)
		if err != nil {
			return err
		}
		return a.check(ctx, p.Review, name, lines, *asJSON)
	})
	return c
}

func (a *app) check(ctx context.Context, reviews *review.Service, file string, lines []string, asJSON bool) error {
	rows, err := parseRows(file, lines)
	if err != nil {
		return err
	}
	judged, err := reviews.Check(ctx, rows, a.progress.report)
	a.progress.clear()
	if err != nil {
		return err
	}
	totals, err := reviews.Totals()
	if err != nil {
		return err
	}
	a.noteRough(totals)
	if !asJSON && slices.ContainsFunc(judged, readsOwnTable) {
		a.notef("There is no colloquial text, so the tiers read the corpus's own (written) table.")
	}
	for i, c := range judged {
		if err := a.printCheck(c, asJSON); err != nil {
			return err
		}
		if c.Paraphrase == "" && !isBlank(lines[i]) {
			a.notef("%s: not judged: a sentence is empty or too long", position(file, i+1))
		}
	}
	return nil
}

// readsOwnTable reports whether a colloquial tier judged a candidate by the written table.
func readsOwnTable(c review.Candidate) bool { return trace.ReadsOwnTable(c.Trace) }

// parseRows gives a row for each line, and an empty one for a blank line.
func parseRows(file string, lines []string) ([]review.Row, error) {
	rows := make([]review.Row, len(lines))
	for i, line := range lines {
		if !isBlank(line) && !strings.Contains(line, "\t") {
			return nil, &sources.InputError{
				File:   file,
				Line:   i + 1,
				Cause:  message.New("one column"),
				Remedy: message.New("give the original, a tab, then the paraphrase"),
			}
		}
		fields := strings.Split(line+"\t\t", "\t")
		rows[i] = review.Row{Original: fields[0], Paraphrase: fields[1], Translation: fields[2]}
	}
	return rows, nil
}

func (a *app) printCheck(c review.Candidate, asJSON bool) error {
	if asJSON {
		return printJSON(a, checkAsJSON(c))
	}
	if c.Paraphrase == "" {
		return a.printRow()
	}
	verdict := "fail"
	if c.Trace.Passed {
		verdict = "pass"
	}
	return a.printRow(verdict, c.Trace.Tier.String(), fmt.Sprintf("%.2f", c.Confidence), c.Paraphrase)
}
