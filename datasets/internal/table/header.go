package table

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
)

// role is what a column holds.
type role uint8

const (
	unknown role = iota
	source
	target
	vertex // either end, or the vertex of an activity
	moment
	amount
	index
)

var roleNames = func() map[string]role {
	m := map[string]role{}
	for r, names := range [...]string{
		source: "u i source src from sender origin tail caller",
		target: "v j target tgt dst dest destination to receiver recipient head callee",
		vertex: "node vertex vertexid user person actor author",
		moment: "t ts time timestamp date datetime unixts unixtime epoch when slot snapshot timestep step day hour week month year created createdat sentat seconds",
		amount: "w weight value val count rating score amount",
		index:  "index idx unnamed0 row rowid",
	} {
		for name := range strings.FieldsSeq(names) {
			m[name] = role(r)
		}
	}
	return m
}()

// fold reduces a column's name to lower-case letters and digits.
func fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// roleOf knows names such as "Source", "FromNodeId", "node_2" and "time (s)".
func roleOf(name string) role {
	name, _, _ = strings.Cut(name, "(")
	if name = fold(name); name == "" {
		return index
	}
	for _, suffix := range []string{"", "id", "node", "nodeid", "vertex", "user", "userid", "name", "utc", "ms"} {
		if stem, ok := strings.CutSuffix(name, suffix); ok && roleNames[stem] != unknown && (suffix == "" || len(stem) > 1) {
			return roleNames[stem]
		}
	}
	stem, end := name[:len(name)-1], name[len(name)-1]
	if roleNames[stem] == vertex || stem == "id" && isDigit(end) || stem == "nodeid" {
		switch end {
		case '1', 'a', 'u', 'i':
			return source
		case '2', 'b', 'v', 'j':
			return target
		}
	}
	return unknown
}

func texts(fields [][]byte) []string {
	names := make([]string, len(fields))
	for i, f := range fields {
		names[i] = string(f)
	}
	return names
}

// isKnownHeader reports whether the fields name the columns in words that we know.
func (s *sniffer) isKnownHeader(fields [][]byte) bool {
	var seen [index + 1]int
	for _, f := range fields {
		if isValue(f) {
			return false
		}
		seen[roleOf(string(f))]++
	}
	ends := seen[source] + seen[target] + seen[vertex]
	return seen[source] > 0 && seen[target] > 0 || seen[moment] > 0 && (ends > 1 || ends > 0 && s.o.Activity)
}

// remarkFields splits a comment as if it were a header.
func (s *sniffer) remarkFields(remark []byte) [][]byte {
	remark = bytes.TrimLeft(remark, "#% ")
	fields, _ := s.split(nil, remark, MaxColumns)
	if len(fields) < 2 {
		fields = bytes.Fields(remark)
	}
	return fields
}

func (s *sniffer) namesColumns(remark []byte) bool { return s.isKnownHeader(s.remarkFields(remark)) }

// findHeader removes the title and header from the rows.
func (s *sniffer) findHeader() error {
	if s.o.Header == No || s.U != none {
		return nil
	}
	width := usualWidth(s.rows[len(s.rows)/2:])
	top := 0
	for top < min(len(s.rows)-1, 20) && s.isTitle(top, width) {
		top++
	}
	first := s.rows[top]
	isHeader := s.o.Header == Yes || s.isKnownHeader(first.fields) || s.isNamedByUser(first.fields) || s.standsOut(top)
	if top > 0 {
		s.warn("line %d: %q was skipped as a title (%d in all)", s.rows[0].line, clip(s.rows[0].text), top)
	}
	s.rows = s.rows[top:]
	switch {
	case isHeader:
		s.Header, s.rows = texts(first.fields), s.rows[1:]
		if len(s.rows) > 0 && usualWidth(s.rows) == len(s.Header)+1 && s.column(0).counts {
			s.Header = slices.Insert(s.Header, 0, "") // R leaves its row names unnamed
		}
	case s.o.Live && !s.final && len(s.rows) == 1 && len(first.fields) > 2 && !slices.ContainsFunc(first.fields, isValue):
		return ErrEmpty // the next line will tell
	default:
		for _, remark := range s.remarks {
			if f := s.remarkFields(remark); len(f) == width && s.isKnownHeader(f) {
				s.Header = texts(f)
			}
		}
		s.doubtFirstRow()
	}
	return nil
}

// isTitle reports whether a leading line is prose: it is not shaped like a row, or
// a header follows it.
func (s *sniffer) isTitle(i, width int) bool {
	fields := s.rows[i].fields
	if s.isKnownHeader(fields) && (len(fields) >= width-1 && len(fields) <= width || s.delimiter != blanks) || s.isNamedByUser(fields) || allValues(fields) {
		return false
	}
	if len(fields) == 1 && width > 1 {
		return true
	}
	for _, r := range s.rows[i+1 : min(i+5, len(s.rows))] {
		if s.isKnownHeader(r.fields) && (len(fields) != width || s.standsOut(i)) {
			return !slices.EqualFunc(fields, r.fields, bytes.Equal)
		}
	}
	return s.delimiter == blanks && len(fields) != width && s.standsOut(i) && (len(fields) != width-1 || !s.columnOf(s.rows[i+1:], 0).counts)
}

// standsOut reports whether row i holds no number or date, though later rows have a column of them.
func (s *sniffer) standsOut(i int) bool {
	fields, below := s.rows[i].fields, s.rows[min(i+1, len(s.rows)):]
	if len(below) > 4 {
		below = below[2:min(len(below), 50)] // past a header, if row i is a title
	}
	if len(below) == 0 {
		return false
	}
	if slices.ContainsFunc(fields, isValue) {
		// pandas names the columns of an unnamed frame 0, 1, 2 after an empty index cell.
		return len(fields) > 2 && len(fields[0]) == 0 && string(fields[1]) == "0" && string(fields[2]) == "1"
	}
	for c := range usualWidth(below) {
		if col := s.columnOf(below, c); col.numbers || col.dates {
			return true
		}
	}
	return false
}

// isNamedByUser reports whether --columns names one of the fields.
func (s *sniffer) isNamedByUser(fields [][]byte) bool {
	for _, item := range splitColumns(s.o.Columns) {
		_, name, explicit := strings.Cut(item, "=")
		if !explicit {
			name = item
		}
		if (explicit || !isLetter(name)) && !isNumber([]byte(name)) && findName(texts(fields), name) != none {
			return true
		}
	}
	return false
}

// doubtFirstRow warns of a first row of words that might be a header in names that we do not know.
func (s *sniffer) doubtFirstRow() {
	first := s.rows[0]
	if s.Header != nil || len(s.rows) < 5 || bytes.ContainsAny(first.text, "0123456789") {
		return
	}
	for _, r := range s.rows[1:] {
		for _, f := range r.fields {
			if slices.ContainsFunc(first.fields, func(g []byte) bool { return bytes.Equal(f, g) }) {
				return
			}
		}
	}
	s.warn("line %d: %q was read as a row; if it is a header, pass --header yes", first.line, clip(first.text))
}

func findName(header []string, name string) int {
	if i := slices.Index(header, name); i >= 0 {
		return i
	}
	return slices.IndexFunc(header, func(h string) bool { return fold(h) == fold(name) && fold(h) != "" })
}
