package project

import (
	"iikae/core/align"
	"iikae/core/cascade"
	"iikae/core/ngram"
	"iikae/core/paraphrase"
	"iikae/core/rank"
	"iikae/core/text"
)

// judge holds what it takes to judge a paraphrase. It is safe for concurrent use.
type judge struct {
	rank.Sources
	target              text.Analyser
	settings            *settings
	written, colloquial *ngram.Table
	counted             map[string]bool // the source sentences in the written table
	book                *paraphrase.Book
	model               *rank.Model
}

func (w *workshop) newJudge(j job) (*judge, error) {
	jg := &judge{Sources: rank.Sources{Analyser: w.source}, target: w.target, settings: w.settings}
	var corpus []text.Pair
	err := inOrder(j,
		into(&jg.colloquial, w.colloquial.get), into(&jg.written, w.written.get), into(&corpus, w.whole),
		into(&jg.Aligner, w.alignment.model.get), into(&jg.Dictionary, w.alignment.dictionary.get), into(&jg.book, w.book.get))
	if err != nil {
		return nil, err
	}
	jg.Company = rank.NewCompany(jg.written, jg.colloquial)
	jg.counted = make(map[string]bool, len(corpus))
	for _, p := range corpus {
		jg.counted[p.Source.Text] = true
	}
	if jg.model = jg.shipped(); w.settings.weights != "" {
		jg.model, err = rank.ParseModel(w.settings.weights)
	}
	return jg, err
}

func (jg *judge) shipped() *rank.Model {
	return rank.Default(jg.written.Words() + jg.colloquial.Words())
}

// hearing judges the paraphrases of one pair.
type hearing struct {
	*judge
	pair     text.Pair
	tables   cascade.Tables
	original *rank.Original
}

// hear starts on a pair. If its links are nil, it is aligned first.
func (jg *judge) hear(pair text.Pair, links []align.Link) hearing {
	tables := cascade.Tables{Written: jg.written.Whole(), Colloquial: jg.colloquial.Whole()}
	if jg.counted[pair.Source.Text] {
		tables.Written = jg.written.Without(pair.Source.Words)
	}
	if links == nil {
		links = jg.Aligner.Align(pair)
	}
	return hearing{jg, pair, tables, jg.Original(pair, links, tables)}
}

// verdict is a paraphrase, judged.
type verdict struct {
	detail
	rule   *paraphrase.Rule
	origin paraphrase.Origin
	text   string
	logit  float64
}

// weigh analyses a paraphrase afresh and gathers its evidence. For one made
// elsewhere, p has no rule: the rule that would have proposed it is looked for.
func (h *hearing) weigh(p paraphrase.Proposal) verdict {
	before, after := h.pair.Source, h.Analyser.Reanalyse(h.pair.Source, p.Text)
	changes, _ := text.Diff(before.Words, after.Words)
	proposed, origin := true, paraphrase.Imported
	if p.Rule == nil {
		p, proposed = h.book.Explain(h.pair, after, changes)
	} else {
		origin = p.Rule.Origin()
	}
	d := detail{
		edits:    text.Edits(before, after, changes),
		features: h.original.Describe(after, changes, h.book.Support(before, after, changes, p, proposed)),
		evidence: cascade.Gather(h.tables, after, changes),
	}
	return verdict{d, p.Rule, origin, p.Text, h.model.Logit(&d.features)}
}

func (p *Project) judge(j job) (*judge, error) {
	jg, _, err := obtained(p, j, func(w *workshop) *lazy[*judge] { return w.judge })
	return jg, err
}
