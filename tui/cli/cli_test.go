package cli

import (
	"encoding/json"
	"io"
	"os"
	"strings"
	"syscall"
	"testing"

	"iikae/core/project"
	"iikae/core/project/build"
)

type result struct {
	code     int
	out, err string
}

func (r result) lines() []string { return strings.Split(strings.TrimSuffix(r.out, "\n"), "\n") }

func run(t *testing.T, stdin string, args ...string) result {
	var out, errs strings.Builder
	code := Run(t.Context(), args, strings.NewReader(stdin), &out, &errs)
	return result{code, out.String(), errs.String()}
}

func succeed(t *testing.T, stdin string, args ...string) result {
	t.Helper()
	r := run(t, stdin, args...)
	if r.code != exitOK {
		t.Fatalf("%v: exit %d: %s", args, r.code, r.err)
	}
	return r
}

// fields decodes a JSON object, and checks that it has the named fields.
func fields(t *testing.T, line, names string) map[string]any {
	t.Helper()
	var object map[string]any
	if err := json.Unmarshal([]byte(line), &object); err != nil {
		t.Fatalf("%q: %v", line, err)
	}
	for _, name := range strings.Fields(names) {
		if _, ok := object[name]; !ok {
			t.Errorf("no %q in %s", name, line)
		}
	}
	return object
}

// inSample moves to a folder whose only project is the built-in sample, not yet built.
func inSample(t *testing.T) {
	t.Chdir(t.TempDir())
	p, err := project.OpenSample(t.Context(), "travel.iikae")
	if err != nil || p.Close() != nil {
		t.Fatal(err)
	}
}

func TestFromQueueToExport(t *testing.T) {
	inSample(t)
	listed := succeed(t, "", "list", "--json", "--limit", "2")
	if len(listed.lines()) != 2 || !strings.Contains(listed.err, string(build.Proposing)) {
		t.Fatalf("list gave %+v", listed)
	}
	first := fields(t, listed.lines()[0],
		"id original paraphrase translation rule origin passed tier confidence status")
	succeed(t, "", "decide", "accept", first["id"].(string))
	succeed(t, "", "decide", "reject", "--rule", fields(t, listed.lines()[1], "")["rule"].(string))

	status := fields(t, succeed(t, "", "status", "--json").out, "pairs pending accepted rejected")
	if status["accepted"] != 1.0 || status["rejected"] == 0.0 {
		t.Errorf("status %v", status)
	}
	all := succeed(t, "", "export").lines()
	want := first["paraphrase"].(string) + "\t" + first["translation"].(string)
	if all[len(all)-1] != want || float64(len(all)-1) != status["pairs"] {
		t.Errorf("%d rows, ending in %q", len(all), all[len(all)-1])
	}
	details := succeed(t, "", "export", "--only", "rejected", "--details").lines()
	if !strings.HasSuffix(details[1], "\tbulk") {
		t.Errorf("details %q", details)
	}

	succeed(t, "", "export", "-o", "out.tsv")
	again := run(t, "", "export", "-o", "out.tsv")
	if again.code != exitFailure || !strings.Contains(again.err, "--force") {
		t.Errorf("overwriting: %+v", again)
	}
	succeed(t, "", "decide", "reset", "--min-confidence", "0")
	status = fields(t, succeed(t, "", "status", "--json").out, "")
	if status["accepted"] != 0.0 || status["rejected"] != 0.0 {
		t.Errorf("after reset: %v", status)
	}
}

func TestLineCommandsAnswerLineForLine(t *testing.T) {
	inSample(t)
	checked := succeed(t, "その服とてもいいね。\tその服めっちゃいいね。\n\nはい。\tはい。\tYes.\n", "check", "--json").lines()
	if len(checked) != 3 || fields(t, checked[0], "passed tier weight value confidence trace")["passed"] != true ||
		fields(t, checked[1], "")["tier"] != "none" {
		t.Errorf("check gave %q", checked)
	}
	var group []string
	for _, line := range succeed(t, "", "rules", "--groups").lines() {
		if strings.Contains(line, "# トイレ は") {
			group = strings.Split(line, "\t")
		}
	}
	sentence := func(expression string) string { return strings.ReplaceAll(expression[1:], " ", "") + "遠い。" }
	if got := succeed(t, "\n"+sentence(group[1]), "normalize").out; got != "\n"+sentence(group[0])+"\n" {
		t.Errorf("with the group %q, normalize gave %q", group, got)
	}
}

func TestConfig(t *testing.T) {
	inSample(t)
	for value, want := range map[string]string{"0.25": "0.25\n", "default": "0.15\n"} {
		succeed(t, "", "config", "cascade.t1", value)
		if got := succeed(t, "", "config", "cascade.t1").out; got != want {
			t.Errorf("after %s: %q", value, got)
		}
	}
}

func TestErrorsNameTheirCause(t *testing.T) {
	inSample(t)
	for _, c := range []struct {
		args, stdin string
		code        int
		says        string
	}{
		{"lsit", "", exitUsage, `"list"`},
		{"list --status maybe", "", exitUsage, "pending"},
		{"list --min-confidence 90", "", exitUsage, "0 to 1"},
		{"add poems a.txt", "", exitUsage, "corpus"},
		{"add corpus --encoding klingon", "", exitUsage, "klingon"},
		{"decide accept", "", exitUsage, "--rule"},
		{"config cascade.t1 high", "", exitUsage, "0 to 1"},
		{"config colour", "", exitUsage, "colour"},
		{"add corpus missing.tsv", "", exitFailure, "missing.tsv"},
		{"decide accept 000000000000", "", exitFailure, "000000000000"},
		{"decide accept --rule nothing", "", exitFailure, "nothing"},
		{"remove nothing", "", exitFailure, "corpus.tsv"},
		{"check", "はい\tええ\nいいえ\n", exitFailure, "2"},
		{"-p other.iikae status", "", exitFailure, "other.iikae"},
		{"export -o travel.iikae --force", "", exitFailure, "project itself"},
		{"review", "", exitFailure, "terminal"},
	} {
		r := run(t, c.stdin, strings.Fields(c.args)...)
		if r.code != c.code || !strings.Contains(r.err, c.says) || r.out != "" {
			t.Errorf("%s: %+v", c.args, r)
		}
	}
}

func TestAddReportsAndCreatesTheProject(t *testing.T) {
	t.Chdir(t.TempDir())
	r := succeed(t, "It is raining.\t港に雨が降っている。\nNo translation.\t\nThe wind is strong.\t風が強い。\n", "add", "corpus")
	_, err := os.Stat(defaultProject)
	if err != nil || !strings.Contains(r.out, "ja in column 2") || !strings.Contains(r.out, "line 2") {
		t.Errorf("%v: %s", err, r.out)
	}
}

func TestStatusNamesNoLanguagesBeforeACorpus(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "桟橋は工事中だ。\n", "add", "written")
	if r := succeed(t, "", "status"); !strings.HasPrefix(r.out, defaultProject+"\n") {
		t.Errorf("got %q", r.out)
	}
}

type brokenPipe struct{}

func (brokenPipe) Write([]byte) (int, error) { return 0, syscall.EPIPE }

func TestClosedPipeIsNoError(t *testing.T) {
	inSample(t)
	for _, command := range []string{"list", "export", "rules"} {
		if code := Run(t.Context(), []string{command}, nil, brokenPipe{}, io.Discard); code != exitOK {
			t.Errorf("%s: exit %d", command, code)
		}
	}
}

func TestTerminalGetsNoEscapeSequence(t *testing.T) {
	var shown strings.Builder
	w := &safeWriter{to: &shown}
	for _, part := range []string{"a\x1b]0;title\a\t\xe9", "\x9b\xa8\n"} {
		if _, err := io.WriteString(w, part); err != nil {
			t.Fatal(err)
		}
	}
	if got := shown.String(); got != "a\ufffd]0;title\ufffd\t雨\n" {
		t.Errorf("got %q", got)
	}
}
