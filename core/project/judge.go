package project

import (
	"context"
	"errors"
	"fmt"

	"iikae/core/align"
	"iikae/core/cascade"
	"iikae/core/ngram"
	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/data/format"
	"iikae/data/store"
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

// Row is a paraphrase to be judged. The translation may be empty.
type Row struct{ Original, Paraphrase, Translation string }

// clean applies the text rules, and reports whether the row can be judged.
func (r Row) clean() (Row, bool) {
	r = Row{format.Clean(r.Original), format.Clean(r.Paraphrase), format.Clean(r.Translation)}
	return r, r.Original != "" && r.Paraphrase != "" && !tooLong(r.Original) && !tooLong(r.Paraphrase) && !tooLong(r.Translation)
}

func (jg *judge) weighRow(row Row) verdict {
	h := jg.hear(text.Pair{Source: jg.Analyser.Analyse(row.Original), Target: jg.target.Analyse(row.Translation)}, nil)
	return h.weigh(paraphrase.Proposal{Text: row.Paraphrase})
}

func (jg *judge) candidate(l *lens, row Row) Candidate {
	v := jg.weighRow(row)
	return l.withModel(jg.model).candidate(store.Candidate{
		ID: store.ID(idOf(store.Pair{Source: row.Paraphrase, Target: row.Translation})), Status: Pending,
		Original: row.Original, Paraphrase: row.Paraphrase, Translation: row.Translation,
		Rule: string(v.rule.ID), RuleText: v.rule.String(), Origin: string(v.origin), Prior: rank.Confidence(v.logit), Detail: v.pack(),
	})
}

func (p *Project) judge(j job) (*judge, error) {
	jg, _, err := obtained(p, j, func(w *workshop) *lazy[*judge] { return w.judge })
	return jg, err
}

// Check judges paraphrases made elsewhere, and stores none of them. A row with
// an empty or overlong sentence gets an empty verdict.
func (p *Project) Check(ctx context.Context, rows []Row, report Progress) ([]Candidate, error) {
	jg, err := p.judge(job{ctx, report})
	if err != nil {
		return nil, err
	}
	l, err := p.lens()
	if err != nil {
		return nil, err
	}
	return parallel.Map(ctx, rows, nil, func(row Row) Candidate {
		if row, ok := row.clean(); ok {
			return jg.candidate(l, row)
		}
		return Candidate{}
	})
}

// Warm loads what Revise needs, which takes about a second.
func (p *Project) Warm() error {
	jg, err := p.judge(job{Context: context.Background()})
	if err == nil {
		jg.Analyser.Analyse("")
	}
	return err
}

// Why an edit cannot be a candidate.
var (
	ErrEmpty     = errors.New("the paraphrase is empty")
	ErrUnchanged = errors.New("that is the original sentence")
	ErrInCorpus  = errors.New("the corpus already has that pair")
	ErrTooLong   = fmt.Errorf("a sentence has at most %d characters", format.MaxSentence)
)

// Revise judges the translator's own wording of a candidate. Nothing is saved
// until the result is decided.
func (p *Project) Revise(c Candidate, reworded string) (Candidate, error) {
	if c.replaces != nil {
		c = *c.replaces
	}
	switch reworded = format.Clean(reworded); {
	case reworded == "":
		return Candidate{}, ErrEmpty
	case reworded == c.Original:
		return Candidate{}, ErrUnchanged
	case reworded == c.Paraphrase:
		return c, nil
	case tooLong(reworded):
		return Candidate{}, ErrTooLong
	}
	jg, err := p.judge(job{Context: context.Background()})
	if err != nil {
		return Candidate{}, err
	}
	if jg.counted[reworded] {
		if has, err := p.store.HasPair(store.Pair{Source: reworded, Target: c.Translation}); has || err != nil {
			return Candidate{}, errors.Join(ErrInCorpus, err)
		}
	}
	l, err := p.lens()
	if err != nil {
		return Candidate{}, err
	}
	edit := jg.candidate(l, Row{c.Original, reworded, c.Translation})
	edit.Rule, edit.RuleText, edit.Origin, edit.replaces = "", "", paraphrase.Edit, &c
	return edit, nil
}
