//go:build unix

package external

import (
	"os/exec"
	"sync"
	"syscall"
)

// A group is a program and all that it starts: a process group, which a
// terminal's Ctrl-C does not reach.
type group struct {
	kill func() // may be called again, and concurrently
}

func startGroup(cmd *exec.Cmd) (*group, error) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	dieWithParent(cmd.SysProcAttr)
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	guard := startGuard(cmd.Process.Pid)
	return &group{sync.OnceFunc(func() {
		_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) // it may be empty
		_ = cmd.Process.Kill()                              // in case it has left
		if guard != nil {
			_ = guard.Wait() // it was killed
		}
	})}, nil
}

// startGuard adds a member that kills the group when its input ends, as that
// does if antbench is killed. It also keeps the group's number from being used
// again. A system without a shell goes unguarded.
func startGuard(group int) *exec.Cmd {
	guard := exec.Command("/bin/sh", "-c", "trap '' HUP INT TERM; read line; kill -s KILL 0")
	guard.SysProcAttr, guard.Env = &syscall.SysProcAttr{Setpgid: true, Pgid: group}, []string{}
	if _, err := guard.StdinPipe(); err != nil || guard.Start() != nil { // Wait closes the pipe
		return nil
	}
	return guard
}
