package cli

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

var japaneseHeadings = strings.NewReplacer(
	"Usage:", "使い方:", "Aliases:", "別名:", "Examples:", "例:", "Available Commands:", "コマンド:",
	"Additional Commands:", "そのほかのコマンド:", "Global Flags:", "共通のオプション:", "Flags:", "オプション:",
	`Use "{{.CommandPath}} [command] --help" for more information about a command.`,
	`各コマンドの説明は "{{.CommandPath}} [command] --help" で表示します。`,
)

// translateHelp puts every command's help into Japanese.
func translateHelp(root *cobra.Command) {
	root.SetUsageTemplate(japaneseHeadings.Replace(root.UsageTemplate()))
	done := map[*pflag.Flag]bool{}
	for c := range commands(root) {
		if help, ok := japaneseCommands[strings.TrimPrefix(c.CommandPath(), "iikae ")]; ok {
			c.Short, c.Long, _ = strings.Cut(help, "\n")
		}
		c.LocalFlags().VisitAll(func(f *pflag.Flag) {
			if !done[f] {
				done[f] = true
				translateFlag(c, f)
			}
		})
	}
}

func translateFlag(c *cobra.Command, f *pflag.Flag) {
	usage := cmp.Or(japaneseFlags[c.Name()+" --"+f.Name], japaneseFlags["--"+f.Name])
	if usage == "" {
		return
	}
	// A usage that ends in a colon is followed by the flag's choices.
	if at := strings.LastIndex(f.Usage, ": "); at >= 0 && strings.HasSuffix(usage, ":") {
		usage += f.Usage[at+1:]
	}
	// A default other than zero would be announced in English.
	if f.DefValue > "0" && f.DefValue[0] <= '9' {
		usage, f.DefValue = usage+"（既定: "+f.DefValue+"）", "0"
	}
	f.Usage = usage
}
