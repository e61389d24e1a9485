package build

import (
	"slices"

	"iikae/core/align"
	"iikae/core/cascade"
	"iikae/core/ngram"
	"iikae/core/paraphrase"
	"iikae/core/project/settings"
	"iikae/core/project/sources"
	"iikae/core/rank"
	"iikae/core/style"
	"iikae/core/text"
	"iikae/data/store"
)

// Judge holds what it takes to judge a paraphrase. It is safe for concurrent use.
type Judge struct {
	Model *rank.Model

	resources           rank.Sources
	target              text.Analyser
	settings            *settings.Values
	written, colloquial *ngram.Table
	files               map[string]style.File // of each source sentence in the written table
	corpus              *corpusText
	rules               *paraphrase.RuleSet
}

func (g *Graph) newJudge(j Job) (*Judge, error) {
	judge := &Judge{
		resources: rank.Sources{
			Analyser:   g.SourceAnalyser,
			Precedents: rank.ShippedPrecedents(g.SourceAnalyser.Language),
			AnyStyle:   g.Settings.Candidates.Style == settings.AnyStyle,
		},
		target:   g.TargetAnalyser,
		settings: g.Settings,
	}
	var joined []store.Pair
	err := inOrder(j, g.colloquial.into(&judge.colloquial), g.loadEvidence(judge), g.rules.into(&judge.rules),
		g.text.into(&judge.corpus), g.joinedText.into(&joined))
	if err != nil {
		return nil, err
	}
	judge.resources.Contexts = rank.NewContextVectors(judge.written, judge.colloquial)
	counted := judge.corpus
	if g.isSample {
		if counted, err = g.baseText.Load(j); err != nil {
			return nil, err
		}
	}
	judge.files = make(map[string]style.File, len(counted.pairs))
	for i, p := range slices.Concat(counted.pairs, joined) {
		file, _ := slices.BinarySearch(counted.fileEnds, i+1)
		judge.files[p.Source] = style.File(file)
	}
	judge.Model = judge.ShippedModel()
	if g.Settings.Weights != "" {
		judge.Model, err = rank.ParseModel(g.Settings.Weights)
	}
	return judge, err
}

// loadEvidence is the step that gives a judge its tables and models.
func (g *Graph) loadEvidence(judge *Judge) step {
	return func(j Job) error {
		return together(j,
			g.written.into(&judge.written),
			g.Aligner.into(&judge.resources.Aligner),
			g.Dictionary.into(&judge.resources.Dictionary),
			g.Style.into(&judge.resources.Style),
			g.pivots.into(new(paraphrase.Pivots)),
			g.Mining.into(new(paraphrase.Mining)),
			g.loadAnalyser)
	}
}

// loadAnalyser loads the analyser's dictionary, which takes most of a second.
func (g *Graph) loadAnalyser(Job) error {
	g.SourceAnalyser.Analyse("")
	return nil
}

// weightsPart keeps the model that gave the candidates their confidence.
func (judge *Judge) weightsPart() store.Part {
	return store.Part{Name: weightsPart, Data: []byte(judge.Model.String())}
}

// ShippedModel is the built-in weights for a project like this one.
func (judge *Judge) ShippedModel() *rank.Model { return rank.Default(judge.Project()) }

// Project describes the project, for the choice of weights.
func (judge *Judge) Project() rank.Project {
	p := rank.Project{
		Language: judge.resources.Analyser.Language,
		Words:    judge.written.Words() + judge.colloquial.Words(),
	}
	if !judge.resources.AnyStyle {
		p.Strictness = judge.resources.Strictness()
	}
	return p
}

// Counted reports whether a source sentence is in the written table.
func (judge *Judge) Counted(sentence string) bool {
	_, ok := judge.files[sentence]
	return ok
}

// Judgement is a paraphrase with its evidence.
type Judgement struct {
	Detail
	Text   string
	Rule   *paraphrase.Rule
	Origin paraphrase.Origin
	Logit  float64
	Lead   *paraphrase.Rule // see Proposal.Lead
	Names  []string         // of the change, among the precedents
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
	file, counted := judge.files[pair.Source.Text]
	if counted {
		tables.Written = judge.written.Without(pair.Source.Words)
	} else {
		file = style.AnyFile
	}
	if links == nil {
		links = judge.resources.Aligner.Align(pair)
	}
	return pairJudge{judge, pair, tables, judge.resources.Original(pair, links, tables, file)}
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
	if len(p.Parts) > 0 {
		v := judge.weighParts(p.Parts)
		v.Edits = text.Edits(before, after, changes)
		v.Evidence = cascade.Gather(judge.tables, before, after, changes)
		v.Evidence.Free = true
		v.Text, v.Origin = p.Text, origin
		v.Rule, v.Lead = p.Rule, p.Lead()
		return v
	}
	support := judge.rules.Support(before, after, changes, p, proposed)
	description := judge.original.Describe(after, changes, support)
	detail := Detail{
		Edits:    text.Edits(before, after, changes),
		Features: description.Features,
		Evidence: cascade.Gather(judge.tables, before, after, changes),
	}
	detail.Evidence.Free = support.Structural || rank.IsFree(changes, proposed)
	return Judgement{detail, p.Text, p.Rule, origin, judge.Model.Logit(&detail.Features), p.Rule, description.Names}
}

// weighParts judges changes that are made together. All must be good, so their
// confidences multiply; the reasons are those of the weakest.
func (judge *pairJudge) weighParts(parts []paraphrase.Proposal) (weakest Judgement) {
	confidence := 1.0
	for i, part := range parts {
		v := judge.weigh(part)
		confidence *= rank.Confidence(v.Logit)
		if i == 0 || rank.Faulty(&v.Features) || v.Logit < weakest.Logit && !rank.Faulty(&weakest.Features) {
			weakest = v
		}
	}
	weakest.Logit = rank.LogitOf(confidence)
	return weakest
}
