package cli

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/core/rank"
	"iikae/data/message"
)

func (a *app) fitCommand() *cobra.Command {
	var read sources.ReadOptions
	c := &cobra.Command{
		Use:   "fit [FILE]",
		Short: a.F("Fit the confidence to labelled paraphrases"),
		Long: a.F(`Fit the weights of the confidence to rows of original, paraphrase, translation and
label, separated by tabs. The labels good, accepted, yes and 1 mean good, and any
other means bad.

It reports the present weights, the fit under 10-fold cross-validation that keeps
each rule in one fold, and a replay in which the rows are decided in order and
learned from. Nothing changes without --save.`),
		Example: "  iikae fit labelled.tsv\n  iikae fit labelled.tsv --save\n  iikae fit --reset",
		Args:    maxArgs(1),
	}
	a.encodingFlag(c, &read)
	save := c.Flags().Bool("save", false, a.F("use the fitted weights in this project"))
	reset := c.Flags().Bool("reset", false, a.F("go back to the shipped weights"))
	afresh := c.Flags().Bool("afresh", false, a.F("start from zero instead of the shipped weights"))
	weights := c.Flags().Bool("weights", false, a.F("print the weights, and the report on standard error"))
	c.PreRunE = func(*cobra.Command, []string) error {
		if *save && *reset {
			return usagef("give either --save or --reset")
		}
		return nil
	}
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		if *reset {
			return p.Review.UseWeights(nil)
		}
		rows, err := a.readLabelled(args, read)
		if err != nil {
			return err
		}
		fitted, err := p.Review.Fit(ctx, rows, *afresh, a.progress.report)
		if err != nil {
			return err
		}
		a.progress.clear()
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

var goodLabels = []string{"good", "accepted", "yes", "1"}

func (a *app) readLabelled(args []string, read sources.ReadOptions) ([]review.Labelled, error) {
	lines, name, err := a.readLines(args, read)
	if err != nil {
		return nil, err
	}
	var rows []review.Labelled
	for i, line := range lines {
		fields := strings.Split(line, "\t")
		isHeader := i == 0 && strings.EqualFold(fields[0], "original")
		if isHeader || isBlank(line) {
			continue
		}
		if len(fields) < 4 || isBlank(fields[3]) {
			return nil, &sources.InputError{
				File:   name,
				Line:   i + 1,
				Cause:  message.New("no label"),
				Remedy: message.New("give original, paraphrase, translation and label, separated by tabs"),
			}
		}
		label := strings.ToLower(strings.TrimSpace(fields[3]))
		rows = append(rows, review.Labelled{
			Row:  review.Row{Original: fields[0], Paraphrase: fields[1], Translation: fields[2]},
			Good: slices.Contains(goodLabels, label),
		})
	}
	return rows, nil
}

func (a *app) fitReport(f review.Fitted) string {
	line := func(name message.Format, q rank.Quality) string {
		return fmt.Sprintf("%.3f %11.1f%% %14.1f%% %9.3f  %s",
			q.AUC, 100*q.TopQuarter, 100*q.Sure, q.LogLoss, a.F(name))
	}
	return strings.Join([]string{
		a.F("%d rows, %d good\n  AUC  top quarter  at 0.8 or more  log loss", f.Rows, f.Good),
		line("present weights", f.Current),
		line("fitted, cross-validated", f.CrossValidated),
		line("the same, with learning", f.Replayed),
	}, "\n")
}
