//go:build linux

package cli

import (
	"bytes"
	"database/sql"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"iikae/core/project"
	"iikae/core/project/review"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// program is the path of the real binary.
type program string

// TestRealProgram holds the tests that need processes, so that it is built once.
func TestRealProgram(t *testing.T) {
	if testing.Short() {
		t.Skip("builds and runs the program")
	}
	path := filepath.Join(t.TempDir(), "iikae")
	if out, err := exec.Command("go", "build", "-o", path, "iikae").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	bin := program(path)
	t.Run("killed", bin.testKilled)
	t.Run("signalled", bin.testSignalled)
	t.Run("terminated while nobody reads", bin.testTerminatedWhileNobodyReads)
	t.Run("full disk", bin.testFullDisk)
	t.Run("concurrent commands", bin.testConcurrentCommands)
	t.Run("escape sequences", bin.testEscapes)
}

func (bin program) command(args ...string) *exec.Cmd {
	c := exec.Command(string(bin), args...)
	c.Env = append(os.Environ(), "TERM=xterm", "NO_COLOR=1", "LC_ALL=C.UTF-8", "LANG=C.UTF-8", "LANGUAGE=",
		"IIKAE_LANG=")
	return c
}

// addArgs adds a corpus that needs no analyser, so that a process is soon at work.
func addArgs(args ...string) []string {
	return append([]string{"add", "corpus", "--tokenized", "--source", "en", "--target", "fr"}, args...)
}

// writeCorpus writes n sentences about a noun and a paraphrase of every fourth,
// and returns the number of pairs.
func writeCorpus(t *testing.T, name, noun string, n int) int {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, "the %s%d is very good today\tla chose%d est bonne\n", noun, i, i)
		if i%4 == 0 {
			fmt.Fprintf(&b, "the %s%d is really good today\tla chose%d est bonne\n", noun, i, i)
		}
	}
	check(t, os.WriteFile(name, []byte(b.String()), 0o644))
	return strings.Count(b.String(), "\n")
}

// inBuilt moves to a folder with one built project.
func inBuilt(t *testing.T, sentences int) {
	t.Chdir(t.TempDir())
	writeCorpus(t, "corpus.tsv", "thing", sentences)
	succeed(t, "", addArgs("corpus.tsv")...)
	succeed(t, "", "config", "candidates.rule-share", "1")
	succeed(t, "", "config", "candidates.starter", "off") // the one mined rule is enough
	succeed(t, "", "build")
}

// snapshot is what a project holds.
type snapshot struct {
	review.Totals
	decided map[review.ID]review.Status
}

// examine opens a project, and checks that it is sound and that its counts are true.
func examine(t *testing.T, path string) snapshot {
	t.Helper()
	p, err := project.Open(path)
	check(t, err)
	defer p.Close()
	s := snapshot{must(p.Review.Totals()), map[review.ID]review.Status{}}
	for status, want := range map[review.Status]int{
		review.Pending:  s.Pending,
		review.Accepted: s.Accepted,
		review.Rejected: s.Rejected,
	} {
		n := 0
		check(t, p.Review.Each(review.Filter{Status: status}, func(c review.Candidate) bool {
			n++
			if status.Decided() {
				s.decided[c.ID] = status
			}
			return true
		}))
		if n != want {
			t.Fatalf("%d are %s, but the count says %d", n, status, want)
		}
	}
	db := must(sql.Open("sqlite", path))
	defer db.Close()
	var finding string
	check(t, db.QueryRow("PRAGMA integrity_check").Scan(&finding))
	if finding != "ok" {
		t.Fatal(finding)
	}
	return s
}

// terminal is a pseudo-terminal with a process in it.
type terminal struct {
	*os.File
	ended chan struct{} // closed when all output has been read

	mu     sync.Mutex
	output bytes.Buffer
}

func startInTerminal(t *testing.T, c *exec.Cmd) *terminal {
	master, err := os.OpenFile("/dev/ptmx", os.O_RDWR|syscall.O_NOCTTY, 0)
	if err != nil {
		t.Skipf("no pseudo-terminals here: %v", err)
	}
	fd := int(master.Fd())
	check(t, unix.IoctlSetPointerInt(fd, unix.TIOCSPTLCK, 0))
	check(t, unix.IoctlSetWinsize(fd, unix.TIOCSWINSZ, &unix.Winsize{Row: 24, Col: 140}))
	number := must(unix.IoctlGetInt(fd, unix.TIOCGPTN))
	slave := must(os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|syscall.O_NOCTTY, 0))
	defer slave.Close()
	c.Stdin, c.Stdout, c.Stderr = slave, slave, slave
	c.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	check(t, c.Start())
	term := &terminal{File: master, ended: make(chan struct{})}
	t.Cleanup(func() { _ = c.Process.Kill(); master.Close() })
	go func() {
		defer close(term.ended)
		for buffer := make([]byte, 1<<14); ; {
			n, err := master.Read(buffer)
			if err != nil {
				return
			}
			term.mu.Lock()
			term.output.Write(buffer[:n])
			term.mu.Unlock()
		}
	}()
	return term
}

func (term *terminal) shown() string {
	term.mu.Lock()
	defer term.mu.Unlock()
	return term.output.String()
}

// await waits for text to be shown, pressing keys meanwhile.
func (term *terminal) await(t *testing.T, text, keys string) {
	t.Helper()
	deadline := time.Now().Add(time.Minute)
	for !strings.Contains(term.shown(), text) {
		if _, err := term.WriteString(keys); err != nil || time.Now().After(deadline) {
			t.Fatalf("%q was not shown (%v):\n%q", text, err, term.shown())
		}
		time.Sleep(5 * time.Millisecond)
	}
}
