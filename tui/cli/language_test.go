package cli

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"iikae/core/project/settings"
	"iikae/data/message"
)

// The tests run in English with the shipped keys, whatever their user prefers.
func init() {
	for name, value := range map[string]string{
		"IIKAE_LANG":  "en",
		"IIKAE_THEME": "",
		"IIKAE_ASCII": "",
		"IIKAE_KEYS":  os.DevNull,
	} {
		_ = os.Setenv(name, value)
	}
}

var (
	englishProse = regexp.MustCompile(`(?m)\b[A-Za-z]+ [a-z]+ [a-z]+\b|^[A-Z][A-Za-z ]+:|\(default`)
	commandLine  = regexp.MustCompile(`iikae( [a-z]+)*|\[[a-z ]+\]`)
	japanese     = regexp.MustCompile(`[\p{Hiragana}\p{Katakana}\p{Han}]`)
	flagLine     = regexp.MustCompile(`(?m)^ +(-\w, )?--\w.*`)
)

func untranslated(text string) bool {
	return !japanese.MatchString(text) || englishProse.MatchString(commandLine.ReplaceAllString(text, ""))
}

func TestEveryCommandHasExamplesAndJapaneseHelp(t *testing.T) {
	for _, c := range commands(new(app).root()) {
		path := strings.Fields(c.CommandPath())[1:]
		help := succeed(t, "", append(path, "--help", "--lang", "ja")...).out
		if c.Example == "" || untranslated(strings.Replace(help, c.Example, "", 1)) {
			t.Errorf("%s lacks an example, or has English in:\n%s", c.CommandPath(), help)
		}
		for _, line := range flagLine.FindAllString(help, -1) {
			if untranslated(line) {
				t.Errorf("%s: no Japanese for %s", c.CommandPath(), line)
			}
		}
	}
	for _, s := range settings.Defaults() {
		if untranslated(message.NewPrinter(message.Japanese).F(s.Help)) {
			t.Errorf("no Japanese for the setting %s: %q", s.Key, s.Help)
		}
	}
}

func TestJapaneseErrorsAndUnchangedRows(t *testing.T) {
	inSample(t)
	for _, line := range []string{
		"list --limit 3", "list --json --limit 3", "status --json", "rules", "config cascade.t1",
	} {
		en := succeed(t, "", strings.Fields(line)...)
		ja := succeed(t, "", strings.Fields(line+" --lang=ja")...)
		if en.out != ja.out {
			t.Errorf("%s gave %q and %q", line, en.out, ja.out)
		}
	}
	t.Setenv("IIKAE_LANG", "ja")
	for _, line := range []string{
		"lsit", "list --nothing", "list -z", "list --limit", "list --limit many", "list --status maybe",
		"list extra", "remove", "add", "check a b", "fit --save --reset", "add poems", "add corpus missing.tsv",
		"add corpus --encoding klingon", "add corpus --format doc", "add corpus --header maybe",
		"add corpus --separator abc", "add corpus --columns 0,1", "add corpus .", "config colour",
		"config cascade.t1 2", "config cascade.average x", "decide accept zz", "decide accept --rule x",
		"rules remove x", "rules add x", "remove x", "check", "fit", "align", "syntax -", "merge missing.xlsx",
		"-p other.iikae status", "export -o travel.iikae", "export -o x.doc", "export -o no/x.tsv",
		"export -o .", "list -o x.doc", "evaluate --held-out 1", "review", "--theme pink", "list -o",
		"list ---x", "tune --rounds 999", "completion bash extra",
	} {
		r := run(t, "語\n", strings.Fields(line)...)
		firstLine, _, _ := strings.Cut(r.err, "\n")
		if r.code == exitOK || untranslated(firstLine) {
			t.Errorf("%s: exit %d: %s", line, r.code, r.err)
		}
	}
}

func TestFileNamesAreNeverTranslated(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"comment", "blank", "pending"} {
		if r := run(t, "", "--lang", "ja", "add", "corpus", name); !strings.HasPrefix(r.err, "iikae: "+name+": ") {
			t.Errorf("missing %s: %q", name, r.err)
		}
		if err := os.WriteFile(name, []byte("雨が降っている。\tIt is raining.\n"), 0o644); err != nil {
			t.Fatal(err)
		}
		if r := succeed(t, "", "--lang", "ja", "add", "corpus", name); !strings.HasPrefix(r.out, name+": ") {
			t.Errorf("adding %s: %q", name, r.out)
		}
	}
}
