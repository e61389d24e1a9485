package format

import (
	"context"
	"slices"
	"strings"
)

// Entry is a headword with its translations.
type Entry struct {
	Headword string
	Reading  string   // empty when the file gives none, as for words in kana
	Glosses  []string // in order, without tags and notes; entries may share the slice
	Common   bool
}

// Dictionary holds at least one entry, each with at least one gloss.
type Dictionary struct {
	Source, Target Language // of headwords and of glosses
	Entries        []Entry
	Report         Report
}

// ReadDictionary reads EDICT, EDICT2, CC-CEDICT or any corpus format, oriented as a corpus
// is; EDICT's headwords are Japanese and CC-CEDICT's Chinese, whatever Options.Source says.
func ReadDictionary(ctx context.Context, in Input, o Options) (Dictionary, error) {
	if err := allowFormat(in.Name, "a dictionary", o.Format, append(corpusFormats(), EDICT, CEDICT)...); err != nil {
		return Dictionary{}, err
	}
	d, err := openPairs(ctx, in, o)
	if err != nil {
		return Dictionary{}, err
	}
	return outcome(d, func() (Dictionary, error) { return readDictionary(d, o) })
}

func readDictionary(d *document, o Options) (Dictionary, error) {
	switch {
	case d.binaryFormat(o) != "":
	case o.Format == CEDICT || o.Format == "" && d.share(isCEDICTLine) >= 0.5:
		return cedict.read(d)
	case o.Format == EDICT || o.Format == "" && d.share(isEDICTLine) >= 0.5:
		return edict.read(d)
	}
	c, err := readPairs(d, o)
	if err != nil {
		return Dictionary{}, err
	}
	dict := Dictionary{Source: c.Source.Primary(), Target: c.Target.Primary(), Report: c.Report}
	dict.Entries = make([]Entry, len(c.Pairs))
	for i, p := range c.Pairs {
		e := Entry{Headword: p.Source}
		glosses := p.Target
		if dict.Source == Chinese && dict.Target == Japanese || dict.Source == Japanese && dict.Target == Chinese {
			glosses = fullWidthMarks.Replace(glosses)
		}
		isSemicolon := func(r rune) bool { return r == ';' || r == '；' }
		for gloss := range strings.FieldsFuncSeq(stripNotes(glosses), isSemicolon) {
			e.Glosses = addGloss(e.Glosses, gloss)
		}
		if len(e.Glosses) == 0 {
			e.Glosses = []string{p.Target} // the brackets are the translation
		}
		dict.Entries[i] = e
	}
	return dict, nil
}

// fullWidthMarks are how a dictionary of Chinese and Japanese parts its glosses and sets off its notes.
var fullWidthMarks = strings.NewReplacer("、", ";", "，", ";", "（", "(", "）", ")")

func addGloss(glosses []string, gloss string) []string {
	gloss = trim(gloss)
	if gloss == "" || slices.Contains(glosses, gloss) {
		return glosses
	}
	return append(glosses, gloss)
}

// stripNotes removes whatever is in round or curly brackets, nested or not. A
// bracket that is never closed is text.
func stripNotes(s string) string {
	kept := ""
	for {
		start := strings.IndexAny(s, "({")
		if start < 0 {
			break
		}
		end, depth := start, 0
		for ; end < len(s); end++ {
			switch s[end] {
			case '(', '{':
				depth++
			case ')', '}':
				depth--
			}
			if depth == 0 {
				break
			}
		}
		if depth > 0 {
			break
		}
		kept, s = kept+s[:start], s[end+1:]
		if kept == "" || kept[len(kept)-1] == ' ' {
			s = strings.TrimLeft(s, " ")
		}
	}
	return kept + s
}
