package cli

import (
	"cmp"
	"context"
	"slices"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/curation"
	"iikae/data/message"
)

// findingsFunc decides findings or, in a dry run, says what it would do.
type findingsFunc func(ctx context.Context, curator *curation.Service, findings []curation.Finding, dryRun bool) error

// onFindings makes c decide the findings that its arguments or flags name, among the open or the dismissed ones.
func (a *app) onFindings(c *cobra.Command, dismissed bool, decide findingsFunc) *cobra.Command {
	filter := a.findingFlags(c)
	dryRun := c.Flags().Bool("dry-run", false, a.F("say what would be decided, and change nothing"))
	c.Args = func(_ *cobra.Command, ids []string) error {
		if byFlags := *filter != (curation.Filter{}); byFlags == (len(ids) > 0) {
			return usagef("give either ids, or flags such as --check")
		}
		return nil
	}
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, ids []string) error {
		filter.Dismissed = dismissed
		list, err := a.findings(ctx, p.Curation, *filter)
		if err != nil {
			return err
		}
		chosen, missing := withIDs(list.Findings, ids, func(f curation.Finding) curation.ID { return f.ID })
		switch {
		case missing != "" && dismissed:
			return message.Errorf("no dismissed finding has the id %s; `iikae qa --dismissed` shows them", missing)
		case missing != "":
			return message.Errorf("no open finding has the id %s, so nothing was decided; `iikae qa` shows them",
				missing)
		}
		return decide(ctx, p.Curation, chosen, *dryRun)
	})
	return c
}

// withIDs keeps the items that are named, or all if none is. missing is the first name that no item has.
func withIDs[T any](items []T, ids []string, idOf func(T) curation.ID) (chosen []T, missing string) {
	if len(ids) == 0 {
		return items, ""
	}
	unmet := make(map[string]bool, len(ids))
	for _, id := range ids {
		unmet[id] = true
	}
	for _, item := range items {
		if id := idOf(item).String(); unmet[id] {
			delete(unmet, id)
			chosen = append(chosen, item)
		}
	}
	if i := slices.IndexFunc(ids, func(id string) bool { return unmet[id] }); i >= 0 {
		return nil, cmp.Or(ids[i], `""`)
	}
	return chosen, ""
}

func (a *app) qaFixCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "fix [ID...]",
		Short:   a.F("Take the fixes that findings offer, as one step"),
		Example: "  iikae qa fix 0k3v9c1qf2ab\n  iikae qa fix --check spelling --dry-run",
	}
	fix := func(ctx context.Context, curator *curation.Service, findings []curation.Finding, dryRun bool) error {
		plan := curation.Fix(findings...)
		if len(plan.Changes) == 0 && plan.Skipped > 0 {
			return message.Errorf("there is no fix to offer; edit the pair in the app, drop it, or dismiss the finding")
		}
		if plan.Skipped > 0 {
			a.printf("left open, with no fix or one that clashes with another: %d\n", plan.Skipped)
		}
		return a.applyPlan(ctx, curator, plan, dryRun)
	}
	return a.onFindings(c, false, fix)
}

func (a *app) qaDropCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "drop [ID...]",
		Short:   a.F("Drop the pairs of findings from the corpus, as one step"),
		Example: "  iikae qa drop 0k3v9c1qf2ab\n  iikae qa drop --check duplicate",
	}
	drop := func(ctx context.Context, curator *curation.Service, findings []curation.Finding, dryRun bool) error {
		return a.applyPlan(ctx, curator, curation.Drop(curation.PairsOf(findings...)...), dryRun)
	}
	return a.onFindings(c, false, drop)
}

func (a *app) applyPlan(ctx context.Context, curator *curation.Service, plan curation.Plan, dryRun bool) error {
	if dryRun {
		for _, c := range plan.Changes {
			a.printLine("- " + c.Before.Source + "\t" + c.Before.Target)
			a.printLine("+ " + a.outcomeOf(c))
		}
		a.printLine(a.N("%d pairs would change", "%d pair would change", len(plan.Changes)))
		return nil
	}
	done, err := curator.Apply(ctx, plan)
	if err == nil {
		a.printLine(a.Say(done.Message()))
	}
	return err
}

// outcomeOf says what a change leaves of its pair.
func (a *app) outcomeOf(c curation.Change) string {
	if c.Dropped {
		return a.F("(dropped)")
	}
	return c.After.Source + "\t" + c.After.Target
}

func (a *app) qaDismissCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "dismiss [ID...]",
		Short:   a.F("Close findings for good and keep their pairs, as one step"),
		Example: "  iikae qa dismiss 0k3v9c1qf2ab",
	}
	dismiss := func(ctx context.Context, curator *curation.Service, findings []curation.Finding, dryRun bool) error {
		if dryRun {
			a.printf("%d would be dismissed\n", len(findings))
			return nil
		}
		if err := curator.Dismiss(ctx, findings...); err != nil {
			return err
		}
		a.printf("%d dismissed\n", len(findings))
		return nil
	}
	return a.onFindings(c, false, dismiss)
}

func (a *app) qaReopenCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "reopen [ID...]",
		Short:   a.F("Open dismissed findings again, as one step"),
		Example: "  iikae qa reopen --check term",
	}
	reopen := func(ctx context.Context, curator *curation.Service, findings []curation.Finding, dryRun bool) error {
		if dryRun {
			a.printf("%d would be reopened\n", len(findings))
			return nil
		}
		if err := curator.Reopen(ctx, findings...); err != nil {
			return err
		}
		a.printf("%d reopened\n", len(findings))
		return nil
	}
	return a.onFindings(c, true, reopen)
}

func (a *app) qaUndoCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "undo",
		Short:   a.F("Reverse the project's last step, of whatever kind"),
		Example: "  iikae qa undo",
		Args:    noArgs,
	}
	c.RunE = a.onProject(func(_ context.Context, p *project.Project, _ []string) error {
		step, err := p.Review.Undo()
		if err == nil {
			a.printf("undid %s\n", step.What())
		}
		return err
	})
	return c
}

func (a *app) qaRedoCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "redo",
		Short:   a.F("Reverse the last undo"),
		Example: "  iikae qa redo",
		Args:    noArgs,
	}
	c.RunE = a.onProject(func(_ context.Context, p *project.Project, _ []string) error {
		step, err := p.Review.Redo()
		if err == nil {
			a.printf("redid %s\n", step.What())
		}
		return err
	})
	return c
}
