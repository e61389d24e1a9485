package store

// allRules is the tallies' row for every rule together.
const allRules = "*"

type tally struct {
	rule   string
	status Status
	manner Manner
}

type adjustments map[tally]int

func (a adjustments) add(t tally, n int) {
	a[t] += n
	t.rule = allRules
	a[t] += n
}

func (a adjustments) save(t *tx) {
	for key, n := range a {
		t.exec("INSERT INTO tallies VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET n = n + excluded.n",
			key.rule, key.status, key.manner, n)
	}
}

func recountWaiting(t *tx) {
	t.exec("DELETE FROM tallies WHERE status IN ('pending', 'held')")
	t.exec(`INSERT INTO tallies SELECT rule, status, '', count(*) FROM candidates
		WHERE status != 'decided' GROUP BY rule, status`)
	t.exec(`INSERT INTO tallies SELECT ?, status, '', sum(n) FROM tallies
		WHERE status IN ('pending', 'held') GROUP BY status`, allRules)
}

// Counts is how many candidates have each status.
type Counts struct{ Pending, Held, Accepted, Rejected int }

const countColumns = `coalesce(sum(n) FILTER (WHERE status = 'pending'), 0), coalesce(sum(n) FILTER (WHERE status = 'held'), 0),
	coalesce(sum(n) FILTER (WHERE status = 'accepted'), 0), coalesce(sum(n) FILTER (WHERE status = 'rejected'), 0)`

func (c *Counts) fields() []any { return []any{&c.Pending, &c.Held, &c.Accepted, &c.Rejected} }

// Totals counts all candidates. Its time does not grow with the project.
func (s *Store) Totals() (c Counts, err error) {
	err = s.db.QueryRow("SELECT "+countColumns+" FROM tallies WHERE rule = ?", allRules).Scan(c.fields()...)
	return c, s.explain(err)
}
