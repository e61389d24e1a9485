package han

import (
	"strings"
	"testing"
)

func TestFoldBringsTheFormsOfAWordToOne(t *testing.T) {
	for _, forms := range []string{
		"议员 議員", "图书馆 圖書館 図書館", "经济 經濟 経済", "发展 發展 発展", "广告 廣告 広告",
		"预定 預定 予定", "连续 連續 連続", "烟草 菸草 煙草", "沪 滬", "看着 看著", "这里 這裡 這裏", "佛教 仏教",
	} {
		words := strings.Fields(forms)
		for _, word := range words {
			if got := Fold(word); got != words[0] {
				t.Errorf("Fold(%s) = %s, want %s", word, got, words[0])
			}
		}
	}
}

func TestFoldLeavesOtherScripts(t *testing.T) {
	if got := Fold("読む Ａb、カナ"); got != "读む Ａb、カナ" {
		t.Errorf("got %s", got)
	}
}
