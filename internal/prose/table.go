package prose

import (
	"slices"
	"strings"
)

// table reads one of pandoc's tables, whose columns a line of dashes sets:
//
//	Household   Amount
//	---------   ------
//	Single      12.50
//
// Its rows end at a blank line. If a line of dashes also stands above, they end at a third
// one, and blank lines part rows of several lines.
func (r *reader) table(lines []string, depth int) (table Node, taken int) {
	if strings.HasPrefix(strings.TrimSpace(lines[0]), "+-") {
		return r.grid(lines, depth)
	}
	const maxHead = 8
	framed, rule := len(columnsOf(lines[0])) > 0, 1
	for framed && rule < min(len(lines), maxHead) && !isBlank(lines[rule]) && len(columnsOf(lines[rule])) == 0 {
		rule++
	}
	head := lines[:rule]
	if framed {
		head = head[1:]
	}
	if rule == len(lines) || len(columnsOf(lines[rule])) < 2 || framed && rule+1 < len(lines) && isBlank(lines[rule+1]) && len(columnsOf(lines[0])) > 1 {
		head, rule = nil, 0
	}
	columns, body := columnsOf(lines[rule]), lines[rule+1:]
	if len(columns) < 2 || len(body) == 0 || isBlank(body[0]) && head == nil {
		return Node{}, 0
	}
	end := slices.IndexFunc(body, func(line string) bool { return len(columnsOf(line)) > 0 || !framed && isBlank(line) })
	if end < 0 {
		if end = slices.IndexFunc(body, isBlank); end < 0 {
			end = len(body)
		}
	}
	if taken = rule + 1 + end; end < len(body) && !isBlank(body[end]) {
		taken++
	}
	table.Tag, body = Table, body[:end]
	if len(head) > 0 {
		table.Children = append(table.Children, r.row(HeadCell, cut(head, columns), depth))
	}
	for spaced := slices.ContainsFunc(body, isBlank); len(body) > 0; {
		size := 1
		for spaced && !isBlank(body[0]) && size < len(body) && !isBlank(body[size]) {
			size++
		}
		if !isBlank(body[0]) {
			table.Children = append(table.Children, r.row(Cell, cut(body[:size], columns), depth))
		}
		body = body[size:]
	}
	return table, taken
}

// grid reads a table that is drawn with "+", "-" and "|". One with merged cells stays a drawing.
func (r *reader) grid(lines []string, depth int) (table Node, taken int) {
	count := strings.Count(lines[0], "+") - 1
	cells, regular := make([]string, max(count, 0)), count > 0
	for table.Tag = Table; taken < len(lines); taken++ {
		line := strings.TrimSpace(lines[taken])
		if strings.HasPrefix(line, "|") {
			parts := strings.Split(strings.TrimSuffix(line[1:], "|"), "|")
			regular = regular && len(parts) == count
			for i := range min(len(parts), count) {
				cells[i] += " " + parts[i]
			}
		} else if !strings.HasPrefix(line, "+") {
			break
		} else if regular = regular && strings.Trim(line, "+-=:") == ""; taken > 0 {
			tag := Cell
			if strings.Contains(line, "=") {
				tag = HeadCell
			}
			table.Children = append(table.Children, r.row(tag, cells, depth))
			clear(cells)
		}
	}
	if !regular || len(table.Children) == 0 || strings.Join(cells, "") != "" {
		return element(Verbatim, Node{Text: strings.Join(lines[:taken], "\n")}), taken
	}
	return table, taken
}

func (r *reader) row(tag string, cells []string, depth int) Node {
	row := Node{Tag: Row}
	for _, text := range cells {
		cell := element(tag, r.inline(text, depth)...)
		if len(cell.Children) == 0 {
			cell.Tag = Cell
		}
		row.Children = append(row.Children, cell)
	}
	return row
}

// span is a stretch of a line, in characters.
type span struct{ start, end int }

// wordsOf finds the words of a line whose tabs are expanded.
func wordsOf(line []rune) (words []span) {
	for i, c := range line {
		switch {
		case c == ' ':
		case i > 0 && line[i-1] != ' ':
			words[len(words)-1].end++
		default:
			words = append(words, span{i, i + 1})
		}
	}
	return words
}

// columnsOf gives the runs of a line of dashes, and nothing for another line.
func columnsOf(line string) []span {
	if strings.Trim(line, "- \t") != "" || !strings.Contains(line, "---") {
		return nil
	}
	return wordsOf([]rune(ExpandTabs(line)))
}

// ExpandTabs replaces the tabs of a line with spaces, up to every fourth column.
func ExpandTabs(line string) string {
	var out []rune
	for _, c := range line {
		if c != '\t' {
			out = append(out, c)
			continue
		}
		out = append(out, []rune("    ")[len(out)%4:]...)
	}
	return string(out)
}

// cut gives the text of each column. Few tables are perfectly aligned, so a word is never cut:
// it goes to the column that its middle is nearest to.
func cut(lines []string, columns []span) []string {
	cells := make([]string, len(columns))
	for _, text := range lines {
		line, column := []rune(ExpandTabs(text)), 0
		for _, word := range wordsOf(line) {
			for column+1 < len(columns) && word.start+word.end > columns[column].end+columns[column+1].start {
				column++
			}
			cells[column] += " " + string(line[word.start:word.end])
		}
	}
	return cells
}
