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
		n, signed, b, f, list, s := r.Int(), r.Signed(), r.Bool(), r.Float(), r.Strings(), r.String()
		return n == 300 && signed == -7 && b && f == 0.25 && slices.Equal(list, []string{"言い", "", "換え"}) && s == "end"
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
