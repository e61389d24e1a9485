package cli

import (
	"context"
	"errors"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/sources"
	"iikae/core/project/translation"
	"iikae/core/translate"
	"iikae/data/message"
)

func (a *app) syntaxCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "syntax [FILE]",
		Short: a.F("Print or replace the project's syntactic rules for translation"),
		Long: a.F(`Print the project's syntactic rules, or replace them by those in FILE. Each line
deletes, adds or changes translation rules:

  delete first "の"                      削除 先頭 "の"
  delete source last particle            削除 原言語 末尾 助詞
  delete 2nd function word               削除 2番目 機能語
  delete probability < 0.01              削除 確率 0.01未満
  delete "X 行き" -> "X going"
  add "X 行き" -> "for X" 0.5            追加 "X 行き" -> "for X" 0.5
  change "maybe" 0.01                    確率値の変更 "maybe" 0.01
  change source "銀行" "bank" +0.2

A condition is about the target side unless it says source. Several must all hold.
X and Y are a rule's gaps, and # starts a comment.`),
		Example: "  iikae syntax > fixes.txt\n  iikae syntax fixes.txt\n  iikae syntax --count",
		Args:    maxArgs(1),
	}
	direction := a.directionFlag(c)
	count := c.Flags().Bool("count", false, a.F("print how many rules each line touches, a tab, and the line"))
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		if len(args) > 0 {
			return a.replaceSyntax(ctx, p.Translation, direction(), args[0])
		}
		content, err := p.Translation.Syntax(direction())
		if err != nil || content == "" {
			return err
		}
		if *count {
			return a.printTouched(ctx, p.Translation, direction())
		}
		return a.printRow(content)
	})
	return c
}

func (a *app) replaceSyntax(
	ctx context.Context, translator *translation.Service, d translation.Direction, path string,
) error {
	content, _, err := a.readSyntax(path)
	if err != nil {
		return err
	}
	if err := translator.SetSyntax(d, content); err != nil {
		return err
	}
	if content == "" {
		return nil
	}
	return a.printTouched(ctx, translator, d)
}

// printTouched prints each of the project's syntactic rules, after the number of translation rules that it touches.
func (a *app) printTouched(ctx context.Context, translator *translation.Service, d translation.Direction) error {
	touched, err := translator.Touched(ctx, translation.Options{Direction: d}, a.progress.report)
	a.progress.clear()
	if err != nil {
		return err
	}
	for _, t := range touched {
		if err := a.printRow(strconv.Itoa(t.Rules), t.Text); err != nil {
			return err
		}
	}
	return nil
}

// readSyntax reads a file of syntactic rules, as its text and parsed.
func (a *app) readSyntax(path string) (content string, syntax translate.Syntax, err error) {
	lines, name, err := a.readLines([]string{path}, sources.ReadOptions{})
	if err != nil {
		return "", nil, err
	}
	content = strings.Join(lines, "\n")
	syntax, err = translate.ParseSyntax(content)
	if mistake, ok := errors.AsType[*translate.SyntaxError](err); ok {
		return "", nil, &sources.InputError{
			File:   name,
			Line:   mistake.Line,
			Cause:  mistake.Cause,
			Remedy: message.New("see `iikae syntax --help`"),
		}
	}
	return content, syntax, err
}
