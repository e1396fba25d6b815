package knapsack

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/input/catalog"
	"github.com/antbench/antbench/internal/input/textfile"
	"github.com/antbench/antbench/internal/output/suggest"
	"github.com/antbench/antbench/problems"
)

const maxFileSize = 32 << 20

func load(source problems.Source) (problems.Data, error) {
	in, err := find(source)
	if err != nil {
		return nil, err
	}
	return in, nil
}

func find(source problems.Source) (*instance, error) {
	switch {
	case source.File != "":
		text, err := textfile.Read(nil, source.File, maxFileSize)
		if err != nil {
			return nil, err
		}
		return parse(source.File, text, source.Name)
	case source.Name == "":
		return nil, errNoInstance
	case strings.HasPrefix(source.Name, standInPrefix):
		return standIn(source.Name)
	case !slices.Contains(mknap2Names(), source.Name):
		return nil, suggest.Unknown("instance", source.Name, append(mknap2Names(), "stand-in-30x5-1"))
	}
	file, text, err := catalog.Text(source.Dir, "mknap2")
	if err != nil {
		return nil, err
	}
	return parse(file, text, source.Name)
}

// mknap2Names lets a misspelt name be caught without the data.
func mknap2Names() []string {
	names := []string{"sento1", "sento2"}
	for i := range 8 {
		names = append(names, fmt.Sprintf("weing%d", i+1))
	}
	for i := range 30 {
		names = append(names, fmt.Sprintf("weish%02d", i+1))
	}
	return append(names, "pb1", "pb2", "pb4", "pb5", "pb6", "pb7", "hp1", "hp2")
}
