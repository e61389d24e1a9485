package cli

import (
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/data/message"

	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"

	"github.com/spf13/cobra"

	"iikae/core/cascade"
	"iikae/core/paraphrase"
	"iikae/core/project"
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

func reasons(c review.Candidate) []string {
	words := make([]string, len(c.Reasons))
	for i, r := range c.Reasons {
		words[i] = r.String()
	}
	return words
}

// filterFlags select candidates.
func filterFlags(c *cobra.Command) *review.Filter {
	f := &review.Filter{}
	enumFlag(c, &f.Status, "status", "only candidates with this status (default pending)", review.Statuses())
	c.Flags().StringVar((*string)(&f.Rule), "rule", "", "only candidates of the rule with this `ID`")
	c.Flags().StringVar(&f.Text, "text", "", "only candidates whose sentences or rule contain `TEXT`")
	enumFlag(c, &f.Origin, "origin", "only candidates of this origin", paraphrase.Origins())
	enumFlag(c, &f.Tier, "tier", "only candidates that this tier passed", review.TierNames())
	c.Flags().Float64Var(&f.MaxConfidence, "max-confidence", 0, "only candidates with a confidence of at most `X`")
	c.Flags().Float64Var(&f.MinConfidence, "min-confidence", 0, "only candidates with a confidence of at least `X`, from 0 to 1")
	c.PreRunE = func(*cobra.Command, []string) error {
		if !(f.MinConfidence >= 0 && f.MinConfidence <= 1 && f.MaxConfidence >= 0 && f.MaxConfidence <= 1) {
			return usagef("a confidence is a number from 0 to 1, such as 0.9")
		}
		return nil
	}
	return f
}

func (a *app) listCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "list",
		Short: "Print the queue in review order",
		Long: `Print the queue in review order. Without --json the columns are id, confidence,
tier, original, paraphrase, translation and rule.

With -o it writes a workbook (.xlsx, .csv or .tsv) in which a colleague can mark
decisions and reword paraphrases. "iikae merge FILE" takes it back.`,
		Example: "  iikae list --limit 20\n  iikae list --status held --json\n  iikae list --limit 500 -o queue.xlsx",
	}
	filter, asJSON := filterFlags(c), jsonFlag(c)
	limit := c.Flags().Uint("limit", 0, "print at most `N` candidates (default all)")
	path := c.Flags().StringP("output", "o", "", "write a workbook to `FILE`, for marking and merging")
	overwrite := c.Flags().BoolP("force", "f", false, "overwrite FILE if it exists")
	c.Args = func(c *cobra.Command, args []string) error {
		if *asJSON && *path != "" {
			return usagef("give either --json or -o")
		}
		return cobra.NoArgs(c, args)
	}
	c.RunE = a.onBuilt(func(ctx context.Context, p *project.Project, _ []string) error {
		if *path != "" {
			return a.writeQueue(ctx, p, *path, *filter, int(*limit), *overwrite)
		}
		var printed uint
		var failed error
		err := p.Review.Each(*filter, func(c review.Candidate) bool {
			if *asJSON {
				failed = printJSON(a, candidateJSON{
					c.ID.String(), c.Original, c.Paraphrase, c.Translation, c.Rule, c.RuleText, c.Origin,
					c.Trace.Passed, c.Trace.Tier, rounded(c.Confidence), reasons(c), c.Status,
				})
			} else {
				failed = a.row(c.ID.String(), fmt.Sprintf("%.2f", c.Confidence), c.Trace.Tier.String(),
					c.Original, c.Paraphrase, c.Translation, c.RuleText)
			}
			printed++
			return failed == nil && printed != *limit && ctx.Err() == nil
		})
		return cmp.Or(err, failed, ctx.Err())
	})
	return c
}

func (a *app) writeQueue(ctx context.Context, p *project.Project, path string, f review.Filter, limit int, overwrite bool) error {
	done, err := p.Exchange.ExportQueue(ctx, path, f, limit, overwrite)
	if errors.Is(err, fs.ErrExist) {
		return message.Errorf("%v; add --force to overwrite it", err)
	}
	if err != nil {
		return err
	}
	for _, warning := range done.Warnings {
		a.notef("warning: %s", a.Say(warning))
	}
	a.printf("wrote %s to %s\n", a.entries(sources.Candidates, done.Rows), path)
	return nil
}
