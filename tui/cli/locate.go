package cli

import (
	"errors"
	"io/fs"
	"path/filepath"
	"strings"

	"iikae/core/project"
	"iikae/core/project/sources"
	"iikae/data/message"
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
	if !errors.Is(err, fs.ErrNotExist) || a.projectFlag != "" {
		return p, err
	}
	if here := projectsHere(); len(here) > 1 {
		list := strings.Join(here, ", ")
		return nil, message.Errorf("this folder has several projects (%s); choose one with -p", list)
	}
	return nil, err
}

// projectPathFor names the project for a corpus file or folder: travel.tsv.gz gets travel.iikae.
func projectPathFor(path string) string {
	return sources.Stem(path) + project.Extension
}
