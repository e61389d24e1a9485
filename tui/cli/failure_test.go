//go:build linux

package cli

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

// withFileLimit is a command that cannot write past some kilobytes in any file.
func (bin program) withFileLimit(kilobytes int, args ...string) *exec.Cmd {
	c := bin.command(args...)
	script := fmt.Sprintf(`ulimit -f %d && exec "$0" "$@"`, 2*kilobytes)
	c.Path = "/bin/sh"
	c.Args = append([]string{"sh", "-c", script}, c.Args...)
	return c
}

func pendingIDs(t *testing.T) (ids []string) {
	for _, line := range succeed(t, "", "list").lines() {
		ids = append(ids, strings.Fields(line)[0])
	}
	return ids
}

func (bin program) testFullDisk(t *testing.T) {
	inBuilt(t, 1500)
	writeCorpus(t, "more.tsv", "other", 2000)
	ids := pendingIDs(t)
	succeed(t, "", "decide", "accept", ids[0])
	before := examine(t, defaultProject)
	exported := succeed(t, "", "export").out
	for _, kilobytes := range []int{0, 40} {
		for _, args := range [][]string{
			{"decide", "accept", ids[1]}, addArgs("more.tsv"), addArgs("-p", "out.iikae", "more.tsv"),
			{"build", "--force"}, {"export", "-o", "out.tsv"},
		} {
			out, err := bin.withFileLimit(kilobytes, args...).CombinedOutput()
			told := strings.Contains(string(out), "not saved") || strings.Contains(string(out), "cannot write")
			if err == nil || !told {
				t.Errorf("%v in %d kB: %v: %s", args, kilobytes, err, out)
			}
		}
		if out, err := bin.withFileLimit(kilobytes, "export").Output(); err != nil || string(out) != exported {
			t.Errorf("export to a pipe in %d kB: %v", kilobytes, err)
		}
	}
	if now := examine(t, defaultProject); now.Totals != before.Totals || !maps.Equal(now.decided, before.decided) {
		t.Errorf("%+v became %+v", before, now)
	}
	if left := append(must(filepath.Glob("out.*")), must(filepath.Glob(".iikae-*"))...); left != nil {
		t.Errorf("left behind: %v", left)
	}

	c := bin.withFileLimit(400, "review")
	term := startInTerminal(t, c)
	term.await(t, "Paraphrase", "")
	term.await(t, "not saved", "a")
	if shown, _ := term.kill(t, c); shown != examine(t, defaultProject).Accepted || shown == before.Accepted {
		t.Errorf("the screen showed %d accepted: %q", shown, term.shown())
	}
}

// runConcurrently runs each list of commands in order, and all the lists at once.
func (bin program) runConcurrently(t *testing.T, lists ...[][]string) {
	var running sync.WaitGroup
	for _, list := range lists {
		running.Go(func() {
			for _, args := range list {
				if out, err := bin.command(args...).CombinedOutput(); err != nil {
					t.Errorf("%v: %v: %s", args, err, out)
				}
			}
		})
	}
	running.Wait()
}

func (bin program) testConcurrentCommands(t *testing.T) {
	t.Chdir(t.TempDir())
	pairs := 0
	var creators [][][]string
	for _, noun := range []string{"cat", "dog", "hen", "fox"} {
		pairs += writeCorpus(t, noun+".tsv", noun, 40)
		creators = append(creators, [][]string{addArgs(noun + ".tsv")})
	}
	bin.runConcurrently(t, creators...)
	bin.runConcurrently(t, [][]string{{"build"}}, [][]string{{"build"}})

	const each = 10
	ids := pendingIDs(t)
	var accepts, rejects [][]string
	for i := range each {
		accepts = append(accepts, []string{"decide", "accept", ids[i]})
		rejects = append(rejects, []string{"decide", "reject", ids[each+i]})
	}
	// Accepted pairs stay few, so every build goes on proposing the rest.
	bin.runConcurrently(t, accepts, rejects, [][]string{{"build", "--force"}, {"export"}, {"build", "--force"}})
	if now := examine(t, defaultProject); now.Pairs != pairs || now.Accepted != each || now.Rejected != each {
		t.Errorf("%+v, want %d pairs", now.Totals, pairs)
	}
}

func (bin program) testEscapes(t *testing.T) {
	t.Chdir(t.TempDir())
	const escapes = "\x1b]0;title\a\x1b[31m\u009b2J"
	name, sentence := "n"+escapes+".tsv", "the "+escapes+"1 is very good today"
	writeCorpus(t, name, escapes, 40)
	check(t, os.WriteFile("lines"+escapes, []byte(sentence+"\n"), 0o644))
	row := sentence + "\t" + strings.Replace(sentence, "very", escapes, 1) + "\n"
	check(t, os.WriteFile("rows"+escapes, []byte(row), 0o644))
	check(t, os.WriteFile("marks.tsv", []byte("id\tdecision\nid-000000000000\t"+escapes+"\n"), 0o644))
	for _, args := range [][]string{
		addArgs(name), {"build"}, {"status"}, {"list"}, {"list", "--json"}, {"export"},
		{"export", "-o", "o" + name}, {"list", "-o", "q" + name}, {"merge", "q" + name}, {"merge", "marks.tsv"},
		{"merge", name}, {"rules"}, {"glossary"}, {"check", "rows" + escapes}, {"normalize", "lines" + escapes},
		{"similar", "lines" + escapes}, {"align", "lines" + escapes}, {"remove", name},
		{"add", "corpus", "missing" + escapes}, {"config", escapes}, {"--" + escapes},
		{"decide", "accept", escapes}, {escapes + ".iikae"},
	} {
		c := bin.command(append([]string{"-p", "p" + escapes + ".iikae"}, args...)...)
		term := startInTerminal(t, c)
		_ = c.Wait() // some are meant to fail
		<-term.ended
		const barErases = "\x1b[K"
		shown := strings.ReplaceAll(term.shown(), barErases, "")
		if shown == "" || strings.ContainsAny(shown, "\x1b\a\u009b") {
			t.Errorf("%q showed %q", args, shown)
		}
	}
}
