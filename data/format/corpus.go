package format

import "iikae/data/message"

// Pair is a sentence and its translation.
type Pair struct{ Source, Target string }

// Corpus is the pairs of an input in their order, duplicates included.
type Corpus struct {
	Source, Target Language
	Pairs          []Pair
	Report         Report
}

// ReadCorpus reads one input, or two line-parallel ones in either order. The
// Corpus has at least one pair, and every side is clean and not empty.
func ReadCorpus(inputs []Input, o Options) (Corpus, error) {
	switch {
	case len(inputs) == 2:
		return readParallel(inputs[0], inputs[1], o)
	case len(inputs) != 1:
		return Corpus{}, &Error{
			Cause:  message.New("a corpus is one file or two line-parallel files, not %d", len(inputs)),
			Remedy: message.New("add them one corpus at a time"),
		}
	}
	in := inputs[0]
	readable := formatsWith(func(c codec) bool { return c.read != nil })
	if err := allowFormat(in.Name, "a corpus in one file", o.Format, readable...); err != nil {
		return Corpus{}, err
	}
	d, err := open(in, MaxSize)
	if err != nil {
		return Corpus{}, err
	}
	if isWorkbook(d) || o.Format == XLSX {
		return readXLSX(d, o)
	}
	if err := d.decode(o.Encoding); err != nil {
		return Corpus{}, err
	}
	return readDecoded(d, o)
}

func readDecoded(d *document, o Options) (Corpus, error) {
	if o.Format != "" {
		return o.Format.codec().read(d, o)
	}
	if c, found := recognise(d); found {
		return c.read(d, o)
	}
	return readDelimited(d, o)
}

// add keeps a cleaned pair, or reports why not.
func (c *Corpus) add(p Pair, line int) bool {
	switch {
	case p == Pair{}:
		c.Report.skip(SkipBlank, line)
	case p.Source == "" || p.Target == "":
		c.Report.skip(SkipOneSide, line)
	case tooLong(p.Source) || tooLong(p.Target):
		c.Report.skip(SkipTooLong, line)
	default:
		c.Pairs = append(c.Pairs, p)
		return true
	}
	return false
}
