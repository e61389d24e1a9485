package store

// allRules is the tallies' row for every rule together.
const allRules = "*"

type tally struct {
	rule   string
	status Status
	manner Manner
}

type adjustment struct {
	n      int
	priors float64
}

type adjustments map[tally]adjustment

func (a adjustments) add(t tally, n int, prior float64) {
	for _, rule := range [...]string{t.rule, allRules} {
		t.rule = rule
		a[t] = adjustment{a[t].n + n, a[t].priors + float64(n)*prior}
	}
}

func (a adjustments) save(t *tx) {
	for key, change := range a {
		t.exec(`INSERT INTO tallies VALUES (?, ?, ?, ?, ?)
			ON CONFLICT DO UPDATE SET n = n + excluded.n, priors = priors + excluded.priors`,
			key.rule, key.status, key.manner, change.n, change.priors)
	}
}

func recountWaiting(t *tx) {
	t.exec("DELETE FROM tallies WHERE manner = ''")
	t.exec(`INSERT INTO tallies SELECT rule, status, '', count(*), 0 FROM candidates
		WHERE status != 'decided' GROUP BY rule, status`)
	t.exec("INSERT INTO tallies SELECT ?, status, '', sum(n), 0 FROM tallies WHERE manner = '' GROUP BY status",
		allRules)
}

// Record sums up the single decisions on one rule's candidates. An edit counts
// as a rejection.
type Record struct {
	Rule               string
	Accepted, Rejected int
	Priors             float64
}

// Records gives the record of one rule, or with "" of every rule that has one.
func (s *Store) Records(rule string) ([]Record, error) {
	which := "rule = ?"
	if rule == "" {
		which, rule = "rule != ?", allRules
	}
	return list(s, func(r *Record) []any { return []any{&r.Rule, &r.Accepted, &r.Rejected, &r.Priors} },
		`SELECT rule, sum(n * (status = 'accepted')), sum(n * (status != 'accepted')), sum(priors)
		FROM tallies WHERE `+which+" AND manner = ? GROUP BY rule", rule, Single)
}

// Counts is how many candidates have each status.
type Counts struct{ Pending, Held, Accepted, Rejected int }

const countColumns = `coalesce(sum(n) FILTER (WHERE status = 'pending'), 0),
	coalesce(sum(n) FILTER (WHERE status = 'held'), 0),
	coalesce(sum(n) FILTER (WHERE status = 'accepted'), 0),
	coalesce(sum(n) FILTER (WHERE status = 'rejected'), 0)`

func (c *Counts) fields() []any { return []any{&c.Pending, &c.Held, &c.Accepted, &c.Rejected} }

// Totals counts all candidates. Its time does not grow with the project.
func (s *Store) Totals() (c Counts, err error) {
	err = s.db.QueryRow("SELECT "+countColumns+" FROM tallies WHERE rule = ?", allRules).Scan(c.fields()...)
	return c, s.explain(err)
}
