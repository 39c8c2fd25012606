package engine

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strconv"
	"time"
)

const (
	pipeBuffer = 64 << 10
	// exitGrace is how long a driver has to end by itself, so that its own status is reported.
	exitGrace = 2 * time.Second
)

// process speaks the protocol of backends.Driver. It starts on the first call, and again
// after a crash.
type process struct {
	machine *driverMachine
	command *exec.Cmd
	stdin   io.WriteCloser
	stdout  *bufio.Reader
	log     shortLog
	request []byte
}

func (m *driverMachine) NewWorker() Worker { return &process{machine: m} }

func (p *process) start() error {
	m := p.machine
	if err := m.build(); err != nil {
		return err
	}
	command := m.command(m.folder, m.driver.Run)
	p.log = shortLog{}
	command.Stderr, command.WaitDelay = &p.log, exitGrace
	stdin, err := command.StdinPipe()
	if err != nil {
		return err
	}
	stdout, err := command.StdoutPipe()
	if err != nil {
		return err
	}
	widen(stdin)
	if err := command.Start(); err != nil {
		return &ToolError{m.backend, fmt.Sprintf("could not start its code (%v)", err), m.driver.Install}
	}
	p.command, p.stdin, p.stdout = command, stdin, bufio.NewReaderSize(stdout, pipeBuffer)
	return nil
}

func (p *process) Call(entry int, inputs ...[]byte) ([]Answer, error) {
	if p.command == nil {
		if err := p.start(); err != nil {
			return nil, err
		}
	}
	prefix := strconv.Itoa(entry) + " "
	p.request = p.request[:0]
	for _, input := range inputs {
		p.request = append(append(append(p.request, prefix...), input...), '\n')
	}
	p.request = append(p.request, '\n')

	// The driver answers while it is still being written to: either pipe may fill up.
	written := make(chan struct{})
	go func() {
		defer close(written)
		_, _ = p.stdin.Write(p.request) // if the driver is gone, reading says why
	}()
	answers, err := p.read(len(inputs))
	if errors.Is(err, io.EOF) {
		cause := p.stop(exitGrace)
		err = p.machine.crash(cause, &p.log)
	} else if err != nil {
		_ = p.stop(0)
		err = p.machine.crash(err, &p.log)
	}
	<-written
	return answers, err
}

func (p *process) read(count int) ([]Answer, error) {
	answers := make([]Answer, 0, count)
	for range count {
		line, err := p.stdout.ReadBytes('\n')
		if err != nil {
			return answers, err
		}
		line = bytes.TrimRight(line, "\r\n")
		body, trace, _ := bytes.Cut(line, []byte("\t"))
		switch {
		case bytes.HasPrefix(body, []byte("+{")):
			answers = append(answers, Answer{Output: body[1:], Trace: trace})
		case bytes.HasPrefix(body, []byte("-{")):
			answers = append(answers, Answer{Failure: body[1:], Trace: trace})
		default:
			return answers, fmt.Errorf("it printed %.80q on its standard output, where only answers may go", line)
		}
	}
	return answers, nil
}

// stop ends the process, by force once the grace is over, and tells how it ended.
func (p *process) stop(grace time.Duration) error {
	command := p.command
	p.command = nil
	_ = p.stdin.Close()
	timer := time.AfterFunc(grace, func() { _ = command.Process.Kill() })
	defer timer.Stop()
	return command.Wait()
}

func (p *process) Close() {
	if p.command != nil {
		_ = p.stop(exitGrace) // every answer is in
	}
}
