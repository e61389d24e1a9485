package cli

import (
	"context"

	"github.com/spf13/cobra"

	"iikae/core/project"
)

type protectedTermJSON struct {
	Term string `json:"term"`
}

func (a *app) termsCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "terms",
		Short: a.F("List the terms that no rule may change"),
		Long: a.F(`List the terms that you have protected one by one. No rule changes a protected
term, and the analyser does not split it. To protect a whole list, use
iikae add glossary FILE.`),
		Example: "  iikae terms\n  iikae terms add リスト ログイン\n  iikae terms remove リスト",
		Args:    noArgs,
	}
	asJSON := a.jsonFlag(c)
	c.RunE = a.onProject(func(_ context.Context, p *project.Project, _ []string) error {
		terms, err := p.Review.ProtectedTerms()
		for _, term := range terms {
			if *asJSON {
				err = printJSON(a, protectedTermJSON{term})
			} else {
				err = a.printRow(term)
			}
			if err != nil {
				break
			}
		}
		return err
	})
	c.AddCommand(a.addTermsCommand(), a.removeTermsCommand())
	return c
}

func (a *app) addTermsCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "add TERM...",
		Short:   a.F("Protect terms, and withdraw the candidates that change them"),
		Example: "  iikae terms add リスト ログイン",
		Args:    someArgs,
		RunE: a.onProject(func(ctx context.Context, p *project.Project, terms []string) error {
			for _, term := range terms {
				withdrawn, err := p.Review.Protect(ctx, term)
				if err != nil {
					return err
				}
				a.printf("%s is protected; %s\n", term, a.N("%d candidates went", "%d candidate went", withdrawn))
			}
			return nil
		}),
	}
}

func (a *app) removeTermsCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "remove TERM...",
		Short:   a.F("Stop protecting terms, so that their candidates come back"),
		Example: "  iikae terms remove リスト",
		Args:    someArgs,
		RunE: a.onProject(func(ctx context.Context, p *project.Project, terms []string) error {
			for _, term := range terms {
				if err := p.Review.Unprotect(ctx, term); err != nil {
					return err
				}
				a.printf("%s is no longer protected\n", term)
			}
			return nil
		}),
	}
}
