package settings

import (
	"iikae/core/qa"
	"iikae/data/message"
)

// Checks says which quality checks are on.
type Checks map[qa.Check]*Toggle

// CheckKey names the setting that switches a check on or off.
func CheckKey(check qa.Check) string { return "qa." + string(check) }

// IsOn reports whether a check's findings are wanted.
func (c Checks) IsOn(check qa.Check) bool { return c[check] != nil && *c[check] == On }

var checkHelp = map[qa.Check]message.Format{
	qa.Mismatch:     "find wrong translations, and those with a part missing or added",
	qa.Untranslated: "find a side left in the other's language",
	qa.Number:       "find numbers that the other side lacks",
	qa.Markup:       "find placeholders, tags, code and addresses that the other side lacks",
	qa.Garbled:      "find mojibake, stray entities and control characters",
	qa.Duplicate:    "find near copies of a pair",
	qa.Conflict:     "find one source with different translations",
	qa.Spelling:     "find spellings other than the corpus's usual one",
	qa.Term:         "find terms rendered against the glossary or the corpus",
}

func allChecks() Checks {
	checks := Checks{}
	for _, check := range qa.Checks() {
		on := On
		checks[check] = &on
	}
	return checks
}

func checkFields(checks Checks) (fields []field) {
	for _, check := range qa.Checks() {
		fields = append(fields, choice(CheckKey(check), checkHelp[check], checks[check], On, Off))
	}
	return fields
}
