package tests

import (
	"fmt"
	"slices"
	"strings"
)

const blockFence = "```catala-test-cli"

// block is a catala-test-cli block: a command, and what it should print.
type block struct {
	line     int // of the command, from 1
	command  string
	expected string
	// fault says why the block is not well formed.
	fault string
}

func findBlocks(text string) []*block {
	if !strings.Contains(text, blockFence) {
		return nil
	}
	var blocks []*block
	lines := strings.Split(text, "\n")
	is := func(fence string) func(string) bool {
		return func(line string) bool { return strings.TrimRight(line, " \t") == fence }
	}
	for i := 0; i < len(lines); i++ {
		if !is(blockFence)(lines[i]) {
			continue
		}
		b := &block{line: i + 2}
		blocks = append(blocks, b)
		length := slices.IndexFunc(lines[i+1:], is("```"))
		if length < 0 {
			b.fault = "the block is not closed"
			break
		}
		body := lines[i+1 : i+1+length]
		i += length + 1
		if length > 0 {
			if words := strings.Fields(body[0]); len(words) > 2 && words[0] == "$" && words[1] == "catala" {
				b.command = strings.Join(words[2:], " ")
				b.expected = strings.Join(append(body[1:length:length], ""), "\n")
				continue
			}
		}
		b.fault = "the block must start with a command, such as `$ catala test-scope Name`"
	}
	return blocks
}

// command is what a block asks for.
type command struct {
	runs     bool // false for a check
	scope    string
	input    string
	hasInput bool
	asJSON   bool
}

// parseCommand reads the commands whose answer does not depend on how a compiler is made. Its
// error says why another is passed over.
func parseCommand(text string) (command, error) {
	var c command
	words := slices.DeleteFunc(splitWords(text), func(word string) bool {
		return word == "--check-invariants" || word == "--disable-warnings"
	})
	if len(words) == 0 {
		return c, fmt.Errorf("`catala %s` names no command", text)
	}
	verb, words := strings.ToLower(words[0]), words[1:]
	switch verb {
	case "test-scope":
		c.runs, words = true, append([]string{"-s"}, words...)
	case "interpret", "run":
		c.runs = true
	case "typecheck", "check":
	default:
		return c, fmt.Errorf("a block cannot run `catala %s`", verb)
	}
	for len(words) > 0 {
		flag, value, joined := strings.Cut(words[0], "=")
		words = words[1:]
		if !joined && len(words) > 0 {
			value, words, joined = words[0], words[1:], true
		}
		switch {
		case joined && (flag == "-s" || flag == "--scope"):
			c.scope = value
		case joined && flag == "--input":
			c.input, c.hasInput = value, true
		case (flag == "-F" || flag == "--output-format" || flag == "--format") && (value == "json" || value == "human"):
			c.asJSON = value == "json"
		default:
			return c, fmt.Errorf("a block cannot use `%s`", flag)
		}
	}
	return c, nil
}

// splitWords splits at spaces, except within the braces of an input, which may be in single quotes.
func splitWords(text string) []string {
	var words []string
	depth := 0
	for _, word := range strings.Fields(text) {
		if depth > 0 {
			words[len(words)-1] += " " + word
		} else {
			words = append(words, word)
		}
		depth += strings.Count(word, "{") - strings.Count(word, "}")
	}
	for i, word := range words {
		if quoted, ok := strings.CutSuffix(word, "}'"); ok {
			words[i] = strings.Replace(quoted, "'{", "{", 1) + "}"
		}
	}
	return words
}
