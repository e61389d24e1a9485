package format

import (
	"archive/tar"
	"archive/zip"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
)

// zipOf and tarOf take names and contents in turn.
func zipOf(files ...string) string {
	var b strings.Builder
	z := zip.NewWriter(&b)
	for file := range slices.Chunk(files, 2) {
		w, _ := z.Create(file[0])
		_, _ = io.WriteString(w, file[1])
	}
	_ = z.Close()
	return b.String()
}

func tarOf(files ...string) string {
	var b strings.Builder
	w := tar.NewWriter(&b)
	for file := range slices.Chunk(files, 2) {
		_ = w.WriteHeader(&tar.Header{Name: file[0], Size: int64(len(file[1]))})
		_, _ = io.WriteString(w, file[1])
	}
	_ = w.Close()
	return b.String()
}

func xzOf(s string) string {
	var b strings.Builder
	w, _ := xz.NewWriter(&b)
	_, _ = io.WriteString(w, s)
	_ = w.Close()
	return b.String()
}

func zstdOf(s string) string {
	w, _ := zstd.NewWriter(nil)
	return string(w.EncodeAll([]byte(s), nil))
}

func folderOf(t *testing.T, files ...string) Input {
	t.Helper()
	root := t.TempDir()
	for file := range slices.Chunk(files, 2) {
		path := filepath.Join(root, file[0])
		made := os.MkdirAll(filepath.Dir(path), 0o755)
		if err := errors.Join(made, os.WriteFile(path, []byte(file[1]), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
	f, err := os.Open(root)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { f.Close() })
	return Input{Name: "folder", Reader: f}
}

func readBundle(ctx context.Context, in Input, o Options) (Corpus, error) {
	b, err := OpenBundle(ctx, &in)
	switch {
	case err != nil:
		return Corpus{}, err
	case b == nil:
		return ReadCorpus(ctx, []Input{in}, o)
	}
	return b.ReadCorpus(o)
}

// piped hides that a reader can seek.
func piped(content string) Input {
	return Input{Name: "in.txt", Reader: io.MultiReader(strings.NewReader(content))}
}

var projectFiles = []string{
	".git/old.po", poHeader + "msgid \"Hidden.\"\nmsgstr \"隠れている。\"\n",
	"README", "猫,cat\n",
	"a/de.po", strings.Replace(poHeader, "ja_JP", "de", 1) +
		"msgid \"The lamp is on.\"\nmsgstr \"Das Licht ist an.\"\n",
	"a/ja.po", poHeader + poLamp,
	"b/cut.po", poLamp + "msgid \"Open\"\n",
	"b/fuzzy.po", poHeader + "#, fuzzy\n" + poLamp,
	"b/new.po", poHeader + "msgid \"Open\"\nmsgstr \"\"\n",
	"build.py", "print(1, 2)\n猫,cat\n犬,dog\n",
	"more.zip", zipOf("terms.csv.gz", gzipped("鳥,bird\n")),
	"text/en/a.txt", threeAs("@e\n"),
	"text/ja/a.txt", threeAs("@j\n"),
}

func TestFoldersAndArchivesReadAlike(t *testing.T) {
	for name, in := range map[string]Input{
		"folder":    folderOf(t, projectFiles...),
		"zip":       input(zipOf(projectFiles...)),
		"piped zip": piped(zipOf(projectFiles...)),
		"tar":       input(tarOf(projectFiles...)),
		"tar.gz":    piped(gzipped(tarOf(projectFiles...))),
		"tar.xz":    input(xzOf(tarOf(projectFiles...))),
		"tar.zst":   input(zstdOf(tarOf(projectFiles...))),
	} {
		c, err := readBundle(t.Context(), in, Options{})
		if pairs, _ := shown(c); err != nil || pairs != lamp+"\n鳥|bird\n"+threePairs {
			t.Fatalf("%s: got %q, %v", name, pairs, err)
		}
		if c.Origins[0] != (Origin{File: "a/ja.po", Line: 6}) || c.Origins[1].File != "more.zip/terms.csv.gz" {
			t.Errorf("%s: origins %v", name, c.Origins)
		}
		var notes []string
		for _, note := range c.Report.Notes() {
			notes = append(notes, note.String())
		}
		want := []string{
			"not read: b/cut.po, line 3: the last entry has no msgstr, so the file is cut short; " +
				"copy or export it again",
			"2 files skipped: another kind of file (README, build.py)",
			"1 file skipped: other languages (a/de.po)",
			"2 files skipped: nothing translated or confirmed (b/fuzzy.po, b/new.po)",
		}
		if !slices.Equal(notes, want) || !strings.Contains(c.Report.String(), "4 files (PO, CSV, two line-parallel") {
			t.Errorf("%s: %s\n%s", name, c.Report, strings.Join(notes, "\n"))
		}
	}
}

func TestBundleRefusals(t *testing.T) {
	whole := tarOf("a.po", poLamp, "b.po", poLamp)
	var bomb strings.Builder
	z := zip.NewWriter(&bomb)
	_, _ = z.CreateRaw(&zip.FileHeader{Name: "a.tsv", UncompressedSize64: 2 * maxStreamed})
	_ = z.Close()
	french := strings.Replace(poHeader, "ja_JP", "fr", 1) + "msgid \"The lamp.\"\nmsgstr \"La lampe.\"\n"
	for content, words := range map[string]string{
		whole[:520]:                   "cut short",
		whole[:1024]:                  "cut short",
		zipOf(projectFiles...)[:500]:  "cut short",
		xzOf(whole)[:100]:             "cut short",
		zstdOf(threeRows)[:30]:        "cut short",
		bomb.String():                 "limit",
		zipOf("README", "Some text."): "no file in it",
		zipOf("a.zip", zipOf("b.zip", zipOf("c.po", poLamp))): "no file in it",
		zipOf("fr.po", french, "de.po", projectFiles[5]):      "--target",
	} {
		_, err := readBundle(t.Context(), input(content), Options{})
		wantError(t, err, 0, words)
	}
}

func TestCompressions(t *testing.T) {
	const bzipped = "\x42\x5a\x68\x39\x31\x41\x59\x26\x53\x59\xd2\x9e\x24\xe5\x00\x00\x03\xc1\xd1\x00\x30\x28" +
		"\x00\x04\x00\x00\x04\x00\x08\x00\x80\x20\x00\x22\x01\xea\x7a\x84\x30\x23\x83\x05\x7c\x5d" +
		"\xc9\x14\xe1\x42\x43\x4a\x78\x93\x94"
	checkReadings(t, []reading{
		{"bzip2", bzipped, "猫|cat"},
		{"xz", xzOf(threeRows), threePairs},
		{"zstd", zstdOf(tmxOf(tuLamp)), lamp},
		{"not bzip2", "BZh9は何だ。\tWhat is BZh9?\n", "BZh9は何だ。|What is BZh9?"},
	})
}
