package trace

import (
	"slices"

	"iikae/core/cascade"
	"iikae/data/message"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
)

// Verdict says in one line whether the cascade passed a candidate, and at which tier.
func Verdict(env *screen.Env, t cascade.Trace) look.Line {
	if !t.Passed && !t.Held {
		return look.Line{look.Warn.Of("? " + env.F("too little text to judge"))}
	}
	if !t.Passed {
		return look.Line{look.Bad.Of(env.Look.Glyphs.No + " " + env.F("fails the cascade"))}
	}
	return look.Line{
		look.Good.Of(env.Look.Glyphs.Yes + " " + env.F("passes")),
		look.Muted.Of("  " + env.F("tier %s", TierName(env.Printer, t.Tier))),
	}
}

// explain says in plain words why a change passed or did not.
func explain(p message.Printer, c cascade.ChangeTrace, noColloquial bool) string {
	if !c.Passed {
		return explainFailure(p, c.Steps, noColloquial)
	}
	if noColloquial && c.Tier != cascade.Written {
		return explainOwnTable(p, c.Tier)
	}
	switch c.Tier {
	case cascade.Written:
		return p.F("Written text has the new wording next to these very words.")
	case cascade.WordsBoth:
		return p.F("Colloquial text has the new wording between these same two words.")
	case cascade.WordOne:
		return p.F("Colloquial text has the new wording beside one of its two neighbours.")
	case cascade.POSBoth:
		return p.F("Colloquial text has the new wording between words of the same kinds, though not these words.")
	case cascade.POSOne:
		return p.F("Colloquial text has the new wording beside a word of the same kind, on one side only.")
	}
	return p.F("Colloquial text has the new wording, but in other surroundings. This is the weakest evidence.")
}

// ReadsOwnTable reports whether, for want of colloquial text, a colloquial tier read the written table.
func ReadsOwnTable(t cascade.Trace) bool {
	weighted := func(s cascade.Step) bool { return s.Tier != cascade.Written && s.Tier != cascade.Wildcard }
	reached := func(c cascade.ChangeTrace) bool { return slices.ContainsFunc(c.Steps, weighted) }
	return t.NoColloquial && slices.ContainsFunc(t.Changes, reached)
}

func explainOwnTable(p message.Printer, tier cascade.Tier) string {
	switch tier {
	case cascade.WordsBoth:
		return p.F("The corpus has the new wording between these same two words.")
	case cascade.WordOne:
		return p.F("The corpus has the new wording beside one of its two neighbours.")
	case cascade.POSBoth:
		return p.F("The corpus has the new wording between words of the same kinds, though not these words.")
	case cascade.POSOne:
		return p.F("The corpus has the new wording beside a word of the same kind, on one side only.")
	}
	return p.F("The corpus has the new wording, but in other surroundings. This is the weakest evidence.")
}

func explainFailure(p message.Printer, steps []cascade.Step, noColloquial bool) string {
	reason := p.F("Written text has neither the new wording here nor anything else between these words.")
	for _, s := range steps {
		switch {
		case s.Outcome == cascade.TooLow && s.Tier == cascade.Written:
			return p.F("Written text has the new wording here, but too rarely.")
		case s.Outcome == cascade.TooLow && noColloquial:
			return p.F("The corpus has the new wording, but the evidence falls short of the threshold.")
		case s.Outcome == cascade.TooLow:
			return p.F("Colloquial text has the new wording, but the evidence falls short of the threshold.")
		case s.Outcome == cascade.Seen && noColloquial:
			reason = p.F("The corpus has other words in this place, but never the new wording.")
		case s.Outcome == cascade.Seen:
			reason = p.F("Written text has other words in this place, but colloquial text never has the new wording.")
		}
	}
	return reason
}

func tableName(p message.Printer, t cascade.Table) string {
	if t == cascade.ColloquialTable {
		return p.F("colloquial")
	}
	return p.F("written")
}

// TierName is, in English, the name that commands and settings use.
func TierName(p message.Printer, t cascade.Tier) string {
	switch t {
	case cascade.Written:
		return p.F("written")
	case cascade.Wildcard:
		return p.F("wildcard")
	case cascade.WordsBoth:
		return p.F("words-both")
	case cascade.WordOne:
		return p.F("word-one")
	case cascade.POSBoth:
		return p.F("pos-both")
	case cascade.POSOne:
		return p.F("pos-one")
	case cascade.Alone:
		return p.F("alone")
	case cascade.None:
		return p.F("none")
	}
	return t.String()
}
