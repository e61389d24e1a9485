package cli

import (
	"context"
	"strconv"

	"github.com/spf13/cobra"

	"iikae/core/paraphrase"
	"iikae/core/project"
	"iikae/core/project/lookup"
	"iikae/core/project/review"
)

type ruleJSON struct {
	ID       paraphrase.RuleID `json:"id"`
	Rule     string            `json:"rule"`
	Origin   paraphrase.Origin `json:"origin"`
	Sets     int               `json:"sets"`
	Pivot    float64           `json:"pivot"`
	Disabled bool              `json:"disabled"`
	Pending  int               `json:"pending"`
	Held     int               `json:"held"`
	Accepted int               `json:"accepted"`
	Rejected int               `json:"rejected"`
}

type groupJSON struct {
	Expressions []expressionJSON `json:"expressions"`
}

type expressionJSON struct {
	Expression string `json:"expression"`
	Frequency  int    `json:"frequency"`
}

func (a *app) rulesCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "rules",
		Short: a.F("Print the rules, or add or disable one"),
		Long: a.F(`Print the rules, those with most candidates waiting first. Without --json the
columns are id, origin, sets it was mined from, pending, accepted, rejected and rule.

With --groups, print the mined groups of expressions instead, each with its
context (# is the start, %% the end) and the standard expression first.`),
		Example: "  iikae rules\n  iikae rules --groups",
		Args:    noArgs,
	}
	c.AddCommand(a.ruleCommands()...)
	asJSON := a.jsonFlag(c)
	groups := c.Flags().Bool("groups", false, a.F("print the mined groups of expressions"))
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		if *groups {
			return a.printGroups(ctx, p.Lookup, *asJSON)
		}
		if err := a.refresh(ctx, p.Builder); err != nil {
			return err
		}
		return a.printRules(p.Review, *asJSON)
	})
	return c
}

func (a *app) printRules(reviews *review.Service, asJSON bool) error {
	rules, err := reviews.Rules()
	if err != nil {
		return err
	}
	for _, r := range rules {
		if err := a.printRule(r, asJSON); err != nil {
			return err
		}
	}
	return nil
}

func (a *app) printRule(r review.RuleInfo, asJSON bool) error {
	if !asJSON {
		return a.printRow(string(r.ID), string(r.Origin), strconv.Itoa(r.Sets),
			strconv.Itoa(r.Waiting), strconv.Itoa(r.Accepted), strconv.Itoa(r.Rejected), r.Text)
	}
	return printJSON(a, ruleJSON{
		ID:       r.ID,
		Rule:     r.Text,
		Origin:   r.Origin,
		Sets:     r.Sets,
		Pivot:    rounded(float64(r.Pivot)),
		Disabled: r.Disabled,
		Pending:  r.Waiting,
		Held:     r.Held,
		Accepted: r.Accepted,
		Rejected: r.Rejected,
	})
}

func (a *app) printGroups(ctx context.Context, lookups *lookup.Service, asJSON bool) error {
	groups, err := lookups.Groups(ctx, a.progress.report)
	a.progress.clear()
	if err != nil {
		return err
	}
	for _, group := range groups {
		if err := a.printGroup(group, asJSON); err != nil {
			return err
		}
	}
	return nil
}

func (a *app) printGroup(group paraphrase.Group, asJSON bool) error {
	var out groupJSON
	var fields []string
	for _, e := range group {
		out.Expressions = append(out.Expressions, expressionJSON{e.String(), e.Frequency})
		fields = append(fields, e.String())
	}
	if asJSON {
		return printJSON(a, out)
	}
	return a.printRow(fields...)
}
