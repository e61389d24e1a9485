package cli

import (
	"runtime/debug"

	"github.com/spf13/cobra"
)

func (a *app) root() *cobra.Command {
	root := a.startCommand()
	root.Version = version()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SuggestionsMinimumDistance = 2
	root.PersistentFlags().StringVarP(&a.projectFlag, "project", "p", "",
		"the project `FILE` (default: the only *.iikae here, else project.iikae)")
	_ = root.MarkPersistentFlagFilename("project", "iikae") // the flag exists

	for _, group := range []struct {
		title    string
		commands []*cobra.Command
	}{
		{"Growing a corpus:", []*cobra.Command{
			a.addCommand(), a.removeCommand(), a.buildCommand(), a.reviewCommand(), a.mergeCommand(), a.exportCommand(), a.glossaryCommand(),
		}},
		{"The queue, for scripts:", []*cobra.Command{
			a.statusCommand(), a.listCommand(), a.decideCommand(), a.rulesCommand(), a.fitCommand(), a.configCommand(),
		}},
		{"Translating from the corpus:", []*cobra.Command{
			a.translateCommand(), a.syntaxCommand(), a.tuneCommand(), a.evaluateCommand(),
		}},
		{"Tools that answer line for line:", []*cobra.Command{
			a.checkCommand(), a.normalizeCommand(), a.alignCommand(), a.similarCommand(),
		}},
	} {
		root.AddGroup(&cobra.Group{ID: group.title, Title: group.title})
		for _, c := range group.commands {
			c.GroupID = group.title
			root.AddCommand(c)
		}
	}
	return root
}

// version is what the Go toolchain stamped into the program.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
