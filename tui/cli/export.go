package cli

import (
	"iikae/core/project/exchange"
	"iikae/core/project/sources"
	"iikae/data/message"

	"context"
	"errors"
	"io/fs"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project"
)

func (a *app) exportCommand() *cobra.Command {
	var o exchange.ExportOptions
	c := &cobra.Command{
		Use:   "export",
		Short: "Write the corpus and the accepted pairs",
		Long: `Write the corpus in its order, then the accepted pairs. The default is TSV:
source, tab, target, with no header or quoting.

With -o, the extension picks the format: .tsv, .csv, .xlsx, .tmx or .jsonl, and
a further .gz compresses. A language, as in corpus.ja, gives two parallel files.`,
		Example: "  iikae export > curated.tsv\n  iikae export -o new.tsv --only accepted --details\n  iikae export -o memory.tmx\n  iikae export --format parallel -o train",
		Args:    cobra.NoArgs,
	}
	path := c.Flags().StringP("output", "o", "", "write to `FILE`, whole or not at all")
	var formats []string
	for _, f := range exchange.ExportFormats() {
		formats = append(formats, f.Name)
	}
	enumFlag(c, &o.Format, "format", "write this format, whatever the extension", formats)
	enumFlag(c, &o.Only, "only", "write only these pairs", exchange.Onlys())
	c.Flags().BoolVar(&o.Details, "details", false, "add a header, and columns that say where each pair came from")
	c.Flags().BoolVarP(&o.Overwrite, "force", "f", false, "overwrite FILE if it exists")
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) (err error) {
		var done exchange.Exported
		if *path == "" || *path == "-" {
			if o.Format == "parallel" || o.Format == "xlsx" && a.interactive {
				return usagef("--format %s needs a file; name it with -o", o.Format)
			}
			done, err = p.Exchange.Export(stoppableWriter{ctx, a.out}, o)
		} else if done, err = p.Exchange.ExportFile(*path, o); err == nil {
			a.printf("wrote %s to %s\n", a.entries(sources.Corpus, done.Rows), strings.Join(done.Files, ", "))
		}
		for _, warning := range done.Warnings {
			a.notef("warning: %s", a.Say(warning))
		}
		if errors.Is(err, fs.ErrExist) {
			return message.Errorf("%v; add --force to overwrite it", err)
		}
		return err
	})
	return c
}
