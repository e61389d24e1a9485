package say

import "testing"

func TestPrinter(t *testing.T) {
	Register(Catalog{"%d cats": "猫 %d 匹"})
	for _, c := range []struct {
		locale string
		n      int
		want   string
	}{
		{"en_GB.UTF-8", 1, "1 cat"},
		{"", 9531, "9,531 cats"},
		{"ja_JP.UTF-8", 1, "猫 1 匹"},
	} {
		p := New(Detect(func(string) string { return c.locale }))
		if got := p.N("%d cats", "%d cat", c.n); got != c.want {
			t.Errorf("locale %q: got %q, want %q", c.locale, got, c.want)
		}
	}
}
