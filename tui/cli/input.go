package cli

import (
	"errors"
	"os"
	"strings"

	"iikae/core/project/sources"
	"iikae/data/message"
)

// withInputs opens the named files for use. No name, or "-", is standard input.
func (a *app) withInputs(names []string, use func([]sources.Input) error) error {
	if len(names) == 0 {
		names = []string{"-"}
	}
	inputs := make([]sources.Input, len(names))
	for i, name := range names {
		if name == "-" {
			if isTerminal(a.stdin) {
				a.notef("Reading standard input; end it with Ctrl-D.")
			}
			inputs[i] = sources.Input{Name: a.F("standard input"), Reader: cancelable(a.ctx, a.stdin)}
			continue
		}
		f, err := os.Open(name)
		if err != nil {
			return message.Errorf("%s: %v", name, errors.Unwrap(err))
		}
		defer f.Close()
		inputs[i] = sources.Input{Name: name, Reader: cancelable(a.ctx, f)}
	}
	return use(inputs)
}

// readLines reads the one input of a line command, and gives its name.
func (a *app) readLines(names []string, o sources.ReadOptions) (lines []string, name string, err error) {
	if err := o.Check(); err != nil {
		return nil, "", usageError{err}
	}
	err = a.withInputs(names, func(inputs []sources.Input) error {
		name = inputs[0].Name
		lines, err = sources.ReadLines(inputs[0], o)
		return err
	})
	return lines, name, err
}

func isBlank(line string) bool { return strings.TrimSpace(line) == "" }
