package project

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"iikae/core/pack"
	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/text"
	"iikae/data/builtin"
	"iikae/data/format"
	"iikae/data/store"
)

// planRules sets up the rules. They are mined from the added corpora alone:
// an accepted paraphrase would only confirm the rule that made it.
func (w *workshop) planRules() {
	w.mining = newPart(w, recipe[paraphrase.Mining]{
		name: "mining", stamp: stampOf(w.digest(Corpus), w.settings.stamp("mining.")),
		make: func(j job) (paraphrase.Mining, error) {
			corpus, err := w.corpus.get(j)
			return paraphrase.Mine(corpus, w.settings.mining), err
		},
		pack: paraphrase.Mining.Pack, unpack: paraphrase.UnpackMining,
	})
	w.pivots = newPart(w, recipe[paraphrase.Pivots]{
		name: "pivots", stamp: stampOf(w.alignment.links.stamp),
		make: func(j job) (paraphrase.Pivots, error) {
			corpus, err := w.corpus.get(j)
			if err != nil {
				return nil, err
			}
			links, err := w.alignment.links.get(j)
			if err != nil {
				return nil, err
			}
			return paraphrase.Pivoted(w.source.Language, corpus, links), nil
		},
		pack: paraphrase.Pivots.Pack, unpack: paraphrase.UnpackPivots,
	})
	w.book = later(func(j job) (_ *paraphrase.Book, err error) {
		var k paraphrase.Knowledge
		if k.Mining, err = w.mining.get(j); err != nil {
			return nil, err
		}
		if k.Pivots, err = w.pivots.get(j); err != nil {
			return nil, err
		}
		if k.User, err = paraphrase.ParseEntries(strings.Join(w.ownRules, "\n")); err != nil {
			return nil, err
		}
		if w.source.Language == text.Japanese && w.settings.starter == on {
			if k.Starter, err = paraphrase.ParseEntries(builtin.Starter()); err != nil {
				return nil, err
			}
		}
		for _, src := range w.of(Synonyms) {
			lines, err := w.store.Lines(j, src)
			if err != nil {
				return nil, err
			}
			for _, line := range lines {
				k.Synonyms = append(k.Synonyms, synonymGroup(line))
			}
		}
		return paraphrase.NewBook(w.source, k), nil
	})
}

// RuleInfo is a rule with its evidence, and what became of its candidates.
type RuleInfo struct {
	ID     paraphrase.RuleID
	Text   string
	Origin paraphrase.Origin
	paraphrase.Evidence
	Disabled                          bool
	Accepted, Rejected, Waiting, Held int
}

func storedRule(r *paraphrase.Rule) store.Rule {
	var evidence pack.Writer
	r.Pack(&evidence)
	return store.Rule{ID: string(r.ID), Text: r.String(), Origin: string(r.Origin()), Evidence: evidence.Bytes()}
}

func ruleInfo(r store.Rule) RuleInfo {
	evidence := paraphrase.UnpackEvidence(pack.NewReader(r.Evidence))
	return RuleInfo{paraphrase.RuleID(r.ID), r.Text, paraphrase.Origin(r.Origin), evidence, r.Disabled, r.Accepted, r.Rejected, r.Pending, r.Held}
}

// Rule describes one rule. For one that the last build does not have, it gives
// the zero value.
func (p *Project) Rule(id paraphrase.RuleID) (RuleInfo, error) {
	r, _, err := p.store.Rule(string(id))
	return ruleInfo(r), err
}

// Rules lists the rules of the last build, those with most waiting first.
func (p *Project) Rules() ([]RuleInfo, error) {
	stored, err := p.store.Rules()
	rules := make([]RuleInfo, len(stored))
	for i, r := range stored {
		rules[i] = ruleInfo(r)
	}
	return rules, err
}

// DisableRule takes a rule's waiting candidates out of the queue, for good, or
// brings them back.
func (p *Project) DisableRule(id paraphrase.RuleID, disabled bool) error {
	if _, ok, err := p.store.Rule(string(id)); !ok || err != nil {
		return cmp.Or(err, noRule(id))
	}
	return p.store.SetDisabled(string(id), disabled)
}

func noRule(id paraphrase.RuleID) error {
	return fmt.Errorf("no rule has the id %s; `iikae rules` shows them", id)
}

// AddRule keeps a rule of the translator's own, written as paraphrase.Entry
// describes, and gives the ids of the rules it makes. The project then needs a build.
func (p *Project) AddRule(line string) (ids []paraphrase.RuleID, err error) {
	if line = format.Clean(line); tooLong(line) {
		return nil, ErrTooLong
	}
	entry, err := paraphrase.ParseEntry(line)
	if err != nil {
		return nil, err
	}
	for _, r := range entry.Rules() {
		ids = append(ids, r.ID)
	}
	return ids, p.store.SetOwnRule(line, true)
}

// RemoveRule forgets the translator's line that made a rule. The project then needs a build.
func (p *Project) RemoveRule(id paraphrase.RuleID) error {
	lines, err := p.store.OwnRules()
	for _, line := range lines {
		entry, _ := paraphrase.ParseEntry(line) // AddRule checked it
		if slices.ContainsFunc(entry.Rules(), func(r *paraphrase.Rule) bool { return r.ID == id }) {
			return p.store.SetOwnRule(line, false)
		}
	}
	return cmp.Or(err, fmt.Errorf("%s is not a rule that you added; any other can be disabled", id))
}

// Groups lists the mined groups of expressions, each with its standard one first.
func (p *Project) Groups(ctx context.Context, report Progress) ([]paraphrase.Group, error) {
	mining, _, err := obtained(p, job{ctx, report}, func(w *workshop) *lazy[paraphrase.Mining] { return w.mining.lazy })
	return mining.Groups(), err
}

// Normalize rewrites each line to the corpus's standard expressions.
func (p *Project) Normalize(ctx context.Context, lines []string, report Progress) ([]string, error) {
	mining, w, err := obtained(p, job{ctx, report}, func(w *workshop) *lazy[paraphrase.Mining] { return w.mining.lazy })
	if err != nil {
		return nil, err
	}
	normalizer := paraphrase.NewNormalizer(mining.Groups())
	return parallel.Map(ctx, lines, nil, func(line string) string {
		if tooLong(line) {
			return line
		}
		return normalizer.Normalize(w.source, w.source.Analyse(line))
	})
}

// tooLong reports text past the limit for a sentence.
func tooLong(s string) bool {
	return len(s) > format.MaxSentence && len([]rune(s)) > format.MaxSentence
}
