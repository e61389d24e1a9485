package build

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"sync"

	"iikae/core"
	"iikae/core/project/settings"
	"iikae/core/project/sources"
	"iikae/data/builtin"
	"iikae/data/store"
)

// stampOf sums up what something is built from.
func stampOf(inputs ...string) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%q", inputs))
	return hex.EncodeToString(sum[:12])
}

// methodStamp sums up the code and built-in data of a method, for the stamps of
// the parts that it makes.
func methodStamp(packages ...core.Package) func() string {
	return sync.OnceValue(func() string { return core.Fingerprint(packages...) })
}

var (
	analyserStamp   = methodStamp("pack", "text")
	countingStamp   = methodStamp("ngram")
	alignerStamp    = methodStamp("align")
	rulesStamp      = methodStamp("english", "paraphrase")
	styleStamp      = methodStamp("style")
	indexStamp      = methodStamp("similar")
	translatorStamp = methodStamp("translate")
	judgeStamp      = methodStamp("cascade", "rank", "qa/numeral", "project/build", "project/sources")
	starterStamp    = sync.OnceValue(func() string { return stampOf(builtin.Starter(), builtin.EnglishStarter()) })
)

// state is everything in the file that a build depends on.
type state struct {
	store.Header
	Settings *settings.Values
	sources  []sources.Source
	ownRules []string
	now      snapshot

	suggested store.Seq // the last answer of a language model that has a rewording
}

func readState(file *store.Store) (s state, err error) {
	if s.Header, err = file.Header(); err != nil {
		return s, err
	}
	if s.sources, err = file.Sources(); err != nil {
		return s, err
	}
	if s.ownRules, err = file.OwnRules(); err != nil {
		return s, err
	}
	if s.now.corrected, err = file.LastCorrection(); err != nil {
		return s, err
	}
	if s.suggested, err = file.LastSuggestion(); err != nil {
		return s, err
	}
	s.now.pairs = s.Pairs
	for _, src := range s.sourcesOf(sources.Corpus) {
		s.now.corpora = append(s.now.corpora, src.Digest)
	}
	if s.now.terms, err = readTerms(file, s.sourcesOf(sources.Glossary)); err != nil {
		return s, err
	}
	s.Settings, err = settings.Read(file)
	return s, err
}

// readTerms reads those protected one by one, and then those of the glossaries.
func readTerms(file *store.Store, glossaries []sources.Source) ([]string, error) {
	terms, err := file.ProtectedTerms()
	if err != nil {
		return nil, err
	}
	for _, src := range glossaries {
		lines, err := file.Lines(context.Background(), src)
		if err != nil {
			return nil, err
		}
		for _, line := range lines {
			term, _ := sources.GlossaryEntry(line)
			terms = append(terms, term)
		}
	}
	return terms, nil
}

func (s state) sourcesOf(kinds ...sources.Kind) []sources.Source {
	isOther := func(src sources.Source) bool { return !slices.Contains(kinds, src.Kind) }
	return slices.DeleteFunc(slices.Clone(s.sources), isOther)
}

// digest sums up the sources of some kinds, and how they are analysed.
func (s state) digest(kinds ...sources.Kind) string {
	inputs := []string{analyserStamp(), fmt.Sprint(s.Languages)}
	for _, src := range s.sourcesOf(kinds...) {
		inputs = append(inputs, src.Digest)
	}
	return stampOf(inputs...)
}

// identity differs between any two states that give different graphs.
func (s state) identity() string {
	return stampOf(fmt.Sprint(s.Header, s.ownRules), s.digest(sources.Kinds()...), s.sourceIDs(), s.now.stamp(),
		s.Settings.Stamp(""), s.Settings.Weights, fmt.Sprint(s.suggested))
}

func (s state) sourceIDs() string {
	var ids []store.SourceID
	for _, src := range s.sources {
		ids = append(ids, src.ID)
	}
	return fmt.Sprint(ids)
}
