package project

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"

	"iikae/core/cascade"
	"iikae/core/pack"
	"iikae/core/paraphrase"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/data/store"
)

// Status is where a candidate stands.
type Status = store.Status

// The statuses.
const (
	Pending  = store.Pending
	Held     = store.Held     // the cascade turned it down; it can be accepted anyway
	Disabled = store.Disabled // its rule is switched off
	Accepted = store.Accepted
	Rejected = store.Rejected
	Edited   = store.Edited // replaced by the translator's own wording
)

// Statuses lists every status.
func Statuses() []Status { return []Status{Pending, Held, Disabled, Accepted, Rejected, Edited} }

// Manner is how a decision was made.
type Manner = store.Manner

// The manners.
const (
	Single         = store.Single // the translator saw this one candidate
	Bulk    Manner = "bulk"       // with everything that a rule or a confidence selects
	ByMerge Manner = "merged"     // by someone else, in another project or a workbook
)

// ID is 60 bits of a hash of a paraphrase and its translation, so it is the
// same in every build and every project.
type ID int64

const idLength = 12 // in base 32

func idOf(p store.Pair) ID {
	sum := sha256.Sum256([]byte(p.Source + "\t" + p.Target))
	return ID(binary.BigEndian.Uint64(sum[:]) >> 4)
}

func (id ID) String() string { return fmt.Sprintf("%0*s", idLength, strconv.FormatInt(int64(id), 32)) }

// ParseID reads what String wrote.
func ParseID(s string) (ID, error) {
	n, err := strconv.ParseUint(s, 32, 60)
	if err != nil || len(s) != idLength {
		return 0, fmt.Errorf("%q is not a candidate's id; `iikae list` shows them", s)
	}
	return ID(n), nil
}

// Candidate is a proposed paraphrase with its evidence.
type Candidate struct {
	ID                                ID
	Original, Paraphrase, Translation string
	Edits                             []text.Edit
	Rule                              paraphrase.RuleID
	RuleText                          string
	Origin                            paraphrase.Origin
	Trace                             cascade.Trace
	Confidence                        float64
	Reasons                           []rank.Reason // for the confidence, the weightiest first
	Status                            Status
	Manner                            Manner // of its decision, if it has one

	prior    float64 // the confidence before any learning
	detail   []byte
	replaces *Candidate // the proposal that this is an edit of
}

// detail is the part of a candidate that is stored packed.
type detail struct {
	edits    []text.Edit
	features rank.Features
	evidence cascade.Evidence
}

// detailVersion opens a packed detail. Details stay in the log for good, so a
// new layout takes a new number, and this one stays readable.
const detailVersion = 1

func (d *detail) pack() []byte {
	var w pack.Writer
	w.Int(detailVersion)
	d.features.Pack(&w)
	w.Int(len(d.edits))
	for _, e := range d.edits {
		for _, n := range [...]int{e.Old.Start, e.Old.End, e.New.Start, e.New.End} {
			w.Int(n)
		}
	}
	d.evidence.Pack(&w)
	return w.Bytes()
}

// unpackDetail gives an empty detail for one that it cannot read: the texts and
// the decision do not depend on it.
func unpackDetail(data []byte) (d detail) {
	r := pack.NewReader(data)
	if r.Int() != detailVersion {
		return detail{}
	}
	d.features = rank.UnpackFeatures(r)
	d.edits = make([]text.Edit, r.Len())
	for i := range d.edits {
		d.edits[i] = text.Edit{Old: text.Span{Start: r.Int(), End: r.Int()}, New: text.Span{Start: r.Int(), End: r.Int()}}
	}
	if d.evidence = cascade.Unpack(r); r.Err() != nil {
		return detail{}
	}
	return d
}

// editsIn gives the edits, or none if damage has left them unfit for the row's sentences.
func (d *detail) editsIn(row *store.Candidate) []text.Edit {
	var last text.Edit
	for _, e := range d.edits {
		if !slices.IsSorted([]int{last.Old.End, e.Old.Start, e.Old.End, len(row.Original)}) ||
			!slices.IsSorted([]int{last.New.End, e.New.Start, e.New.End, len(row.Paraphrase)}) {
			return nil
		}
		last = e
	}
	return d.edits
}

// unpackFeatures reads no further than the features.
func unpackFeatures(data []byte) rank.Features {
	r := pack.NewReader(data)
	if r.Int() != detailVersion {
		return rank.Features{}
	}
	return rank.UnpackFeatures(r)
}

func (c Candidate) decision(status Status, manner Manner) store.Candidate {
	return store.Candidate{
		ID: store.ID(c.ID), Status: status, Manner: manner, Original: c.Original, Paraphrase: c.Paraphrase, Translation: c.Translation,
		Rule: string(c.Rule), RuleText: c.RuleText, Origin: string(c.Origin), Tier: c.Trace.Tier.String(),
		Prior: c.prior, Confidence: c.Confidence, Detail: c.detail,
	}
}

// Find looks a candidate up, decided or not.
func (p *Project) Find(id ID) (c Candidate, ok bool, err error) {
	l, err := p.lens()
	if err != nil {
		return c, false, err
	}
	row, ok, err := p.store.Candidate(store.ID(id))
	return l.candidate(row), ok, err
}

// Current gives c with today's status and confidence.
func (p *Project) Current(c Candidate) (Candidate, error) {
	now, ok, err := p.Find(c.ID)
	if !ok {
		c.Status, c.Manner = Pending, "" // an edit that is not saved
		return c, err
	}
	c.Status, c.Manner, c.Confidence, c.Reasons = now.Status, now.Manner, now.Confidence, now.Reasons
	return c, err
}
