package neon

import (
	"cmp"
	"maps"
	"slices"
)

// A kind says where a register may be placed.
type kind struct {
	vector bool
	places []register
}

var (
	// Go and the operating systems reserve R18, and R26 and above.
	scalars = kind{false, slices.Delete(numbers(26), 18, 19)}
	vectors = kind{true, numbers(32)}
)

func numbers(n int) []register {
	list := make([]register, n)
	for i := range list {
		list[i] = register(i)
	}
	return list
}

// A program is a function whose registers have no places yet.
type program struct {
	code      []instruction
	registers []kind // by number
}

func (p *program) newRegister(k kind) register {
	p.registers = append(p.registers, k)
	return register(len(p.registers) - 1)
}

type set = map[register]bool

// indexOf returns the index of a label.
func (p *program) indexOf(label string) int {
	i := slices.IndexFunc(p.code, func(in instruction) bool { return in.label == label })
	if i < 0 {
		panic("neon: no label " + label)
	}
	return i
}

// successors returns the instructions that can come straight after the i-th.
func (p *program) successors(i int) (next []int) {
	if !p.code[i].ends {
		next = append(next, i+1)
	}
	if label := p.code[i].jump; label != "" {
		next = append(next, p.indexOf(label))
	}
	return next
}

// liveness returns, for each instruction, the registers whose values are still
// needed before it and after it.
func (p *program) liveness() (before, after []set) {
	before, after = make([]set, len(p.code)), make([]set, len(p.code))
	for changed := true; changed; {
		changed = false
		for i, in := range slices.Backward(p.code) {
			after[i] = set{}
			for _, next := range p.successors(i) {
				maps.Copy(after[i], before[next])
			}
			live := maps.Clone(after[i])
			delete(live, in.d)
			for _, r := range in.reads() {
				live[r] = true
			}
			delete(live, 0)
			changed = changed || len(live) != len(before[i])
			before[i] = live
		}
	}
	return before, after
}

// mostLive returns the largest number of registers of a kind that are needed at once.
func (p *program) mostLive(k kind) (most int) {
	before, _ := p.liveness()
	for _, live := range before {
		maps.DeleteFunc(live, func(r register, _ bool) bool { return p.registers[r].vector != k.vector })
		most = max(most, len(live))
	}
	return most
}

// groups is a union-find structure.
type groups[T comparable] map[T]T

func (g groups[T]) leader(x T) T {
	parent, ok := g[x]
	if !ok {
		return x
	}
	g[x] = g.leader(parent)
	return g[x]
}

// join makes a's leader the leader of b's group too.
func (g groups[T]) join(a, b T) {
	if a, b = g.leader(a), g.leader(b); a != b {
		g[b] = a
	}
}

// split gives a register a new number for each of its separate lives, so that a
// value can move to another place whenever it is computed.
func (p *program) split() program {
	type point struct {
		r     register
		i     int
		after bool // the i-th instruction, and not before it
	}
	before, _ := p.liveness()
	lives := groups[point]{}
	for i, in := range p.code {
		for r := range before[i] {
			if r != in.d || in.updates {
				lives.join(point{r, i, false}, point{r, i, true})
			}
		}
		for _, next := range p.successors(i) {
			for r := range before[next] {
				lives.join(point{r, i, true}, point{r, next, false})
			}
		}
	}
	result, renamed := program{slices.Clone(p.code), []kind{{}}}, map[point]register{}
	for i := range result.code {
		in := &result.code[i]
		for _, r := range in.operands() {
			if *r == 0 {
				continue
			}
			life := lives.leader(point{*r, i, r == &in.d})
			if renamed[life] == 0 {
				renamed[life] = result.newRegister(p.registers[*r])
			}
			*r = renamed[life]
		}
	}
	return result
}

// conflicts returns, for each register, those that cannot share its place.
func (p *program) conflicts() []set {
	conflicts := make([]set, len(p.registers))
	for r := range conflicts {
		conflicts[r] = set{}
	}
	_, after := p.liveness()
	for i, in := range p.code {
		for r := range after[i] {
			sameValue := r == in.d || in.copies() && r == in.n
			if in.d != 0 && !sameValue && p.registers[r].vector == p.registers[in.d].vector {
				conflicts[r][in.d], conflicts[in.d][r] = true, true
			}
		}
	}
	return conflicts
}

// coalesce joins the two registers of each copy, unless they conflict.
func (p *program) coalesce(conflicts []set) groups[register] {
	shared := groups[register]{}
	for _, in := range p.code {
		a, b := shared.leader(min(in.d, in.n)), shared.leader(max(in.d, in.n))
		if !in.copies() || conflicts[a][b] || !slices.Equal(p.registers[a].places, p.registers[b].places) {
			continue
		}
		shared.join(a, b)
		for r := range conflicts[b] {
			conflicts[a][r], conflicts[r][a] = true, true
		}
	}
	return shared
}

// allocate returns the code on the processor's registers, if there are enough.
// It places them in the order of their first use, those with a fixed place first.
func (p *program) allocate() (code []instruction, ok bool) {
	split := p.split()
	conflicts := split.conflicts()
	shared := split.coalesce(conflicts)
	order := numbers(len(split.registers))[1:]
	order = slices.DeleteFunc(order, func(r register) bool { return shared.leader(r) != r })
	slices.SortStableFunc(order, func(a, b register) int {
		return cmp.Compare(len(split.registers[a].places), len(split.registers[b].places))
	})
	places := map[register]register{}
	for _, r := range order {
		taken := set{}
		for other := range conflicts[r] {
			if place, ok := places[other]; ok {
				taken[place] = true
			}
		}
		free := slices.IndexFunc(split.registers[r].places, func(place register) bool { return !taken[place] })
		if free < 0 {
			return nil, false
		}
		places[r] = split.registers[r].places[free]
	}
	for _, in := range split.code {
		for _, r := range in.operands() {
			*r = places[shared.leader(*r)]
		}
		if !in.copies() || in.d != in.n {
			code = append(code, in)
		}
	}
	return code, true
}
