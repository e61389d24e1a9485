package format

import (
	"slices"
	"strconv"
	"strings"
)

// A jsonTable is the records at one place in a document, with a column for each key.
type jsonTable struct {
	columns map[string]int // by path within the record
	header  row
	rows    []row
	size    int // bytes of text
}

// jsonTables finds the records of a document, however deep they lie.
type jsonTables struct {
	*document
	byPath   map[string]*jsonTable
	tables   []*jsonTable
	labels   map[string]label // what keys say, remembered
	cells    int
	overflow int // the line on which a limit was passed
}

const (
	maxJSONCells  = 10_000_000
	longestKey    = 100
	maxJSONTables = 1000
)

// findRecords gives the tables of a document in the order in which they start.
func findRecords(d *document) ([]*jsonTable, error) {
	t := jsonTables{document: d, byPath: map[string]*jsonTable{}, labels: map[string]label{}}
	err := scanJSON(d, func(v *jsonValue, alone bool) error {
		t.collect(v, "", alone)
		if t.overflow > 0 {
			return d.fail(t.overflow, "it holds more than the limit of 1,024 keys or 10 million values",
				"keep only the sentences, or split it and add the parts")
		}
		return nil
	})
	return t.tables, err
}

func (t *jsonTables) label(key string) label {
	l, known := t.labels[key]
	if !known {
		l = parseLabel(key)
		if len(t.labels) < maxColumns {
			t.labels[key] = l
		}
	}
	return l
}

// collect takes the records out of v. Only a value that is alone, not one of many, can be a whole table by its keys.
func (t *jsonTables) collect(v *jsonValue, path string, alone bool) {
	switch {
	case t.overflow > 0 || t.exhausted() || len(v.children) == 0:
	case v.kind == jsonArray && !v.holdsOnly(jsonString), t.isKeyedRecords(v):
		for _, c := range v.children {
			t.collect(c, path+"/*", false)
		}
	case alone && t.isByLanguage(v):
		t.transpose(v, path)
	case alone && t.isPhrasebook(v):
		for _, c := range v.children {
			r := t.newRecord(path, c)
			r.put("0", c.key)
			r.put("1", c.text)
		}
	default:
		t.flatten(t.newRecord(path, v), v, "", alone)
	}
}

// isKeyedRecords recognises {"a1": {"ja": …, "en": …}, "a2": {"ja": …, "en": …}}.
func (t *jsonTables) isKeyedRecords(v *jsonValue) bool {
	if v.kind != jsonObject || len(v.children) < 2 || !v.holdsOnly(jsonObject) {
		return false
	}
	first, second := v.children[0], v.children[1]
	if len(first.children) == 0 || t.label(first.key).namesSide() || t.label(second.key).namesSide() {
		return false
	}
	return slices.ContainsFunc(second.children, func(c *jsonValue) bool { return c.key == first.children[0].key })
}

// isByLanguage recognises {"ja": […], "en": […]}, and the same with the sentences under keys.
func (t *jsonTables) isByLanguage(v *jsonValue) bool {
	sides := 0
	for _, c := range v.children {
		isField := func(f *jsonValue) bool { return t.label(f.key).role == roleText }
		isList := c.kind == jsonObject && !slices.ContainsFunc(c.children, isField) || c.holdsOnly(jsonString) &&
			c.kind == jsonArray
		if isList && t.label(c.key).namesSide() {
			sides++
		}
	}
	return sides >= 2
}

// isPhrasebook recognises {"sentence": "translation", …}.
func (t *jsonTables) isPhrasebook(v *jsonValue) bool {
	if v.kind != jsonObject || !v.holdsOnly(jsonString) {
		return false
	}
	labelled, translated := 0, 0
	for _, c := range v.children[:min(len(v.children), sampleSize)] {
		if t.label(c.key) != (label{}) {
			labelled++
		} else if hasJapanese(c.key) != hasJapanese(c.text) && !token.MatchString(c.key) {
			translated++
		}
	}
	return translated > labelled && translated*3 > 2*min(len(v.children), sampleSize)
}

// transpose makes a record of the strings that stand at the same place under each language.
func (t *jsonTables) transpose(v *jsonValue, path string) {
	records := map[string]jsonRecord{}
	var walk func(language, place string, v *jsonValue)
	walk = func(language, place string, v *jsonValue) {
		if v.kind == jsonString {
			if _, ok := records[place]; !ok {
				records[place] = t.newRecord(path, v)
			}
			records[place].put(language, v.text)
		}
		for i, c := range v.children {
			// Lists of unequal length do not line up, so none of their strings meet.
			walk(language, place+"/"+v.keyOf(i)+v.listLength(), c)
		}
	}
	for _, c := range v.children {
		if t.label(c.key).namesSide() {
			walk(c.key, "", c)
		}
	}
}

func (v *jsonValue) listLength() string {
	if v.kind != jsonArray {
		return ""
	}
	return "/" + strconv.Itoa(len(v.children))
}

func (v *jsonValue) keyOf(child int) string {
	if v.kind == jsonArray {
		return strconv.Itoa(child)
	}
	key := v.children[child].key
	return key[:min(len(key), longestKey)]
}

// flatten puts the strings of v into a record, and looks for other records in the rest.
func (t *jsonTables) flatten(r jsonRecord, v *jsonValue, prefix string, alone bool) {
	for i, c := range v.children {
		name := prefix + v.keyOf(i)
		switch {
		case c.kind == jsonString:
			r.put(name, c.text)
		case c.kind == jsonArray && c.holdsOnly(jsonString):
			if candidateRoleOf(c.key) == paraphraseColumn { // any other list of strings is tokens or tags
				t.flatten(r, c, name+" ", false)
			}
		case c.kind == jsonArray && t.putVariants(r, c):
		case c.kind == jsonArray, t.isKeyedRecords(c), alone && (t.isByLanguage(c) || t.isPhrasebook(c)):
			t.collect(c, r.path+"/"+name, alone)
		case c.kind == jsonObject:
			t.flatten(r, c, name+" ", alone)
		}
	}
}

// putVariants reads [{"lang": "ja", "text": …}, {"lang": "en", "text": …}], and reports whether v is such a list.
func (t *jsonTables) putVariants(r jsonRecord, v *jsonValue) bool {
	var languages, texts []string
	for _, variant := range v.children {
		var language, text string
		for _, field := range variant.children {
			switch key := strings.ToLower(field.key); key {
			case "lang", "language", "locale":
				language = field.text
			case "text", "value", "content", "sentence", "seg":
				text = field.text
			}
		}
		if language == "" || text == "" || len(languages) > maxDepth || slices.Contains(languages, language) {
			return false
		}
		languages = append(languages, language)
		texts = append(texts, text)
	}
	for i, language := range languages {
		r.put(language[:min(len(language), longestKey)], texts[i])
	}
	return true
}

// A jsonRecord is a row that is being filled.
type jsonRecord struct {
	all   *jsonTables
	table *jsonTable
	path  string
	index int
}

func (t *jsonTables) newRecord(path string, at *jsonValue) jsonRecord {
	table := t.byPath[path]
	if table == nil {
		table = &jsonTable{columns: map[string]int{}}
		t.byPath[path] = table
		t.tables = append(t.tables, table)
	}
	if len(t.tables) > maxJSONTables {
		t.overflow = int(at.line)
	}
	t.spend(1, 0)
	table.rows = append(table.rows, row{line: int(at.line)})
	return jsonRecord{t, table, path, len(table.rows) - 1}
}

func (r jsonRecord) put(name, text string) {
	t := r.table
	filled := &t.rows[r.index]
	column, known := t.columns[name]
	if !known {
		column = len(t.columns)
	}
	more := max(column+1-len(filled.cells), 0)
	r.all.cells += more
	if column >= maxColumns || r.all.cells > maxJSONCells {
		r.all.overflow = filled.line
		return
	}
	if !known {
		t.columns[name] = column
		if last := name[strings.LastIndexByte(name, ' ')+1:]; parseLabel(last).language != "" {
			name = last // "translation": {"ja": ...}
		}
		t.header.cells = append(t.header.cells, name)
	}
	filled.cells = append(filled.cells, make([]string, more)...)
	filled.cells[column] = text
	t.size += len(text)
}
