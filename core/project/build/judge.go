package build

import (
	"iikae/core/align"
	"iikae/core/cascade"
	"iikae/core/ngram"
	"iikae/core/paraphrase"
	"iikae/core/project/settings"
	"iikae/core/project/sources"
	"iikae/core/rank"
	"iikae/core/text"
)

// Judge holds what it takes to judge a paraphrase. It is safe for concurrent use.
type Judge struct {
	Model *rank.Model

	resources           rank.Sources
	target              text.Analyser
	settings            *settings.Values
	written, colloquial *ngram.Table
	counted             map[string]bool // the source sentences in the written table
	rules               *paraphrase.RuleSet
}

func (g *Graph) newJudge(j Job) (*Judge, error) {
	judge := &Judge{
		resources: rank.Sources{Analyser: g.SourceAnalyser},
		target:    g.TargetAnalyser,
		settings:  g.Settings,
	}
	var corpus []text.Pair
	err := inOrder(j,
		g.colloquial.into(&judge.colloquial),
		g.written.into(&judge.written),
		g.grown.into(&corpus),
		g.Aligner.into(&judge.resources.Aligner),
		g.Dictionary.into(&judge.resources.Dictionary),
		g.rules.into(&judge.rules))
	if err != nil {
		return nil, err
	}
	judge.resources.Contexts = rank.NewContextVectors(judge.written, judge.colloquial)
	judge.counted = make(map[string]bool, len(corpus))
	for _, p := range corpus {
		judge.counted[p.Source.Text] = true
	}
	judge.Model = judge.ShippedModel()
	if g.Settings.Weights != "" {
		judge.Model, err = rank.ParseModel(g.Settings.Weights)
	}
	return judge, err
}

// ShippedModel is the built-in weights for tables of this size.
func (judge *Judge) ShippedModel() *rank.Model {
	return rank.Default(judge.written.Words() + judge.colloquial.Words())
}

// Counted reports whether a source sentence is in the written table.
func (judge *Judge) Counted(sentence string) bool { return judge.counted[sentence] }

// Judgement is a paraphrase with its evidence.
type Judgement struct {
	Detail
	Text   string
	Rule   *paraphrase.Rule
	Origin paraphrase.Origin
	Logit  float64
}

// Row judges a paraphrase that was made elsewhere.
func (judge *Judge) Row(row sources.Row) Judgement {
	pair := text.Pair{
		Source: judge.resources.Analyser.Analyse(row.Original),
		Target: judge.target.Analyse(row.Translation),
	}
	original := judge.forPair(pair, nil)
	return original.weigh(paraphrase.Proposal{Text: row.Paraphrase})
}

// pairJudge judges the paraphrases of one pair.
type pairJudge struct {
	*Judge
	pair     text.Pair
	tables   cascade.Tables
	original *rank.Original
}

// forPair starts on a pair. If its links are nil, it is aligned first.
func (judge *Judge) forPair(pair text.Pair, links []align.Link) pairJudge {
	tables := cascade.Tables{Written: judge.written.Whole(), Colloquial: judge.colloquial.Whole()}
	if judge.counted[pair.Source.Text] {
		tables.Written = judge.written.Without(pair.Source.Words)
	}
	if links == nil {
		links = judge.resources.Aligner.Align(pair)
	}
	return pairJudge{judge, pair, tables, judge.resources.Original(pair, links, tables)}
}

// weigh analyses a paraphrase afresh and gathers its evidence. For one made
// elsewhere, p has no rule: the rule that would have proposed it is looked for.
func (judge *pairJudge) weigh(p paraphrase.Proposal) Judgement {
	before := judge.pair.Source
	after := judge.resources.Analyser.Reanalyse(before, p.Text)
	changes, _ := text.Diff(before.Words, after.Words)
	proposed, origin := true, paraphrase.Imported
	if p.Rule == nil {
		p, proposed = judge.rules.Explain(judge.pair, after, changes)
	} else {
		origin = p.Rule.Origin()
	}
	support := judge.rules.Support(before, after, changes, p, proposed)
	detail := Detail{
		Edits:    text.Edits(before, after, changes),
		Features: judge.original.Describe(after, changes, support),
		Evidence: cascade.Gather(judge.tables, after, changes),
	}
	return Judgement{detail, p.Text, p.Rule, origin, judge.Model.Logit(&detail.Features)}
}
