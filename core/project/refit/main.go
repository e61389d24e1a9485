// Refit fits every shipped set of weights afresh from the labels in this folder
// and the public corpora that they are on, and says how well they hold on a
// corpus that they have not seen. core/README.md has the command.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"

	"iikae/core/project/sources"
	"iikae/core/rank"
	"iikae/core/text"
)

// options are the command line's.
type options struct {
	public    map[corpusName]*string   // each public corpus's files, as a pattern
	resources map[sources.Kind]*string // the same
	work, out string
	validate  bool
	only      string        // the one source language to fit, or empty for all
	language  text.Language // the one being fitted
}

func parseFlags() options {
	o := options{public: map[corpusName]*string{}, resources: map[sources.Kind]*string{}}
	o.public[everyday] = flag.String(string(everyday), "", "Tatoeba's Japanese-English `pairs`")
	o.public[manual] = flag.String(string(manual), "", "the Japanese Python manual's `files`")
	o.public[userInterface] = flag.String(string(userInterface), "", "LibreOffice's Japanese interface `files`")
	for _, kind := range []sources.Kind{sources.Written, sources.Colloquial, sources.Synonyms, sources.Dictionary} {
		o.resources[kind] = flag.String(string(kind), "", "`files` of that kind, for the richest weights")
	}
	flag.StringVar(&o.work, "work", filepath.Join(os.TempDir(), "iikae-refit"),
		"a `folder` that keeps the projects, and lists every held-out score")
	flag.StringVar(&o.out, "out", filepath.Join("core", "rank", "weights"), "the `folder` to write to")
	flag.BoolVar(&o.validate, "validate", true, "also leave out each corpus in turn")
	flag.StringVar(&o.only, "language", "", "fit only this source `language`: ja or en")
	flag.Parse()
	return o
}

func main() {
	if err := run(context.Background(), parseFlags()); err != nil {
		fmt.Fprintln(os.Stderr, "refit:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, o options) error {
	languages := []text.Language{text.Japanese, text.English}
	if o.only != "" {
		languages = []text.Language{text.Language(o.only)}
	}
	for _, language := range languages {
		if !rank.Fitted(language) {
			return fmt.Errorf("-language %s: there are labels only for ja and en", language)
		}
		one := o
		one.language = language
		one.work = filepath.Join(o.work, rank.Folder(language))
		one.out = filepath.Join(o.out, rank.Folder(language))
		if err := refit(ctx, one); err != nil {
			return err
		}
	}
	return nil
}

// refit fits the weights of one source language.
func refit(ctx context.Context, o options) error {
	samples, err := collect(ctx, o)
	if err != nil {
		return err
	}
	weights := fit(samples)
	files := map[string]string{rank.PrecedentsName: weights.precedents.String()}
	for i, name := range rank.SetNames() {
		files[name] = weights.models[i].String()
	}
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(o.out, name+".tsv"), []byte(content), 0o666); err != nil {
			return err
		}
	}
	if !o.validate {
		return nil
	}
	confidences, err := heldOut(ctx, samples)
	if err != nil {
		return err
	}
	fmt.Println("source language:", o.language)
	report(os.Stdout, samples, confidences)
	return os.WriteFile(filepath.Join(o.work, "held-out.tsv"), listing(samples, confidences), 0o666)
}
