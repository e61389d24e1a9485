package main

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"strconv"
	"strings"

	"iikae/core/project/sources"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/data/store"
)

// The labels, and the corpora in this folder, are model-written. A label holds no
// sentence, only a hash of its pair, so other people's text stays out of the repository.
//
//go:embed labels corpora/*.tsv
var embedded embed.FS

// corpusName names a file of labels, and the corpus that they are on.
type corpusName string

const (
	everyday      corpusName = "everyday"
	manual        corpusName = "manual"
	userInterface corpusName = "interface"
	business      corpusName = "business"
	news          corpusName = "news"
	help          corpusName = "help"
)

var corpusNames = []corpusName{everyday, business, news, help, manual, userInterface}

// label is a line of pair id, first byte, end byte, replacement and verdict. The
// verdict is good, or the fault: unnatural, meaning or style.
type label struct {
	pair        store.ID
	start, end  int
	replacement string
	good        bool
}

// readLabels gives none for a corpus that was not labelled in the language.
func readLabels(language text.Language, name corpusName) ([]label, error) {
	path := path.Join("labels", rank.Folder(language), string(name)+".tsv")
	data, err := embedded.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	var labels []label
	for line := range strings.Lines(string(data)) {
		l, err := parseLabel(strings.TrimRight(line, "\r\n"))
		if err != nil {
			return nil, fmt.Errorf("%s, line %d: %w", path, len(labels)+1, err)
		}
		labels = append(labels, l)
	}
	return labels, nil
}

func parseLabel(line string) (l label, err error) {
	fields := strings.Split(line, "\t")
	if len(fields) != 5 {
		return l, fmt.Errorf("%d fields, not 5", len(fields))
	}
	if l.pair, err = store.ParseID(fields[0]); err != nil {
		return l, err
	}
	if l.start, err = strconv.Atoi(fields[1]); err != nil {
		return l, err
	}
	if l.end, err = strconv.Atoi(fields[2]); err != nil {
		return l, err
	}
	l.replacement = fields[3]
	switch verdict := fields[4]; verdict {
	case "good", "unnatural", "meaning", "style":
		l.good = verdict == "good"
		return l, nil
	default:
		return l, fmt.Errorf("%q is no verdict", verdict)
	}
}

// copied is how a replacement names bytes of the original that it keeps or moves.
var copied = regexp.MustCompile(`⟦\d+,\d+⟧`)

// row gives the paraphrase that a label is on, if its pair is among these.
func (l label) row(pairs map[store.ID]store.Pair) (sources.Row, bool) {
	pair, ok := pairs[l.pair]
	if !ok || l.start < 0 || l.start > l.end || l.end > len(pair.Source) {
		return sources.Row{}, false
	}
	replacement := copied.ReplaceAllStringFunc(l.replacement, func(reference string) string {
		var start, end int
		_, err := fmt.Sscanf(reference, "⟦%d,%d⟧", &start, &end)
		if err != nil || start > end || end > len(pair.Source) {
			return reference
		}
		return pair.Source[start:end]
	})
	if copied.MatchString(replacement) {
		return sources.Row{}, false
	}
	paraphrase := pair.Source[:l.start] + replacement + pair.Source[l.end:]
	return sources.Row{Original: pair.Source, Paraphrase: paraphrase, Translation: pair.Target}, true
}
