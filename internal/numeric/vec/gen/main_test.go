package main

import (
	"testing"

	"github.com/antbench/antbench/internal/numeric/vec/gen/neon"
	"github.com/antbench/antbench/internal/numeric/vec/gen/x86"
)

func TestAKernelMayUseEveryRegisterAndNoMore(t *testing.T) {
	for _, c := range []struct {
		newFile func() backEnd
		target  int
	}{
		{func() backEnd { return x86.NewFile() }, 0},
		{func() backEnd { return x86.NewFile() }, 1},
		{func() backEnd { return neon.NewFile() }, 0},
	} {
		for extra := range 2 {
			file := c.newFile()
			m := newMachine(file.Targets()[c.target])
			m.kernel("move", "func(dst, x []float64)", func() {
				m.load((m.Registers()+extra)*m.width, m.from(m.pointer("x"), 0)).store(m.from(m.pointer("dst"), 0))
			})
			if _, err := file.Assembly(); (err != nil) != (extra > 0) {
				t.Errorf("%s with %d registers: %v", m.Name(), m.Registers()+extra, err)
			}
		}
	}
}
