package cli

import (
	"iikae/core/project/sources"

	"context"
	"strconv"

	"github.com/spf13/cobra"

	"iikae/core/paraphrase"
	"iikae/core/project"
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

type wordingJSON struct {
	Expression string `json:"expression"`
	Frequency  int    `json:"frequency"`
}

func (a *app) rulesCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "rules",
		Short: "Print the rules, or add or disable one",
		Long: `Print the rules, those with most candidates waiting first. Without --json the
columns are id, origin, sets it was mined from, pending, accepted, rejected and rule.

With --groups, print the mined groups of expressions instead, each with its
context (# is the start, % the end) and the standard expression first.`,
		Example: "  iikae rules\n  iikae rules --groups",
		Args:    cobra.NoArgs,
	}
	c.AddCommand(a.ruleCommands()...)
	asJSON := jsonFlag(c)
	groups := c.Flags().Bool("groups", false, "print the mined groups of expressions")
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		if *groups {
			return a.printGroups(ctx, p, *asJSON)
		}
		return a.printRules(ctx, p, *asJSON)
	})
	return c
}

func (a *app) printRules(ctx context.Context, p *project.Project, asJSON bool) error {
	if err := p.Builder.Refresh(ctx, a.bar.report); err != nil {
		return err
	}
	a.bar.clear()
	rules, err := p.Review.Rules()
	for i := 0; i < len(rules) && err == nil; i++ {
		if r := rules[i]; asJSON {
			err = printJSON(a, ruleJSON{r.ID, r.Text, r.Origin, r.Sets, rounded(float64(r.Pivot)), r.Disabled, r.Waiting, r.Held, r.Accepted, r.Rejected})
		} else {
			err = a.row(string(r.ID), string(r.Origin), strconv.Itoa(r.Sets),
				strconv.Itoa(r.Waiting), strconv.Itoa(r.Accepted), strconv.Itoa(r.Rejected), r.Text)
		}
	}
	return err
}

func (a *app) printGroups(ctx context.Context, p *project.Project, asJSON bool) error {
	groups, err := p.Lookup.Groups(ctx, a.bar.report)
	a.bar.clear()
	for i := 0; i < len(groups) && err == nil; i++ {
		var group struct {
			Expressions []wordingJSON `json:"expressions"`
		}
		var fields []string
		for _, w := range groups[i] {
			group.Expressions, fields = append(group.Expressions, wordingJSON{w.String(), w.Frequency}), append(fields, w.String())
		}
		if asJSON {
			err = printJSON(a, group)
		} else {
			err = a.row(fields...)
		}
	}
	return err
}

func (a *app) normalizeCommand() *cobra.Command {
	var read sources.ReadOptions
	c := &cobra.Command{
		Use:     "normalize [FILE]",
		Short:   "Rewrite text to the corpus's standard expressions",
		Example: "  iikae normalize draft.txt\n  echo 'お手洗いは三階の奥です。' | iikae normalize",
		Args:    cobra.MaximumNArgs(1),
	}
	encodingFlag(c, &read)
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		lines, _, err := a.readLines(args, read)
		if err != nil {
			return err
		}
		lines, err = p.Lookup.Normalize(ctx, lines, a.bar.report)
		a.bar.clear()
		for i := 0; i < len(lines) && err == nil; i++ {
			err = a.row(lines[i])
		}
		return err
	})
	return c
}
