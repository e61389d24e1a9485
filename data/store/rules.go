package store

import "context"

// Rule is a rule of the last build.
type Rule struct {
	ID, Text, Origin string
	Evidence         []byte
	// These are read, not written.
	Disabled bool
	Counts
}

func ruleFields(r *Rule) []any {
	return append([]any{&r.ID, &r.Text, &r.Origin, &r.Evidence, &r.Disabled}, r.fields()...)
}

const ruleRows = "SELECT id, text, origin, evidence, id IN disabled_rules, " + countColumns +
	" FROM rules LEFT JOIN tallies ON rule = id"

// Rules lists the rules, those with most candidates waiting first.
func (s *Store) Rules() ([]Rule, error) {
	return list(s, ruleFields, ruleRows+" GROUP BY id ORDER BY 6 DESC, text")
}

// Rule finds one rule.
func (s *Store) Rule(id string) (r Rule, ok bool, err error) {
	found, err := list(s, ruleFields, ruleRows+" WHERE id = ? GROUP BY id", id)
	if len(found) == 0 {
		return Rule{}, false, err
	}
	return found[0], true, err
}

// SetDisabled takes a rule's undecided candidates out of the queue, now and in
// later builds, or puts them back.
func (s *Store) SetDisabled(rule string, disabled bool) error {
	return s.write(context.Background(), func(t *tx) {
		if disabled {
			t.exec("INSERT OR IGNORE INTO disabled_rules VALUES (?)", rule)
		} else {
			t.exec("DELETE FROM disabled_rules WHERE id = ?", rule)
		}
		t.exec("UPDATE candidates SET status = "+undecidedStatus+
			" WHERE status != 'decided' AND rule IN (SELECT id FROM rules WHERE instr(id, ?))", rule)
		recountWaiting(t)
	})
}

// OwnRules lists the rules that the translator wrote, oldest first.
func (s *Store) OwnRules() ([]string, error) {
	return list(s, single[string], "SELECT line FROM own_rules ORDER BY rowid")
}

// SetOwnRule adds or removes a rule of the translator's.
func (s *Store) SetOwnRule(line string, wanted bool) error {
	statement := "DELETE FROM own_rules WHERE line = ?"
	if wanted {
		statement = "INSERT OR IGNORE INTO own_rules VALUES (?)"
	}
	return s.write(context.Background(), func(t *tx) { t.exec(statement, line) })
}
