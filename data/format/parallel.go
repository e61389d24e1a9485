package format

import (
	"path/filepath"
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

func readParallel(a, b Input, o Options) (Corpus, error) {
	both := a.Name + ", " + b.Name
	if err := allowFormat(both, "two files", o.Format, Parallel, Plain); err != nil {
		return Corpus{}, err
	}
	source, err := readSide(a, o)
	if err != nil {
		return Corpus{}, err
	}
	target, err := readSide(b, o)
	if err != nil {
		return Corpus{}, err
	}
	// Blank lines at the end of the longer file shift nothing.
	n := min(len(source.sentences), len(target.sentences))
	hasText := func(s string) bool { return s != "" }
	if slices.ContainsFunc(source.sentences[n:], hasText) || slices.ContainsFunc(target.sentences[n:], hasText) {
		return Corpus{}, &Error{
			File: both,
			Cause: message.New("they have %d and %d lines, so sentences and translations do not line up",
				len(source.sentences), len(target.sentences)),
			Remedy: message.New("find the missing or extra lines; if these are two corpora, add them one at a time"),
		}
	}
	var dir direction
	switch {
	case len(o.Columns) == 0:
		dir, err = orient(both, source.guess, target.guess, o)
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
			File:   both,
			Cause:  message.New("%s counts the two files", flagColumns),
			Remedy: message.New("use 1,2 or 2,1"),
		}
	}
	if dir.swapped {
		source, target = target, source
	}
	c := Corpus{Source: dir.source, Target: dir.target, Pairs: make([]Pair, 0, n), Report: Report{
		Format: Parallel, Encoding: source.report.Encoding, Gzip: source.report.Gzip || target.report.Gzip,
		Source: Place{Language: dir.source, File: source.name, Encoding: source.report.Encoding},
		Target: Place{Language: dir.target, File: target.name, Encoding: target.report.Encoding},
	}}
	for i := range n {
		if i == 0 && o.Header == HeaderYes {
			c.Report.HeaderLine = 1
			continue
		}
		c.add(Pair{source.sentences[i], target.sentences[i]}, i+1)
	}
	if len(c.Pairs) == 0 {
		return Corpus{}, c.Report.emptyError(both, "no pairs found",
			message.New("each line of one file needs its translation on the same line of the other"))
	}
	return c, nil
}

func readSide(in Input, o Options) (side, error) {
	d, err := openText(in, o)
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
	var sample []string
	for _, line := range d.lines() {
		line = Clean(line)
		s.sentences = append(s.sentences, line)
		if line != "" && len(sample) < sampleSize && !tooLong(line) {
			sample = append(sample, line)
		}
	}
	if trim(d.data) == "" {
		return side{}, d.fail(0, "the file is empty", "give two files with a sentence on each line")
	}
	if o.Format == "" && d.share(isTabbedPair) > 0.8 {
		return side{}, d.failWith(0,
			message.New("it already holds pairs, so it is not one of two line-parallel files"),
			message.New("add it on its own, or set %s to parallel", flagFormat))
	}
	s.guess = detectLanguage(sample).named(languageInName(in.Name))
	return s, nil
}

func isTabbedPair(line string) bool {
	left, right, found := strings.Cut(line, "\t")
	hasLetter := strings.ContainsFunc(left, unicode.IsLetter)
	return found && hasLetter && hasJapanese(left) != hasJapanese(right)
}

// languageInName finds the language that ends a name: train.ja, menu_fr.txt.gz.
func languageInName(name string) Language {
	name = strings.ToLower(filepath.Base(name))
	name = strings.TrimSuffix(strings.TrimSuffix(name, ".gz"), ".txt")
	return languageNames[name[strings.LastIndexAny(name, "._-")+1:]]
}
