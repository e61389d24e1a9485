package cli

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	jis "golang.org/x/text/encoding/japanese"

	"iikae/core/project"
	"iikae/core/project/fetch"
	"iikae/core/project/projecttest"
)

func zipOf(t *testing.T, files map[string]string) string {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for name, content := range files {
		member := projecttest.Must(archive.Create("repository/" + name))
		projecttest.Must(member.Write([]byte(content)))
	}
	projecttest.Check(t, archive.Close())
	return packed.String()
}

func gzippedEUC(t *testing.T, text string) string {
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	projecttest.Must(jis.EUCJP.NewEncoder().Writer(z).Write([]byte(text)))
	projecttest.Check(t, z.Close())
	return packed.String()
}

// published gives model-written files in the publishers' layouts, by their names.
func published(t *testing.T) map[string]string {
	return map[string]string{
		"jpn-eng_links.tsv.bz2": "1\t11\n2\t12\n",
		"jpn_sentences.tsv.bz2": "1\tjpn\t港の灯台は白い。\n2\tjpn\t「待って」と船長が言った。\n",
		"eng_sentences.tsv.bz2": "11\teng\tThe lighthouse is white.\n12\teng\t\"Wait,\" said the captain.\n",
		"main.zip": zipOf(t, map[string]string{
			"knp/wiki0000/wiki00000001.knp": "# S-ID:wiki00000001-00\n* -1D\n+ -1D\n港 みなと 港\nだ だ だ\n。 。 。\nEOS\n",
		}),
		"v1.1.0.zip": zipOf(t, map[string]string{
			"datasets/jsquad-v1.1/train-v1.1.json": `{"data": [{"paragraphs": [{"context": "灯台 [SEP] 白い。夜に光る。"}]}]}`,
			"datasets/jsts-v1.1/train-v1.1.json":   `{"sentence1": "船が出ます。", "sentence2": "船が出ます。"}`,
		}),
		"v1.0.0.zip": zipOf(t, map[string]string{
			"real_persona_chat/dialogues/00001.json": `{"utterances": [{"text": "いいですね"}, {"text": "いいですね"}]}`,
		}),
		"synonyms.txt": "000001,1,0,1,0,0,0,(),灯台,,\n000001,1,0,2,0,0,0,(),ライトハウス,,\n",
		"edict2.gz": gzippedEUC(t, "　？？？ /EDICT, EDICT_SUB(P), EDICT2 Japanese-English Electronic Dictionary Files/\n"+
			"灯台(P);燈台 [とうだい] /(n) lighthouse/(P)/EntL1000001X/\n"),
	}
}

// mirror moves to an empty folder and cache, and has every resource come from a server of the test's own.
func mirror(t *testing.T, files map[string]string) (requests *atomic.Int32) {
	t.Chdir(t.TempDir())
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, t.TempDir())
	}
	requests = new(atomic.Int32)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		requests.Add(1)
		content, ok := files[request.URL.Path[1:]]
		if !ok {
			w.WriteHeader(http.StatusNotFound)
		}
		_, _ = w.Write([]byte(content))
	}))
	t.Cleanup(server.Close)
	resources := fetch.Resources()
	for _, r := range resources {
		for i, name := range r.FileNames() {
			r.Addresses[i] = server.URL + "/" + name
		}
	}
	publicResources = func() []fetch.Resource { return resources }
	t.Cleanup(func() { publicResources = fetch.Resources })
	return requests
}

func TestFetchAsksNothingOfTheNetworkUnlessNamed(t *testing.T) {
	requests := mirror(t, nil)
	if listed := succeed(t, "", "fetch"); !strings.Contains(listed.out, "3 MB  Apache 2.0") {
		t.Errorf("the list is %s", listed.out)
	}
	for _, line := range succeed(t, "", "fetch", "--json").lines() {
		fields(t, line, "name title kind bytes licence owner page addresses cached")
	}
	if r := run(t, "", "fetch", "edict", "nothing"); r.code != exitUsage {
		t.Errorf("an unknown name gave %+v", r)
	}
	if made, _ := os.ReadDir("."); requests.Load() > 0 || len(made) > 0 {
		t.Errorf("%d requests; made %v", requests.Load(), made)
	}
}

func TestFetchAddsAndCreditsEveryResource(t *testing.T) {
	files := published(t)
	requests := mirror(t, files)
	succeed(t, "", append([]string{"fetch"}, resourceNames()...)...)
	succeed(t, "", append([]string{"-p", "second.iikae", "fetch"}, resourceNames()...)...)
	if int(requests.Load()) != len(files) {
		t.Errorf("%d requests for %d files", requests.Load(), len(files))
	}
	p := projecttest.Must(project.Open("second.iikae"))
	defer p.Close()
	var entries []int
	for i, source := range projecttest.Must(p.Sources.List()) {
		entries = append(entries, source.Entries)
		if credit := publicResources()[i].Credit(); !strings.Contains(source.Reading.String(), credit) {
			t.Errorf("%q lacks %q", source.Reading, credit)
		}
	}
	if want := []int{2, 1, 3, 2, 1, 2}; !slices.Equal(entries, want) {
		t.Errorf("entries %v, want %v", entries, want)
	}
	if got := succeed(t, "", "-p", "second.iikae", "export").out; !strings.Contains(got, "\t\"Wait,\" said the") {
		t.Errorf("exported %q", got)
	}
}

func TestTheAdviceAfterAFailedDownloadWorks(t *testing.T) {
	mirror(t, nil)
	for name, content := range published(t) {
		projecttest.Check(t, os.WriteFile(name, []byte(content), 0o666))
	}
	for _, r := range publicResources() {
		failed := run(t, "", "fetch", r.Name)
		_, advice, _ := strings.Cut(failed.err, "Then run: iikae ")
		if failed.code != exitFailure || !strings.Contains(failed.err, strings.Join(r.Addresses, "\n  ")) {
			t.Fatalf("%s gave %+v", r.Name, failed)
		}
		if added := succeed(t, "", strings.Fields(advice)...); !strings.Contains(added.out, r.Credit()) {
			t.Errorf("%s gave %+v", advice, added)
		}
	}
}

func TestAnUnreadableDownloadIsNotKept(t *testing.T) {
	mirror(t, map[string]string{"main.zip": "no archive", "edict2.gz": "no dictionary"})
	for _, name := range []string{"wikipedia", "edict"} {
		failed := run(t, "", "fetch", name)
		r, _ := fetch.Find(publicResources(), name)
		if made, _ := filepath.Glob("*"); failed.code != exitFailure || fetch.IsCached(r) || made != nil {
			t.Errorf("%s gave %+v, and made %v", name, failed, made)
		}
	}
}
