package neon

import (
	"cmp"
	"slices"

	"github.com/antbench/antbench/internal/numeric/vec/gen/isa"
)

// constantsInLoops returns the offsets of the constants that loops load, the most frequent first.
func (p *program) constantsInLoops() (offsets []int) {
	loads := map[int]int{}
	for end, last := range p.code {
		if last.jump == "" {
			continue
		}
		for _, in := range p.code[min(p.indexOf(last.jump), end):end] {
			if !in.constant {
				continue
			}
			if loads[in.i]++; loads[in.i] == 1 {
				offsets = append(offsets, in.i)
			}
		}
	}
	slices.SortStableFunc(offsets, func(a, b int) int { return cmp.Compare(loads[b], loads[a]) })
	return offsets
}

// hoist returns a program that loads the constants at some offsets once, at its start.
func (p *program) hoist(offsets []int) program {
	var start, rest []instruction
	holders, renamed := map[int]register{}, map[register]register{}
	for _, in := range p.code {
		if in.constant && slices.Contains(offsets, in.i) {
			if holders[in.i] == 0 {
				holders[in.i] = in.d
				start = append(start, in)
			}
			renamed[in.d] = holders[in.i]
			continue
		}
		for _, r := range in.operands() {
			*r = cmp.Or(renamed[*r], *r)
		}
		rest = append(rest, in)
	}
	return program{append(start, rest...), p.registers}
}

// byLane holds, for each way to spread a value over a register, the instructions
// that can take the value from the first place of {m} as it is.
var byLane = map[form]map[form]form{
	spread: {
		direct[isa.AddProduct]: {"fmla v{d}.2d, v{n}.2d, v{m}.d[0]", 0x4fc01000, true},
		direct[isa.Mul]:        {"fmul v{d}.2d, v{n}.2d, v{m}.d[0]", 0x4fc09000, false},
	},
	spread32: {
		direct[isa.AddProduct32]: {"fmla v{d}.4s, v{n}.4s, v{m}.s[0]", 0x4f801000, true},
	},
}

// readBroadcastsByLane drops each broadcast that only serves as a factor. That
// leaves a plain load, which takes no turn of the vector units.
func (p *program) readBroadcastsByLane() {
	for i := range p.code {
		broadcast := &p.code[i]
		forms, ok := byLane[broadcast.form]
		if !ok {
			continue
		}
		v := broadcast.d
		var users []*instruction
		for j := range p.code {
			if in := &p.code[j]; j != i && (in.d == v || slices.Contains(in.reads(), v)) {
				users = append(users, in)
			}
		}
		if slices.ContainsFunc(users, func(in *instruction) bool { return forms[in.form] == form{} || in.d == v || in.n == in.m }) {
			continue
		}
		broadcast.form = copyVector
		for _, in := range users {
			if in.form = forms[in.form]; in.n == v {
				in.n, in.m = in.m, in.n
			}
		}
	}
}

// pairUp joins loads, and stores, of neighbouring registers' worth of memory.
func pairUp(code []instruction) (paired []instruction) {
	const reach = 64 * registerBytes // of a pair's offset
	for _, second := range code {
		if len(paired) > 0 {
			first := &paired[len(paired)-1]
			neighbours := first.form == second.form && first.n == second.n && first.i+registerBytes == second.i &&
				first.i%registerBytes == 0 && -reach <= first.i && first.i < reach
			if neighbours && first.form == loadVector && first.d != second.d {
				first.text, first.a = "FLDPQ {i}(R{n}), (F{d}, F{a})", second.d
				continue
			}
			if neighbours && first.form == storeVector {
				first.text, first.a = "FSTPQ (F{m}, F{a}), {i}(R{n})", second.m
				continue
			}
		}
		paired = append(paired, second)
	}
	return paired
}
