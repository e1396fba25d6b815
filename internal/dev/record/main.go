// Command record grows the record in results/reproduction by one batch. Run it from
// the top of the clone, with all data present, and then run ./internal/dev/manual.
//
//	go run ./internal/dev/record [-for 2h] [-from OUT ...] [PAPER | PAPER/EXPERIMENT ...]
//
// It plans each experiment at its scale "record", or else "paper". It keeps the
// recorded runs that are still planned, takes what it can from the stores of the -from
// folders, and makes the rest. When the time is up, or it is interrupted, it writes
// what it has. The same command then goes on from there, on any machine.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"github.com/antbench/antbench/internal/pipeline"
	_ "github.com/antbench/antbench/internal/plugin/builtin" // the specs name its algorithms and problems
)

func main() {
	batch := pipeline.RecordBatch{Results: "results"}
	flag.DurationVar(&batch.Time, "for", 2*time.Hour, "how long to make runs")
	flag.StringVar(&batch.Data, "data", "", "data `folder`, in place of $ANTBENCH_DATA or the cache")
	flag.Func("from", "an output `folder` whose runs are taken; may be repeated", func(out string) error {
		batch.From = append(batch.From, out)
		return nil
	})
	flag.Parse()
	if err := grow(batch, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "record:", err)
		os.Exit(1)
	}
}

func grow(batch pipeline.RecordBatch, names []string) (err error) {
	if len(names) == 0 {
		names = pipeline.BundledNames()
	}
	if batch.Specs, err = pipeline.LoadBundled(names); err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	return pipeline.Pipeline{Stdout: os.Stdout, Stderr: os.Stderr, Workers: runtime.GOMAXPROCS(0)}.GrowRecord(ctx, batch)
}
