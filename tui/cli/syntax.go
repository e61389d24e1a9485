package cli

import (
	"iikae/core/project/translation"

	"context"
	"strconv"

	"github.com/spf13/cobra"

	"iikae/core/project"
)

func (a *app) syntaxCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "syntax [FILE]",
		Short: "Print or replace the project's syntactic rules for translation",
		Long: `Print the project's syntactic rules, or replace them by those in FILE. Each line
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
X and Y are a rule's gaps, and # starts a comment.`,
		Example: "  iikae syntax > fixes.txt\n  iikae syntax fixes.txt\n  iikae syntax --count",
		Args:    cobra.MaximumNArgs(1),
	}
	direction := directionFlag(c)
	count := c.Flags().Bool("count", false, "print how many rules each line touches, a tab, and the line")
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, args []string) error {
		file, err := p.Translation.Syntax(direction())
		if err == nil && len(args) > 0 {
			if file, _, err = a.readSyntax(args[0]); err == nil {
				err = p.Translation.SetSyntax(direction(), file)
			}
		}
		switch {
		case err != nil || file == "":
			return err
		case len(args) == 0 && !*count:
			return a.row(file)
		}
		touched, err := p.Translation.Touched(ctx, translation.Options{Direction: direction()}, a.bar.report)
		a.bar.clear()
		for i := 0; i < len(touched) && err == nil; i++ {
			err = a.row(strconv.Itoa(touched[i].Rules), touched[i].Text)
		}
		return err
	})
	return c
}
