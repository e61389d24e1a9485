package cli

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project/sources"
	"iikae/tui"
	"iikae/tui/widget/keys"
)

// keysPath is where the user's own keys go, or "" for a user with no home folder.
func keysPath() string {
	if path := os.Getenv("IIKAE_KEYS"); path != "" {
		return path
	}
	folder, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "iikae", "keys.txt")
}

func (a *app) readKeymap() (keys.Keymap, error) {
	if _, err := os.Stat(keysPath()); errors.Is(err, fs.ErrNotExist) {
		return keys.Keymap{}, nil
	}
	lines, name, err := a.readLines([]string{keysPath()}, sources.ReadOptions{})
	if err != nil {
		return keys.Keymap{}, err
	}
	return tui.ParseKeys(name, lines)
}

func (a *app) keysCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "keys",
		Short: a.F("Print the app's keys, in the form in which you can change them"),
		Long: a.F(`Print the app's keys as "action = key key" lines, and name the file that changes
them for all your projects. The file needs only the lines that differ, and each
replaces all the keys of its action. Run this again to check it.`),
		Example: "  iikae keys\n  iikae keys --defaults\n  IIKAE_KEYS=left-hand.txt iikae keys",
		Args:    noArgs,
	}
	defaults := c.Flags().Bool("defaults", false, a.F("print the shipped keys, whatever the file says"))
	c.RunE = a.runE(func(context.Context, []string) error {
		if *defaults {
			a.printKeys(keys.Keymap{})
			return nil
		}
		own, err := a.readKeymap()
		if err != nil {
			return err
		}
		a.printKeys(own)
		return nil
	})
	return c
}

func (a *app) printKeys(own keys.Keymap) {
	a.printf("# To change a key, put its line in %s\n", keysPath())
	for _, group := range tui.Keys(a.Printer, own) {
		a.printf("\n# %s\n", group.Title)
		for _, b := range group.Bindings {
			a.printf("%-20s = %-16s # %s\n", string(b.Action), strings.Join(b.Keys, " "), b.Help)
		}
	}
}
