package lookup

import (
	"cmp"
	"context"
	"slices"

	"iikae/core/align"
	"iikae/core/project/build"
	"iikae/data/store"
)

// Glossary lists the term pairs that the corpus's links give, as the translator
// has corrected them. The most frequent come first.
func (s *Service) Glossary(ctx context.Context, report build.Progress) ([]align.Term, error) {
	j := build.NewJob(ctx, report)
	g, err := s.builder.Graph()
	if err != nil {
		return nil, err
	}
	links, err := g.Links.Load(j)
	if err != nil {
		return nil, err
	}
	corpus, err := g.Corpus.Load(j)
	if err != nil {
		return nil, err
	}
	corrections, err := s.file.LinkCorrections()
	if err != nil {
		return nil, err
	}
	byPair := map[store.Pair][]store.LinkCorrection{}
	for _, fix := range corrections {
		byPair[fix.Pair] = append(byPair[fix.Pair], fix)
	}
	links = slices.Clone(links)
	for n, pair := range corpus {
		for _, fix := range byPair[build.TextOf(pair)] {
			if l, ok := locate(pair, fix); ok {
				links[n] = withLink(links[n], l, fix.Linked)
			}
		}
	}
	return align.Glossary(corpus, links), nil
}

// withLink copies ordered links, with l or without it.
func withLink(links []align.Link, l align.Link, linked bool) []align.Link {
	byPosition := func(a, b align.Link) int { return cmp.Or(a.Source-b.Source, a.Target-b.Target) }
	at, found := slices.BinarySearchFunc(links, l, byPosition)
	switch {
	case linked && !found:
		return slices.Insert(slices.Clone(links), at, l)
	case !linked && found:
		return slices.Delete(slices.Clone(links), at, at+1)
	}
	return links
}
