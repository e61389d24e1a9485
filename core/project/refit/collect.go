package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"iikae/core/parallel"
	"iikae/core/project"
	"iikae/core/project/build"
	"iikae/core/project/sources"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/data/format"
	"iikae/data/store"
)

// setup is the kind of project in which a corpus's labels are measured.
type setup string

const (
	alone         setup = "alone"
	small         setup = "small" // a few thousand of its pairs
	withResources setup = "resources"
)

// smallPairs is the size of a small project.
const smallPairs = 3000

// sample is a label as one project sees it.
type sample struct {
	rank.Description
	label
	corpus  corpusName
	setup   setup
	row     sources.Row
	project rank.Project
}

// collect measures every label with its corpus alone; those of the two large
// corpora also in a small project, and with every resource.
func collect(ctx context.Context, o options) (all []sample, err error) {
	if err := os.MkdirAll(o.work, 0o777); err != nil {
		return nil, err
	}
	for _, name := range corpusNames {
		c := labelledCorpus{options: o, name: name}
		if c.labels, err = readLabels(o.language, name); err != nil {
			return nil, err
		}
		if len(c.labels) == 0 {
			continue
		}
		setups := []setup{alone}
		if name == everyday || name == manual {
			setups = append(setups, small)
			if o.language == text.Japanese { // the resources are Japanese
				setups = append(setups, withResources)
			}
		}
		for _, s := range setups {
			samples, err := c.measure(ctx, s)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", name, err)
			}
			fmt.Fprintf(os.Stderr, "%s, %s: %d of %d labels\n", name, s, len(samples), len(c.labels))
			all = append(all, samples...)
		}
	}
	return all, nil
}

type labelledCorpus struct {
	options
	name   corpusName
	labels []label
	pairs  []store.Pair // known once it has been measured alone
}

func (c *labelledCorpus) measure(ctx context.Context, s setup) (samples []sample, err error) {
	path := filepath.Join(c.work, string(c.name)+"-"+string(s)+project.Extension)
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		if err := c.create(ctx, path, s); err != nil {
			return nil, errors.Join(err, os.RemoveAll(path))
		}
	}
	p, err := project.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, p.Close()) }()
	g, err := p.Builder.Graph()
	if err != nil {
		return nil, err
	}
	job := build.NewJob(ctx, nil)
	judge, err := g.Judge.Load(job)
	if err != nil {
		return nil, err
	}
	pairs, err := g.Texts.Load(job)
	if err != nil {
		return nil, err
	}
	if s == alone {
		c.pairs = pairs
	}
	byID := map[store.ID]store.Pair{}
	for _, pair := range pairs {
		byID[pair.ID()] = pair
	}
	found := slices.DeleteFunc(slices.Clone(c.labels), func(l label) bool {
		_, ok := l.row(byID)
		return !ok
	})
	return parallel.Map(ctx, found, nil, func(l label) sample {
		row, _ := l.row(byID)
		judged := judge.Row(row)
		description := rank.Description{Features: judged.Features, Names: judged.Names}
		rank.Precedents{}.Apply(&description.Features, nil) // the shipped ones have seen this label
		return sample{description, l, c.name, s, row, judge.Project()}
	})
}

func (c *labelledCorpus) create(ctx context.Context, path string, s setup) error {
	inputs, err := c.inputs(s)
	if err != nil {
		return err
	}
	source, target := c.languages()
	languages := sources.AddOptions{ReadOptions: sources.ReadOptions{Source: string(source), Target: string(target)}}
	if _, err := project.AddTo(ctx, path, sources.Corpus, inputs, languages); err != nil || s != withResources {
		return err
	}
	for _, kind := range sources.Kinds() {
		if c.resources[kind] == nil {
			continue
		}
		if inputs, err = readFiles(string(kind), *c.resources[kind]); err != nil {
			return err
		}
		if _, err := project.AddTo(ctx, path, kind, inputs, sources.AddOptions{}); err != nil {
			return err
		}
	}
	return nil
}

func (o options) languages() (source, target format.Language) {
	if o.language == text.English {
		return "en", "ja"
	}
	return "ja", "en"
}

func (c *labelledCorpus) inputs(s setup) ([]sources.Input, error) {
	if s == small {
		return c.smallCorpus()
	}
	if pattern := c.public[c.name]; pattern != nil {
		return readFiles(string(c.name), *pattern)
	}
	name := "corpora/" + string(c.name) + ".tsv"
	data, err := embedded.ReadFile(name)
	return []sources.Input{{Name: name, Reader: bytes.NewReader(data)}}, err
}

// smallCorpus is the first of the labelled pairs.
func (c *labelledCorpus) smallCorpus() ([]sources.Input, error) {
	labelled := map[store.ID]bool{}
	for _, l := range c.labels[:min(len(c.labels), smallPairs)] {
		labelled[l.pair] = true
	}
	var table format.Table
	table.Source, table.Target = c.languages()
	for _, pair := range c.pairs {
		if labelled[pair.ID()] {
			table.Rows = append(table.Rows, format.Row{Pair: format.Pair(pair)})
		}
	}
	var file bytes.Buffer
	_, err := format.Write(&file, format.TSV, table)
	return []sources.Input{{Name: "small.tsv", Reader: &file}}, err
}

func readFiles(flag, pattern string) (inputs []sources.Input, err error) {
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		return nil, fmt.Errorf("-%s %q names no file", flag, pattern)
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		inputs = append(inputs, sources.Input{Name: path, Reader: bytes.NewReader(data)})
	}
	return inputs, nil
}
