package project

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"runtime"

	"iikae/core/project/sources"
	"iikae/data/builtin"
)

// SamplePath is where the built-in sample keeps its decisions: in the user's
// data folder.
func SamplePath() (string, error) {
	folder := os.Getenv("XDG_DATA_HOME")
	var err error
	switch {
	case filepath.IsAbs(folder):
	case runtime.GOOS == "windows" || runtime.GOOS == "darwin":
		folder, err = os.UserConfigDir()
	default:
		folder, err = os.UserHomeDir()
		folder = filepath.Join(folder, ".local", "share")
	}
	return filepath.Join(folder, "iikae", "sample"+Extension), err
}

// OpenSample opens the sample project at path, first adding the built-in files
// to it, like any others, if it has no corpus.
func OpenSample(ctx context.Context, path string) (*Project, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return nil, err
	}
	p, err := openOrCreate(path)
	if err != nil {
		return nil, err
	}
	if err := p.addSample(ctx); err != nil {
		return nil, errors.Join(err, p.Close())
	}
	return p, nil
}

func (p *Project) addSample(ctx context.Context) error {
	totals, err := p.Review.Totals()
	if err != nil || totals.Pairs+totals.Dropped > 0 {
		return err
	}
	sample := builtin.Sample()
	// The corpus goes last, so a first run that is cut short is finished by the next.
	for _, f := range []struct {
		kind sources.Kind
		builtin.File
	}{
		{sources.Written, sample.Written},
		{sources.Colloquial, sample.Colloquial},
		{sources.Synonyms, sample.Synonyms},
		{sources.Dictionary, sample.Dictionary},
		{sources.Corpus, sample.Corpus},
	} {
		input := sources.Input{Name: f.Name, Reader: bytes.NewReader(f.Data)}
		if _, err := p.Sources.Add(ctx, f.kind, []sources.Input{input}, sources.AddOptions{}); err != nil {
			return err
		}
	}
	return nil
}
