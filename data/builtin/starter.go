package builtin

import (
	"embed"
	"io/fs"
	"strings"
)

//go:embed starter/*.txt starter-en/*.txt
var starter embed.FS

// Starter is the model-written dictionary of Japanese expressions that can
// stand for each other, one group a line.
func Starter() string { return joined("starter") }

// EnglishStarter is the same for English.
func EnglishStarter() string { return joined("starter-en") }

func joined(folder string) string {
	names, _ := fs.Glob(starter, folder+"/*.txt") // the pattern is valid
	var all strings.Builder
	for _, name := range names {
		data, _ := starter.ReadFile(name) // it is embedded
		all.Write(append(data, '\n'))
	}
	return all.String()
}
