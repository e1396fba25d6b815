package external

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os/exec"
	"time"
)

const (
	// Waits are counted in ticks, so the time that antbench spends suspended is
	// not held against a program.
	tick = 20 * time.Millisecond
	// maxExitTime is how long a program may take to exit, unless its timeout is less.
	maxExitTime = 5 * time.Second
	// maxStrayLines is how many lines may come before a greeting that asks for frames.
	maxStrayLines = 100_000
)

var (
	errExited = errors.New("exited before the run was over")
	errSilent = errors.New("sent no message")
	errLate   = errors.New("late")
)

// A session is the conversation with one program in one run.
type session struct {
	*process
	codec             codec
	timeout, exitTime time.Duration
	ticker            *time.Ticker
	cancelled         func() bool
}

// converse starts the program, exchanges versions, and calls talk. Whatever
// happens, the program is gone when it returns.
func (p *Program) converse(first opening, cancelled func() bool, talk func(*session) error) (err error) {
	switch {
	case p.path == "":
		return errors.New("external needs a spec that gives its command, and --allow-exec")
	case p.idle:
		return errors.New("a dry run starts no program")
	}
	if err := p.checkSources(); err != nil {
		return err
	}
	child, err := startProcess(&exec.Cmd{Path: p.path, Args: append([]string{p.path}, p.Command[1:]...), Dir: p.dir})
	if err != nil {
		return fmt.Errorf("the %s's program did not start: %w", first.Role, err)
	}
	s := &session{process: child, timeout: p.timeout, exitTime: p.exitTime, ticker: time.NewTicker(tick), cancelled: cancelled}
	defer func() { err = s.close(first.Role, err) }()
	if err := s.greet(first); err != nil {
		return err
	}
	return talk(s)
}

// close stops the program, and adds its last words to any fault.
func (s *session) close(role string, fault error) error {
	s.ticker.Stop()
	s.stop()
	if fault == nil && len(s.flooded) > 0 {
		fault = <-s.flooded
	}
	if fault == nil || errors.Is(fault, context.Canceled) {
		return fault
	}
	if words := s.log.String(); words != "" {
		return fmt.Errorf("the %s's program %w; its last words: %s", role, fault, words)
	}
	return fmt.Errorf("the %s's program %w", role, fault)
}

// greet sends the opening, and chooses the codec that the program asks for.
func (s *session) greet(first opening) error {
	line, err := json.Marshal(first)
	if err != nil {
		return err
	}
	if err := s.send(append(line, '\n')); err != nil {
		return err
	}
	g, err := s.receiveGreeting()
	switch {
	case err != nil:
		return err
	case g.Protocol != version:
		return fmt.Errorf("speaks protocol %d, and this antbench speaks %d", g.Protocol, version)
	case g.Binary:
		s.codec = frames{dim: first.Dim}
	default:
		s.codec = jsonLines{}
	}
	return nil
}

// receiveGreeting skips any lines before a greeting that asks for frames: a
// library such as antbench.py cannot stop what is printed before it is called.
func (s *session) receiveGreeting() (greeting, error) {
	var stray error // what was wrong with the first line
	deadline := time.Now().Add(s.timeout)
	for range maxStrayLines {
		line, err := s.receive()
		if errors.Is(err, errExited) || errors.Is(err, errSilent) {
			return greeting{}, cmp.Or(stray, err)
		} else if err != nil {
			return greeting{}, err
		}
		g, err := parseGreeting(line)
		if err == nil && (stray == nil || g.Binary) {
			return g, nil
		}
		stray = cmp.Or(stray, err)
		if err == nil || time.Now().After(deadline) {
			break
		}
	}
	return greeting{}, stray
}

func (s *session) send(message []byte) error {
	s.requests <- message
	_, open, err := await(s, s.written, s.timeout)
	switch {
	case errors.Is(err, errLate):
		return fmt.Errorf("did not read its input within the timeout of %v", s.timeout)
	case err == nil && !open:
		return cmp.Or(s.awaitExit("closed its input"), errExited)
	}
	return err
}

// receive returns the next message, or errExited if the program has exited with status 0.
func (s *session) receive() ([]byte, error) {
	message, open, err := await(s, s.messages, s.timeout)
	switch {
	case errors.Is(err, errLate):
		return nil, fmt.Errorf("%w within the timeout of %v (it must flush each one)", errSilent, s.timeout)
	case err == nil && !open:
		return nil, cmp.Or(s.awaitExit("closed its output"), errExited)
	}
	return message, err
}

// finish tells the program that the run is over, and requires a quiet exit.
func (s *session) finish() error {
	closeAll(s.stdin)
	line, open, err := await(s, s.messages, s.exitTime)
	switch {
	case errors.Is(err, errLate):
		return s.lingers("was told that the run is over")
	case err != nil:
		return err
	case open:
		return fmt.Errorf("wrote %.80q after the run was over", line)
	}
	return s.awaitExit("was told that the run is over")
}

func (s *session) awaitExit(since string) error {
	_, _, err := await(s, s.exited, s.exitTime)
	switch {
	case errors.Is(err, errLate):
		return s.lingers(since)
	case err == nil && s.exit != nil:
		return fmt.Errorf("ended with %w", s.exit)
	}
	return err
}

func (s *session) lingers(since string) error {
	return fmt.Errorf("%s, but did not exit within %v", since, s.exitTime)
}

// await receives from a channel, unless the program floods or is late, or the run is cancelled.
// The channel counts as closed once the program has been dead for a while.
func await[T any](s *session, events <-chan T, limit time.Duration) (event T, open bool, err error) {
	var dead time.Duration
	for waited := -tick; waited < limit; waited += tick { // the first tick may come at once
		select {
		case event, open = <-events:
			return event, open, nil
		case err = <-s.flooded:
			return event, false, err
		case <-s.ticker.C:
			if s.cancelled() {
				return event, false, context.Canceled
			}
		}
		select {
		case <-s.exited:
			if dead += tick; dead > drainTime {
				return event, false, nil
			}
		default:
		}
	}
	return event, false, errLate
}
