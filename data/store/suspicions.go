package store

import "iikae/data/message"

// Suspicion is a fault that was found in the original of some candidates. They stay at
// the back of the queue until the finding is dismissed or its check is switched off.
type Suspicion struct {
	Original int // an index into Queue.Originals
	Finding  ID
	Setting  string // the key of the one that switches the check off
	Reason   message.Message
}

// A suspect's candidates lose far more priority than log odds and bonuses ever
// come to, so that the bonus itself tells whether one has been put back.
const (
	demotion  = "1000"
	isDemoted = "(bonus < -" + demotion + " / 2)"
)

// openSuspicions selects those of the candidate c.
const openSuspicions = `FROM suspicions s WHERE s.original = c.original
	AND NOT EXISTS (SELECT 1 FROM dismissed WHERE id = s.finding)
	AND NOT EXISTS (SELECT 1 FROM settings WHERE key = s.setting AND value = 'off')`

const suspicionColumn = "coalesce(iif(" + isDemoted + ", (SELECT reason " + openSuspicions +
	" ORDER BY s.rowid), NULL), '') AS suspicion"

// insertSuspicions stores those of a queue whose originals have just been stored.
func insertSuspicions(t *tx, q *Queue) {
	var first int
	t.get(single(&first), "SELECT coalesce(max(seq) + 1, 0) - ? FROM originals", len(q.Originals))
	t.exec("DELETE FROM suspicions WHERE original >= ? OR original NOT IN (SELECT seq FROM originals)", first)
	for _, s := range q.Suspicions {
		t.exec("INSERT INTO suspicions VALUES (?, ?, ?, ?)", first+s.Original, s.Finding, s.Setting, s.Reason.Encode())
	}
}

// demoteSuspects gives every candidate the place that the suspicions call for.
func demoteSuspects(t *tx) { demote(t, "true") }

// demote puts back, or forward again, the candidates of the suspicions that meet a condition.
func demote(t *tx, condition string, args ...any) {
	const shift = "iif(" + isDemoted + ", " + demotion + ", -" + demotion + ")"
	t.exec("UPDATE candidates AS c SET priority = priority + "+shift+", bonus = bonus + "+shift+
		" WHERE original IN (SELECT original FROM suspicions WHERE "+condition+")"+
		" AND "+isDemoted+" != EXISTS (SELECT 1 "+openSuspicions+")", args...)
}
