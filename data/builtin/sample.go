// Package builtin holds the files compiled into the program, so that it is
// useful before the user has added any of their own.
package builtin

import _ "embed"

// File is an embedded UTF-8 text file. Name is its base name. Data belongs to
// the caller.
type File struct {
	Name string
	Data []byte
}

// SampleFiles is a small, model-written Japanese-English project: one file of
// each kind, in the formats a user would add.
//
// The files are tuned together. The corpus repeats some translations under
// alternative wordings so that rules can be mined, and the two texts hold or
// lack certain phrases so that every tier of the cascade passes something.
// The corpus ends with faults that were put there for the quality checks to find.
type SampleFiles struct {
	Corpus     File // Japanese, tab, English
	Written    File // a clean sentence a line
	Colloquial File // a chat message a line
	Synonyms   File // a comma-separated group a line
	Dictionary File // Japanese dictionary form, tab, English
}

var (
	//go:embed sample/corpus.tsv
	sampleCorpus string
	//go:embed sample/written.txt
	sampleWritten string
	//go:embed sample/colloquial.txt
	sampleColloquial string
	//go:embed sample/synonyms.txt
	sampleSynonyms string
	//go:embed sample/dictionary.tsv
	sampleDictionary string
)

// Sample returns a fresh copy of the sample project's files.
func Sample() SampleFiles {
	return SampleFiles{
		Corpus:     File{"corpus.tsv", []byte(sampleCorpus)},
		Written:    File{"written.txt", []byte(sampleWritten)},
		Colloquial: File{"colloquial.txt", []byte(sampleColloquial)},
		Synonyms:   File{"synonyms.txt", []byte(sampleSynonyms)},
		Dictionary: File{"dictionary.tsv", []byte(sampleDictionary)},
	}
}
