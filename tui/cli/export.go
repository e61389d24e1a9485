package cli

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/exchange"
	"iikae/core/project/sources"
	"iikae/data/message"
)

func (a *app) exportCommand() *cobra.Command {
	var o exchange.ExportOptions
	c := &cobra.Command{
		Use:   "export",
		Short: a.F("Write the corpus and the accepted pairs"),
		Long: a.F(`Write the corpus in its order, then the accepted pairs. The default is TSV:
source, tab, target, with no header or quoting.

With -o, the extension picks the format: .tsv, .csv, .xlsx, .tmx or .jsonl, and
a further .gz compresses. A language, as in corpus.ja, gives two parallel files.

The corpus is written as corrected; --only changed lists each edited or dropped
pair beside its text before. An accepted paraphrase whose original has changed
under it is held out until "iikae qa outdated" has settled it.

TMX gives every unit of an added memory back with its tags, ids and notes.
--copy-of writes the corrections into a copy of one added TMX, XLIFF or PO file,
or of a folder of them, and leaves every other byte as it came.`),
		Example: `  iikae export > curated.tsv
  iikae export -o new.tsv --only accepted --details
  iikae export -o memory.tmx
  iikae export --format parallel -o train
  iikae export --copy-of ja.po -o corrected.po`,
		Args: noArgs,
	}
	path := c.Flags().StringP("output", "o", "", a.F("write to `FILE`, whole or not at all"))
	var formats []string
	for _, f := range exchange.ExportFormats() {
		formats = append(formats, f.Name)
	}
	enumFlag(c, &o.Format, "format", a.F("write this format, whatever the extension"), formats)
	enumFlag(c, &o.Only, "only", a.F("write only these pairs"), exchange.Onlys())
	c.Flags().BoolVar(&o.Details, "details", false, a.F("add a header, and columns that say where each pair came from"))
	c.Flags().BoolVarP(&o.Overwrite, "force", "f", false, a.F("overwrite FILE if it exists"))
	copyOf := c.Flags().String("copy-of", "", a.F("write a corrected copy of the added file or folder `NAME`"))
	_ = c.RegisterFlagCompletionFunc("copy-of", a.completeSource) // the flag exists
	c.RunE = a.onProject(func(ctx context.Context, p *project.Project, _ []string) error {
		if c.Flags().Changed("copy-of") {
			return a.exportCopy(ctx, p.Exchange, *copyOf, *path, o)
		}
		if *path == "" || *path == "-" {
			return a.exportToStdout(ctx, p.Exchange, o)
		}
		return a.exportToFile(p.Exchange, *path, o)
	})
	return c
}

func (a *app) exportToStdout(ctx context.Context, exporter *exchange.Service, o exchange.ExportOptions) error {
	if o.Format == "parallel" || o.Format == "xlsx" && a.interactive {
		return usagef("--format %s needs a file; name it with -o", o.Format)
	}
	done, err := exporter.Export(cancelableWriter{ctx, a.out}, o)
	a.warn(done.Warnings)
	a.warnOutdated(done.Outdated)
	return err
}

func (a *app) exportToFile(exporter *exchange.Service, path string, o exchange.ExportOptions) error {
	done, err := exporter.ExportFile(path, o)
	a.warn(done.Warnings)
	if err != nil {
		return suggestForce(err)
	}
	a.warnOutdated(done.Outdated)
	a.printf("wrote %s to %s\n", a.countOf(sources.Corpus, done.Rows), strings.Join(done.Files, ", "))
	return nil
}

func (a *app) exportCopy(ctx context.Context, exporter *exchange.Service, name, path string,
	o exchange.ExportOptions,
) error {
	if o.Format != "" || o.Only != "" || o.Details {
		return usagef("--copy-of keeps the file's own format, so it takes no --format, --only or --details")
	}
	if path == "" || path == "-" {
		done, err := exporter.Copy(cancelableWriter{ctx, a.out}, name)
		a.warn(done.Warnings)
		return err
	}
	done, err := exporter.CopyTo(path, name, o.Overwrite)
	if err != nil {
		return suggestForce(err)
	}
	a.warn(done.Warnings)
	files := message.Plural("%d files", "%d file", message.Count(done.Files))
	a.printf("copied %s to %s; entries corrected: %d, dropped: %d\n",
		files, path, message.Count(done.Corrected), message.Count(done.Dropped))
	return nil
}

func (a *app) warnOutdated(n int) {
	if n == 0 {
		return
	}
	held := message.Plural("%d accepted paraphrases were held out, as their originals have changed",
		"%d accepted paraphrase was held out, as its original has changed", message.Count(n))
	a.notef("warning: %s; see `iikae qa outdated`, and settle with `iikae qa outdated update`, `keep` or `reject`",
		held)
}

func (a *app) warn(warnings []message.Message) {
	for _, warning := range warnings {
		a.notef("warning: %s", warning)
	}
}
