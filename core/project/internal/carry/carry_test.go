package carry

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestMerging(t *testing.T) {
	const clash = "(clash)"
	for _, tc := range []struct{ base, a, b, both, apart string }{
		{"サーバを使う", "サーバーを使う", "サーバを用いる", "サーバーを用いる", "サーバーを用いる"},
		{"サーバを使う", "サーバーを使う", "マシンを使う", clash, clash},
		{"サーバを使う", "サーバーを使う", "サーバーを用いる", "サーバーを用いる", "サーバーを用いる"},
		{"ユーザ毎に", "ユーザー毎に", "ユーザごとに", "ユーザーごとに", "ユーザーごとに"},
		{"見る", "切る", "見ます", "切ます", clash},
		{"本社", "支社", "本店", "支店", clash},
		{"30 or 40", "31 or 40", "30 or 50", "31 or 50", "31 or 50"},
		{"300", "310", "301", clash, clash},
		{"雨だ", "雨雲だ", "雨天だ", clash, clash},
		{"雨だ", "雨だ", "", "", ""},
	} {
		check := func(merge func(base, a, b string) (string, bool), want string) {
			for _, sides := range [][2]string{{tc.a, tc.b}, {tc.b, tc.a}} {
				got, ok := merge(tc.base, sides[0], sides[1])
				if !ok {
					got = clash
				}
				if got != want {
					t.Errorf("%s with %q: got %s, want %s", tc.base, sides, got, want)
				}
			}
		}
		check(Both, tc.both)
		check(Apart, tc.apart)
	}
}

func TestAChangeMadeOnBothSidesIsMadeOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	letters := strings.Split("あ雨アーa1 。", "")
	sentence := func() (s string) {
		for range random.IntN(7) {
			s += letters[random.IntN(len(letters))]
		}
		return s
	}
	for range 5000 {
		base, a, b := sentence(), sentence(), sentence()
		if got, ok := Apart(base, a, a); !ok || got != a {
			t.Fatalf("%q to %q twice: %q, %v", base, a, got, ok)
		}
		one, _ := Both(base, a, b)
		if other, _ := Both(base, b, a); one != other {
			t.Fatalf("%q with %q and %q: %q one way, %q the other", base, a, b, one, other)
		}
	}
}
