package core

import (
	"crypto/sha256"
	"encoding/hex"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestFingerprintDiffersByPackage(t *testing.T) {
	seen := map[string][]Package{}
	for _, packages := range [][]Package{{}, {"pack"}, {"text"}, {"pack", "text"}, {"rank"}, {"project/build"}} {
		sum := Fingerprint(packages...)
		if other, ok := seen[sum]; ok {
			t.Errorf("%v and %v are both %s", packages, other, sum)
		}
		seen[sum] = packages
	}
}

func TestFingerprintCoversCodeAndDataButNoTest(t *testing.T) {
	code, _ := filepath.Glob("rank/*.go")
	weights, _ := filepath.Glob("rank/weights/*.tsv")
	english, _ := filepath.Glob("rank/weights/en/*")
	files := slices.Concat(code, weights, english)
	slices.Sort(files)
	hash := sha256.New()
	tests := 0
	for _, name := range files {
		if strings.HasSuffix(name, "_test.go") {
			tests++
			continue
		}
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		hash.Write(data)
	}
	if tests == 0 || len(weights) == 0 {
		t.Fatalf("the package needs both tests and data to show anything: %v", files)
	}
	got := Fingerprint("rank")
	want := hex.EncodeToString(hash.Sum(nil)[:12])
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
