// Package cli is iikae's command line: one file for each command or pair of
// commands, with progress bars and JSON output.
//
// The language is chosen before the commands are made, so help and flag usages
// are said through the printer like any other message. Text for people goes out
// through printf, notef and usagef. Rows and JSON are for scripts, and are the
// same in every language.
package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/build"
	"iikae/core/project/settings"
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

const outputBuffer = 64 << 10

// Main runs the program and returns its exit code.
func Main() int {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		paceCollector()
	}
	// With SIGPIPE ignored, a closed pipe is an error that Run can forgive.
	signal.Ignore(syscall.SIGPIPE)
	return Run(untilSignalled(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr)
}

// app is what the commands share.
type app struct {
	message.Printer
	ctx         context.Context // ends at Ctrl-C
	stdin       io.Reader
	out         *bufio.Writer
	stderr      io.Writer
	interactive bool // standard input and output are a terminal
	progress    *progressBar

	options     tui.Options
	projectFlag string
	started     bool // the command line was understood
}

// Run runs one command line and returns its exit code.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{
		ctx:         ctx,
		stdin:       stdin,
		out:         bufio.NewWriterSize(safeIfTerminal(stdout), outputBuffer),
		stderr:      &safeWriter{to: stderr},
		interactive: isTerminal(stdin) && isTerminal(stdout),
	}
	a.chooseLanguage(args)
	a.progress = newProgressBar(stderr, a.Printer, &a.options)
	root := a.root()
	root.SetArgs(append([]string{}, args...)) // Cobra would take nil to mean os.Args
	command, err := root.ExecuteContextC(ctx)
	a.progress.clear()
	err = cmp.Or(err, a.out.Flush())
	switch {
	case err == nil || isClosedPipe(err):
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
	a.progress.clear()
	fmt.Fprintln(a.stderr, a.F(format, args...)) // Cobra would take nil to mean os.Args
}

type (
	// cobraFunc is the type of a cobra.Command's RunE.
	cobraFunc = func(c *cobra.Command, args []string) error
	// projectFunc is a command's work on an open project. It hands on only the services that are needed.
	projectFunc func(ctx context.Context, p *project.Project, args []string) error
)

// runE marks the point past which an error is no longer one of usage.
func (a *app) runE(run func(ctx context.Context, args []string) error) cobraFunc {
	return func(c *cobra.Command, args []string) error {
		a.started = true
		return run(c.Context(), args)
	}
}

// onProject is runE for a command that works on an existing project.
func (a *app) onProject(run projectFunc) cobraFunc {
	return a.runE(func(ctx context.Context, args []string) error {
		p, err := a.open()
		if err != nil {
			return err
		}
		err = run(ctx, p, args)
		return errors.Join(err, p.Close())
	})
}

// onBuilt is onProject for a command that needs the candidates up to date.
func (a *app) onBuilt(run projectFunc) cobraFunc {
	return a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		if err := a.refresh(ctx, p.Builder); err != nil {
			return err
		}
		return run(ctx, p, args)
	})
}

func (a *app) refresh(ctx context.Context, builder *build.Builder) error {
	defer a.progress.clear()
	return builder.Refresh(ctx, a.progress.report)
}
