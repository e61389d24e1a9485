package cli

import (
	"iikae/core/project/review"
	"iikae/core/project/sources"

	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/cascade"
	"iikae/core/project"
	"iikae/data/message"
)

type checkJSON struct {
	Passed     bool         `json:"passed"`
	Tier       cascade.Tier `json:"tier"`
	Weight     float64      `json:"weight"`
	Value      float64      `json:"value"`
	Confidence float64      `json:"confidence"`
	Reasons    []string     `json:"reasons"`
	Trace      []stepJSON   `json:"trace"`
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

func checkOf(c review.Candidate) checkJSON {
	t := c.Trace
	out := checkJSON{t.Passed, t.Tier, t.Weight, rounded(t.Value), rounded(c.Confidence), reasons(c), []stepJSON{}}
	for i, change := range t.Changes {
		for _, s := range change.Steps {
			patterns := make([]patternJSON, len(s.Patterns))
			for j, p := range s.Patterns {
				patterns[j] = patternJSON{p.Text, p.Count, rounded(p.Probability)}
			}
			out.Trace = append(out.Trace, stepJSON{
				i, change.Replacement, s.Table, s.Tier, patterns, rounded(s.Q), s.Weight, rounded(s.Value), s.Threshold, s.Outcome,
			})
		}
	}
	return out
}

func (a *app) checkCommand() *cobra.Command {
	var read sources.ReadOptions
	c := &cobra.Command{
		Use:   "check [FILE]",
		Short: "Judge paraphrases made elsewhere",
		Long: `Judge rows of original, paraphrase and (if you have it) translation, separated by
tabs. Without --json the columns are pass or fail, tier, confidence and paraphrase.`,
		Example: `  iikae check --json rows.tsv
  printf 'とても良いね\tめっちゃ良いね\n' | iikae check`,
		Args: cobra.MaximumNArgs(1),
	}
	asJSON := jsonFlag(c)
	encodingFlag(c, &read)
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		lines, name, err := a.readLines(args, read)
		if err != nil {
			return err
		}
		rows := make([]review.Row, len(lines))
		for i, line := range lines {
			if strings.TrimSpace(line) != "" && !strings.Contains(line, "\t") {
				return &sources.InputError{File: name, Line: i + 1, Cause: message.New("one column"), Remedy: message.New("give the original, a tab, then the paraphrase")}
			}
			fields := strings.Split(line+"\t\t", "\t")
			rows[i] = review.Row{Original: fields[0], Paraphrase: fields[1], Translation: fields[2]}
		}
		judged, err := p.Review.Check(ctx, rows, a.bar.report)
		a.bar.clear()
		for i := 0; i < len(judged) && err == nil; i++ {
			err = a.printCheck(judged[i], *asJSON)
			if judged[i].Paraphrase == "" && strings.TrimSpace(lines[i]) != "" {
				a.notef("%s: not judged: a sentence is empty or too long", place(name, i+1))
			}
		}
		return err
	})
	return c
}

func (a *app) printCheck(c review.Candidate, asJSON bool) error {
	verdict := "fail"
	switch {
	case asJSON:
		return printJSON(a, checkOf(c))
	case c.Paraphrase == "":
		return a.row()
	case c.Trace.Passed:
		verdict = "pass"
	}
	return a.row(verdict, c.Trace.Tier.String(), fmt.Sprintf("%.2f", c.Confidence), c.Paraphrase)
}
