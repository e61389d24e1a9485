package cli

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"
)

func (a *app) root() *cobra.Command {
	root := a.startCommand()
	root.SetOut(a.out)
	root.SetErr(a.stderr)
	root.SetUsageFunc(a.printUsage)
	root.SetFlagErrorFunc(flagError)
	root.Version = version()
	root.SilenceErrors = true
	root.SilenceUsage = true
	root.SuggestionsMinimumDistance = 2
	root.PersistentFlags().StringVarP(&a.projectFlag, "project", "p", "",
		a.F("the project `FILE` (default: the only *.iikae here, else project.iikae)"))
	_ = root.MarkPersistentFlagFilename("project", "iikae") // the flag exists
	a.preferenceFlags(root)

	addGroup(root, a.F("Growing a corpus:"),
		a.addCommand(), a.fetchCommand(), a.removeCommand(), a.compactCommand(), a.buildCommand(), a.reviewCommand(),
		a.mergeCommand(), a.exportCommand(), a.glossaryCommand())
	addGroup(root, a.F("Cleaning a corpus:"), a.qaCommand())
	addGroup(root, a.F("The queue, for scripts:"),
		a.statusCommand(), a.listCommand(), a.decideCommand(), a.rulesCommand(), a.termsCommand(),
		a.fitCommand(), a.configCommand())
	addGroup(root, a.F("Translating from the corpus:"),
		a.translateCommand(), a.syntaxCommand(), a.tuneCommand(), a.evaluateCommand())
	addGroup(root, a.F("Tools that answer line for line:"),
		a.checkCommand(), a.normalizeCommand(), a.alignCommand(), a.similarCommand())
	root.AddCommand(a.keysCommand())
	a.addBuiltIns(root)
	for _, c := range commands(root) {
		c.Flags().VisitAll(a.describeDefault)
		completeNoFiles(c)
	}
	return root
}

func addGroup(root *cobra.Command, title string, members ...*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title, Title: title})
	for _, c := range members {
		c.GroupID = title
		root.AddCommand(c)
	}
}

// commands lists root and every command under it.
func commands(root *cobra.Command) []*cobra.Command {
	all := []*cobra.Command{root}
	for _, c := range root.Commands() {
		all = append(all, commands(c)...)
	}
	return all
}

// version is what the Go toolchain stamped into the program: a tag, or the commit's time and hash.
func version() string {
	stamp := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok {
		stamp = cmp.Or(info.Main.Version, stamp)
	}
	return fmt.Sprintf("%s, %s %s/%s", stamp, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
