package store

import (
	"slices"

	"iikae/data/message"
)

// A pair is withdrawn when it has been corrected or dropped, or was an accepted
// paraphrase and no longer is. Its waiting candidates leave the queue in the same
// transaction, and come back with an undo.

// ErrWithdrawn means that a paraphrase cannot be accepted, as its original has gone.
var ErrWithdrawn = message.Errorf("the pair that this paraphrases has since been corrected, dropped or rejected")

// withdrawnTest gives a test of whether a pair is withdrawn, which costs nothing if none is.
func withdrawnTest(t *tx) func(Pair) bool {
	hasAny := t.exists("SELECT 1 FROM withdrawn")
	return func(p Pair) bool {
		return hasAny && t.exists("SELECT 1 FROM withdrawn WHERE source = ? AND target = ?", p.Source, p.Target)
	}
}

func amongWithdrawn(t *tx, pairs []Pair) []Pair {
	isWithdrawn := withdrawnTest(t)
	return slices.DeleteFunc(pairs, func(p Pair) bool { return !isWithdrawn(p) })
}

// everGrown keeps the paraphrases that a build may have paraphrased in turn.
func everGrown(t *tx, pairs []Pair) []Pair {
	var grown Seq
	t.get(single(&grown), "SELECT grown_through FROM project")
	const query = "SELECT 1 FROM decisions WHERE translation = ? AND id = ? AND status = 'accepted' " +
		"AND (seq <= ? OR first_id)"
	return slices.DeleteFunc(pairs, func(p Pair) bool {
		return grown == 0 || !t.exists(query, p.Target, p.ID(), grown)
	})
}

// derivedFrom gives the entries that take back what was accepted of some paraphrases, unless the corpus has those.
func derivedFrom(t *tx, parents []Pair) (entries []Candidate) {
	const isChild = " AND original = ? AND status = 'accepted'"
	parents = slices.DeleteFunc(slices.Clone(parents), func(p Pair) bool {
		return !t.exists("SELECT 1 FROM decisions JOIN standing USING (seq) WHERE translation = ?"+isChild,
			p.Target, p.Source)
	})
	if len(parents) == 0 {
		return nil
	}
	inCorpus, err := originalsOf(t.raw, parents)
	t.fail(err)
	for _, p := range parents {
		if inCorpus[p] == nil {
			children, err := all(t.raw, candidateFields, standingWith+isChild, p.Target, p.Source)
			t.fail(err)
			entries = append(entries, children...)
		}
	}
	for i := range entries {
		entries[i].Status = Pending
	}
	return entries
}

// withdraw settles whether each of some pairs is withdrawn, and moves their candidates out of the queue or back.
func withdraw(t *tx, pairs []Pair) {
	if len(pairs) == 0 {
		return
	}
	settleWithdrawn(t, pairs)
	requeue(t)
}

func settleWithdrawn(t *tx, pairs []Pair) {
	inCorpus, err := originalsOf(t.raw, pairs)
	t.fail(err)
	const isAccepted = "SELECT 1 FROM standing s JOIN decisions USING (seq) WHERE s.id = ? AND status = 'accepted'"
	for _, p := range pairs {
		if inCorpus[p] != nil || t.exists(isAccepted, p.ID()) {
			t.exec("DELETE FROM withdrawn WHERE source = ? AND target = ?", p.Source, p.Target)
		} else {
			t.exec("INSERT OR IGNORE INTO withdrawn VALUES (?, ?)", p.Source, p.Target)
		}
	}
}

// requeue gives the waiting candidates of pairs that are or were withdrawn the status that is now due.
func requeue(t *tx) {
	type move struct {
		seq      Seq
		rule     string
		from, to Status
	}
	moves, err := all(t.raw, func(m *move) []any { return []any{&m.seq, &m.rule, &m.from, &m.to} },
		`SELECT seq, rule, status, `+undecidedStatus+` AS due FROM candidates WHERE seq IN (
			SELECT seq FROM candidates WHERE status = 'withdrawn' UNION
			SELECT c.seq FROM originals o CROSS JOIN withdrawn USING (source, target)
			CROSS JOIN candidates c ON c.original = o.seq)
		AND status NOT IN ('decided', due)`)
	t.fail(err)
	counts := adjustments{}
	for _, m := range moves {
		t.exec("UPDATE candidates SET status = ? WHERE seq = ?", m.to, m.seq)
		counts.add(tally{rule: m.rule, status: m.from}, -1, 0)
		counts.add(tally{rule: m.rule, status: m.to}, 1, 0)
	}
	counts.save(t)
}

// markWithdrawn applies the withdrawn pairs to the candidates of a build. It may have
// begun before a pair was withdrawn, and a file added since may have brought one back.
func markWithdrawn(t *tx) {
	pairs, err := all(t.raw, pairFields, `SELECT source, target FROM withdrawn UNION
		SELECT paraphrase, translation FROM decisions WHERE seq <= (SELECT grown_through FROM project)
		AND status = 'accepted' AND seq NOT IN (SELECT seq FROM standing)`)
	t.fail(err)
	withdraw(t, pairs)
}
