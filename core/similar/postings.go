package similar

import (
	"context"
	"encoding/binary"
	"iter"
	"math"
	"math/bits"

	"iikae/core/pack"
	"iikae/core/parallel"
)

// postings lists the pairs that have each feature, as gaps in varints. Features
// share a slot by their low bits: a collision only fetches a few pairs too many,
// since the shortlist is scored by whole features.
type postings struct {
	slots []slot // a power of two, and one for the end
	gaps  string
}

type slot struct {
	start uint32  // in gaps
	idf   float32 // the square root of the inverse document frequency
}

const (
	slotsPerPair = 16
	minSlotBits  = 14
	maxSlotBits  = 22
)

func (p *postings) slotOf(f feature) int { return int(f) & (len(p.slots) - 2) }

func (p *postings) idf(f feature) float32 { return p.slots[p.slotOf(f)].idf }

func (p *postings) list(f feature) string {
	i := p.slotOf(f)
	return p.gaps[p.slots[i].start:p.slots[i+1].start]
}

// pairsIn decodes a list.
func pairsIn(list string) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		pair := int32(-1)
		shift := 0
		for i := range len(list) {
			pair += int32(list[i]&0x7F) << shift
			shift += 7
			if list[i] < 0x80 {
				shift = 0
				if !yield(pair) {
					return
				}
			}
		}
	}
}

// featureLister visits the features of a range of pairs, in order.
type featureLister func(start, end int, visit func(pair int, v vector))

// progressStep is how many pairs are inverted between reports.
const progressStep = 1024

// newPostings inverts the features of each pair, in one pass to measure the lists and one to write them.
func newPostings(ctx context.Context, pairs int, features featureLister, report parallel.Progress) (*postings, error) {
	slotBits := bits.Len(uint(slotsPerPair * pairs))
	slotBits = min(max(slotBits, minSlotBits), maxSlotBits)
	p := &postings{slots: make([]slot, 1<<slotBits+1)}
	type cursor struct{ last, at uint32 }
	cursors := make([]cursor, len(p.slots))
	var gaps []byte // nil while measuring
	post := func(pair int, v vector) {
		for _, e := range v {
			c := &cursors[p.slotOf(e.feature())]
			gap := uint32(pair+1) - c.last
			c.last += gap
			if gaps == nil {
				c.at += uint32(bits.Len32(gap)+6) / 7
			} else if gap > 0 {
				c.at += uint32(binary.PutUvarint(gaps[c.at:], uint64(gap)))
			}
		}
	}
	pass := func(before int) {
		for start := 0; start < pairs && ctx.Err() == nil; start += progressStep {
			end := min(start+progressStep, pairs)
			features(start, end, post)
			if report != nil {
				report(before+end, 2*pairs)
			}
		}
	}
	pass(0)
	var size uint32
	for i, c := range cursors {
		p.slots[i].start = size
		cursors[i] = cursor{at: size}
		size += c.at
	}
	gaps = make([]byte, size)
	pass(pairs)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	p.gaps = string(gaps)
	p.computeIDF(pairs)
	return p, nil
}

// computeIDF works out each slot's IDF, and reports whether every list keeps
// within that many pairs.
func (p *postings) computeIDF(pairs int) (valid bool) {
	idfs := make([]float32, pairs+1)
	for n := range idfs {
		idfs[n] = float32(math.Sqrt(math.Log(1 + float64(pairs+1)/float64(n+1))))
	}
	for i := range len(p.slots) - 1 {
		n := 0
		last := int32(-1)
		for pair := range pairsIn(p.list(feature(i))) {
			if pair <= last || int(pair) >= pairs {
				return false
			}
			n++
			last = pair
		}
		p.slots[i].idf = idfs[n]
	}
	return true
}

func (p *postings) pack(w *pack.Writer) {
	w.String(p.gaps)
	w.Int(len(p.slots) - 1)
	for i, s := range p.slots[1:] {
		w.Int(int(s.start - p.slots[i].start))
	}
}

func unpackPostings(r *pack.Reader, pairs int) *postings {
	p := &postings{gaps: r.String()}
	p.slots = make([]slot, r.Len()+1)
	for i := range len(p.slots) - 1 {
		start := p.slots[i].start
		p.slots[i+1].start = start + uint32(r.Below(len(p.gaps)-int(start)+1))
	}
	powerOfTwo := bits.OnesCount(uint(len(p.slots)-1)) == 1
	if !powerOfTwo || !p.computeIDF(pairs) {
		r.Fail()
	}
	return p
}
