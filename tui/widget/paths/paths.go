// Package paths reads file names as people type, paste or drag them into a terminal, and completes them.
package paths

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
)

// Split gives the files that a text names. Quotes, backslashes, ~ and file://
// are read as a shell or a file manager means them. Spaces part two names only
// if every part exists, so a name with spaces needs no quotes.
func Split(typed string) []string {
	typed = strings.TrimSpace(typed)
	whole := expand(typed)
	parts := words(typed)
	quoted := strings.IndexAny(typed, `'"`) == 0 || strings.Contains(typed, `\ `)
	switch {
	case len(parts) == 0:
		return nil
	case exists(whole):
		return []string{whole}
	case len(parts) == 1 && (exists(parts[0]) || quoted):
		return parts
	}
	for _, part := range parts {
		if !exists(part) {
			return []string{whole}
		}
	}
	return parts
}

// One gives the file that a text names, which need not exist, or "" for a blank text.
func One(typed string) string {
	if names := Split(typed); len(names) == 1 {
		return names[0]
	}
	return expand(strings.TrimSpace(typed))
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// words splits as a shell does. A quote left open ends with the text.
func words(typed string) (all []string) {
	var (
		word    strings.Builder
		quote   rune
		escaped bool
	)
	end := func() {
		if word.Len() > 0 {
			all = append(all, expand(word.String()))
		}
		word.Reset()
	}
	for _, r := range typed {
		switch {
		case escaped:
			word.WriteRune(r)
			escaped = false
		case r == '\\' && quote == 0 && filepath.Separator != '\\':
			escaped = true
		case quote != 0 && r == quote:
			quote = 0
		case quote == 0 && (r == '\'' || r == '"'):
			quote = r
		case quote == 0 && r == ' ':
			end()
		default:
			word.WriteRune(r)
		}
	}
	end()
	return all
}

func expand(name string) string {
	if rest, ok := strings.CutPrefix(name, "file://"); ok {
		if path, err := url.PathUnescape(strings.TrimPrefix(rest, "localhost")); err == nil {
			return path
		}
	}
	// An input method types the tilde wide.
	first, rest, _ := strings.Cut(filepath.ToSlash(name), "/")
	if home, err := os.UserHomeDir(); err == nil && (first == "~" || first == "～" || first == "〜") {
		return home + string(filepath.Separator) + rest
	}
	return name
}
