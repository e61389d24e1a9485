//go:build linux

package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
)

const killsOfEach = 12

// killer kills commands at random moments, and checks what they leave.
type killer struct {
	program
	t      *testing.T
	random *rand.Rand
	spans  map[string]time.Duration // how long each kind of work takes
	before snapshot
}

func (bin program) testKilled(t *testing.T) {
	inBuilt(t, 1500)
	k := &killer{bin, t, rand.New(rand.NewPCG(5, 7)), map[string]time.Duration{}, examine(t, defaultProject)}
	more := writeCorpus(t, "more.tsv", "other", 2000)
	add := func() bool { return k.add(more) }
	for range killsOfEach {
		for _, attempt := range []func() bool{k.review, add, k.build, k.export, k.create} {
			for killed := false; !killed; {
				killed = attempt()
			}
		}
	}
	t.Logf("%d decisions outlived the kills", len(k.before.decided))
	if len(k.before.decided) < killsOfEach {
		t.Errorf("only %d decisions were at stake", len(k.before.decided))
	}

	// What the kills left behind goes once it is plainly abandoned.
	for _, draft := range must(filepath.Glob(".iikae-*")) {
		check(t, os.Chtimes(draft, time.Time{}, time.Now().Add(-time.Hour)))
	}
	succeed(t, "", "-p", defaultProject, "status")
	if left := must(filepath.Glob(".iikae-*")); left != nil {
		t.Errorf("left behind: %v", left)
	}
}

// interrupt runs a command and reports whether the kill came in time. The first
// of each kind runs to its end, to time it.
func (k *killer) interrupt(kind string, args ...string) (killed bool) {
	var out bytes.Buffer
	c := k.command(args...)
	c.Stderr = &out
	check(k.t, c.Start())
	start := time.Now()
	if span := k.spans[kind]; span > 0 {
		// Nothing is written while a process starts, so late moments are favoured.
		moment := time.Duration(float64(span) * max(k.random.Float64(), k.random.Float64()))
		defer time.AfterFunc(moment, func() { _ = c.Process.Kill() }).Stop()
	}
	err := c.Wait()
	if !c.ProcessState.Exited() {
		k.spans[kind] += k.spans[kind] / 20
		return true
	}
	k.spans[kind] = time.Since(start)
	if err != nil {
		k.t.Fatalf("%v: %v: %s", args, err, &out)
	}
	return false
}

// verify checks that no earlier decision is gone.
func (k *killer) verify() (before, now snapshot) {
	k.t.Helper()
	before, now = k.before, examine(k.t, defaultProject)
	for id, status := range before.decided {
		if now.decided[id] != status {
			k.t.Fatalf("%v was %s, and is now %q", id, status, now.decided[id])
		}
	}
	k.before = now
	return before, now
}

func (k *killer) add(pairs int) bool {
	killed := k.interrupt("add", addArgs("more.tsv")...)
	switch before, now := k.verify(); {
	case now.Pairs == before.Pairs+pairs:
		succeed(k.t, "", "remove", "more.tsv")
		succeed(k.t, "", "list", "--limit", "1") // builds the queue again
		k.before.Pairs = before.Pairs
	case now.Pairs != before.Pairs || !killed:
		k.t.Fatalf("adding %d pairs to %d left %d", pairs, before.Pairs, now.Pairs)
	}
	return killed
}

func (k *killer) create() bool {
	const path = "new.project"
	pairs := writeCorpus(k.t, "few.tsv", "other", 20)
	killed := k.interrupt("create", addArgs("-p", path, "few.tsv")...)
	if _, err := os.Stat(path); err == nil || !killed {
		if now := examine(k.t, path); now.Pairs != pairs && (now.Pairs != 0 || !killed) {
			k.t.Fatalf("a new project has %d of %d pairs", now.Pairs, pairs)
		}
		check(k.t, os.Remove(path))
	}
	return killed
}

func (k *killer) build() bool {
	killed := k.interrupt("build", "build", "--force")
	if before, now := k.verify(); now.Pending == 0 || now.Pairs != before.Pairs {
		k.t.Fatalf("a build turned %+v into %+v", before.Totals, now.Totals)
	}
	return killed
}

func (k *killer) export() bool {
	const path = "out.tsv"
	var old []byte
	if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
		check(k.t, err)
	}
	if k.random.IntN(2) == 0 {
		old = []byte("an earlier export\n")
		check(k.t, os.WriteFile(path, old, 0o644))
	}
	killed := k.interrupt("export", "export", "--force", "-o", path)
	now, err := os.ReadFile(path)
	asBefore := bytes.Equal(now, old) && (old == nil) == (err != nil)
	if string(now) != succeed(k.t, "", "export").out && (!killed || !asBefore) {
		k.t.Fatalf("the export has %d bytes: %v", len(now), err)
	}
	return killed
}

func (k *killer) review() bool {
	c := k.command("review")
	term := startInTerminal(k.t, c)
	term.await(k.t, "Paraphrase", "")
	must(term.WriteString("a"))
	// Each kill must have a new decision to lose.
	term.await(k.t, fmt.Sprint(k.before.Accepted+1, " accepted"), "")
	for range 1 + k.random.IntN(16) {
		must(term.WriteString([]string{"a", "r"}[k.random.IntN(2)]))
		time.Sleep(time.Duration(k.random.IntN(8000)) * time.Microsecond)
	}
	accepted, rejected := term.kill(k.t, c)
	if _, now := k.verify(); now.Accepted < accepted || now.Rejected < rejected {
		k.t.Fatalf("the screen showed %d accepted and %d rejected, but the project has %+v",
			accepted, rejected, now.Counts)
	}
	return true
}

var headerCounts = regexp.MustCompile(`([\d,]+) accepted +([\d,]+) rejected`)

// kill ends the app, and returns the last counts that its header confirmed.
func (term *terminal) kill(t *testing.T, c *exec.Cmd) (accepted, rejected int) {
	t.Helper()
	check(t, c.Process.Kill())
	_ = c.Wait() // it reports the kill
	<-term.ended
	headers := headerCounts.FindAllStringSubmatch(ansi.Strip(term.shown()), -1)
	if c.ProcessState.Exited() || headers == nil {
		t.Fatalf("the app was not running: %q", term.shown())
	}
	number := func(i int) int { return must(strconv.Atoi(strings.ReplaceAll(headers[len(headers)-1][i], ",", ""))) }
	return number(1), number(2)
}
