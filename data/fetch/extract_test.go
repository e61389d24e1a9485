package fetch

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

// These files, and those in testdata, are model-written in the publishers' layouts.
const (
	knp = "# S-ID:wiki00000001-00 KNP:5.0\n* 1D\n+ 1D <体言>\n" +
		"C しー C 名詞 6 普通名詞 1 * 0 * 0 NIL\n+ + + 特殊 1 記号 5 * 0 * 0 NIL\n# # # 特殊 1 記号 5 * 0 * 0 NIL\n" +
		"* -1D\n+ -1D\nだ だ だ 判定詞 4 * 0 判定詞 25 基本形 2 NIL\nEOS\n" +
		"# S-ID:wiki00000001-01\n* -1D\n+ -1D\n港 みなと 港 名詞 6 普通名詞 1 * 0 * 0 NIL\nEOS\n"
	jsquad = `{"data": [{"title": "灯台", "paragraphs": [{"qas": [{"question": "何色か？"}],
		"context": "灯台 [SEP] 灯台は白い。夜に光る。"}]}]}`
	jsts     = `{"sentence_pair_id": "0", "sentence1": "船が出ます。", "sentence2": "船が出港します。", "label": 4.4}` + "\n"
	dialogue = `{"dialogue_id": 1, "utterances": [{"utterance_id": 0, "text": "釣りに行きます"},
		{"text": "<AB>さんも？"}, {"text": "＊＊の港です"}, {"text": "いいですね\n"}]}`
)

func tree(files map[string]string) fstest.MapFS {
	tree := fstest.MapFS{}
	for name, content := range files {
		tree["repository-1.0/"+name] = &fstest.MapFile{Data: []byte(content)}
	}
	return tree
}

func zipped(t *testing.T, files map[string]string) string {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	check(t, archive.AddFS(tree(files)))
	check(t, archive.Close())
	path := filepath.Join(t.TempDir(), "download.zip")
	check(t, os.WriteFile(path, packed.Bytes(), 0o666))
	return path
}

func extracted(t *testing.T, name string, given ...string) (string, error) {
	r := Resources()[slices.IndexFunc(Resources(), func(r Resource) bool { return r.Name == name })]
	files, err := r.Locate(given)
	if err != nil {
		return "", err
	}
	content, err := r.Open(t.Context(), files)
	if err != nil {
		return "", err
	}
	defer content.Close()
	text, err := io.ReadAll(content)
	return string(text), err
}

func TestRepositoriesAreReadPackedOrUnpacked(t *testing.T) {
	for _, c := range []struct {
		name  string
		files map[string]string
		want  string
	}{
		{"wikipedia", map[string]string{"knp/wiki0000/wiki00000001.knp": knp, "README.md": "x"}, "C+#だ\n港\n"},
		{"jglue", map[string]string{
			"datasets/jsquad-v1.1/train-v1.1.json": jsquad,
			"datasets/jsts-v1.1/train-v1.1.json":   jsts,
			"datasets/jnli-v1.1/train-v1.1.json":   jsts,
		}, "灯台は白い。夜に光る。\n船が出ます。\n船が出港します。\n"},
		{"realpersonachat", map[string]string{
			"real_persona_chat/dialogues/00001.json":   dialogue,
			"real_persona_chat/dialogues/._00001.json": "\x00",
			"llm_dialogue_system/dialogues/00001.json": dialogue,
		}, "釣りに行きます\nいいですね\n"},
	} {
		folder := t.TempDir()
		check(t, os.CopyFS(folder, tree(c.files)))
		for _, given := range []string{zipped(t, c.files), folder} {
			if got, err := extracted(t, c.name, given); got != c.want {
				t.Errorf("%s: got %q (%v), want %q", c.name, got, err, c.want)
			}
		}
	}
}

func TestTatoebaIsJoinedByItsLinks(t *testing.T) {
	const want = "ja\ten\n港の灯台は白い。\tThe harbour lighthouse is white.\n" +
		"港の灯台は白い。\tThe lighthouse at the port is white.\n「待って」と船長が言った。\t\"Wait,\" said the captain.\n"
	files, err := filepath.Glob("testdata/*")
	check(t, err)
	for _, given := range [][]string{{"testdata"}, files} {
		if got, err := extracted(t, "tatoeba", given...); got != want {
			t.Errorf("%v: got %q (%v)", given, got, err)
		}
	}
	if _, err := extracted(t, "tatoeba", files[1:]...); !strings.Contains(fmt.Sprint(err), "eng/eng_sentences") {
		t.Errorf("without the English: %v", err)
	}
}

func TestDamagedFilesAreRefusedByName(t *testing.T) {
	badRecord := zipped(t, map[string]string{"jsquad-1/a.json": jsquad, "jsts-1/b.json": jsts + "{"})
	cut := t.TempDir()
	check(t, os.CopyFS(cut, os.DirFS("testdata")))
	check(t, os.Truncate(filepath.Join(cut, "eng_sentences.tsv.bz2"), 60))
	for _, c := range []struct{ name, given, want string }{
		{"tatoeba", cut, "eng_sentences.tsv.bz2: unexpected end"},
		{"jglue", "testdata/eng_sentences.tsv.bz2", "not a whole zip"},
		{"jglue", zipped(t, map[string]string{"README.md": "x"}), "not the published archive"},
		{"jglue", badRecord, "b.json: line 2"},
		{"wikipedia", zipped(t, map[string]string{"knp/a/b.knp": strings.TrimSuffix(knp, "EOS\n")}), "cut short"},
	} {
		if _, err := extracted(t, c.name, c.given); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%s: got %v, want %q", c.name, err, c.want)
		}
	}
}

func TestUnpackingIsBoundedOverAllMembers(t *testing.T) {
	lower(t, &maxUnpacked, int64(len(knp))+10)
	given := zipped(t, map[string]string{"knp/a/1.knp": knp, "knp/a/2.knp": knp})
	if _, err := extracted(t, "wikipedia", given); !errors.Is(err, errUnpacksTooLarge) {
		t.Errorf("got %v", err)
	}
}

// No reader panics, or gives much more than it was given. JSON has three bytes for an invalid one.
func FuzzReaders(f *testing.F) {
	for _, seed := range []string{knp, jsquad, jsts, dialogue} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, content string) {
		for _, read := range []func(io.Reader) ([]string, error){readKNP, readJSQuAD, readJSTS, readDialogue} {
			texts, _ := read(strings.NewReader(content))
			if got := strings.Join(texts, ""); len(got) > 3*len(content) {
				t.Errorf("%q gave %q", content, got)
			}
		}
	})
}
