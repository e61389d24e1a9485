package format

import (
	"iter"
	"slices"
	"strings"

	"iikae/data/message"
)

// An EDICT line is "headword [reading] /(tags) gloss/gloss/(P)/", where (P)
// marks a common word. EDICT2 lists several headwords and readings between
// semicolons, tags each, and ends with an entry number.

// maxEDICTLine is in bytes, and several times the longest real entry.
const maxEDICTLine = 16 * MaxSentence

func isEDICTLine(line string) bool {
	head, _, found := strings.Cut(line, " /")
	return found && strings.HasSuffix(line, "/") && !strings.Contains(head, "\t")
}

// slashedDialect is a format whose lines are a head, and then senses between slashes.
type slashedDialect struct {
	format    Format
	headwords Language
	layout    message.Format // of a line
	addSense  func(glosses []string, sense string) []string
	addHead   func(entries []Entry, head string, glosses []string, common bool) []Entry
}

var edict = slashedDialect{
	format:    EDICT,
	headwords: Japanese,
	layout:    "word [reading] /gloss/",
	addSense:  func(glosses []string, sense string) []string { return addGloss(glosses, stripNotes(sense)) },
	addHead:   appendEntries,
}

func (s slashedDialect) read(d *document) (Dictionary, error) {
	dict := Dictionary{Source: s.headwords, Target: English, Entries: make([]Entry, 0, d.capacity()), Report: d.report}
	dict.Report.Format = s.format
	var glosses, sample []string
	unendedLine := strings.Count(d.data, "\n") + 1
	for n, line := range d.lines() {
		line = Clean(line)
		head, body, found := strings.Cut(line, " /")
		switch {
		case line == "":
			dict.Report.skip(SkipBlank, n)
			continue
		case line[0] == '#':
			dict.Report.skip(SkipComment, n)
			continue
		case len(line) > maxEDICTLine:
			dict.Report.skip(SkipTooLong, n)
			continue
		case !strings.HasSuffix(line, "/") && len(dict.Entries) > 0 && n == unendedLine:
			return Dictionary{}, d.fail(n, "the file is cut short in the middle of an entry",
				"download it again, or end the entry with /")
		case !found || !strings.HasSuffix(line, "/"):
			dict.Report.skip(SkipMalformed, n)
			continue
		case head == "？？？" && len(dict.Entries) == 0:
			dict.Report.HeaderLine = n
			continue
		}
		glosses = glosses[:0]
		common := false
		for field := range strings.SplitSeq(body, "/") {
			if field == "(P)" {
				common = true
			} else if !strings.HasPrefix(field, "EntL") {
				glosses = s.addSense(glosses, field)
			}
		}
		if len(glosses) == 0 {
			dict.Report.skip(SkipNoGloss, n)
			continue
		}
		before := len(dict.Entries)
		dict.Entries = s.addHead(dict.Entries, head, slices.Clone(glosses), common)
		d.spend(len(dict.Entries)-before, len(body)*(len(dict.Entries)-before))
		if len(dict.Entries) == before {
			dict.Report.skip(SkipMalformed, n)
		}
		if len(sample) < sampleSize {
			sample = append(sample, glosses...)
		}
	}
	if len(dict.Entries) == 0 {
		return Dictionary{}, dict.Report.emptyError(d.name, "no entries found",
			message.New("write each as \"%s\", or set %s to auto", s.layout, flagFormat))
	}
	if g := detectLanguage(sample); g.sure {
		dict.Target = g.language
	}
	return dict, nil
}

// appendEntries adds an entry for each headword with each reading that it takes.
func appendEntries(entries []Entry, head string, glosses []string, common bool) []Entry {
	words, readings, _ := strings.Cut(head, "[")
	readings = strings.TrimRight(readings, "] ")
	// In EDICT2 the closing (P) says only that some form is common.
	wordsMarked := strings.Contains(words, "(P)")
	readingsMarked := strings.Contains(readings, "(P)")
	for word := range strings.SplitSeq(words, ";") {
		headword := trim(stripNotes(word))
		if headword == "" {
			continue
		}
		for reading := range splitOutsideBrackets(readings) {
			if takesReading(headword, reading) {
				commonWord := !wordsMarked || strings.Contains(word, "(P)")
				commonReading := !readingsMarked || strings.Contains(reading, "(P)")
				entries = append(entries, Entry{
					Headword: headword,
					Reading:  trim(stripNotes(reading)),
					Glosses:  glosses,
					Common:   common && commonWord && commonReading,
				})
			}
		}
	}
	return entries
}

// splitOutsideBrackets splits at semicolons, but not those in "かな(仮名;假名)".
func splitOutsideBrackets(s string) iter.Seq[string] {
	return func(yield func(string) bool) {
		start, inside := 0, false
		for i := range len(s) {
			switch c := s[i]; {
			case c == '(' || c == ')':
				inside = c == '('
			case c == ';' && !inside:
				if !yield(s[start:i]) {
					return
				}
				start = i + 1
			}
		}
		yield(s[start:])
	}
}

// takesReading applies the list of headwords in brackets after a reading.
func takesReading(headword, reading string) bool {
	_, notes, _ := strings.Cut(reading, "(")
	headwords := strings.FieldsFunc(notes, func(r rune) bool { return strings.ContainsRune("();,", r) })
	return !hasJapanese(notes) || slices.Contains(headwords, headword)
}
