package format

import (
	"bufio"
	"cmp"
	"encoding/xml"
	"fmt"
	"io"

	"iikae/data/message"
)

// characterType starts the type of an empty placeholder that stands for a
// character that XML forbids: x-char-001B.
const characterType = "x-char-"

// writeTMX writes TMX 1.4b, with the details as properties.
func writeTMX(w io.Writer, t Table) ([]message.Message, error) {
	out := bufio.NewWriter(w)
	plain := func(s string) string { return escapeXML(s, "U+%04X") }
	source := plain(string(cmp.Or(t.Source, Undetermined)))
	target := plain(string(cmp.Or(t.Target, Undetermined)))
	fmt.Fprintf(out, xml.Header+"<tmx version=\"1.4\">\n"+
		`<header creationtool="iikae" creationtoolversion="1" segtype="sentence" o-tmf="iikae" adminlang="en" `+
		`srclang="%s" datatype="plaintext"/>`+"\n<body>\n", source)
	for _, r := range t.Rows {
		fmt.Fprintln(out, "<tu>")
		for i, detail := range t.cells(r)[2:] {
			if detail != "" {
				fmt.Fprintf(out, "  <prop type=\"x-%s\">%s</prop>\n", plain(t.Extra[i]), plain(detail))
			}
		}
		for _, side := range [][2]string{{source, r.Source}, {target, r.Target}} {
			text := escapeXML(side[1], `<ph type="`+characterType+`%04X"/>`)
			fmt.Fprintf(out, "  <tuv xml:lang=\"%s\"><seg>%s</seg></tuv>\n", side[0], text)
		}
		fmt.Fprintln(out, "</tu>")
	}
	fmt.Fprintln(out, "</body>\n</tmx>")
	return nil, out.Flush()
}
