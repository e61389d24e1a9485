package cascade

import (
	"slices"

	"iikae/core/ngram"
	"iikae/core/pack"
	"iikae/core/text"
)

// Tables are the two tables as one original sentence sees them.
type Tables struct{ Written, Colloquial ngram.View }

// Evidence is the count of every pattern that the cascade could ask for.
type Evidence struct {
	// Free marks a rewording of the whole sentence, which is not held back for being new.
	Free                bool
	changes             []changeEvidence
	written, colloquial uint32 // each table's largest count
}

type changeEvidence struct {
	window
	counts [len(tierPatterns)][3]uint32 // by tier, in the order of its patterns
	// oldUnseen says that no N-gram touching the replaced words is in the written table either.
	oldUnseen bool
}

// tableOf says which table a tier reads. With no colloquial text, all read the
// written one, which must then count parts of speech too.
func (e *Evidence) tableOf(t Tier) Table {
	if t == Written || t == Wildcard || e.colloquial == 0 {
		return WrittenTable
	}
	return ColloquialTable
}

// Gather looks up the changed parts of a paraphrase, which was analysed afresh.
func Gather(tables Tables, original, paraphrase text.Sentence, changes []text.Change) Evidence {
	e := Evidence{
		changes:    make([]changeEvidence, len(changes)),
		written:    tables.Written.Largest(),
		colloquial: tables.Colloquial.Largest(),
	}
	tiered := tables.Colloquial
	if e.tableOf(WordsBoth) == WrittenTable {
		tiered = tables.Written
	}
	for i, change := range changes {
		c := &e.changes[i]
		c.window = windowAround(paraphrase, change.New)
		c.lookUp(tables.Written, Written, Wildcard)
		c.lookUp(tiered, WordsBoth, WordOne, POSBoth, POSOne, Alone)
		old := changeEvidence{window: windowAround(original, change.Old)}
		old.lookUp(tables.Written, Written)
		c.oldUnseen = slices.Max(old.counts[Written][:]) == 0
	}
	return e
}

func (c *changeEvidence) lookUp(table ngram.View, tiers ...Tier) {
	symbols := make([]ngram.Symbol, 0, 8)
	for _, key := range c.keys {
		symbols = append(symbols, table.Symbol(key))
	}
	for _, tier := range tiers {
		for i, p := range c.patterns(tier) {
			c.counts[tier][i] = c.count(table, symbols, p)
		}
	}
}

// Pack writes the evidence.
func (e *Evidence) Pack(w *pack.Writer) {
	w.Int(int(e.written))
	w.Int(int(e.colloquial))
	w.Int(len(e.changes))
	for i := range e.changes {
		c := &e.changes[i]
		w.Strings(c.keys)
		for _, n := range [...]int{c.start, c.end, int(c.before), int(c.after)} {
			w.Int(n)
		}
		for tier, patterns := range tierPatterns {
			for _, count := range c.counts[tier][:len(patterns)] {
				w.Int(int(count))
			}
		}
	}
	for i := range e.changes {
		w.Bool(e.changes[i].oldUnseen)
	}
	w.Bool(e.Free)
}

// Unpack reads what Pack wrote, which must be the last that r holds.
func Unpack(r *pack.Reader) Evidence {
	e := Evidence{written: uint32(r.Uint()), colloquial: uint32(r.Uint())}
	e.changes = make([]changeEvidence, r.Len())
	for i := range e.changes {
		c := &e.changes[i]
		c.keys = r.Strings()
		c.start, c.end = r.Below(len(c.keys)), r.Below(len(c.keys))
		c.before = text.POS(r.Below(text.POSCount))
		c.after = text.POS(r.Below(text.POSCount))
		if c.start > c.end {
			r.Fail()
		}
		for tier, patterns := range tierPatterns {
			for j := range patterns {
				c.counts[tier][j] = uint32(r.Uint())
			}
		}
	}
	for i := 0; i < len(e.changes) && r.More(); i++ { // logs of format 1 end before these
		e.changes[i].oldUnseen = r.Bool()
	}
	e.Free = r.More() && r.Bool()
	return e
}
