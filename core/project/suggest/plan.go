// Package suggest asks a language model for free rewordings of chosen pairs, and
// stores its answers. The next build judges them and puts them in the queue.
package suggest

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"iikae/core/project/build"
	"iikae/core/project/sources"
	"iikae/core/rank"
	"iikae/core/style"
	"iikae/core/text"
	"iikae/data/chat"
	"iikae/data/message"
	"iikae/data/store"
)

// Client says which model is asked, where, and how.
type Client = chat.Client

// ParseAddress reads the base address of a server.
func ParseAddress(base string) (chat.Address, error) { return chat.ParseAddress(base) }

// MaxRewordings is the most that may be asked for one pair.
const MaxRewordings = 10

// Service plans and makes the requests.
type Service struct {
	file    *store.Store
	builder *build.Builder
}

// New gives the service for a project file.
func New(file *store.Store, builder *build.Builder) *Service { return &Service{file, builder} }

// Options choose the pairs. Empty fields choose all.
type Options struct {
	Text         string // part of the sentence or its translation
	File         string // the name of an added corpus
	Lacking      bool   // only pairs with no accepted paraphrase, and no confident one waiting
	RetrySkipped bool   // also pairs for which the model's reply was of no use
	Limit        int

	Rewordings int // how many are asked for each pair
}

// Plan is the requests that would be made. Making one sends nothing.
type Plan struct {
	Answered int // chosen pairs that the model has answered before
	Skipped  int // chosen pairs that are left out, as its reply was of no use
	Later    int // chosen pairs past the limit

	pairs      []store.Pair
	rewordings int
	client     *Client
	file       *store.Store
	graph      *build.Graph
	style      style.Summary
	corpus     map[store.Pair]bool
}

// Pairs is how many will be sent, in a request each.
func (p *Plan) Pairs() int { return len(p.pairs) }

// FirstRequest is the body of the first. There must be one.
func (p *Plan) FirstRequest() []byte { return p.client.Body(p.prompt(p.pairs[0])) }

// Plan chooses pairs in the corpus's order, leaving out those that the client's model has been asked about.
func (s *Service) Plan(ctx context.Context, client *Client, o Options) (*Plan, error) {
	g, err := s.builder.Graph()
	if err != nil {
		return nil, err
	}
	j := build.NewJob(ctx, nil)
	profile, err := g.Style.Load(j)
	if err != nil {
		return nil, err
	}
	pairs, err := g.Texts.Load(j)
	if err != nil {
		return nil, err
	}
	isChosen, err := s.chooser(o)
	if err != nil {
		return nil, err
	}
	asked, err := s.file.Asked(client.Model)
	if err != nil {
		return nil, err
	}
	p := &Plan{rewordings: o.Rewordings, client: client, file: s.file, graph: g, style: profile.Summary}
	p.corpus = make(map[store.Pair]bool, len(pairs))
	for _, pair := range pairs {
		p.corpus[pair] = true
		skipped, wasAsked := asked[pair]
		switch {
		case !isChosen(pair):
		case wasAsked && !skipped:
			p.Answered++
		case skipped && !o.RetrySkipped:
			p.Skipped++
		case o.Limit > 0 && len(p.pairs) == o.Limit:
			p.Later++
		default:
			p.pairs = append(p.pairs, pair)
		}
	}
	return p, nil
}

func (s *Service) chooser(o Options) (isChosen func(store.Pair) bool, err error) {
	var inFile, paraphrased map[store.Pair]bool
	if o.File != "" {
		if inFile, err = s.pairsOf(o.File); err != nil {
			return nil, err
		}
	}
	if o.Lacking {
		if paraphrased, err = s.file.Paraphrased(rank.Sure); err != nil {
			return nil, err
		}
	}
	wanted := text.Fold(o.Text)
	hasText := func(side string) bool { return wanted == "" || strings.Contains(text.Fold(side), wanted) }
	return func(p store.Pair) bool {
		return (o.File == "" || inFile[p]) && !paraphrased[p] && (hasText(p.Source) || hasText(p.Target))
	}, nil
}

// pairsOf gives the pairs of an added corpus, as corrected.
func (s *Service) pairsOf(name string) (map[store.Pair]bool, error) {
	corpus, err := s.corpusNamed(name)
	if err != nil {
		return nil, err
	}
	pairs, err := s.file.Pairs(corpus)
	if err != nil {
		return nil, err
	}
	corrections, err := s.file.Overlay()
	set := make(map[store.Pair]bool, len(pairs))
	for _, p := range pairs {
		if c := corrections.Of(p); !c.Dropped {
			set[c.Pair] = true
		}
	}
	return set, err
}

func (s *Service) corpusNamed(name string) (store.Source, error) {
	added, err := s.file.Sources()
	if err != nil {
		return store.Source{}, err
	}
	added = slices.DeleteFunc(added, func(src store.Source) bool { return src.Kind != sources.Corpus })
	names := make([]string, len(added))
	for i, src := range added {
		names[i] = src.Name
	}
	for _, try := range []string{name, filepath.Base(name)} {
		if i := slices.Index(names, try); i >= 0 {
			return added[i], nil
		}
	}
	return store.Source{}, message.Errorf("%s: no such corpus; the project has: %s", name, strings.Join(names, ", "))
}
