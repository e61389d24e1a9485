// Package cli is iikae's command line: one file for each command or pair of
// commands, with progress bars and JSON output.
package cli

import (
	"iikae/core/project/settings"

	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/data/message"
	"iikae/tui"
)

// The exit codes.
const (
	exitOK          = 0
	exitFailure     = 1
	exitUsage       = 2
	exitInterrupted = 130
)

// gcPercent trades a little time for a third less memory: most of the heap is
// dictionaries and tables that live as long as the command.
const gcPercent = 50

// Main runs the program and returns its exit code.
func Main() int {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(gcPercent)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	// With SIGPIPE ignored, a closed pipe is an error that Run can forgive.
	signal.Ignore(syscall.SIGPIPE)
	return Run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)
}

// app is what the commands share.
type app struct {
	message.Printer
	stopping    context.Context // ends at Ctrl-C
	stdin       io.Reader
	out         *bufio.Writer
	stderr      io.Writer
	interactive bool // standard input and output are a terminal
	bar         *bar

	options     tui.Options
	projectFlag string
	started     bool // the command line was understood
}

// Run runs one command line and returns its exit code.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{
		stopping: ctx, stdin: stdin, out: bufio.NewWriterSize(guard(stdout), 64<<10), stderr: &safeWriter{to: stderr},
		interactive: isTerminal(stdin) && isTerminal(stdout),
	}
	a.speak(args)
	a.bar = newBar(stderr, a.Printer, &a.options)
	root := a.root()
	root.SetArgs(append([]string{}, args...))
	command, err := root.ExecuteContextC(ctx)
	a.bar.clear()
	if flushed := a.out.Flush(); err == nil {
		err = flushed
	}
	switch {
	case err == nil || closedPipe(err):
		return exitOK
	case errors.Is(err, context.Canceled) || ctx.Err() != nil:
		a.notef("iikae: stopped; the project is as it was before the unfinished work")
		return exitInterrupted
	case !a.started || errors.As(err, &usageError{}) || errors.As(err, &settings.Error{}):
		a.notef("iikae: %s\nSee: %s --help", a.explain(err), command.CommandPath())
		return exitUsage
	}
	fmt.Fprintln(a.stderr, "iikae:", a.explain(err))
	return exitFailure
}

// notef writes a line for the user to standard error.
func (a *app) notef(format message.Format, args ...any) {
	a.bar.clear()
	fmt.Fprintln(a.stderr, a.F(format, args...))
}

// runs marks the point past which an error is no longer one of usage.
func (a *app) runs(run func(ctx context.Context, args []string) error) func(*cobra.Command, []string) error {
	return func(c *cobra.Command, args []string) error {
		a.started = true
		return run(c.Context(), args)
	}
}

// onProject is runs for a command that works on an existing project.
func (a *app) onProject(run func(ctx context.Context, p *project.Project, args []string) error) func(*cobra.Command, []string) error {
	return a.runs(func(ctx context.Context, args []string) error {
		p, err := a.open()
		if err != nil {
			return err
		}
		return errors.Join(run(ctx, p, args), p.Close())
	})
}

// onBuilt is onProject for a command that needs the candidates up to date.
func (a *app) onBuilt(run func(ctx context.Context, p *project.Project, args []string) error) func(*cobra.Command, []string) error {
	return a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		if err := p.Builder.Refresh(ctx, a.bar.report); err != nil {
			return err
		}
		a.bar.clear()
		return run(ctx, p, args)
	})
}
