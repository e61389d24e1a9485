package paraphrase

import (
	"slices"

	"iikae/core/text"
)

// Support is all that the rule set knows in favour of one paraphrase.
type Support struct {
	Evidence
	// Of Sets, those that have the same word on both sides, on the left, and on the right.
	Both, Left, Right     int
	Back                  float32 // the pivot score of the opposite rule
	Rule                  *Rule
	Proposed              bool // some rule gives exactly this text
	Register, OldRegister Register
	Cued                  bool
	Structural            bool
}

// Explain finds the proposal that gives a paraphrase made elsewhere. If there
// is none, it makes up a rule, without evidence, from the words that differ.
func (rs *RuleSet) Explain(pair text.Pair, reworded text.Sentence, changes []text.Change) (p Proposal, found bool) {
	proposals := rs.Propose(pair)
	if i := slices.IndexFunc(proposals, func(p Proposal) bool { return p.Text == reworded.Text }); i >= 0 {
		return proposals[i], true
	}
	whole := text.Hull(changes)
	rule := NewRule(pair.Source.Slice(whole.Old), reworded.Slice(whole.New))
	return Proposal{Text: reworded.Text, Rule: rule}, false
}

// Support gathers the evidence of the proposal's rule, and of any other rule
// between the words that differ.
func (rs *RuleSet) Support(
	original, reworded text.Sentence, changes []text.Change, p Proposal, proposed bool,
) Support {
	s := Support{Evidence: p.Rule.Evidence, Rule: p.Rule, Proposed: proposed, Cued: p.Cued, Structural: p.Structural}
	s.Register, s.OldRegister = p.Register, p.OldRegister
	whole := text.Hull(changes)
	language := rs.analyser.Language
	old := original.Words[whole.Old.Start:whole.Old.End]
	new := reworded.Words[whole.New.Start:whole.New.End]
	where := neighboursOf(original, whole.Old)
	asWritten := [2]string{phrase(language, text.Keys(old)), phrase(language, text.Keys(new))}
	asLemmas := [2]string{lemma(language, old), lemma(language, new)}
	for _, pair := range slices.Compact([][2]string{asWritten, asLemmas}) {
		if r := rs.find(pair[0], pair[1]); r != nil {
			s.merge(r.Evidence)
			s.Both = max(s.Both, r.contexts[where].sets)
			s.Left = max(s.Left, r.contexts[neighbours{left: where.left}].sets)
			s.Right = max(s.Right, r.contexts[neighbours{right: where.right}].sets)
		}
		if r := rs.find(pair[1], pair[0]); r != nil {
			s.Back = max(s.Back, r.Pivot)
		}
	}
	return s
}

func (rs *RuleSet) find(from, to string) *Rule {
	if p := rs.lookUp([]byte(from)); p != nil {
		return p.byTo[to]
	}
	return nil
}
