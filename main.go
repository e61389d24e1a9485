// Iikae cleans a translator's bilingual corpus, and grows it with reviewed paraphrases.
package main

import (
	"os"

	"iikae/tui/cli"
)

func main() { os.Exit(cli.Main()) }
