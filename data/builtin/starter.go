package builtin

import (
	"embed"
	"io/fs"
	"strings"
)

//go:embed starter/*.txt
var starter embed.FS

// Starter is the model-written dictionary of Japanese expressions that can
// stand for each other, one group a line.
func Starter() string {
	names, _ := fs.Glob(starter, "starter/*.txt") // the pattern is valid
	var all strings.Builder
	for _, name := range names {
		data, _ := starter.ReadFile(name) // it is embedded
		all.Write(append(data, '\n'))
	}
	return all.String()
}
