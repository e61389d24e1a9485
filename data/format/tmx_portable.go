package format

import "strings"

// portable makes a part of a document fit to stand in another. It spells out entities,
// and mends what tools write although XML forbids it. Anything else stays as it is.
func (d *document) portable(part string, entities map[string]string) string {
	part = d.report.Encoding.withOwnSigns(part)
	if !strings.Contains(part, "&") && !strings.ContainsFunc(part, forbiddenInXML) {
		return part
	}
	var b strings.Builder
	var open []string
	for part != "" {
		token := firstToken(part)
		part = part[len(token):]
		escape := plainXML
		if last := len(open) - 1; last >= 0 && !isTag(token) && (open[last] == "seg" || open[last] == "hi") {
			escape = escapeTMX
		}
		switch {
		case strings.HasPrefix(token, "</"):
			open = open[:max(len(open)-1, 0)]
		case isTag(token) && !strings.HasSuffix(token, "/>"):
			open = append(open, token[1:max(strings.IndexAny(token, xmlSpace+">"), 1)])
		}
		switch {
		case token[0] != '<' || isTag(token):
			b.WriteString(withoutForbidden(spelledOut(token, entities), escape))
		case strings.HasPrefix(token, cdataStart):
			b.WriteString(withoutForbidden(token, func(s string) string { return cdataEnd + escape(s) + cdataStart }))
		default:
			b.WriteString(withoutForbidden(token, plainXML))
		}
	}
	return b.String()
}

func spelledOut(text string, entities map[string]string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	if mended, bad := mendReferences(text); bad < 0 {
		text = mended
	}
	return entityReference.ReplaceAllStringFunc(text, func(reference string) string {
		name := reference[1 : len(reference)-1]
		value, known := entities[name]
		if !known || strings.Contains(" amp lt gt quot apos ", " "+name+" ") {
			return reference
		}
		return strings.ReplaceAll(xmlEscapes.Replace(value), "'", "&apos;")
	})
}

func withoutForbidden(text string, escape func(string) string) string {
	if !strings.ContainsFunc(text, forbiddenInXML) {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		if forbiddenInXML(r) {
			b.WriteString(escape(string(r)))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
