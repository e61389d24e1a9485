package cli

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/curation"
	"iikae/data/message"
)

// outdatedJSON has a null now if the original was dropped.
type outdatedJSON struct {
	ID         string    `json:"id"`
	Paraphrase string    `json:"paraphrase"`
	Was        pairJSON  `json:"was"`
	Now        *pairJSON `json:"now"`
}

func (a *app) qaOutdatedCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "outdated [update|keep|reject [ID...]]",
		Short: a.F("List or settle accepted paraphrases whose original has changed"),
		Long: a.F(`List the accepted paraphrases that are held out of the export, because their
original now has another translation, or a correction of its source does not fit
them. To settle all, or those with the given ids, as one step:

  update  give them the translation that their original has now
  keep    export them as they were accepted
  reject  reject them`),
		Example:           "  iikae qa outdated\n  iikae qa outdated update\n  iikae qa outdated reject 0k3v9c1qf2ab",
		ValidArgsFunction: completeFirst(names(curation.Settlements()), cobra.ShellCompDirectiveNoFileComp),
	}
	asJSON := a.jsonFlag(c)
	c.Args = func(_ *cobra.Command, args []string) error {
		if len(args) > 0 && !slices.Contains(curation.Settlements(), curation.Settlement(args[0])) {
			return usagef("say update, keep or reject")
		}
		return nil
	}
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		outdated, err := p.Curation.Outdated(ctx)
		if err != nil {
			return err
		}
		if len(args) == 0 {
			return a.printOutdated(outdated, *asJSON)
		}
		chosen, missing := withIDs(outdated, args[1:], func(o curation.Outdated) curation.ID { return o.ID })
		if missing != "" {
			return message.Errorf("no outdated paraphrase has the id %s; `iikae qa outdated` shows them", missing)
		}
		if err := p.Curation.Settle(ctx, curation.Settlement(args[0]), chosen...); err != nil {
			return err
		}
		a.printf("%d settled\n", len(chosen))
		return nil
	})
	return c
}

func (a *app) printOutdated(outdated []curation.Outdated, asJSON bool) error {
	for _, o := range outdated {
		change := curation.Change{Before: o.Was, After: o.Now, Dropped: o.Dropped}
		if !asJSON {
			a.printf("%s  %s\n  original then: %s\t%s\n  original now:  %s\n\n",
				o.ID.String(), o.Paraphrase, o.Was.Source, o.Was.Target, a.outcomeOf(change))
			continue
		}
		record := outdatedJSON{o.ID.String(), o.Paraphrase, pairJSON(o.Was), correctionAsJSON(change)}
		if err := printJSON(a, record); err != nil {
			return err
		}
	}
	if !asJSON {
		a.printLine(a.N("%d paraphrases outdated", "%d paraphrase outdated", len(outdated)))
	}
	return nil
}
