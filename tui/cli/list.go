package cli

import (
	"cmp"
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"iikae/core/cascade"
	"iikae/core/paraphrase"
	"iikae/core/project"
	"iikae/core/project/exchange"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

type candidateJSON struct {
	ID          string            `json:"id"`
	Original    string            `json:"original"`
	Paraphrase  string            `json:"paraphrase"`
	Translation string            `json:"translation"`
	Rule        paraphrase.RuleID `json:"rule"`
	RuleText    string            `json:"rule_text"`
	Origin      paraphrase.Origin `json:"origin"`
	Passed      bool              `json:"passed"`
	Tier        cascade.Tier      `json:"tier"`
	Confidence  float64           `json:"confidence"`
	Reasons     []string          `json:"reasons"`
	Status      review.Status     `json:"status"`
}

// reasons are for JSON, and so in English.
func reasons(c review.Candidate) []string {
	words := make([]string, len(c.Reasons))
	for i, r := range c.Reasons {
		words[i] = r.String()
	}
	return words
}

// filterFlags select candidates.
func (a *app) filterFlags(c *cobra.Command) *review.Filter {
	f := &review.Filter{}
	enumFlag(c, &f.Status, "status", a.F("only candidates with this status (default pending)"), review.Statuses())
	c.Flags().StringVar((*string)(&f.Rule), "rule", "", a.F("only candidates of the rule with this `ID`"))
	c.Flags().StringVar(&f.Text, "text", "", a.F("only candidates whose sentences or rule contain `TEXT`"))
	enumFlag(c, &f.Origin, "origin", a.F("only candidates of this origin"), paraphrase.Origins())
	enumFlag(c, &f.Tier, "tier", a.F("only candidates that this tier passed"), review.TierNames())
	c.Flags().Float64Var(&f.MaxConfidence, "max-confidence", 0, a.F("only candidates with a confidence of at most `X`"))
	c.Flags().Float64Var(&f.MinConfidence, "min-confidence", 0,
		a.F("only candidates with a confidence of at least `X`, from 0 to 1"))
	c.PreRunE = func(*cobra.Command, []string) error {
		if !isFraction(f.MinConfidence) || !isFraction(f.MaxConfidence) {
			return usagef("a confidence is a number from 0 to 1, such as 0.9")
		}
		return nil
	}
	return f
}

func (a *app) listCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "list",
		Short: a.F("Print the queue in review order"),
		Long: a.F(`Print the queue in review order. Without --json the columns are id, confidence,
tier, original, paraphrase, translation and rule.

With -o it writes a workbook (.xlsx, .csv or .tsv) in which a colleague can mark
decisions and reword paraphrases. "iikae merge FILE" takes it back.`),
		Example: `  iikae list --limit 20
  iikae list --status held --json
  iikae list --limit 500 -o queue.xlsx`,
	}
	filter := a.filterFlags(c)
	asJSON := a.jsonFlag(c)
	limit := c.Flags().Uint("limit", 0, a.F("print at most `N` candidates (default all)"))
	path := c.Flags().StringP("output", "o", "", a.F("write a workbook to `FILE`, for marking and merging"))
	overwrite := c.Flags().BoolP("force", "f", false, a.F("overwrite FILE if it exists"))
	c.Args = func(c *cobra.Command, args []string) error {
		if *asJSON && *path != "" {
			return usagef("give either --json or -o")
		}
		return noArgs(c, args)
	}
	c.RunE = a.onBuilt(func(ctx context.Context, p *project.Project, _ []string) error {
		if *path != "" {
			return a.writeQueue(ctx, p.Exchange, *path, *filter, int(*limit), *overwrite)
		}
		return a.printQueue(ctx, p.Review, *filter, *limit, *asJSON)
	})
	return c
}

// printQueue takes a limit of 0 to mean all.
func (a *app) printQueue(ctx context.Context, reviews *review.Service, f review.Filter, limit uint, asJSON bool) error {
	var printed uint
	var printErr error
	err := reviews.Each(f, func(c review.Candidate) bool {
		printErr = a.printCandidate(c, asJSON)
		printed++
		return printErr == nil && printed != limit && ctx.Err() == nil
	})
	return cmp.Or(err, printErr, ctx.Err())
}

func (a *app) printCandidate(c review.Candidate, asJSON bool) error {
	if !asJSON {
		return a.printRow(c.ID.String(), fmt.Sprintf("%.2f", c.Confidence), c.Trace.Tier.String(),
			c.Original, c.Paraphrase, c.Translation, c.RuleText)
	}
	return printJSON(a, candidateJSON{
		ID:          c.ID.String(),
		Original:    c.Original,
		Paraphrase:  c.Paraphrase,
		Translation: c.Translation,
		Rule:        c.Rule,
		RuleText:    c.RuleText,
		Origin:      c.Origin,
		Passed:      c.Trace.Passed,
		Tier:        c.Trace.Tier,
		Confidence:  rounded(c.Confidence),
		Reasons:     reasons(c),
		Status:      c.Status,
	})
}

func (a *app) writeQueue(
	ctx context.Context, exporter *exchange.Service, path string, f review.Filter, limit int, overwrite bool,
) error {
	done, err := exporter.ExportQueue(ctx, path, f, limit, overwrite)
	if err != nil {
		return suggestForce(err)
	}
	a.warn(done.Warnings)
	a.printf("wrote %s to %s\n", a.countOf(sources.Candidates, done.Rows), path)
	return nil
}
