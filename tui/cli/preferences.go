package cli

import (
	"cmp"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"iikae/data/message"
	"iikae/tui/widget/look"
)

var (
	languages = []message.Language{message.English, message.Japanese}
	themes    = []look.Theme{look.Light, look.Dark}
)

// chooseLanguage picks the language ahead of parsing, whose own errors and help need it.
// A wrong name is passed over here and reported with the other flags.
func (a *app) chooseLanguage(args []string) {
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
	f.Var(enum[message.Language]{&a.options.Language, languages}, "lang",
		a.F("the language of messages, en or ja (default: IIKAE_LANG, else the locale)"))
	f.Lookup("lang").DefValue = ""
	f.Var(enum[look.Theme]{&a.options.Theme, themes}, "theme",
		a.F("the terminal's background, light or dark (default: IIKAE_THEME)"))
	f.BoolVar(&a.options.ASCII, "ascii", false, a.F("draw with ASCII characters only (or set IIKAE_ASCII=1)"))
	completeFlag(root, "lang", names(languages)...)
	completeFlag(root, "theme", names(themes)...)
	root.PersistentPreRunE = func(*cobra.Command, []string) error {
		return cmp.Or(setFromEnv(f.Lookup("lang")), setFromEnv(f.Lookup("theme")), setFromEnv(f.Lookup("ascii")))
	}
}

// setFromEnv gives a flag that is not on the command line the value of its variable, if that is set.
func setFromEnv(f *pflag.Flag) error {
	variable := "IIKAE_" + strings.ToUpper(f.Name)
	value := os.Getenv(variable)
	if value == "" || f.Changed {
		return nil
	}
	if err := f.Value.Set(value); err != nil {
		return usagef("%s cannot be %q: %v", variable, value, valueError(err))
	}
	return nil
}
