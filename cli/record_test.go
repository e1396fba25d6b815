package cli

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Some cheap cells of each paper stand for the whole record.
func TestTheRecordedReproductionComesOutAgain(t *testing.T) {
	if testing.Short() {
		t.Skip("makes runs at full length")
	}
	for name, flags := range map[string]string{
		"abdelbar2019/functions": "--scale paper --problem sphere,weierstrass --max-dim 10 --algorithm acor,acor-pr2",
		"abdelbar2019/networks":  "--scale record --reading start=1 --reading clamp=none --problem balance --algorithm acor-d",
		"abdelbar2019/cnrga":     "--scale paper --problem happycat --max-dim 10 --algorithm cnrga",
		"ojha2014/rivals":        "--scale paper --problem griewank --algorithm acor-original,acor-improved,pso,de",
		"li2003/cesin":           "--scale paper --algorithm aaca,baca,sqp",
		"wang2020/cloud-rivals":  "--scale paper --algorithm cg-aco,cqpso",
		"chang2018/rpd":          "--scale paper --problem weing2 --algorithm acop-es,psaco",
	} {
		t.Run(name, func(t *testing.T) {
			if strings.HasPrefix(name, "chang2018") && os.Getenv("ANTBENCH_DATA") == "" {
				t.Skip("needs the knapsacks in $ANTBENCH_DATA")
			}
			out := t.TempDir()
			antbench(t, slices.Concat([]string{"reproduce", name, "--out", out}, strings.Fields(flags))...)
			recorded, compared := readTable(filepath.Join("../results/reproduction", name, "cells.csv")), 0
			for _, cell := range readTable(filepath.Join(out, name, "cells.csv")) {
				if cell["runs"] == "0" {
					continue
				}
				if compared++; !slices.ContainsFunc(recorded, func(r map[string]string) bool { return maps.Equal(r, cell) }) {
					t.Errorf("the record lacks %v; scripts/record-reproduction renews it", cell)
				}
			}
			if compared == 0 {
				t.Error("no cell was run")
			}
		})
	}
}
