package cli

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/table"
	"github.com/antbench/antbench/internal/run/store"
)

func statusCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "status DIR",
		Short:   "Count the runs that are done, failed and missing in a store",
		Example: "  antbench status out",
		Args:    cobra.MatchAll(needs("an output folder"), cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			stored, err := readUsedStore(cmd, args[0])
			if err != nil {
				return err
			}
			g := table.Table{Header: []string{"experiment", "planned", "done", "failed", "missing"}, Labels: 1}
			var causes strings.Builder
			for _, s := range stored.Studies() {
				planned, done, failures := progressOf(s, stored)
				g.Add(s.Name, strconv.Itoa(planned), strconv.Itoa(done), strconv.Itoa(len(failures)), strconv.Itoa(planned-done-len(failures)))
				if len(failures) > 0 {
					fmt.Fprintf(&causes, "%s, first failure: %s\n", s.Name, table.OneLine(failures[0]))
				}
			}
			fmt.Fprint(cmd.OutOrStdout(), g.Plain("")+causes.String())
			return nil
		},
	}
}

func progressOf(s *study.Study, stored *store.Contents) (planned, done int, failures []string) {
	counted := map[string]int{}
	for _, cell := range s.AllCells() {
		for ; counted[cell.Key] < cell.Runs; counted[cell.Key]++ {
			id := store.ID{Cell: cell.Key, Number: counted[cell.Key] + 1}
			if planned++; stored.Run(id) != nil {
				done++
			} else if cause := stored.Failure(id); cause != "" {
				failures = append(failures, cause)
			}
		}
	}
	return planned, done, failures
}
