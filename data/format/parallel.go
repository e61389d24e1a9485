package format

import (
	"cmp"
	"context"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"iikae/data/message"
)

// A side is one of two line-parallel files.
type side struct {
	*document
	sentences []string // one for each line
	guess     guess
}

func readParallel(ctx context.Context, a, b Input, o Options) (Corpus, error) {
	names := a.Name + ", " + b.Name
	if err := allowFormat(names, "two files", o.Format, Parallel, Plain); err != nil {
		return Corpus{}, err
	}
	source, err := readSide(ctx, a, o)
	if err != nil {
		return Corpus{}, err
	}
	target, err := readSide(ctx, b, o)
	if err != nil {
		return Corpus{}, err
	}
	// Blank lines at the end of the longer file shift nothing.
	n := min(len(source.sentences), len(target.sentences))
	hasText := func(s string) bool { return s != "" }
	if slices.ContainsFunc(source.sentences[n:], hasText) || slices.ContainsFunc(target.sentences[n:], hasText) {
		return Corpus{}, &Error{
			File: names,
			Cause: message.New("they have %d and %d lines, so sentences and translations do not line up",
				len(source.sentences), len(target.sentences)),
			Remedy: message.New("find the missing or extra lines; if these are two corpora, add them one at a time"),
		}
	}
	both := &document{budget: source.budget, name: names}
	both.spend(n, len(source.data)+len(target.data))
	if err := both.stopped(); err != nil {
		return Corpus{}, err
	}
	var sample []Pair
	for i := 0; i < n && len(sample) < sampleSize; i++ {
		if p := (Pair{source.sentences[i], target.sentences[i]}); p != (Pair{}) {
			sample = append(sample, p)
		}
	}
	first, second := guessSides(sample)
	source.guess = first.named(languageInName(a.Name))
	target.guess = second.named(languageInName(b.Name))
	var dir direction
	switch {
	case len(o.Columns) == 0:
		dir, err = orient(names, source.guess, target.guess, o)
		if err != nil {
			return Corpus{}, err
		}
	case slices.Equal(o.Columns, []int{1, 2}):
		dir = fixedDirection(source.guess, target.guess, o)
	case slices.Equal(o.Columns, []int{2, 1}):
		dir = fixedDirection(target.guess, source.guess, o)
		dir.swapped = true
	default:
		return Corpus{}, &Error{
			File:   names,
			Cause:  message.New("%s counts the two files", flagColumns),
			Remedy: message.New("use 1,2 or 2,1"),
		}
	}
	if dir.swapped {
		source, target = target, source
	}
	c := Corpus{Source: dir.source, Target: dir.target, Pairs: make([]Pair, 0, n), Report: Report{
		Format: Parallel, Encoding: source.report.Encoding,
		Compression: cmp.Or(source.report.Compression, target.report.Compression),
		Source:      Place{Language: dir.source, File: source.name, Encoding: source.report.Encoding},
		Target:      Place{Language: dir.target, File: target.name, Encoding: target.report.Encoding},
	}}
	for i := range n {
		if i == 0 && o.Header == HeaderYes {
			c.Report.HeaderLine = 1
			continue
		}
		c.add(Pair{source.sentences[i], target.sentences[i]}, i+1)
	}
	if len(c.Pairs) == 0 {
		return Corpus{}, c.Report.emptyError(names, "no pairs found",
			message.New("each line of one file needs its translation on the same line of the other"))
	}
	return c, cmp.Or(ctx.Err(), c.verify(names, o))
}

func readSide(ctx context.Context, in Input, o Options) (side, error) {
	d, err := openText(ctx, in, o, MaxSize)
	if err != nil {
		return side{}, err
	}
	if c, found := recognise(d); found && o.Format == "" {
		if _, err := c.read(d, o); err != nil {
			return side{}, err
		}
		return side{}, d.failWith(0, message.New("it is %s, not one of two line-parallel files", c.title),
			message.New("add it on its own"))
	}
	s := side{document: d, sentences: make([]string, 0, d.capacity())}
	for _, line := range d.lines() {
		s.sentences = append(s.sentences, Clean(line))
	}
	if trim(d.data) == "" {
		return side{}, d.fail(0, "the file is empty", "give two files with a sentence on each line")
	}
	if o.Format == "" && d.share(isTabbedPair) > 0.8 {
		return side{}, d.failWith(0,
			message.New("it already holds pairs, so it is not one of two line-parallel files"),
			message.New("add it on its own, or set %s to parallel", flagFormat))
	}
	return s, d.stopped()
}

func isTabbedPair(line string) bool {
	left, right, found := strings.Cut(line, "\t")
	hasLetter := strings.ContainsFunc(left, unicode.IsLetter)
	return found && hasLetter && hasJapanese(left) != hasJapanese(right)
}

// languageInName finds the language that ends a name: train.ja, menu_fr.txt.gz.
func languageInName(name string) Language {
	name = strings.ToLower(filepath.Base(name))
	name = strings.TrimSuffix(Uncompressed(name), ".txt")
	language, _ := cutLanguage(name)
	return language
}

// nameEnding matches the last word of a name, with a region if it has one.
var nameEnding = regexp.MustCompile(`(?i)(?:^|[._-])(?:([a-z]{2,3}[_-](?:us|gb|jp|cn|tw|hk|kr|hans|hant))|([a-z]+))$`)

// cutLanguage takes the language off the end of a name, if there is one.
func cutLanguage(name string) (l Language, stem string) {
	m := nameEnding.FindStringSubmatch(name)
	if m == nil {
		return "", name
	}
	stem = strings.TrimSuffix(name, m[0])
	if m[1] != "" {
		return taggedLanguage(m[1]), stem
	}
	return languageNames[strings.ToLower(m[2])], stem
}
