package cli

import (
	"cmp"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"iikae/data/message"
	"iikae/tui/widget/look"
)

var (
	languages = []message.Language{message.English, message.Japanese}
	themes    = []look.Theme{look.Light, look.Dark}
)

// speak picks the language ahead of parsing, whose own errors and help need it.
// A wrong name is passed over here and reported with the other flags.
func (a *app) speak(args []string) {
	a.options.Language = message.Detect(os.Getenv)
	language := enum[message.Language]{&a.options.Language, languages}
	_ = language.Set(os.Getenv("IIKAE_LANG"))
	for i := 0; i < len(args) && args[i] != "--"; i++ {
		if name, ok := strings.CutPrefix(args[i], "--lang="); ok {
			_ = language.Set(name)
		} else if args[i] == "--lang" && i+1 < len(args) {
			_ = language.Set(args[i+1])
		}
	}
	a.Printer = message.NewPrinter(a.options.Language)
}

// preferenceFlags are those that every command takes, each with a variable that stands in for it.
func (a *app) preferenceFlags(root *cobra.Command) {
	f := root.PersistentFlags()
	f.Var(enum[message.Language]{&a.options.Language, languages}, "lang", "the language of messages, en or ja (default: IIKAE_LANG, else the locale)")
	f.Lookup("lang").DefValue = ""
	f.Var(enum[look.Theme]{&a.options.Theme, themes}, "theme", "the terminal's background, light or dark (default: IIKAE_THEME)")
	f.BoolVar(&a.options.ASCII, "ascii", false, "draw with ASCII characters only (or set IIKAE_ASCII=1)")
	offer(root, "lang", names(languages)...)
	offer(root, "theme", names(themes)...)
	root.PersistentPreRunE = func(*cobra.Command, []string) error {
		var first error
		for _, name := range []string{"lang", "theme", "ascii"} {
			variable := "IIKAE_" + strings.ToUpper(name)
			if value := os.Getenv(variable); value != "" && !f.Changed(name) {
				if err := f.Lookup(name).Value.Set(value); err != nil {
					first = cmp.Or(first, usagef("%s cannot be %q: %v", variable, value, err))
				}
			}
		}
		return first
	}
}
