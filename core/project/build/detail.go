package build

import (
	"slices"

	"iikae/core/cascade"
	"iikae/core/pack"
	"iikae/core/rank"
	"iikae/core/text"
)

// Detail is the part of a candidate that is stored packed.
type Detail struct {
	Edits    []text.Edit
	Features rank.Features
	Evidence cascade.Evidence
}

// detailVersion opens a packed detail. Details stay in the log for good, so a
// new layout takes a new number, and this one stays readable.
const detailVersion = 1

// Pack writes the detail.
func (d *Detail) Pack() []byte {
	var w pack.Writer
	w.Int(detailVersion)
	d.Features.Pack(&w)
	w.Int(len(d.Edits))
	for _, e := range d.Edits {
		for _, n := range [...]int{e.Old.Start, e.Old.End, e.New.Start, e.New.End} {
			w.Int(n)
		}
	}
	d.Evidence.Pack(&w)
	return slices.Clone(w.Bytes()) // without the writer's spare room, as a build holds very many
}

// UnpackDetail gives an empty detail for one that it cannot read: the texts and
// the decision do not depend on it.
func UnpackDetail(data []byte) (d Detail) {
	r := pack.NewReader(data)
	if r.Int() != detailVersion {
		return Detail{}
	}
	d.Features = rank.UnpackFeatures(r)
	d.Edits = make([]text.Edit, r.Len())
	for i := range d.Edits {
		d.Edits[i].Old = text.Span{Start: r.Int(), End: r.Int()}
		d.Edits[i].New = text.Span{Start: r.Int(), End: r.Int()}
	}
	d.Evidence = cascade.Unpack(r)
	if r.Err() != nil {
		return Detail{}
	}
	return d
}

// UnpackFeatures reads a detail no further than its features.
func UnpackFeatures(data []byte) rank.Features {
	r := pack.NewReader(data)
	if r.Int() != detailVersion {
		return rank.Features{}
	}
	return rank.UnpackFeatures(r)
}

// EditsIn gives the edits, or none if damage has left them unfit for these sentences.
func (d *Detail) EditsIn(original, paraphrase string) []text.Edit {
	var last text.Edit
	for _, e := range d.Edits {
		fitsOld := slices.IsSorted([]int{last.Old.End, e.Old.Start, e.Old.End, len(original)})
		fitsNew := slices.IsSorted([]int{last.New.End, e.New.Start, e.New.End, len(paraphrase)})
		if !fitsOld || !fitsNew {
			return nil
		}
		last = e
	}
	return d.Edits
}
