package cli

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/paraphrase"
	"iikae/core/project"
)

// ruleCommands are the subcommands of rules, which change them.
func (a *app) ruleCommands() []*cobra.Command {
	byID := func(name, short string, change func(*project.Project, paraphrase.RuleID) error) *cobra.Command {
		return &cobra.Command{
			Use: name + " ID...", Short: short, Example: "  iikae rules " + name + " 5f0c1e22ab", Args: cobra.MinimumNArgs(1),
			RunE: a.onBuilt(func(_ context.Context, p *project.Project, ids []string) error {
				for _, id := range ids {
					if err := change(p, paraphrase.RuleID(id)); err != nil {
						return err
					}
				}
				return nil
			}),
		}
	}
	return []*cobra.Command{
		{
			Use:   "add RULE",
			Short: "Add a rule of your own, and print its id",
			Long: `Add a rule of your own. 'OLD > NEW' replaces one way, and 'A | B' both ways. Write
verbs and adjectives in their dictionary form: they are inflected to fit.`,
			Example: "  iikae rules add '顧客 > お客様'\n  iikae rules add '{te}ください$ > {te}くださいませ$'",
			Args:    cobra.MinimumNArgs(1),
			RunE: a.onProject(func(_ context.Context, p *project.Project, words []string) error {
				ids, err := p.Review.AddRule(strings.Join(words, " "))
				for i := 0; i < len(ids) && err == nil; i++ {
					err = a.row(string(ids[i]))
				}
				return err
			}),
		},
		byID("remove", "Forget a rule that you added", func(p *project.Project, id paraphrase.RuleID) error { return p.Review.RemoveRule(id) }),
		byID("disable", "Take a rule's candidates out of the queue", func(p *project.Project, id paraphrase.RuleID) error { return p.Review.DisableRule(id, true) }),
		byID("enable", "Put a disabled rule's candidates back in the queue", func(p *project.Project, id paraphrase.RuleID) error { return p.Review.DisableRule(id, false) }),
	}
}
