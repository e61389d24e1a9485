package cli

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"iikae/data/message"
)

// printUsage lays out the part of --help that follows the description. It does
// the work of Cobra's template, with headings from the catalogue.
func (a *app) printUsage(c *cobra.Command) error {
	var sections []string
	add := func(heading message.Format, body string) {
		if body != "" {
			sections = append(sections, a.F(heading)+"\n"+strings.TrimRight(body, " \n"))
		}
	}
	add("Usage:", synopsis(c))
	add("Examples:", c.Example)
	for _, group := range c.Groups() {
		sections = append(sections, group.Title+"\n"+commandList(c, group.ID))
	}
	if len(c.Groups()) == 0 {
		add("Available Commands:", commandList(c, ""))
	} else {
		add("Additional Commands:", commandList(c, ""))
	}
	add("Flags:", c.LocalFlags().FlagUsages())
	add("Global Flags:", c.InheritedFlags().FlagUsages())
	if c.HasAvailableSubCommands() {
		more := a.F(`Use "%s [command] --help" for more information about a command.`, c.CommandPath())
		sections = append(sections, more)
	}
	_, err := fmt.Fprintln(c.OutOrStderr(), strings.Join(sections, "\n\n"))
	return err
}

func synopsis(c *cobra.Command) string {
	var lines string
	if c.Runnable() {
		lines += "  " + c.UseLine() + "\n"
	}
	if c.HasAvailableSubCommands() {
		lines += "  " + c.CommandPath() + " [command]\n"
	}
	return lines
}

// commandList has a line for each of the subcommands in a group.
func commandList(parent *cobra.Command, groupID string) string {
	var lines []string
	for _, c := range parent.Commands() {
		if c.GroupID == groupID && !c.Hidden {
			lines = append(lines, fmt.Sprintf("  %-*s %s", c.NamePadding(), c.Name(), c.Short))
		}
	}
	return strings.Join(lines, "\n")
}

// describeDefault adds a number's default to its usage, which pflag would do in English only.
func (a *app) describeDefault(f *pflag.Flag) {
	if n, err := strconv.ParseFloat(f.DefValue, 64); err == nil && n != 0 {
		f.Usage = a.F("%s (default %s)", f.Usage, f.DefValue)
		f.DefValue = "0"
	}
}

var builtInExamples = map[string]string{
	"help":       "iikae help add",
	"completion": "source <(iikae completion bash)",
	"bash":       "source <(iikae completion bash)",
	"zsh":        "source <(iikae completion zsh)",
	"fish":       "iikae completion fish | source",
	"powershell": "iikae completion powershell | Out-String | Invoke-Expression",
}

// addBuiltIns adds Cobra's own commands and flags now, so that they get examples and translations too.
func (a *app) addBuiltIns(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	root.InitDefaultVersionFlag()
	for _, c := range commands(root) {
		c.InitDefaultHelpFlag()
		if example, ok := builtInExamples[c.Name()]; ok {
			c.Example = "  " + example
		}
		if c.HasParent() && c.Parent().Name() == "completion" {
			c.Args = noArgs
		}
		if a.options.Language != message.English {
			a.translateBuiltIns(c)
		}
	}
}

// builtInFlags and builtInCommands stand in for Cobra's own help, which is in English only.
var builtInFlags = map[string]message.Format{
	"help":            "show this help",
	"version":         "show the version",
	"no-descriptions": "complete without descriptions",
}

var builtInCommands = map[string]struct{ short, long message.Format }{
	"help": {short: "Show a command's help"},
	"completion": {
		"Print a shell's completion script",
		"Print a shell's completion script. The --help of each shell says how to use it.",
	},
	"bash": {
		"Print the completion script for bash",
		`Print the completion script for bash. It needs the bash-completion package.
To keep it, put the example below in ~/.bashrc.`,
	},
	"zsh": {
		"Print the completion script for zsh",
		`Print the completion script for zsh. To keep it, put the example below in
~/.zshrc, after autoload -U compinit; compinit.`,
	},
	"fish": {
		"Print the completion script for fish",
		`Print the completion script for fish. To keep it, save it as
~/.config/fish/completions/iikae.fish.`,
	},
	"powershell": {
		"Print the completion script for PowerShell",
		"Print the completion script for PowerShell. To keep it, put the example below in your profile.",
	},
}

func (a *app) translateBuiltIns(c *cobra.Command) {
	if help, ok := builtInCommands[c.Name()]; ok {
		c.Short = a.F(help.short)
		c.Long = a.F(help.long)
	}
	for name, usage := range builtInFlags {
		if f := c.Flags().Lookup(name); f != nil {
			f.Usage = a.F(usage)
		}
	}
}
