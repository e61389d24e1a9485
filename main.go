// Iikae grows a translator's bilingual corpus with reviewed paraphrases.
package main

import (
	"os"

	"iikae/tui/cli"
)

func main() { os.Exit(cli.Main()) }
