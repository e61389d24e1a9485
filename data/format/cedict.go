package format

import (
	"regexp"
	"slices"
	"strings"
)

// A CC-CEDICT line is "traditional simplified [pin1 yin1] /gloss; gloss/gloss/".
var cedictHead = regexp.MustCompile(`^(\S+) (\S+) \[[^\t]*\]$`)

func isCEDICTLine(line string) bool {
	head, _, _ := strings.Cut(line, " /")
	return isEDICTLine(line) && cedictHead.MatchString(head)
}

var cedict = slashedDialect{
	format:    CEDICT,
	headwords: Chinese,
	layout:    "traditional simplified [pinyin] /gloss/",
	addSense:  addCEDICTSense,
	addHead:   appendBothScripts,
}

// addCEDICTSense leaves out classifiers, references to other entries and remarks on
// pronunciation, each of which has pinyin in square brackets.
func addCEDICTSense(glosses []string, sense string) []string {
	for gloss := range strings.SplitSeq(stripNotes(sense), ";") {
		if !strings.Contains(gloss, "[") {
			glosses = addGloss(glosses, gloss)
		}
	}
	return glosses
}

// appendBothScripts adds an entry for each script, so that one file serves a corpus in either.
func appendBothScripts(entries []Entry, head string, glosses []string, _ bool) []Entry {
	found := cedictHead.FindStringSubmatch(head)
	if found == nil {
		return entries
	}
	for _, headword := range slices.Compact(found[1:]) {
		entries = append(entries, Entry{Headword: headword, Glosses: glosses})
	}
	return entries
}
