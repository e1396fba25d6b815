package external

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"sync"
	"time"
)

const (
	maxMessage = 32 << 20
	// drainTime is how long the pipes may stay open once the group is dead.
	// Only a process that has left the group can hold them.
	drainTime = 2 * time.Second
)

// A process is a running program, with its streams turned into channels so that
// no wait for it need be endless.
type process struct {
	stdin, stdout, stderr *os.File // our ends
	group                 *group

	requests chan []byte   // to write
	written  chan struct{} // after each request
	messages chan []byte   // closed when standard output ends
	flooded  chan error
	exited   chan struct{} // closed once the program and all that it started are dead
	exit     error         // set before that
	log      tail

	dismissed chan struct{}
	pumps     sync.WaitGroup
}

func startProcess(cmd *exec.Cmd) (*process, error) {
	p := &process{
		requests: make(chan []byte, 1), written: make(chan struct{}, 1), messages: make(chan []byte),
		flooded: make(chan error, 2), exited: make(chan struct{}), dismissed: make(chan struct{}),
	}
	var theirs [3]*os.File
	var errs [3]error
	theirs[0], p.stdin, errs[0] = os.Pipe()
	p.stdout, theirs[1], errs[1] = os.Pipe()
	p.stderr, theirs[2], errs[2] = os.Pipe()
	defer closeAll(theirs[:]...)

	err := errors.Join(errs[:]...)
	if err == nil {
		cmd.Stdin, cmd.Stdout, cmd.Stderr = theirs[0], theirs[1], theirs[2]
		started := make(chan error)
		go p.supervise(cmd, started)
		err = <-started
	}
	if err != nil {
		closeAll(p.stdin, p.stdout, p.stderr)
		return nil, err
	}
	p.pumps.Go(p.writeRequests)
	p.pumps.Go(p.readMessages)
	p.pumps.Go(p.readLog)
	return p, nil
}

func (p *process) supervise(cmd *exec.Cmd, started chan<- error) {
	// Linux ties a child's life to the thread that started it.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	var err error
	p.group, err = startGroup(cmd)
	if started <- err; err != nil {
		return
	}
	p.exit = cmd.Wait()
	p.group.kill()
	close(p.exited)
}

// writeRequests ignores errors: a program that has stopped reading is judged
// by what it wrote and how it exits.
func (p *process) writeRequests() {
	for {
		select {
		case request := <-p.requests:
			_, _ = p.stdin.Write(request)
			p.written <- struct{}{}
		case <-p.dismissed:
			return
		}
	}
}

func (p *process) readMessages() {
	scanner := bufio.NewScanner(p.stdout)
	scanner.Buffer(nil, maxMessage)
	scanner.Split(scanMessages)
	for scanner.Scan() {
		p.log.renew()
		select {
		case p.messages <- bytes.Clone(scanner.Bytes()):
		case <-p.dismissed:
			return
		}
	}
	switch err := scanner.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		p.flooded <- fmt.Errorf("wrote a line of more than %d MiB", maxMessage>>20)
	case errors.Is(err, errLargeFrame):
		p.flooded <- err
	default:
		close(p.messages)
	}
}

func (p *process) readLog() {
	if p.log.follow(p.stderr) {
		p.flooded <- fmt.Errorf("went without a message while it wrote more than %d MiB to standard error", maxLog>>20)
	}
}

// stop kills whatever still runs. Afterwards the log is whole.
func (p *process) stop() {
	p.group.kill()
	<-p.exited
	close(p.dismissed)
	closeAll(p.stdin, p.stdout)
	timer := time.AfterFunc(drainTime, func() { closeAll(p.stderr) })
	p.pumps.Wait()
	timer.Stop()
	closeAll(p.stderr)
}

// closeAll closes ends of pipes, which may be nil or closed, and hold nothing unwritten.
func closeAll(files ...*os.File) {
	for _, file := range files {
		_ = file.Close()
	}
}
