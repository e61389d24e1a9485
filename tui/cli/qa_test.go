package cli

import (
	"os"
	"strings"
	"testing"

	"iikae/core/project/build"
)

func TestFromFindingsToExport(t *testing.T) {
	inSample(t)
	listed := succeed(t, "", "qa", "--json", "--check", "spelling", "--text", "エレベータ")
	if strings.Contains(listed.err, string(build.Proposing)) || strings.Contains(listed.err, string(build.Counting)) {
		t.Errorf("it built more than it needs: %s", listed.err)
	}
	finding := fields(t, listed.lines()[0], "id check source target score message fix")
	id, fixed := finding["id"].(string), finding["fix"].(map[string]any)["source"].(string)
	says := func(want string, args ...string) {
		t.Helper()
		if r := succeed(t, "", args...); !strings.Contains(r.out, want) {
			t.Errorf("%v: want %q in %s", args, want, r.out)
		}
	}
	says("  fix: "+fixed, "qa")
	says("1 pair would change", "qa", "fix", id, "--dry-run")
	says("1 pair edited", "qa", "fix", id)
	says("1 pair dropped", "qa", "drop", "--check", "untranslated")
	says("1 dismissed", "qa", "dismiss", "--check", "conflict")
	says("1 dismissed; pairs: 1 fixed, 1 dropped", "qa", "--limit", "1")
	says("\tedited\t"+finding["source"].(string), "export", "--only", "changed")
	says(fixed, "export")
	says("undid the dismissal of 1 finding", "qa", "undo")
	says("redid the dismissal of 1 finding", "qa", "redo")
	says("1 reopened", "qa", "reopen", "--check", "conflict")

	scores := succeed(t, "", "qa", "--scores", "--json").lines()
	fields(t, scores[0], "source target score")
	if pairs := fields(t, succeed(t, "", "status", "--json").out, "pairs")["pairs"]; pairs != float64(len(scores)) {
		t.Errorf("%v pairs, %d scores", pairs, len(scores))
	}
	for args, want := range map[string]int{
		"qa fix " + id: exitFailure, "qa fix --check conflict": exitFailure, "qa drop": exitUsage,
		"qa drop --check term " + id: exitUsage, "qa --check typo": exitUsage, "qa mend": exitUsage,
		"qa --scores --check term": exitUsage, "qa outdated mend": exitUsage,
	} {
		if r := run(t, "", strings.Fields(args)...); r.code != want {
			t.Errorf("%s: exit %d: %s", args, r.code, r.err)
		}
	}
}

func TestExportSaysWhatIsOutdated(t *testing.T) {
	t.Chdir(t.TempDir())
	add := func(kind, name, content string) {
		if err := os.WriteFile(name, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
		succeed(t, "", "add", kind, name)
	}
	add("corpus", "wrong.tsv", "窓を開けてください。\tPlease close the window.\n")
	succeed(t, "", "rules", "add", "窓 > まど")
	succeed(t, "", "decide", "accept", "--text", "まど")
	succeed(t, "", "remove", "wrong.tsv")
	add("corpus", "right.tsv", "窓を開けてください。\tPlease open the window.\n")
	if r := succeed(t, "", "export"); strings.Contains(r.out, "close") || !strings.Contains(r.err, "1 accepted") {
		t.Errorf("%+v", r)
	}
	fields(t, succeed(t, "", "qa", "outdated", "--json").out, "id paraphrase was now")
	succeed(t, "", "qa", "outdated", "update")
	if r := succeed(t, "", "export"); !strings.Contains(r.out, "まどを開けてください。\tPlease open") || r.err != "" {
		t.Errorf("%+v", r)
	}
}
