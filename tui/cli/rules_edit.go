package cli

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/paraphrase"
	"iikae/core/project"
	"iikae/core/project/review"
	"iikae/data/message"
)

// ruleCommands are the subcommands of rules, which change them.
func (a *app) ruleCommands() []*cobra.Command {
	disable := func(reviews *review.Service, id paraphrase.RuleID) error { return reviews.DisableRule(id, true) }
	enable := func(reviews *review.Service, id paraphrase.RuleID) error { return reviews.DisableRule(id, false) }
	return []*cobra.Command{
		a.addRuleCommand(),
		a.changeRuleCommand("remove", "Forget a rule that you added", (*review.Service).RemoveRule),
		a.changeRuleCommand("disable", "Take a rule's candidates out of the queue", disable),
		a.changeRuleCommand("enable", "Put a disabled rule's candidates back in the queue", enable),
	}
}

func (a *app) addRuleCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "add RULE",
		Short: a.F("Add a rule of your own, and print its id"),
		Long: a.F(`Add a rule of your own. 'OLD > NEW' replaces one way, and 'A | B' both ways. Write
verbs and adjectives in their dictionary form: they are inflected to fit.`),
		Example: "  iikae rules add '顧客 > お客様'\n  iikae rules add '{te}ください$ > {te}くださいませ$'",
		Args:    someArgs,
		RunE: a.onProject(func(_ context.Context, p *project.Project, words []string) error {
			ids, err := p.Review.AddRule(strings.Join(words, " "))
			if err != nil {
				return err
			}
			for _, id := range ids {
				if err := a.printRow(string(id)); err != nil {
					return err
				}
			}
			return nil
		}),
	}
}

// changeRuleCommand makes a command that applies change to each rule that it is given.
func (a *app) changeRuleCommand(
	name string, short message.Format, change func(*review.Service, paraphrase.RuleID) error,
) *cobra.Command {
	return &cobra.Command{
		Use:     name + " ID...",
		Short:   a.F(short),
		Example: "  iikae rules " + name + " 5f0c1e22ab",
		Args:    someArgs,
		RunE: a.onBuilt(func(_ context.Context, p *project.Project, ids []string) error {
			for _, id := range ids {
				if err := change(p.Review, paraphrase.RuleID(id)); err != nil {
					return err
				}
			}
			return nil
		}),
	}
}
