package format

import (
	"cmp"
	"fmt"
)

// A direction says which of two sides is the source, and their languages.
type direction struct {
	swapped        bool // the second side is the source
	source, target Language
}

// orient chooses the source: the side that --source or --target calls for,
// else the Japanese one, else the first.
func orient(file string, first, second guess, o Options) (direction, error) {
	forward := first.fit(o.Source) + second.fit(o.Target)
	backward := second.fit(o.Source) + first.fit(o.Target)
	if max(forward, backward) < 0 {
		return direction{}, &Error{File: file,
			Cause:  fmt.Sprintf("it holds %s and %s, not %s", first.language, second.language, wanted(o)),
			Remedy: "correct --source and --target, or force them by also giving --columns"}
	}
	swapped := backward > forward || backward == forward && second.language == Japanese && first.language != Japanese
	if swapped {
		first, second = second, first
	}
	d := direction{swapped, cmp.Or(o.Source, first.language), cmp.Or(o.Target, second.language)}
	if d.source == d.target && (o.Source == "" || o.Target == "") {
		cause := fmt.Sprintf("both sides look like %s", d.source)
		if d.source == Undetermined || !first.sure && !second.sure {
			cause = "cannot tell which languages it holds"
		}
		return direction{}, &Error{File: file, Cause: cause,
			Remedy: "if it pairs sentences with translations, name their languages with --source and --target"}
	}
	return d, nil
}

// asGiven is the direction when --columns has fixed the order.
func asGiven(source, target guess, o Options) direction {
	return direction{source: cmp.Or(o.Source, source.language), target: cmp.Or(o.Target, target.language)}
}

func wanted(o Options) string {
	if o.Source != "" && o.Target != "" {
		return fmt.Sprintf("%s and %s", o.Source, o.Target)
	}
	return string(o.Source + o.Target)
}
