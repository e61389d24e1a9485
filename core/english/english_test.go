package english

import (
	"slices"
	"strings"
	"testing"
)

func sentence(s string) Sentence { return strings.Fields(s) }

func TestInflect(t *testing.T) {
	for _, c := range []struct {
		base string
		form Form
		want string
	}{
		{"company", Plural, "companies"},
		{"staff member", Plural, "staff members"},
		{"child", Plural, "children"},
		{"PDF", Plural, "PDFs"},
		{"advice", Plural, ""},
		{"go over", ThirdPerson, "goes over"},
		{"have to", ThirdPerson, "has to"},
		{"stop", Past, "stopped"},
		{"visit", Past, "visited"},
		{"quit", Gerund, "quitting"},
		{"permit", Gerund, "permitting"},
		{"lie", Gerund, "lying"},
		{"agree", Gerund, "agreeing"},
		{"Buy", Past, "Bought"},
		{"begin", Participle, "begun"},
		{"big", Comparative, "bigger"},
		{"easy", Superlative, "easiest"},
		{"good", Comparative, "better"},
		{"difficult", Comparative, "more difficult"},
	} {
		if got, _ := Inflect(c.base, c.form); got != c.want {
			t.Errorf("Inflect(%q, %d) = %q, want %q", c.base, c.form, got, c.want)
		}
	}
}

func TestEveryIrregularVerbIsListed(t *testing.T) {
	for verb := range known().irregular {
		if verbForms(verb)&Base == 0 {
			t.Errorf("%s has no base form", verb)
		}
	}
}

func TestWithCapitalsOf(t *testing.T) {
	for _, c := range [][3]string{
		{"Buy", "purchase", "Purchase"},
		{"START", "begin", "BEGIN"},
		{"Log In", "sign in", "Sign In"},
		{"Can I", "may I", "May I"},
		{"I'm sorry", "my apologies", "my apologies"},
		{"TV", "television", "television"},
	} {
		if got := WithCapitalsOf(c[0], c[1]); got != c[2] {
			t.Errorf("WithCapitalsOf(%q, %q) = %q", c[0], c[1], got)
		}
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]Faults{
		"this companies is growing .":     {Agreement: 2},
		"we met these client .":           {Agreement: 1},
		"it takes a hour .":               {Agreement: 1},
		"she gave me an advice .":         {Agreement: 1},
		"he need a map .":                 {Agreement: 1},
		"does they know ?":                {Agreement: 1},
		"you can went .":                  {Form: 1},
		"they have began .":               {Form: 1},
		"yes , i'm .":                     {Form: 1},
		"do not you know ?":               {Form: 1},
		"we discussed about the budget .": {Valency: 1},
		"they enjoy to swim .":            {Valency: 1},
		"could you say me the price ?":    {Valency: 1},

		"this works for a few sales teams .":      {},
		"the list of items is long .":             {},
		"does he need an hour to read it ?":       {},
		"she has been told to wait for a while .": {},
	} {
		s := sentence(text)
		if got := s.Faults(0, len(s)); got != want {
			t.Errorf("%s: %+v, want %+v", text, got, want)
		}
	}
}

func TestCutsPhrase(t *testing.T) {
	for _, c := range []struct {
		text       string
		start, end int
		want       bool
	}{
		{"she made sure of it", 1, 2, true},
		{"she made sure of it", 1, 3, false},
		{"would you like a stool", 0, 2, true},
		{"pick it up", 0, 1, true},
		{"pick a day", 0, 1, false},
	} {
		if got := sentence(c.text).CutsPhrase(c.start, c.end); got != c.want {
			t.Errorf("%s, %d to %d: %t", c.text, c.start, c.end, got)
		}
	}
}

func TestDifferenceSeesThroughContractions(t *testing.T) {
	old, new := Difference(sentence("he's been told we won't go"), sentence("he has been told we will not leave"))
	if !slices.Equal(old, []string{"go"}) || !slices.Equal(new, []string{"leave"}) {
		t.Errorf("got %q and %q", old, new)
	}
}
