package format

func (c *Copier) editXLIFF(d *document) (edits []edit, err error) {
	err = d.scanXLIFF(func(tool dialect, s xliffSegment) {
		d.tape.release(s.unit.start)
		r := c.revise(tool.xliffUnit(s))
		if r.dropped {
			edits = append(edits, s.unconfirm(d.tape)...)
		} else if r.translation != "" {
			c.Corrected++
			t := trace{tape: d.tape, escape: s.escape}
			edits = append(edits, tool.rewordSegment(t, s.target, s.source, r.marks, r.translation))
		}
	})
	return edits, err
}

func (s xliffSegment) isVersion2() bool { return s.unit.name == "unit" }

// escape writes a control character as the tools that allow one in XLIFF 1 do.
func (s xliffSegment) escape(text string) string {
	if s.isVersion2() {
		return escapeXML(text, `<cp hex="%04X"/>`)
	}
	return escapeXML(text, "&#x%X;")
}

// unconfirm asks for a segment to be reviewed. Outside Trados, XLIFF 1 has a state only for a whole unit.
func (s xliffSegment) unconfirm(t *tape) (edits []edit) {
	set := func(n *node, name, value string) {
		edits = append(edits, edit{n.start, n.inner, withAttribute(t.startTag(n), name, value)})
	}
	switch {
	case s.isVersion2():
		set(s.at, "state", "initial")
		edits[0].text = withAttribute(edits[0].text, "subState", "")
	case s.definition != nil:
		set(s.definition, "conf", "Draft")
	default:
		set(s.unit.child("target"), "state", "needs-review-translation")
		if s.unit.attr("approved") == "yes" {
			set(s.unit, "approved", "no")
		}
	}
	return edits
}
