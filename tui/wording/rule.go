// Package wording puts rules, origins, statuses and reasons into the words that every screen uses for them.
package wording

import (
	"strings"

	"iikae/core/paraphrase"
	"iikae/core/text"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
)

// Rule draws a rule's text. Only written rules have notation; in any other, a ? or a $ is itself.
func Rule(e *screen.Env, rule string, origin paraphrase.Origin) look.Line {
	from, to, ok := strings.Cut(rule, " > ")
	if !ok {
		return look.Line{look.Plain.Of(rule)}
	}
	var (
		line     look.Line
		lastHost string
	)
	for i, side := range []string{from, to} {
		if i > 0 {
			line = append(line, look.Muted.Of(" > "))
		}
		switch {
		case side == "()":
			line = append(line, look.Muted.Of("<"+e.F("nothing")+">"))
		case origin == paraphrase.User || origin == paraphrase.Starter:
			var drawn look.Line
			drawn, lastHost = expression(e, side, lastHost)
			line = append(line, drawn...)
		default:
			line = append(line, look.Plain.Of(side))
		}
	}
	return line
}

// expression spells out the notation of one side. A host that repeats the other side's is a wave dash.
func expression(e *screen.Env, side, otherHost string) (line look.Line, host string) {
	side, opens := strings.CutPrefix(side, "^")
	if opens {
		line = append(line, look.Muted.Of("<"+e.F("start")+">"))
	}
	if name, rest, ok := strings.Cut(side, "}"); ok && strings.HasPrefix(name, "{") {
		host = name[1:]
		side = rest
		if host == otherHost {
			line = append(line, look.Muted.Of("〜"))
		} else {
			line = append(line, look.Muted.Of("<"+hostName(e, host)+">"))
		}
	}
	stop, question := ".", "?"
	if e.Totals.Source == text.Japanese {
		stop, question = "。", "？"
	}
	if rest, ok := strings.CutSuffix(side, "$"); ok {
		side = rest + stop
	} else if rest, ok := strings.CutSuffix(side, "?"); ok {
		side = rest + question
	}
	return append(line, look.Plain.Of(side)), host
}

func hostName(e *screen.Env, host string) string {
	switch host {
	case "plain":
		return e.F("verb")
	case "nai":
		return e.F("nai stem")
	case "masu":
		return e.F("masu stem")
	case "ta":
		return e.F("ta form")
	case "te":
		return e.F("te form")
	case "ba":
		return e.F("ba stem")
	case "vol":
		return e.F("volitional stem")
	case "adj":
		return e.F("adjective")
	case "adj-ku":
		return e.F("adjective in ku")
	case "adj-ta":
		return e.F("past adjective")
	case "noun":
		return e.F("noun")
	}
	return host
}

// Origin is, in English, the name that commands use.
func Origin(e *screen.Env, o paraphrase.Origin) string {
	switch o {
	case paraphrase.User:
		return e.F("user")
	case paraphrase.Starter:
		return e.F("starter")
	case paraphrase.Mined:
		return e.F("mined")
	case paraphrase.Synonyms:
		return e.F("synonyms")
	case paraphrase.Pivot:
		return e.F("pivot")
	case paraphrase.Imported:
		return e.F("imported")
	case paraphrase.Suggested:
		return e.F("suggested")
	case paraphrase.Edit:
		return e.F("your edit")
	}
	return string(o)
}

// Evidence lists all that speaks for a rule. With none, it says where the candidate came from.
func Evidence(e *screen.Env, v paraphrase.Evidence, origin paraphrase.Origin) string {
	var parts []string
	add := func(has bool, words string) {
		if has {
			parts = append(parts, words)
		}
	}
	add(origin == paraphrase.Imported, e.F("from a file of candidates"))
	add(origin == paraphrase.Suggested, e.F("suggested by a language model"))
	add(v.User, e.F("your own rule"))
	add(v.Starter, e.F("in the starter dictionary"))
	add(v.Sets > 0, e.N("mined from %d sets", "mined from %d set", v.Sets))
	add(v.Listed && !v.Variant, e.F("from synonyms"))
	add(v.Listed && v.Variant, e.F("from synonyms, as forms of one word"))
	add(v.Pivot > 0, e.F("translated alike (pivot %.2f)", v.Pivot))
	add(len(parts) == 0, Origin(e, origin))
	return strings.Join(parts, "; ")
}
