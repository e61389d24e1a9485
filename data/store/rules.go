package store

// Rule is a rule of the last build.
type Rule struct {
	ID, Text, Origin string
	Evidence         []byte
	Counts           // read, not written
}

func ruleFields(r *Rule) []any {
	return append([]any{&r.ID, &r.Text, &r.Origin, &r.Evidence}, r.fields()...)
}

const ruleRows = "SELECT id, text, origin, evidence, " + countColumns + " FROM rules LEFT JOIN tallies ON rule = id"

// Rules lists the rules, those with most candidates waiting first.
func (s *Store) Rules() ([]Rule, error) {
	return list(s, ruleFields, ruleRows+" GROUP BY id ORDER BY 5 DESC, text")
}

// Rule finds one rule.
func (s *Store) Rule(id string) (r Rule, ok bool, err error) {
	found, err := list(s, ruleFields, ruleRows+" WHERE id = ? GROUP BY id", id)
	if len(found) == 0 {
		return Rule{}, false, err
	}
	return found[0], true, err
}
