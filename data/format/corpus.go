package format

import (
	"cmp"
	"context"

	"iikae/data/message"
)

// Pair is a sentence and its translation.
type Pair struct{ Source, Target string }

func (p Pair) reversed() Pair { return Pair{p.Target, p.Source} }

// Origin is where in its input a pair stands.
type Origin struct {
	File  string // within a folder or an archive
	Sheet string // within a workbook
	Line  int    // a workbook's row, or the number of an entry in an .mo file
}

// Corpus is the pairs of an input in their order, duplicates included.
type Corpus struct {
	Source, Target Language
	Pairs          []Pair
	Origins        []Origin // one for each pair
	Kept           []Kept   // the files that can be written back
	Report         Report
}

// ReadCorpus reads one file, or two line-parallel ones in either order. The
// Corpus has at least one pair, and every side is clean and not empty.
func ReadCorpus(ctx context.Context, inputs []Input, o Options) (Corpus, error) {
	switch {
	case len(inputs) == 2:
		return readParallel(ctx, inputs[0], inputs[1], o)
	case len(inputs) != 1:
		return Corpus{}, &Error{
			Cause:  message.New("a corpus is one file or two line-parallel files, not %d", len(inputs)),
			Remedy: message.New("add them one corpus at a time"),
		}
	}
	in := inputs[0]
	if err := allowFormat(in.Name, "a corpus in one file", o.Format, corpusFormats()...); err != nil {
		return Corpus{}, err
	}
	d, err := openPairs(ctx, in, o)
	if err != nil {
		return Corpus{}, err
	}
	return outcome(d, func() (Corpus, error) { return readPairs(d, o) })
}

func corpusFormats() []Format { return formatsWith(func(c codec) bool { return c.read != nil }) }

// readPairs reads a document in whichever corpus format it has, and tests the result.
func readPairs(d *document, o Options) (Corpus, error) {
	read := readDelimited
	if f := cmp.Or(d.binaryFormat(o), o.Format); f != "" {
		read = f.codec().read
	} else if c, found := recognise(d); found {
		read = c.read
	}
	c, err := read(d, o)
	if err == nil {
		err = c.verify(d.name, o)
	}
	if err == nil {
		d.extras.addIf(len(c.Report.Skipped) > 0, extraUnits)
		c.Kept, err = d.kept(c.Report.Format)
	}
	if err != nil {
		return Corpus{}, err
	}
	return c, nil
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
		c.Origins = append(c.Origins, Origin{Line: line})
		return true
	}
	return false
}

// HoldsPairs reports whether a file is a corpus by itself, and so not one side of one.
func HoldsPairs(ctx context.Context, in Input, o Options) bool {
	o.Source, o.Target = "", "" // named languages would let any two columns pass
	_, err := ReadCorpus(ctx, []Input{in}, o)
	return err == nil
}
