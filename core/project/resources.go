package project

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"iikae/core/ngram"
	"iikae/core/paraphrase"
	"iikae/core/text"
	"iikae/data/format"
)

// Resources are stored as lines of tab-separated fields. This file writes and
// reads those lines, which are part of the project file's format.

// A text's line is a sentence, or "words<TAB>count".
func (m *Material) readText(in Input, o format.Options) error {
	t, err := format.ReadText(in, o)
	m.Report, m.content.Lines = t.Report, t.Sentences
	for _, c := range t.Counts {
		m.content.Lines = append(m.content.Lines, fmt.Sprintf("%s\t%d", strings.Join(c.Words, " "), c.N))
	}
	return err
}

func isCounts(lines []string) bool { return len(lines) > 0 && strings.Contains(lines[0], "\t") }

// readyRun reads a line of counts. <s> and </s> are the sentence's start and end.
func readyRun(language text.Language, line string) ngram.Ready {
	run, number, _ := strings.Cut(line, "\t")
	count, _ := strconv.ParseUint(number, 10, 64)
	words := strings.Fields(run)
	r := ngram.Ready{Count: uint32(min(count, math.MaxUint32))}
	if r.Start = len(words) > 0 && strings.EqualFold(words[0], "<s>"); r.Start {
		words = words[1:]
	}
	if r.End = len(words) > 0 && strings.EqualFold(words[len(words)-1], "</s>"); r.End {
		words = words[:len(words)-1]
	}
	r.Words = text.Analyser{Language: language, Tokenized: true}.Analyse(strings.Join(words, " ")).Words
	return r
}

// The names under which a synonym's direction and variant are stored.
var (
	expansionNames = map[format.Expansion]string{format.OnlyTo: "to", format.Never: "never"}
	variantNames   = map[format.Variant]string{
		format.Spelling: "spelling", format.Translation: "translation", format.OtherName: "alias",
		format.Abbreviation: "short", format.Alphabet: "alphabet", format.FormerName: "former", format.Misspelling: "wrong",
	}
)

// A synonym group's line has six fields for each member: text, lexeme number,
// direction, variant, "ambiguous" or nothing, and subject field.
const synonymFields = 6

func (m *Material) readSynonyms(in Input, o format.Options) error {
	synonyms, err := format.ReadSynonyms(in, o)
	m.Report = synonyms.Report
	for _, group := range synonyms.Groups {
		var fields []string
		for _, s := range group {
			fields = append(fields, s.Text, strconv.Itoa(s.Lexeme), expansionNames[s.Expand], variantNames[s.Variant],
				mark(s.Ambiguous, "ambiguous"), s.Field)
		}
		m.content.Lines = append(m.content.Lines, strings.Join(fields, "\t"))
	}
	return err
}

func mark(set bool, name string) string {
	if set {
		return name
	}
	return ""
}

func synonymGroup(line string) []paraphrase.Synonym {
	var group []paraphrase.Synonym
	for f := strings.Split(line, "\t"); len(f) >= synonymFields; f = f[synonymFields:] {
		direction, variant := f[2], f[3]
		unwanted := variant == variantNames[format.Alphabet] || variant == variantNames[format.FormerName] ||
			variant == variantNames[format.Misspelling]
		word, _ := strconv.Atoi(f[1])
		group = append(group, paraphrase.Synonym{
			Text:        f[0],
			Word:        word,
			Replaceable: direction == "",
			Replaces:    direction != expansionNames[format.Never] && !unwanted,
		})
	}
	return group
}

// A dictionary's line is headword, reading, "common" or nothing, then each gloss.
func (m *Material) readDictionary(in Input, o format.Options) error {
	dictionary, err := format.ReadDictionary(in, o)
	m.Report, m.source.Language = dictionary.Report, string(dictionary.Source)
	m.content.Lines = make([]string, len(dictionary.Entries))
	for i, e := range dictionary.Entries {
		m.content.Lines[i] = e.Headword + "\t" + e.Reading + "\t" + mark(e.Common, "common") + "\t" + strings.Join(e.Glosses, "\t")
	}
	return err
}

// A line of candidates is original, paraphrase, and translation or nothing.
func (m *Material) readCandidates(in Input, o format.Options, originals map[string]bool) error {
	read, err := format.ReadCandidates(in, o, func(original string) bool { return originals[original] })
	m.Report = read.Report
	for _, c := range read.Rows {
		m.content.Lines = append(m.content.Lines, c.Original+"\t"+c.Paraphrase+"\t"+c.Translation)
	}
	return err
}

func candidateRow(line string) Row {
	original, rest, _ := strings.Cut(line, "\t")
	reworded, translation, _ := strings.Cut(rest, "\t")
	return Row{original, reworded, translation}
}
