package sources

import (
	"context"
	"fmt"
	"math"
	"strconv"
	"strings"

	"iikae/core/align"
	"iikae/core/ngram"
	"iikae/core/paraphrase"
	"iikae/core/text"
	"iikae/data/format"
)

// Resources are stored as lines of tab-separated fields. This file writes and
// reads those lines, which are part of the project file's format.

// A text's line is a sentence, or "words<TAB>count".
func (f *File) readText(ctx context.Context, in Input, o format.Options) error {
	t, err := format.ReadText(ctx, in, o)
	f.Report, f.content.Lines = t.Report, t.Sentences
	for _, c := range t.Counts {
		f.content.Lines = append(f.content.Lines, fmt.Sprintf("%s\t%d", strings.Join(c.Words, " "), c.N))
	}
	return err
}

// IsCounts reports whether a text's lines are N-gram counts, not sentences.
func IsCounts(lines []string) bool { return len(lines) > 0 && strings.Contains(lines[0], "\t") }

// CountedRun reads a line of counts. <s> and </s> are the sentence's start and end.
func CountedRun(language text.Language, line string) ngram.Ready {
	run, number, _ := strings.Cut(line, "\t")
	count, _ := strconv.ParseUint(number, 10, 64)
	words := strings.Fields(run)
	r := ngram.Ready{Count: uint32(min(count, math.MaxUint32))}
	if len(words) > 0 && strings.EqualFold(words[0], "<s>") {
		r.Start, words = true, words[1:]
	}
	if len(words) > 0 && strings.EqualFold(words[len(words)-1], "</s>") {
		r.End, words = true, words[:len(words)-1]
	}
	analyser := text.Analyser{Language: language, Tokenized: true}
	r.Words = analyser.Analyse(strings.Join(words, " ")).Words
	return r
}

// The names under which a synonym's direction and variant are stored.
var (
	expansionNames = map[format.Expansion]string{format.OnlyTo: "to", format.Never: "never"}
	variantNames   = map[format.Variant]string{
		format.Spelling:     "spelling",
		format.Translation:  "translation",
		format.OtherName:    "alias",
		format.Abbreviation: "short",
		format.Alphabet:     "alphabet",
		format.FormerName:   "former",
		format.Misspelling:  "wrong",
	}
)

// A synonym group's line has six fields for each member: text, lexeme number,
// direction, variant, "ambiguous" or nothing, and subject field.
const synonymFields = 6

func (f *File) readSynonyms(ctx context.Context, in Input, o format.Options) error {
	synonyms, err := format.ReadSynonyms(ctx, in, o)
	f.Report = synonyms.Report
	for _, group := range synonyms.Groups {
		var fields []string
		for _, s := range group {
			fields = append(fields, s.Text, strconv.Itoa(s.Lexeme), expansionNames[s.Expand], variantNames[s.Variant],
				flagField(s.Ambiguous, "ambiguous"), s.Field)
		}
		f.content.Lines = append(f.content.Lines, strings.Join(fields, "\t"))
	}
	return err
}

func flagField(set bool, name string) string {
	if set {
		return name
	}
	return ""
}

// SynonymGroup reads a line of a synonym file.
func SynonymGroup(line string) []paraphrase.Synonym {
	var group []paraphrase.Synonym
	for f := strings.Split(line, "\t"); len(f) >= synonymFields; f = f[synonymFields:] {
		direction, variant := f[2], f[3]
		unwanted := variant == variantNames[format.Alphabet] ||
			variant == variantNames[format.FormerName] ||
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
func (f *File) readDictionary(ctx context.Context, in Input, o format.Options) error {
	dictionary, err := format.ReadDictionary(ctx, in, o)
	f.Report = dictionary.Report
	f.source.Language = string(dictionary.Source)
	f.content.Lines = make([]string, len(dictionary.Entries))
	for i, e := range dictionary.Entries {
		glosses := strings.Join(e.Glosses, "\t")
		f.content.Lines[i] = e.Headword + "\t" + e.Reading + "\t" + flagField(e.Common, "common") + "\t" + glosses
	}
	return err
}

// Volume reads the lines of a dictionary.
func Volume(src Source, lines []string) align.Volume {
	v := align.Volume{Headwords: text.Language(src.Language), Entries: make([]align.Entry, len(lines))}
	for i, line := range lines {
		e := &v.Entries[i]
		e.Headword, line, _ = strings.Cut(line, "\t")
		e.Reading, line, _ = strings.Cut(line, "\t")
		common, glosses, _ := strings.Cut(line, "\t")
		e.Common, e.Glosses = common != "", glosses
	}
	return v
}

// ReadVolume reads a dictionary that is in no project.
func ReadVolume(in Input) (align.Volume, error) {
	var f File
	err := f.readDictionary(context.Background(), in, format.Options{})
	return Volume(f.source, f.content.Lines), err
}

// A glossary's line is a term of the source language, then each translation of it, if any is given.
func (f *File) readGlossary(ctx context.Context, in Input, o format.Options) error {
	glossary, err := format.ReadGlossary(ctx, in, o)
	f.Report = glossary.Report
	for _, e := range glossary.Entries {
		f.content.Lines = append(f.content.Lines, strings.Join(append([]string{e.Headword}, e.Glosses...), "\t"))
	}
	return err
}

// GlossaryEntry reads a line of a glossary.
func GlossaryEntry(line string) (term string, translations []string) {
	fields := strings.Split(line, "\t")
	return fields[0], fields[1:]
}

// Row is a paraphrase made elsewhere. The translation may be empty.
type Row struct{ Original, Paraphrase, Translation string }

// A line of candidates is original, paraphrase, and translation or nothing.
func (f *File) readCandidates(ctx context.Context, in Input, o format.Options, originals map[string]bool) error {
	read, err := format.ReadCandidates(ctx, in, o, func(original string) bool { return originals[original] })
	f.Report = read.Report
	for _, c := range read.Rows {
		f.content.Lines = append(f.content.Lines, c.Original+"\t"+c.Paraphrase+"\t"+c.Translation)
	}
	return err
}

// CandidateRow reads a line of candidates.
func CandidateRow(line string) Row {
	original, rest, _ := strings.Cut(line, "\t")
	reworded, translation, _ := strings.Cut(rest, "\t")
	return Row{original, reworded, translation}
}
