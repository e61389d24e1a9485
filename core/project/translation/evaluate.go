package translation

import (
	"cmp"
	"context"
	"slices"

	"iikae/core/align"
	"iikae/core/parallel"
	"iikae/core/project/build"
	"iikae/core/text"
	"iikae/core/translate"
	"iikae/core/translate/bleu"
	"iikae/data/message"
	"iikae/data/store"
)

// experiment is a corpus with some pairs set aside.
type experiment struct {
	graph     *build.Graph
	file      *store.Store
	direction Direction
	options   translate.Options
	held      []text.Pair
	// sentences has both sides of every held-out pair.
	sentences map[string]bool
	training  []text.Pair
}

// minHeld is the fewest pairs on which BLEU says anything.
const minHeld = 20

// experiment holds out up to n pairs, and at most a fifth of the corpus. They
// are picked by a hash, so they stay much the same as the corpus grows.
func (s *Service) experiment(j build.Job, d Direction, n int) (*experiment, error) {
	g, err := s.builder.Graph()
	if err != nil {
		return nil, err
	}
	corpus, err := g.Corpus.Load(j)
	if err != nil {
		return nil, err
	}
	n = min(n, len(corpus)/5)
	if n < minHeld {
		return nil, message.Errorf("this needs at least %d held-out pairs, from a corpus of at least %d",
			minHeld, 5*minHeld)
	}
	e := &experiment{graph: g, file: s.file, direction: d, sentences: map[string]bool{}}
	if e.options, err = s.decoding(g, Options{Direction: d}); err != nil {
		return nil, err
	}
	ids := make([]store.ID, len(corpus))
	order := make([]int, len(corpus))
	for i, pair := range corpus {
		ids[i], order[i] = build.TextOf(pair).ID(), i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(ids[a], ids[b]) })
	for _, i := range order[:n] {
		e.held = append(e.held, corpus[i])
		e.sentences[text.Letters(corpus[i].Source.Text)] = true
		e.sentences[text.Letters(corpus[i].Target.Text)] = true
	}
	e.training = e.unseen(corpus)
	e.held = d.Orient(e.held)
	return e, nil
}

// unseen leaves out every pair that shares a side with a held-out one. That
// takes in their paraphrases, which share the translation.
func (e *experiment) unseen(pairs []text.Pair) []text.Pair {
	return slices.DeleteFunc(slices.Clone(pairs), func(p text.Pair) bool {
		return e.sentences[text.Letters(p.Source.Text)] || e.sentences[text.Letters(p.Target.Text)]
	})
}

// paraphrases is the pairs accepted by now that may be trained on.
func (e *experiment) paraphrases(j build.Job) ([]text.Pair, error) {
	accepted, err := e.file.Candidates(store.Query{Status: store.Accepted})
	if err != nil {
		return nil, err
	}
	var pairs []store.Pair
	for _, c := range accepted {
		if !e.sentences[text.Letters(c.Original)] {
			pairs = append(pairs, store.Pair{Source: c.Paraphrase, Target: c.Translation})
		}
	}
	analysed, err := e.graph.AnalyseNew(j, pairs)
	return e.unseen(analysed), err
}

// train makes a model as the project's own is made: the alignment is learned
// from the corpus, and then applied to the paraphrases.
func (e *experiment) train(j build.Job, paraphrases []text.Pair) (*translate.Model, error) {
	options := e.graph.AlignOptions()
	var err error
	if options.Dictionary, err = e.graph.Dictionary.Load(j); err != nil {
		return nil, err
	}
	aligner, links, err := align.Train(j, e.training, options, j.Progress(build.Aligning))
	if err != nil {
		return nil, err
	}
	more, err := parallel.Map(j, paraphrases, j.Progress(build.Aligning), aligner.Align)
	if err != nil {
		return nil, err
	}
	return build.TrainTranslator(j, e.direction, slices.Concat(e.training, paraphrases), slices.Concat(links, more))
}

// Evaluation is BLEU on held-out pairs, without and with the accepted paraphrases.
type Evaluation struct {
	Held, Pairs, Paraphrases int // held out, and trained on
	Without, With, Gain      bleu.Estimate
}

// Evaluate measures whether the accepted paraphrases help translation.
func (s *Service) Evaluate(ctx context.Context, d Direction, held int, report build.Progress) (Evaluation, error) {
	j := build.NewJob(ctx, report)
	e, err := s.experiment(j, d, held)
	if err != nil {
		return Evaluation{}, err
	}
	paraphrases, err := e.paraphrases(j)
	if err != nil {
		return Evaluation{}, err
	}
	score := func(more []text.Pair) ([]bleu.Stats, error) {
		model, err := e.train(j, more)
		if err != nil {
			return nil, err
		}
		return translate.New(model, e.options).Score(j, e.held, j.Progress(build.Translating))
	}
	without, err := score(nil)
	with := without
	if err == nil && len(paraphrases) > 0 {
		with, err = score(paraphrases)
	}
	if err != nil {
		return Evaluation{}, err
	}
	result := Evaluation{Held: len(e.held), Pairs: len(e.training), Paraphrases: len(paraphrases)}
	result.Without, result.With, result.Gain = bleu.Bootstrap(without, with)
	return result, nil
}

// Tune fits a direction's weights on held-out pairs, and says how many those were.
// Nothing is stored.
func (s *Service) Tune(
	ctx context.Context, d Direction, held, rounds int, report build.Progress,
) (translate.Tuned, int, error) {
	j := build.NewJob(ctx, report)
	e, err := s.experiment(j, d, held)
	if err != nil {
		return translate.Tuned{}, 0, err
	}
	paraphrases, err := e.paraphrases(j)
	if err != nil {
		return translate.Tuned{}, 0, err
	}
	model, err := e.train(j, paraphrases)
	if err != nil {
		return translate.Tuned{}, 0, err
	}
	tuned, err := translate.Tune(j, model, e.options, e.held, rounds, j.Progress(build.Tuning))
	return tuned, len(e.held), err
}

// UseTranslationWeights makes a direction use these weights, or with nil the shipped ones.
func (s *Service) UseTranslationWeights(d Direction, weights *translate.Vector) error {
	if weights == nil {
		return s.file.Set(d.Key("weights"), "")
	}
	return s.file.Set(d.Key("weights"), weights.String())
}
