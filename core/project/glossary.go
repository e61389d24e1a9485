package project

import (
	"cmp"
	"context"
	"slices"

	"iikae/core/align"
	"iikae/data/store"
)

// Glossary lists the term pairs that the corpus's links give, as the translator
// has corrected them. The most frequent come first.
func (p *Project) Glossary(ctx context.Context, report Progress) ([]align.Term, error) {
	j := job{ctx, report}
	links, w, err := obtained(p, j, func(w *workshop) *lazy[[][]align.Link] { return w.alignment.links.lazy })
	if err != nil {
		return nil, err
	}
	corpus, err := w.corpus.get(j)
	if err != nil {
		return nil, err
	}
	corrections, err := p.store.Corrections()
	if err != nil {
		return nil, err
	}
	byPair := map[store.Pair][]store.Correction{}
	for _, fix := range corrections {
		byPair[fix.Pair] = append(byPair[fix.Pair], fix)
	}
	links = slices.Clone(links)
	for n, pair := range corpus {
		for _, fix := range byPair[plain(pair)] {
			if l, ok := locate(pair, fix); ok {
				links[n] = withLink(links[n], l, fix.Linked)
			}
		}
	}
	return align.Glossary(corpus, links), nil
}

// withLink copies ordered links, with l or without it.
func withLink(links []align.Link, l align.Link, linked bool) []align.Link {
	at, found := slices.BinarySearchFunc(links, l, func(a, b align.Link) int { return cmp.Or(a.Source-b.Source, a.Target-b.Target) })
	switch {
	case linked && !found:
		return slices.Insert(slices.Clone(links), at, l)
	case !linked && found:
		return slices.Delete(slices.Clone(links), at, at+1)
	}
	return links
}
