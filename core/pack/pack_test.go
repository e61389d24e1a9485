package pack

import (
	"errors"
	"slices"
	"testing"
)

func TestRoundTripAndTruncation(t *testing.T) {
	var w Writer
	w.Int(300)
	w.Signed(-7)
	w.Bool(true)
	w.Float(0.25)
	w.Strings([]string{"言い", "", "換え"})
	w.String("end")
	read := func(r *Reader) bool {
		n := r.Int()
		signed := r.Signed()
		b := r.Bool()
		f := r.Float()
		list := r.Strings()
		s := r.String()
		scalars := n == 300 && signed == -7 && b && f == 0.25
		return scalars && slices.Equal(list, []string{"言い", "", "換え"}) && s == "end"
	}
	if r := NewReader(w.Bytes()); !read(r) || r.Err() != nil {
		t.Errorf("values did not come back: %v", r.Err())
	}
	for n := range w.Bytes() {
		if r := NewReader(w.Bytes()[:n]); read(r) || !errors.Is(r.Err(), ErrDamaged) {
			t.Errorf("the first %d bytes read as whole", n)
		}
	}
}
