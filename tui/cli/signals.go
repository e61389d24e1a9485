package cli

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// terminationGrace is how long the program may take to wind up once it has been
// told to end. Windows allows five seconds after its console has closed.
const terminationGrace = 4 * time.Second

// untilSignalled gives a context that ends at Ctrl-C, at SIGTERM, or when the
// terminal closes. The program then closes the project and exits.
//
// It exits where it stands at a second Ctrl-C, or when terminationGrace has
// passed after one of the others. That is as safe as a kill. A second SIGHUP does
// not hurry it, because a closing terminal and its shell each send one.
func untilSignalled() context.Context {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	ctx, cancel := context.WithCancel(context.Background())
	exit := func() { os.Exit(exitInterrupted) }
	go func() {
		for received := range signals {
			if received != os.Interrupt {
				time.AfterFunc(terminationGrace, exit)
			} else if ctx.Err() != nil {
				exit()
			}
			cancel()
		}
	}()
	return ctx
}
