package cli

import "github.com/spf13/cobra"

func (a *app) glossaryCommand() *cobra.Command { return &cobra.Command{Use: "glossary"} }
