package vec

import "testing"

func BenchmarkKernels(b *testing.B) {
	const n = 1024
	rows := NewRows(8, n)
	noise := NewNormal(seeded(), n)
	for _, row := range rows {
		copy(row, noise.Next(n))
	}
	x, y, others := rows[6], rows[7], startsOf(rows[2:])
	kernels := []struct {
		name string
		call func()
	}{
		{"normals", func() { noise.Next(n) }},
		{"distances-to-6-rows", func() { active.addDistances(rows[0], rows[1], others, 0) }},
		{"sample", func() { Sample(rows[0], rows[1], rows[2], rows[3], rows[4], rows[5], 1) }},
		{"squares", func() { SumSquares(x) }},
		{"sines", func() { SumSinPiSquared(x) }},
		{"cosine-product", func() { CosineProduct(x, y) }},
		{"schaffer", func() { Schaffer(x, y) }},
		{"weierstrass", func() { Weierstrass(x) }},
	}
	defer func(p path) { active = p }(active)
	for _, kernel := range kernels {
		for _, active = range supported {
			b.Run(kernel.name+"/"+active.name, func(b *testing.B) {
				for b.Loop() {
					kernel.call()
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*n), "ns/value")
			})
		}
	}
}
