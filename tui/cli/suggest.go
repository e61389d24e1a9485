package cli

import (
	"bufio"
	"cmp"
	"context"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/suggest"
	"iikae/core/text"
	"iikae/data/message"
)

// keyVariable is iikae's own, so that a key meant for one service never goes to another unasked.
const keyVariable = "IIKAE_API_KEY"

// suggestFlags is the command line of `iikae suggest`.
type suggestFlags struct {
	client            suggest.Client
	options           suggest.Options
	address, keyEnv   string
	timeout           uint16 // seconds
	yes, dryRun, json bool
}

func (a *app) suggestCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "suggest --url ADDRESS --model NAME",
		Short: a.F("Ask a language model for free rewordings"),
		Long: a.F(`Ask a language model for free rewordings of chosen pairs. They are judged like
any candidate, and join the queue with the origin "suggested".

The server speaks OpenAI's chat completions protocol, as Ollama and llama.cpp
do. There is no default address. The command says what it will send where, and
asks first. A key is read from IIKAE_API_KEY, and is never stored or shown.

Each answer is stored as it comes. Run the command again to go on: no model is
asked twice about a pair.`),
		Example: `  iikae suggest --url http://localhost:11434/v1 --model NAME --dry-run
  iikae suggest --url http://localhost:8080/v1 --model NAME --lacking --limit 500
  iikae list --origin suggested`,
		Args: noArgs,
	}
	s := &suggestFlags{}
	f := c.Flags()
	f.StringVar(&s.address, "url", "", a.F("the server's base `ADDRESS`"))
	f.StringVar(&s.client.Model, "model", "", a.F("the model's `NAME` on that server"))
	f.StringVar(&s.keyEnv, "key-env", "", a.F("read the key from this environment `VARIABLE` instead"))
	f.StringVar(&s.options.Text, "text", "", a.F("only pairs that contain `TEXT`"))
	f.StringVar(&s.options.File, "file", "", a.F("only pairs of the added corpus with this `NAME`"))
	f.BoolVar(&s.options.Lacking, "lacking", false, a.F("only pairs with no accepted or confident candidate"))
	f.BoolVar(&s.options.RetrySkipped, "retry-skipped", false, a.F("ask again where a reply was of no use"))
	f.IntVar(&s.options.Limit, "limit", 100, a.F("send at most `N` pairs; 0 sends all"))
	f.IntVar(&s.options.Rewordings, "rewordings", 3, a.F("ask for `N` rewordings of each pair"))
	f.IntVar(&s.client.MaxTokens, "max-tokens", 0, a.F("limit each reply to `N` tokens (default: the server's limit)"))
	f.Uint16Var(&s.timeout, "timeout", 180, a.F("wait this many `SECONDS` for each reply"))
	f.BoolVar(&s.yes, "yes", false, a.F("send without asking"))
	f.BoolVar(&s.dryRun, "dry-run", false, a.F("print the first request, and send nothing"))
	f.BoolVar(&s.json, "json", false, a.F("print one JSON object a line"))
	c.PreRunE = func(*cobra.Command, []string) error { return s.check() }
	c.RunE = a.onBuilt(func(ctx context.Context, p *project.Project, _ []string) error { return a.suggest(ctx, p, s) })
	return c
}

// check also gives the client its address, key and time limit.
func (s *suggestFlags) check() (err error) {
	s.client.Key = strings.TrimSpace(os.Getenv(cmp.Or(s.keyEnv, keyVariable)))
	s.client.Timeout = time.Duration(s.timeout) * time.Second
	switch {
	case s.address == "" || s.client.Model == "":
		return usagef("name the server with --url and the model with --model; there is no default")
	case s.keyEnv != "" && s.client.Key == "":
		// The flag's value is not repeated, in case it is the key itself.
		return usagef("--key-env takes the name of an environment variable that is set")
	case s.options.Rewordings < 1 || s.options.Rewordings > suggest.MaxRewordings:
		return usagef("--rewordings is a number from 1 to %d", suggest.MaxRewordings)
	case s.options.Limit < 0 || s.client.MaxTokens < 0:
		return usagef("--limit and --max-tokens cannot be negative")
	case s.timeout == 0:
		return usagef("--timeout is at least 1 second")
	}
	if s.client.Address, err = suggest.ParseAddress(s.address); err != nil {
		return usagef("%s: %v", "--url", err)
	}
	return nil
}

func (a *app) suggest(ctx context.Context, p *project.Project, s *suggestFlags) error {
	s.client.Waiting = func(cause error, wait time.Duration) {
		a.notef("%s; trying again in %.0f s", a.explain(cause), wait.Seconds())
	}
	plan, err := p.Suggest.Plan(ctx, &s.client, s.options)
	if err != nil {
		return err
	}
	a.announce(plan, s)
	switch {
	case plan.Pairs() == 0 && s.dryRun:
		return nil
	case plan.Pairs() == 0:
		return a.printSuggested(suggest.Result{}, s.json)
	case s.dryRun:
		a.notef("This is a dry run, so nothing is sent. The first request would be:")
		_, err := a.out.Write(plan.FirstRequest())
		return err
	}
	if err := p.Writable(); err != nil {
		return err
	}
	if !s.yes {
		if err := a.confirmSending(); err != nil {
			return err
		}
	}
	result, runErr := plan.Run(ctx, a.progress.report)
	a.progress.clear()
	if err := cmp.Or(a.printSuggested(result, s.json), a.out.Flush()); err != nil {
		return cmp.Or(runErr, err)
	}
	if runErr != nil {
		if result.Answered > 0 {
			a.notef("The answers so far are kept. Run the command again to go on.")
		}
		return runErr
	}
	return a.refresh(ctx, p.Builder)
}

// confirmSending fails unless someone at a terminal agrees.
func (a *app) confirmSending() error {
	if !isTerminal(a.stdin) || !a.progress.terminal {
		return usagef("nothing was sent, as there is no terminal to ask at; add --yes to send it")
	}
	a.notef("Send it? [y/N]")
	answer, _ := bufio.NewReader(cancelable(a.ctx, a.stdin)).ReadString('\n') // no answer is no
	if !isYes(answer) {
		return message.Errorf("nothing was sent")
	}
	return nil
}

func isYes(answer string) bool {
	return slices.Contains([]string{"y", "yes", "はい"}, text.Fold(strings.TrimSpace(answer)))
}
