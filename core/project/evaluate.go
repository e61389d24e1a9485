package project

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"iikae/core/align"
	"iikae/core/parallel"
	"iikae/core/text"
	"iikae/core/translate"
	"iikae/core/translate/bleu"
	"iikae/data/store"
)

// experiment is a corpus with some pairs set aside.
type experiment struct {
	*workshop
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
func (p *Project) experiment(j job, d Direction, n int) (*experiment, error) {
	corpus, w, err := obtained(p, j, func(w *workshop) *lazy[[]text.Pair] { return w.corpus })
	if err != nil {
		return nil, err
	}
	if n = min(n, len(corpus)/5); n < minHeld {
		return nil, fmt.Errorf("this needs at least %d held-out pairs, from a corpus of at least %d", minHeld, 5*minHeld)
	}
	e := &experiment{workshop: w, direction: d, sentences: map[string]bool{}}
	if e.options, err = w.decoding(TranslateOptions{Direction: d}); err != nil {
		return nil, err
	}
	ids, order := make([]ID, len(corpus)), make([]int, len(corpus))
	for i, pair := range corpus {
		ids[i], order[i] = idOf(plain(pair)), i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(ids[a], ids[b]) })
	for _, i := range order[:n] {
		e.held = append(e.held, corpus[i])
		e.sentences[text.Letters(corpus[i].Source.Text)], e.sentences[text.Letters(corpus[i].Target.Text)] = true, true
	}
	e.training, e.held = e.unseen(corpus), turned(d, e.held)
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
func (e *experiment) paraphrases(j job) ([]text.Pair, error) {
	accepted, err := e.store.Candidates(store.Query{Status: Accepted})
	if err != nil {
		return nil, err
	}
	var pairs []store.Pair
	for _, c := range accepted {
		if !e.sentences[text.Letters(c.Original)] {
			pairs = append(pairs, store.Pair{Source: c.Paraphrase, Target: c.Translation})
		}
	}
	analysed, err := e.analyseNew(j, pairs)
	return e.unseen(analysed), err
}

// train makes a model as the project's own is made: the alignment is learned
// from the corpus, and then applied to the paraphrases.
func (e *experiment) train(j job, paraphrases []text.Pair) (*translate.Model, error) {
	options := e.alignOptions()
	var err error
	if options.Dictionary, err = e.alignment.dictionary.get(j); err != nil {
		return nil, err
	}
	aligner, links, err := align.Train(j, e.training, options, j.progress(Aligning))
	if err != nil {
		return nil, err
	}
	more, err := parallel.Map(j, paraphrases, j.progress(Aligning), aligner.Align)
	if err != nil {
		return nil, err
	}
	return train(j, e.direction, slices.Concat(e.training, paraphrases), slices.Concat(links, more))
}

// Evaluation is BLEU on held-out pairs, without and with the accepted paraphrases.
type Evaluation struct {
	Held, Pairs, Paraphrases int // held out, and trained on
	Without, With, Gain      bleu.Estimate
}

// Evaluate measures whether the accepted paraphrases help translation.
func (p *Project) Evaluate(ctx context.Context, d Direction, held int, report Progress) (Evaluation, error) {
	j := job{ctx, report}
	e, err := p.experiment(j, d, held)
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
		return translate.New(model, e.options).Score(j, e.held, j.progress(Translating))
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
func (p *Project) Tune(ctx context.Context, d Direction, held, rounds int, report Progress) (translate.Tuned, int, error) {
	j := job{ctx, report}
	e, err := p.experiment(j, d, held)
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
	tuned, err := translate.Tune(j, model, e.options, e.held, rounds, j.progress(Tuning))
	return tuned, len(e.held), err
}

// UseTranslationWeights makes a direction use these weights, or with nil the shipped ones.
func (p *Project) UseTranslationWeights(d Direction, weights *translate.Vector) error {
	if weights == nil {
		return p.store.Set(d.key("weights"), "")
	}
	return p.store.Set(d.key("weights"), weights.String())
}
