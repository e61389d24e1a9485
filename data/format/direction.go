package format

import (
	"cmp"

	"iikae/data/message"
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
		return direction{}, &Error{
			File:  file,
			Cause: message.New("it holds %s and %s, not %s", first.language, second.language, wantedLanguages(o)),
			Remedy: message.New("correct %s and %s, or force them by also giving %s",
				flagSource, flagTarget, flagColumns),
		}
	}
	swapped := backward > forward || backward == forward && second.language == Japanese && first.language != Japanese
	if swapped {
		first, second = second, first
	}
	d := direction{swapped, cmp.Or(o.Source, first.language), cmp.Or(o.Target, second.language)}
	if d.source == d.target && (o.Source == "" || o.Target == "") {
		cause := message.New("both sides look like %s", d.source)
		if d.source == Undetermined || !first.sure && !second.sure {
			cause = message.New("cannot tell which languages it holds")
		}
		remedy := message.New("if it pairs sentences with translations, name their languages with %s and %s",
			flagSource, flagTarget)
		return direction{}, &Error{File: file, Cause: cause, Remedy: remedy}
	}
	return d, nil
}

// fixedDirection is the direction when --columns has fixed the order.
func fixedDirection(source, target guess, o Options) direction {
	return direction{source: cmp.Or(o.Source, source.language), target: cmp.Or(o.Target, target.language)}
}

func wantedLanguages(o Options) message.Message {
	if o.Source != "" && o.Target != "" {
		return listLanguages([]Language{o.Source, o.Target})
	}
	return message.Verbatim(string(cmp.Or(o.Source, o.Target)))
}
