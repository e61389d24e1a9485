package paths

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Complete extends a name as far as the entries of its folder agree. If several
// are left it lists them, folders with a slash. Case counts only if it finds something.
func Complete(typed string) (completed string, choices []string) {
	name := One(typed)
	if strings.HasSuffix(typed, " ") && name == expand(strings.TrimSpace(typed)) {
		name = expand(strings.TrimLeft(typed, " ")) // the space is part of the name
	}
	folder, start := filepath.Split(name)
	choices = namesStarting(folder, start, norm.NFC.String) // macOS stores が as two characters
	if len(choices) == 0 {
		choices = namesStarting(folder, start, foldCase)
	}
	if strings.HasPrefix(typed, "~") {
		folder = "~/" + strings.TrimPrefix(folder, expand("~"))
	}
	switch len(choices) {
	case 0:
		return typed, nil
	case 1:
		return folder + choices[0], nil
	}
	if shared := sharedStart(choices); len(shared) > len(start) {
		start = shared
	}
	return folder + start, choices
}

func foldCase(s string) string { return strings.ToLower(norm.NFC.String(s)) }

// namesStarting lists the entries of folder that begin with start, once both are folded.
// Hidden ones need their dot to be typed.
func namesStarting(folder, start string, fold func(string) string) []string {
	entries, _ := os.ReadDir(cmp.Or(folder, ".")) // an unreadable folder offers nothing
	var names []string
	for _, entry := range entries {
		name := entry.Name()
		hidden := start == "" && name[0] == '.'
		if hidden || !strings.HasPrefix(fold(name), fold(start)) {
			continue
		}
		if info, err := os.Stat(folder + name); err == nil && info.IsDir() {
			name += string(filepath.Separator)
		}
		names = append(names, name)
	}
	return names
}

func sharedStart(names []string) string {
	shared := []rune(names[0])
	for _, name := range names {
		for !strings.HasPrefix(name, string(shared)) {
			shared = shared[:len(shared)-1]
		}
	}
	return string(shared)
}
