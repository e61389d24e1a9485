package cli

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"iikae/core/align"
	"iikae/core/project"
	"iikae/core/project/exchange"
)

type termJSON struct {
	Source      string  `json:"source"`
	Target      string  `json:"target"`
	Count       int     `json:"count"`
	Score       float64 `json:"score"`
	SourceCount int     `json:"source_count"`
	TargetCount int     `json:"target_count"`
}

func (a *app) glossaryCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "glossary",
		Short: a.F("Print the term pairs that the corpus's word links give"),
		Long: a.F(`Print the words and short phrases that the corpus links, the most frequent first.
Links that you corrected count as corrected. Without --json the columns are source,
target, count and score. The score is 1 when the two are only ever linked to each other.`),
		Example: "  iikae glossary > terms.tsv\n  iikae glossary --min-count 5 --min-score 0.5 --json",
		Args:    noArgs,
	}
	asJSON := a.jsonFlag(c)
	minCount := c.Flags().Int("min-count", 2, a.F("only terms that are linked at least `N` times"))
	minScore := c.Flags().Float64("min-score", 0.1, a.F("only terms with a score of at least `X`, from 0 to 1"))
	c.PreRunE = func(*cobra.Command, []string) error {
		if !isFraction(*minScore) {
			return usagef("--min-score takes a number from 0 to 1, such as 0.5")
		}
		return nil
	}
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		terms, err := p.Lookup.Glossary(ctx, a.progress.report)
		a.progress.clear()
		if err != nil {
			return err
		}
		isWeak := func(t align.Term) bool { return t.Count < *minCount || t.Score() < *minScore }
		terms = slices.DeleteFunc(slices.Clone(terms), isWeak)
		for _, t := range terms {
			if err := a.printTerm(t, *asJSON); err != nil {
				return err
			}
		}
		if *asJSON {
			return nil
		}
		warnings, err := exchange.TermWarnings(terms)
		a.warn(warnings)
		return err
	})
	return c
}

func (a *app) printTerm(t align.Term, asJSON bool) error {
	if asJSON {
		return printJSON(a, termJSON{t.Source, t.Target, t.Count, rounded(t.Score()), t.SourceCount, t.TargetCount})
	}
	return a.printRow(t.Source, t.Target, strconv.Itoa(t.Count), fmt.Sprintf("%.2f", t.Score()))
}
