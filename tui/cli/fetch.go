package cli

import (
	"context"
	"strings"

	"github.com/spf13/cobra"

	"iikae/core/project"
	"iikae/core/project/fetch"
	"iikae/core/project/sources"
)

// publicResources is a variable so that tests can point it at a server of their own.
var publicResources = fetch.Resources

type resourceJSON struct {
	Name      string       `json:"name"`
	Title     string       `json:"title"`
	Kind      sources.Kind `json:"kind"`
	Bytes     int64        `json:"bytes"`
	Licence   string       `json:"licence"`
	Owner     string       `json:"owner"`
	Page      string       `json:"page"`
	Addresses []string     `json:"addresses"`
	Cached    bool         `json:"cached"`
}

func (a *app) fetchCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "fetch [NAME...]",
		Short: a.F("List the public resources, or download and add some"),
		Long: a.F(`Without a NAME, list the public resources for Japanese. With names, download
those from their owners and add them, creating the project if need be. No other
command uses the network.

Downloads are kept in your cache folder and serve every project. HTTPS_PROXY names
a proxy. If you downloaded the files yourself, give them with --from.`),
		Example: `  iikae fetch
  iikae fetch sudachi edict
  iikae fetch jglue --from JGLUE-1.1.0.zip`,
		ValidArgsFunction: cobra.FixedCompletions(resourceNames(), cobra.ShellCompDirectiveNoFileComp),
	}
	asJSON := a.jsonFlag(c)
	from := c.Flags().StringArray("from", nil, a.F("read the published `FILE`, or a folder, and download nothing"))
	_ = c.MarkFlagFilename("from") // the flag exists
	again := c.Flags().Bool("refresh", false, a.F("download again, even if it is in the cache"))
	c.RunE = a.runE(func(ctx context.Context, names []string) error {
		switch {
		case len(*from) > 0 && (len(names) != 1 || *again):
			return usagef("--from takes one NAME, and no --refresh")
		case *asJSON && len(names) > 0:
			return usagef("--json is for the list; give it without a NAME")
		case *asJSON:
			return a.printResourcesAsJSON()
		case len(names) == 0:
			a.printResources()
			return nil
		}
		chosen, err := findResources(names)
		if err != nil {
			return err
		}
		for _, r := range chosen {
			if err := a.fetch(ctx, r, *from, *again); err != nil {
				return err
			}
		}
		return nil
	})
	return c
}

func resourceNames() (names []string) {
	for _, r := range publicResources() {
		names = append(names, r.Name)
	}
	return names
}

func findResources(names []string) (found []fetch.Resource, err error) {
	for _, name := range names {
		r, ok := fetch.Find(publicResources(), name)
		if !ok {
			return nil, usagef("%q is no public resource; use one of %s", name, strings.Join(resourceNames(), ", "))
		}
		found = append(found, r)
	}
	return found, nil
}

func (a *app) printResources() {
	for _, r := range publicResources() {
		a.printf("%-16s %-11s %3d MB  %-13s %s", r.Name, string(r.Kind), r.Megabytes(), r.Licence, r.Title)
		if fetch.IsCached(r) {
			a.printf("  (downloaded)")
		}
		_ = a.printRow()
	}
	a.printf("\nSizes are rough. To download and add some: iikae fetch NAME...\n")
}

func (a *app) printResourcesAsJSON() error {
	for _, r := range publicResources() {
		row := resourceJSON{r.Name, r.Title, r.Kind, r.Size, r.Licence, r.Owner, r.Page, r.Addresses, fetch.IsCached(r)}
		if err := printJSON(a, row); err != nil {
			return err
		}
	}
	return nil
}

func (a *app) fetch(ctx context.Context, r fetch.Resource, from []string, again bool) (err error) {
	var added sources.Added
	if len(from) > 0 {
		added, err = fetch.FromFiles(ctx, r, from, a.addOne)
	} else {
		added, err = a.download(ctx, r, again)
	}
	if err != nil {
		return err
	}
	a.printAdded(added, r.Kind, a.projectPath())
	a.printf("  credit: %s\n", r.Credit())
	return a.out.Flush()
}

func (a *app) download(ctx context.Context, r fetch.Resource, again bool) (sources.Added, error) {
	defer a.progress.clear()
	report := func(_, _ int64) {}
	if again || !fetch.IsCached(r) {
		a.notef("%s: about %d MB from %s", r.Name, r.Megabytes(), r.Host())
		report = func(done, total int64) { a.progress.report("Downloading", int(done), int(total)) }
	}
	return fetch.Download(ctx, r, again, report, a.addOne)
}

// addOne is a fetch.Adder that creates the project if need be.
func (a *app) addOne(
	ctx context.Context, kind sources.Kind, inputs []sources.Input, o sources.AddOptions,
) (sources.Added, error) {
	added, err := project.AddTo(ctx, a.projectPath(), kind, inputs, o)
	if err != nil {
		return sources.Added{}, err
	}
	return added[0], nil
}
