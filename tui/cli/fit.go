package cli

import (
	"iikae/core/project/review"
	"iikae/core/project/sources"

	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/rank"
	"iikae/data/message"
)

func (a *app) fitCommand() *cobra.Command {
	var read sources.ReadOptions
	c := &cobra.Command{
		Use:   "fit [FILE]",
		Short: "Fit the confidence to labelled paraphrases",
		Long: `Fit the weights of the confidence to rows of original, paraphrase, translation and
label, separated by tabs. The labels good, accepted, yes and 1 mean good, and any
other means bad.

It reports the present weights, the fit under 10-fold cross-validation that keeps
each rule in one fold, and a replay in which the rows are decided in order and
learned from. Nothing changes without --save.`,
		Example: "  iikae fit labelled.tsv\n  iikae fit labelled.tsv --save\n  iikae fit --reset",
		Args:    cobra.MaximumNArgs(1),
	}
	encodingFlag(c, &read)
	save := c.Flags().Bool("save", false, "use the fitted weights in this project")
	reset := c.Flags().Bool("reset", false, "go back to the shipped weights")
	afresh := c.Flags().Bool("afresh", false, "start from zero instead of the shipped weights")
	weights := c.Flags().Bool("weights", false, "print the weights, and the report on standard error")
	c.MarkFlagsMutuallyExclusive("save", "reset")
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		if *reset {
			return p.Review.UseWeights(nil)
		}
		rows, err := a.readLabelled(args, read)
		if err != nil {
			return err
		}
		fitted, err := p.Review.Fit(ctx, rows, *afresh, a.bar.report)
		if err != nil {
			return err
		}
		a.bar.clear()
		if *weights {
			a.notef("%s", a.fitReport(fitted))
			fmt.Fprint(a.out, fitted.Model)
		} else {
			fmt.Fprintln(a.out, a.fitReport(fitted))
		}
		if *save {
			return p.Review.UseWeights(fitted.Model)
		}
		return nil
	})
	return c
}

func (a *app) readLabelled(args []string, read sources.ReadOptions) (rows []review.Labelled, err error) {
	lines, name, err := a.readLines(args, read)
	for i, line := range lines {
		f := strings.Split(line, "\t")
		if strings.TrimSpace(line) == "" || i == 0 && strings.EqualFold(f[0], "original") {
			continue
		}
		if len(f) < 4 || strings.TrimSpace(f[3]) == "" {
			return nil, &sources.InputError{File: name, Line: i + 1, Cause: message.New("no label"), Remedy: message.New("give original, paraphrase, translation and label, separated by tabs")}
		}
		good := slices.Contains([]string{"good", "accepted", "yes", "1"}, strings.ToLower(strings.TrimSpace(f[3])))
		rows = append(rows, review.Labelled{Row: review.Row{Original: f[0], Paraphrase: f[1], Translation: f[2]}, Good: good})
	}
	return rows, err
}

func (a *app) fitReport(f review.Fitted) string {
	line := func(name string, q rank.Quality) string {
		return fmt.Sprintf("\n%.3f %11.1f%% %14.1f%% %9.3f  %s", q.AUC, 100*q.TopQuarter, 100*q.Sure, q.LogLoss, name)
	}
	return a.F("%d rows, %d good\n  AUC  top quarter  at 0.8 or more  log loss", f.Rows, f.Good) + line(a.F("present weights"), f.Current) +
		line(a.F("fitted, cross-validated"), f.CrossValidated) + line(a.F("the same, with learning"), f.Replayed)
}
