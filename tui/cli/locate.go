package cli

import (
	"iikae/core/project/sources"
	"iikae/data/message"

	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"iikae/core/project"
)

const defaultProject = "project" + project.Extension

func projectsHere() []string {
	names, _ := filepath.Glob("*" + project.Extension) // the pattern is valid
	return names
}

// projectPath is -p, or the only project in this folder, or the default name.
func (a *app) projectPath() string {
	if a.projectFlag != "" {
		return a.projectFlag
	}
	if here := projectsHere(); len(here) == 1 {
		return here[0]
	}
	return defaultProject
}

func (a *app) open() (*project.Project, error) {
	p, err := project.Open(a.projectPath())
	if here := projectsHere(); errors.Is(err, fs.ErrNotExist) && a.projectFlag == "" && len(here) > 1 {
		return nil, message.Errorf("this folder has several projects (%s); choose one with -p", strings.Join(here, ", "))
	}
	return p, err
}

// besideCorpus names the project for a corpus file: travel.tsv.gz gets travel.iikae.
func besideCorpus(path string) string {
	path = strings.TrimSuffix(path, ".gz")
	return strings.TrimSuffix(path, filepath.Ext(path)) + project.Extension
}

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
			inputs[i] = sources.Input{Name: a.F("standard input"), Reader: stoppable(a.stopping, a.stdin)}
			continue
		}
		f, err := os.Open(name)
		if err != nil {
			return fmt.Errorf("%s: %w", name, errors.Unwrap(err))
		}
		defer f.Close()
		inputs[i] = sources.Input{Name: name, Reader: stoppable(a.stopping, f)}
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
