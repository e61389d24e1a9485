// Package hush stops Bubble Tea from querying the terminal as the program loads.
//
// Bubble Tea v1 asks for the background colour in an init function. That eats
// typed-ahead input and, where the terminal never answers, stalls every command
// for five seconds. It does not ask a dumb terminal, so TERM is "dumb" until
// Restore is called.
//
// Go initialises, of the packages whose imports are ready, the first by import
// path. This one needs only os and sorts before os/signal, which Bubble Tea
// needs, so it runs first. It must import nothing else.
package hush

import "os"

var term, hadTerm = os.LookupEnv("TERM")

func init() { _ = os.Setenv("TERM", "dumb") }

// Restore puts TERM back. Call it from the init function of a package that imports Bubble Tea.
func Restore() {
	if hadTerm {
		_ = os.Setenv("TERM", term)
	} else {
		_ = os.Unsetenv("TERM")
	}
}
