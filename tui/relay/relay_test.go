package relay

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"iikae/tui/say"
)

func TestClausesAreTranslatedAndNamesAreNot(t *testing.T) {
	for english, want := range map[string]string{
		"CSV, CP932, header on line 2, ja in column 1":     "CSV, CP932, 見出しは 2 行目, ja は 1 列目",
		"blank.tsv, line 3: the file is empty; unheard of": "blank.tsv, 3 行目: ファイルが空です; unheard of",
		"no pairs found, 1 row skipped: comment (line 4)":  "対が見つかりません, 1 行を除外: コメント (4 行目)",
		"$1.iikae is the project itself":                   "$1.iikae はこのプロジェクト自身です",
	} {
		if got := say.New(say.Japanese).F("%v", errors.New(english)); got != want {
			t.Errorf("%q gave %q, want %q", english, got, want)
		}
		if got := say.New(say.English).Relay(english); got != english {
			t.Errorf("%q became %q in English", english, got)
		}
	}
}

// The app cannot import data, so this reads its source.
func TestEverySkipReasonAndStoreErrorHasJapanese(t *testing.T) {
	declared := regexp.MustCompile(`(?:SkipReason = |Err\w+ += errors\.New\()"(.+?)"`)
	files, err := filepath.Glob("../../data/*/*.go")
	found := 0
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range declared.FindAllStringSubmatch(string(source), -1) {
			if found++; regexp.MustCompile(`[a-z]+ [a-z]+|^[a-z]+$`).MatchString(say.New(say.Japanese).Relay(match[1])) {
				t.Errorf("%s: no Japanese for %q", file, match[1])
			}
		}
	}
	if err != nil || found < 20 {
		t.Fatalf("found %d messages: %v", found, err)
	}
}
