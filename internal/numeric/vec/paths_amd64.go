package vec

import "golang.org/x/sys/cpu"

func assemblyPaths() []path {
	var paths []path
	if cpu.X86.HasAVX512F && cpu.X86.HasAVX512DQ {
		paths = append(paths, avx512)
	}
	if cpu.X86.HasAVX2 && cpu.X86.HasFMA {
		paths = append(paths, avx2)
	}
	return paths
}

var avx2 = path{
	name:            "avx2",
	addDistances:    addDistancesAVX2,
	replay:          replayAVX2,
	sample:          sampleAVX2,
	insert:          insertAVX2,
	uniforms:        uniformsAVX2,
	words:           wordsAVX2,
	boxMuller:       boxMullerAVX2,
	sum:             sumAVX2,
	sumSquares:      sumSquaresAVX2,
	sumSinPiSquared: sumSinPiSquaredAVX2,
	weierstrass:     weierstrassAVX2,
	dot:             dotAVX2,
	weightedSquares: weightedSquaresAVX2,
	cosineProduct:   cosineProductAVX2,
	rosenbrock:      rosenbrockAVX2,
	schaffer:        schafferAVX2,
	weigh:           weighAVX2,
	sigmoid:         sigmoidAVX2,
	squaredError:    squaredErrorAVX2,
}

var avx512 = path{
	name:            "avx512",
	addDistances:    addDistancesAVX512,
	replay:          replayAVX512,
	sample:          sampleAVX512,
	insert:          insertAVX512,
	uniforms:        uniformsAVX512,
	words:           wordsAVX512,
	boxMuller:       boxMullerAVX512,
	sum:             sumAVX512,
	sumSquares:      sumSquaresAVX512,
	sumSinPiSquared: sumSinPiSquaredAVX512,
	weierstrass:     weierstrassAVX512,
	dot:             dotAVX512,
	weightedSquares: weightedSquaresAVX512,
	cosineProduct:   cosineProductAVX512,
	rosenbrock:      rosenbrockAVX512,
	schaffer:        schafferAVX512,
	weigh:           weighAVX512,
	sigmoid:         sigmoidAVX512,
	squaredError:    squaredErrorAVX512,
}
