package project

import (
	"context"
	"errors"
	"fmt"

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
	analyser            text.Analyser
	settings            *settings
	written, colloquial *ngram.Table
	counted             map[string]bool // the source sentences in the written table
}

func (w *workshop) newJudge(j job) (_ *judge, err error) {
	jg := &judge{analyser: w.source, settings: w.settings, counted: map[string]bool{}}
	if jg.written, err = w.written.get(j); err != nil {
		return nil, err
	}
	if jg.colloquial, err = w.colloquial.get(j); err != nil {
		return nil, err
	}
	corpus, err := w.whole(j)
	for _, p := range corpus {
		jg.counted[p.Source.Text] = true
	}
	return jg, err
}

// hearing judges the paraphrases of one original.
type hearing struct {
	*judge
	original text.Sentence
	tables   cascade.Tables
}

func (jg *judge) hear(original text.Sentence) hearing {
	tables := cascade.Tables{Written: jg.written.Whole(), Colloquial: jg.colloquial.Whole()}
	if jg.counted[original.Text] {
		tables.Written = jg.written.Without(original.Words)
	}
	return hearing{jg, original, tables}
}

// weigh analyses a paraphrase afresh and gathers its evidence.
func (h *hearing) weigh(reworded string) detail {
	s := h.analyser.Analyse(reworded)
	changes, _ := text.Diff(h.original.Words, s.Words)
	return detail{text.Edits(h.original, s, changes), cascade.Gather(h.tables, s, changes)}
}

// Row is a paraphrase to be judged. The translation may be empty.
type Row struct{ Original, Paraphrase, Translation string }

func (jg *judge) candidate(row Row, origin paraphrase.Origin) Candidate {
	h := jg.hear(jg.analyser.Analyse(row.Original))
	d := h.weigh(row.Paraphrase)
	trace := jg.settings.cascade.Judge(&d.evidence)
	return Candidate{
		ID: idOf(store.Pair{Source: row.Paraphrase, Target: row.Translation}), Status: Pending,
		Original: row.Original, Paraphrase: row.Paraphrase, Translation: row.Translation,
		Edits: d.edits, Origin: origin, Trace: trace, Confidence: rank.Confidence(trace), detail: d.pack(),
	}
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
	return parallel.Map(ctx, rows, nil, func(row Row) Candidate {
		row = Row{format.Clean(row.Original), format.Clean(row.Paraphrase), format.Clean(row.Translation)}
		if row.Original == "" || row.Paraphrase == "" || tooLong(row.Original) || tooLong(row.Paraphrase) || tooLong(row.Translation) {
			return Candidate{}
		}
		return jg.candidate(row, "")
	})
}

// Warm loads what Revise needs, which takes about a second.
func (p *Project) Warm() error {
	jg, err := p.judge(job{Context: context.Background()})
	if err == nil {
		jg.analyser.Analyse("")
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
	edit := jg.candidate(Row{c.Original, reworded, c.Translation}, paraphrase.Edit)
	edit.replaces = &c
	return edit, nil
}
