package engine

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"catala/backends"
)

// driverMachine is a backend's driver, built in the cache. Each of its workers is a process.
type driverMachine struct {
	backend   string
	driver    *backends.Driver
	externals []string
	cache     cache
	folder    string
	building  sync.Mutex
}

// startDriver builds a driver, unless the cache has it.
func startDriver(backend string, driver *backends.Driver, externals []string) (*driverMachine, error) {
	m := &driverMachine{backend: backend, driver: driver, externals: externals}
	tools, err := m.findTools()
	if err != nil {
		return nil, err
	}
	if m.cache, err = openCache(); err != nil {
		return nil, err
	}
	m.folder = m.cache.folder(driver, tools)
	if err := m.build(); err != nil {
		m.Close()
		return nil, err
	}
	return m, nil
}

func (m *driverMachine) Close() { m.cache.close() }

func isBuilt(command string) bool { return strings.HasPrefix(command, "./") }

// findTools describes the commands that the driver needs, so that an upgrade makes a new build.
func (m *driverMachine) findTools() ([]string, error) {
	var tools []string
	for _, command := range append(slices.Clone(m.driver.Build), m.driver.Run) {
		if isBuilt(command[0]) {
			continue
		}
		path, _ := exec.LookPath(command[0])
		info, err := os.Stat(path)
		if err != nil {
			return nil, &ToolError{m.backend, fmt.Sprintf("needs `%s`, which is not on the PATH", command[0]), m.driver.Install}
		}
		tools = append(tools, fmt.Sprint(path, info.Size(), info.ModTime().UnixNano()))
	}
	return tools, nil
}

// build is called before each start, since another run may have trimmed the cache.
func (m *driverMachine) build() error {
	m.building.Lock()
	defer m.building.Unlock()
	if m.cache.holds(m.folder) {
		return nil
	}
	var made []string
	if isBuilt(m.driver.Run[0]) {
		made = m.driver.Run[:1:1]
	}
	return m.cache.fill(m.folder, m.driver.Files, made, func(dir string) error {
		for _, words := range m.driver.Build {
			var log shortLog
			command := m.command(dir, words)
			command.Stdout, command.Stderr = &log, &log
			if err := command.Run(); err != nil {
				return m.buildError(words, err, log.String())
			}
		}
		return nil
	})
}

// buildError blames the user's code if there is some. Otherwise the usual cause is a
// toolchain that is too old, or lacks a library.
func (m *driverMachine) buildError(words []string, err error, log string) error {
	failed := fmt.Sprintf("(`%s`: %v)", strings.Join(words, " "), err)
	if len(m.externals) > 0 {
		return &CodeError{m.backend, "does not compile " + failed, log, m.externals}
	}
	return &ToolError{m.backend, "could not build its code " + failed + quote(log), m.driver.Install}
}

func (m *driverMachine) command(dir string, words []string) *exec.Cmd {
	name := words[0]
	if isBuilt(name) {
		name = filepath.Join(dir, name)
	}
	command := exec.Command(name, words[1:]...)
	command.Dir = dir
	command.Env = append(command.Environ(), m.driver.Env...)
	return command
}

func (m *driverMachine) crash(cause error, log *shortLog) error {
	problem := "stopped without an answer"
	if cause != nil {
		problem += fmt.Sprintf(" (%v)", cause)
	}
	return &CodeError{m.backend, problem, log.String(), m.externals}
}

func (m *driverMachine) Bench(entry int, inputs [][]byte) (float64, error) {
	if err := m.build(); err != nil {
		return 0, err
	}
	file, err := os.CreateTemp("", "catala-bench-*.jsonl")
	if err != nil {
		return 0, err
	}
	defer func() { _ = os.Remove(file.Name()) }()
	_, err = file.Write(append(bytes.Join(inputs, []byte("\n")), '\n'))
	if err := errors.Join(err, file.Close()); err != nil {
		return 0, err
	}

	var log shortLog
	command := m.command(m.folder, slices.Concat(m.driver.Run, []string{"bench", strconv.Itoa(entry), file.Name()}))
	command.Stderr = &log
	output, err := command.Output()
	var result struct {
		NsPerCall float64 `json:"ns_per_call"`
	}
	if err == nil {
		err = json.Unmarshal(output, &result)
	}
	if err != nil {
		return 0, m.crash(err, &log)
	}
	return result.NsPerCall, nil
}

// shortLog keeps the start and the end of what a tool prints: a compiler puts the cause
// first, and Python last.
type shortLog struct {
	head, tail []byte
	cut        bool
}

const logPart = 2000

func (l *shortLog) Write(p []byte) (int, error) {
	n := min(len(p), logPart-len(l.head))
	l.head = append(l.head, p[:n]...)
	l.tail = append(l.tail, p[n:]...)
	if extra := len(l.tail) - logPart; extra > 0 {
		l.tail, l.cut = l.tail[extra:], true
	}
	return len(p), nil
}

func (l *shortLog) String() string {
	gap := ""
	if l.cut {
		gap = "\n…\n"
	}
	return strings.ToValidUTF8(string(l.head)+gap+string(l.tail), "")
}
