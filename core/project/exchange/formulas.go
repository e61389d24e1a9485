package exchange

import (
	"io"

	"iikae/core/align"
	"iikae/data/format"
	"iikae/data/message"
)

// TermWarnings gives the warnings that an export would, for terms printed as TSV.
func TermWarnings(terms []align.Term) ([]message.Message, error) {
	table := format.Table{Rows: make([]format.Row, len(terms))}
	for i, term := range terms {
		table.Rows[i].Source = term.Source
		table.Rows[i].Target = term.Target
	}
	return format.Write(io.Discard, format.TSV, table)
}
