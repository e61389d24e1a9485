package cli

import (
	"cmp"
	"fmt"
	"iter"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"

	"iikae/data/message"
)

func (a *app) root() *cobra.Command {
	root := a.startCommand()
	root.SetOut(a.out)
	root.SetErr(a.stderr)
	root.Version = version()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SuggestionsMinimumDistance = 2
	root.PersistentFlags().StringVarP(&a.projectFlag, "project", "p", "",
		"the project `FILE` (default: the only *.iikae here, else project.iikae)")
	_ = root.MarkPersistentFlagFilename("project", "iikae") // the flag exists
	a.preferenceFlags(root)

	for _, group := range []struct {
		title    string
		commands []*cobra.Command
	}{
		{a.F("Growing a corpus:"), []*cobra.Command{
			a.addCommand(), a.removeCommand(), a.buildCommand(), a.reviewCommand(), a.mergeCommand(), a.exportCommand(), a.glossaryCommand(),
		}},
		{a.F("The queue, for scripts:"), []*cobra.Command{
			a.statusCommand(), a.listCommand(), a.decideCommand(), a.rulesCommand(), a.fitCommand(), a.configCommand(),
		}},
		{a.F("Translating from the corpus:"), []*cobra.Command{
			a.translateCommand(), a.syntaxCommand(), a.tuneCommand(), a.evaluateCommand(),
		}},
		{a.F("Tools that answer line for line:"), []*cobra.Command{
			a.checkCommand(), a.normalizeCommand(), a.alignCommand(), a.similarCommand(),
		}},
	} {
		root.AddGroup(&cobra.Group{ID: group.title, Title: group.title})
		for _, c := range group.commands {
			c.GroupID = group.title
			root.AddCommand(c)
		}
	}
	root.AddCommand(a.keysCommand())
	addBuiltIns(root)
	for c := range commands(root) {
		completeNoFiles(c)
	}
	if a.options.Language == message.Japanese {
		translateHelp(root)
	}
	return root
}

// addBuiltIns adds Cobra's own commands and flags now, so that they get examples and Japanese too.
func addBuiltIns(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	root.InitDefaultVersionFlag()
	examples := map[string]string{
		"help": "iikae help add", "completion": "source <(iikae completion bash)",
		"bash": "source <(iikae completion bash)", "zsh": "source <(iikae completion zsh)", "fish": "iikae completion fish | source",
		"powershell": "iikae completion powershell | Out-String | Invoke-Expression",
	}
	for c := range commands(root) {
		c.InitDefaultHelpFlag()
		if example, ok := examples[c.Name()]; ok {
			c.Example = "  " + example
		}
	}
}

// commands gives root and every command under it.
func commands(root *cobra.Command) iter.Seq[*cobra.Command] {
	return func(yield func(*cobra.Command) bool) {
		for queue := []*cobra.Command{root}; len(queue) > 0 && yield(queue[0]); {
			queue = append(queue[1:], queue[0].Commands()...)
		}
	}
}

// version is what the Go toolchain stamped into the program: a tag, or the commit's time and hash.
func version() string {
	stamp := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok {
		stamp = cmp.Or(info.Main.Version, stamp)
	}
	return fmt.Sprintf("%s, %s %s/%s", stamp, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
