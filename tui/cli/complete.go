package cli

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"iikae/core/project/settings"
)

// completeFlag completes a flag's value from choices. The first call for a flag stands.
func completeFlag(c *cobra.Command, flag string, choices ...string) {
	_ = c.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

// completeNoFiles keeps the shell from offering files where the help does not say FILE.
func completeNoFiles(c *cobra.Command) {
	c.Flags().VisitAll(func(f *pflag.Flag) {
		if value, _ := pflag.UnquoteUsage(f); value != "" && value != "FILE" {
			completeFlag(c, f.Name)
		}
	})
	switch {
	case c.ValidArgsFunction != nil:
	case strings.Contains(c.Use, "FILE"):
		c.ValidArgsFunction = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault)
	default:
		c.ValidArgsFunction = cobra.NoFileCompletions
	}
}

func (a *app) completeSetting(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
	var found []cobra.Completion
	for _, s := range settings.Defaults() {
		if len(args) == 0 {
			found = append(found, cobra.CompletionWithDesc(s.Key, a.F(s.Help)))
		} else if len(args) == 1 && args[0] == s.Key {
			found = append(found, cobra.CompletionWithDesc("default", s.Default))
		}
	}
	return found, cobra.ShellCompDirectiveNoFileComp
}

// completeFirst completes a command's first argument from choices, and then files if wanted.
func completeFirst(choices []string, then cobra.ShellCompDirective) cobra.CompletionFunc {
	return func(_ *cobra.Command, args []string, _ string) ([]cobra.Completion, cobra.ShellCompDirective) {
		if len(args) == 0 {
			return choices, cobra.ShellCompDirectiveNoFileComp
		}
		return nil, then
	}
}

// completeSource completes the name of an added file. Completion has no way to report an error.
func (a *app) completeSource(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
	p, err := a.open()
	if err != nil {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	defer p.Close()
	added, _ := p.Sources.List()
	var found []cobra.Completion
	for _, s := range added {
		if strings.HasPrefix(s.Name, typed) {
			found = append(found, s.Name)
		}
	}
	return found, cobra.ShellCompDirectiveNoFileComp
}
