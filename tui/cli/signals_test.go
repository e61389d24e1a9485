//go:build linux

package cli

import (
	"fmt"
	"os"
	"os/exec"
	"syscall"
	"testing"
	"time"
)

// awaitExit fails if the process does not end.
func awaitExit(t *testing.T, c *exec.Cmd) {
	t.Helper()
	stuck := time.AfterFunc(time.Minute, func() { _ = c.Process.Kill() })
	defer stuck.Stop()
	if err := c.Wait(); c.ProcessState.ExitCode() != exitInterrupted {
		t.Fatalf("it ended with %v", err)
	}
}

// After each signal, the file alone has every decision, even though another window has it open.
func (bin program) testSignalled(t *testing.T) {
	inBuilt(t, 100)
	startInTerminal(t, bin.command("review")).await(t, "Paraphrase", "")
	for i := range 12 {
		c := bin.command("review")
		term := startInTerminal(t, c)
		term.await(t, "Paraphrase", "")
		must(term.WriteString("a"))
		term.await(t, fmt.Sprint(i+1, " accepted"), "")
		if i%3 == 0 { // the terminal and its shell each send one
			check(t, c.Process.Signal(syscall.SIGHUP))
			_ = c.Process.Signal(syscall.SIGHUP)
		} else {
			check(t, c.Process.Signal(syscall.SIGTERM))
		}
		awaitExit(t, c)
		check(t, os.WriteFile("copy", must(os.ReadFile(defaultProject)), 0o666))
		if copied := examine(t, "copy"); copied.Accepted != i+1 {
			t.Fatalf("the copy has %d of %d decisions", copied.Accepted, i+1)
		}
	}
}

func (bin program) testTerminatedWhileNobodyReads(t *testing.T) {
	inBuilt(t, 1500)
	c := bin.command("list", "--json")
	out := must(c.StdoutPipe())
	check(t, c.Start())
	must(out.Read(make([]byte, 1)))
	check(t, c.Process.Signal(syscall.SIGTERM))
	awaitExit(t, c)
}
