package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
)

// arrange puts a command's flags before its other arguments, since the flag parser stops at
// the first of those: `run f -s S` becomes `run -s S -- f`. It refuses unknown words.
func arrange(app *cli.App, words []string) ([]string, error) {
	if len(words) == 0 {
		return nil, nil
	}
	switch words[0] {
	case "-h", "--help":
		words = append([]string{"help"}, words[1:]...)
	case "-v", "--version", "version":
		return []string{"--version"}, nil
	}
	command, err := findCommand(app, words[0])
	if err != nil {
		return nil, err
	}
	if command.SkipFlagParsing {
		return words, nil
	}
	flags, operands := []string{command.Name}, []string{"--"}
	for rest := words[1:]; len(rest) > 0; {
		word := rest[0]
		rest = rest[1:]
		switch {
		case word == "--":
			operands, rest = append(operands, rest...), nil
			continue
		case word == "-h" || word == "--help":
			return []string{"help", command.Name}, nil
		case word == "-" || !strings.HasPrefix(word, "-"):
			operands = append(operands, word)
			continue
		}
		spelling, value, hasValue := strings.Cut(word, "=")
		flag := findFlag(command, spelling)
		if flag == nil {
			return nil, wrongCall("`catala %s` has no flag `%s`", command.Name, spelling).
				suggest(spelling, flagSpellings(command)).
				hint("`catala help %s` lists its flags", command.Name)
		}
		if takesValue(flag) && !hasValue {
			if len(rest) == 0 {
				return nil, wrongCall("the flag `%s` needs a value", spelling)
			}
			value, hasValue, rest = rest[0], true, rest[1:]
		}
		// The parser refuses two spellings of one flag, such as -I and --include.
		word = "--" + flag.Names()[0]
		if hasValue {
			word += "=" + value
		}
		flags = append(flags, word)
	}
	return append(flags, operands...), nil
}

func findCommand(app *cli.App, name string) (*cli.Command, error) {
	if command := app.Command(strings.ToLower(name)); command != nil {
		return command, nil
	}
	err := wrongCall("there is no command `%s`", name).suggest(name, commandNames(app))
	if strings.HasPrefix(name, "-") || strings.Contains(name, ".catala_") {
		err = wrongCall("a command must come before `%s`", name)
	}
	return nil, err.hint("`catala help` lists the commands")
}

func commandNames(app *cli.App) []string {
	var names []string
	for _, command := range app.VisibleCommands() {
		names = append(names, command.Names()...)
	}
	return names
}

func findFlag(command *cli.Command, spelling string) cli.Flag {
	for _, flag := range command.Flags {
		if slices.Contains(flag.Names(), strings.TrimLeft(spelling, "-")) {
			return flag
		}
	}
	return nil
}

func flagSpellings(command *cli.Command) []string {
	var spellings []string
	for _, flag := range command.VisibleFlags() {
		for _, name := range flag.Names() {
			if len(name) > 1 {
				spellings = append(spellings, "--"+name)
			}
		}
	}
	return spellings
}

func takesValue(flag cli.Flag) bool {
	documented, ok := flag.(cli.DocGenerationFlag)
	return ok && documented.TakesValue()
}
