package neon

import (
	"fmt"
	"strconv"
	"strings"
)

// A register is a number that a program hands out, from 1. After allocation it
// is the processor's own number.
type register int

// A form is an instruction without its operands. In its text, {d} is the register
// written, {n} and {m} are those read, {a} is one more, and {i} is an integer.
type form struct {
	text    string
	word    uint32 // the encoding, if the text is GNU's because Go has none
	updates bool   // it also reads {d}
}

type instruction struct {
	form
	d, n, m, a register
	i          int

	label    string // if set, this is no instruction but the place that jumps name
	jump     string // the label at which it may go on
	ends     bool   // it never goes on to the next instruction
	constant bool   // it loads a constant into a register that nothing else writes
}

func (in *instruction) operands() []*register { return []*register{&in.d, &in.n, &in.m, &in.a} }

// reads returns the registers read, among which 0 stands for none.
func (in instruction) reads() []register {
	if in.updates {
		return []register{in.n, in.m, in.a, in.d}
	}
	return []register{in.n, in.m, in.a}
}

func (in instruction) copies() bool { return in.form == copyVector || in.form == copyScalar }

func (in instruction) String() string {
	if in.label != "" {
		return "\n" + in.label + ":"
	}
	number := func(r register) string { return strconv.Itoa(int(r)) }
	text := strings.NewReplacer(
		"{d}", number(in.d), "{n}", number(in.n), "{m}", number(in.m), "{a}", number(in.a), "{i}", strconv.Itoa(in.i),
	).Replace(in.text)
	if in.word == 0 {
		return "\t" + text
	}
	return fmt.Sprintf("\tWORD $%#08x // %s", in.word|uint32(in.m<<16|in.n<<5|in.d), text)
}

// The forms that more than one step must recognise.
var (
	copyVector  = form{text: "VMOV V{n}.B16, V{d}.B16"}
	copyScalar  = form{text: "MOVD R{n}, R{d}"}
	loadVector  = form{text: "FMOVQ {i}(R{n}), F{d}"}
	loadDouble  = form{text: "FMOVD {i}(R{n}), F{d}"} // clears the upper half
	loadSingle  = form{text: "FMOVS {i}(R{n}), F{d}"}
	storeVector = form{text: "FMOVQ F{m}, {i}(R{n})"}
	spread      = form{text: "VDUP V{n}.D[0], V{d}.D2"}
	spread32    = form{text: "VDUP V{n}.S[0], V{d}.S4"}
)

// native is an instruction that Go has, on two registers of an arrangement.
func native(name, arrangement string) form {
	return form{text: fmt.Sprintf("%s V{m}.%s, V{n}.%[2]s, V{d}.%[2]s", name, arrangement)}
}

// inPlace is like native, for an instruction that also reads its destination.
func inPlace(name, arrangement string) form {
	f := native(name, arrangement)
	f.updates = true
	return f
}

func shift(name, arrangement string) form {
	return form{text: fmt.Sprintf("%s ${i}, V{n}.%s, V{d}.%[2]s", name, arrangement)}
}

// binary is an instruction that Go lacks, on two registers of an arrangement.
func binary(name, arrangement string, word uint32) form {
	return form{text: fmt.Sprintf("%s v{d}.%s, v{n}.%[2]s, v{m}.%[2]s", name, arrangement), word: word}
}

// unary is like binary, on one register.
func unary(name, arrangement string, word uint32) form {
	return form{text: fmt.Sprintf("%s v{d}.%s, v{n}.%[2]s", name, arrangement), word: word}
}
