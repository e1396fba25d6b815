package cli

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/run/store"
)

func storeDir(out string) string { return filepath.Join(out, "store") }

// readStore reads the store of an output folder, which need not exist yet, and
// warns of what is wrong in it.
func readStore(cmd *cobra.Command, out string) (*store.Contents, error) {
	stored, err := store.Read(storeDir(out))
	if err == nil {
		warn(cmd, slices.Concat(stored.Damage, stored.Conflicts))
	}
	return stored, err
}

// readUsedStore is readStore for a folder that must hold something.
func readUsedStore(cmd *cobra.Command, out string) (*store.Contents, error) {
	stored, err := readStore(cmd, out)
	if err == nil && len(stored.Studies()) == 0 {
		err = fmt.Errorf("%s holds no experiment; name a folder that was given as --out", storeDir(out))
	}
	return stored, err
}
