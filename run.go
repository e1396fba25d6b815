// Antbench replays the tables of ant colony optimisation papers, and says which
// numbers and conclusions come out again.
package main

import "github.com/antbench/antbench/cli"

func main() { cli.Main() }
