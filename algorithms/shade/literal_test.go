package shade

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/algorithms/internal/swarm"
	"github.com/antbench/antbench/internal/numeric/vec"
)

// literal is either algorithm with its published constants, written step by step
// on the same random numbers.
type literal struct{ jso, archiveTrial bool }

type literalRun struct {
	literal
	task                  *algorithms.Task
	picks, normals, coins *vec.Noise
	x                     []swarm.Member
	archive               [][]float64
	meanF, meanCR         []float64
	room, slot            int
	p, t                  float64
}

func (l literal) Run(task *algorithms.Task, rng *rand.Rand) error {
	d := float64(task.Dim())
	r := literalRun{literal: l, task: task, p: 0.11}
	first, rate := 18*d, 2.6
	r.meanF, r.meanCR = slices.Repeat([]float64{0.5}, 6), slices.Repeat([]float64{0.5}, 6)
	if l.jso {
		first, rate, r.p = math.Round(25*math.Log(d)*math.Sqrt(d)), 1, 0.25
		r.meanF, r.meanCR = slices.Repeat([]float64{0.3}, 5), slices.Repeat([]float64{0.8}, 5)
	}
	r.x, r.room = swarm.Start(task, rng, int(first)), int(math.Round(rate*first))
	r.picks, r.normals, r.coins = vec.NewUniform(rng, 1), vec.NewNormal(rng, 1), vec.NewUniform(rng, 1)
	budget := float64(task.Budget().Evaluations)
	for spent := first; !task.Done(); {
		r.t = spent / budget
		r.generation()
		spent += float64(len(r.x))
		size := int(max(4, math.Round(first+(4-first)*spent/budget)))
		if size == len(r.x) {
			continue
		}
		for len(r.x) > size {
			worst := slices.MaxFunc(r.x, func(a, b swarm.Member) int { return cmp.Compare(a.Cost, b.Cost) })
			r.x[slices.IndexFunc(r.x, func(m swarm.Member) bool { return m.Cost == worst.Cost })] = r.x[len(r.x)-1]
			r.x = r.x[:len(r.x)-1]
		}
		r.room = int(math.Floor(rate * float64(size)))
		r.archive = r.archive[:min(r.room, len(r.archive))]
		if l.jso {
			r.p = 0.25 * (1 - 0.5*spent/budget)
		}
	}
	return nil
}

func (r *literalRun) index(n int) int { return int(r.picks.Next(1)[0] * float64(n)) }

func (r *literalRun) normal() float64 { return r.normals.Next(1)[0] }

func (r *literalRun) generation() {
	var trials []swarm.Member
	var fs, crs []float64
	for i := range r.x {
		f, cr := r.controls()
		u := r.trial(i, f, cr)
		trials, fs, crs = append(trials, swarm.Member{X: u, Cost: r.task.Evaluate(u)}), append(fs, f), append(crs, cr)
	}
	var f1, f2, cr1, cr2 float64
	for i, u := range trials {
		d := r.x[i].Cost - u.Cost
		if d > 0 {
			f1, f2, cr1, cr2 = f1+d*fs[i], f2+d*fs[i]*fs[i], cr1+d*crs[i], cr2+d*crs[i]*crs[i]
			entry := r.x[i].X
			if r.archiveTrial {
				entry = u.X
			}
			if len(r.archive) < r.room {
				r.archive = append(r.archive, entry)
			} else {
				r.archive[r.index(r.room)] = entry
			}
		}
		if d >= 0 {
			r.x[i] = u
		}
	}
	if f1 == 0 {
		return
	}
	f, cr := f2/f1, cr2/cr1
	if cr1 == 0 {
		cr = -1
	}
	if r.jso {
		f, cr = (f+r.meanF[r.slot])/2, (cr+r.meanCR[r.slot])/2
	}
	r.meanF[r.slot], r.meanCR[r.slot] = f, cr
	r.slot = (r.slot + 1) % len(r.meanF)
}

func (r *literalRun) controls() (f, cr float64) {
	h := r.index(len(r.meanF))
	meanF, meanCR := r.meanF[h], r.meanCR[h]
	if r.jso && h == 4 {
		meanF, meanCR = 0.9, 0.9
	}
	if cr = min(max(meanCR+0.1*r.normal(), 0), 1); meanCR < 0 {
		cr = 0
	}
	for f <= 0 {
		f = min(1, meanF+0.1*r.normal()/r.normal())
	}
	if r.jso && r.t < 0.25 {
		cr = max(cr, 0.7)
	}
	if r.jso && r.t < 0.5 {
		cr = max(cr, 0.6)
	}
	if r.jso && r.t < 0.6 {
		f = min(f, 0.7)
	}
	return f, cr
}

// donors returns pbest, and the two points whose difference is added.
func (r *literalRun) donors(i int) (best, a, b []float64, forced int) {
	var others [][]float64
	var order []int
	for k, m := range r.x {
		if order = append(order, k); k != i {
			others = append(others, m.X)
		}
	}
	k := r.index(len(others))
	a = others[k]
	others = append(slices.Delete(others, k, k+1), r.archive...)
	b, forced = others[r.index(len(others))], r.index(r.task.Dim())

	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(r.x[a].Cost, r.x[b].Cost) })
	top := int(max(2, math.Round(r.p*float64(len(r.x)))))
	for k = order[r.index(top)]; r.jso && r.t < 0.5 && k == i; {
		k = order[r.index(top)]
	}
	return r.x[k].X, a, b, forced
}

func (r *literalRun) trial(i int, f, cr float64) []float64 {
	best, a, b, forced := r.donors(i)
	w := 1.0
	switch {
	case !r.jso:
	case r.t < 0.2:
		w = 0.7
	case r.t < 0.4:
		w = 0.8
	default:
		w = 1.2
	}
	x, u, box := r.x[i].X, slices.Clone(r.x[i].X), r.task.Bounds()
	for j := range u {
		if r.coins.Next(1)[0] < cr || j == forced {
			u[j] = x[j] + w*f*(best[j]-x[j]) + f*(a[j]-b[j])
		}
		if u[j] < box.Low[j] {
			u[j] = (box.Low[j] + x[j]) / 2
		}
		if u[j] > box.High[j] {
			u[j] = (box.High[j] + x[j]) / 2
		}
	}
	return u
}
