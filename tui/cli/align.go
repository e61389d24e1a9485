package cli

import "github.com/spf13/cobra"

func (a *app) alignCommand() *cobra.Command { return &cobra.Command{Use: "align"} }
