package main

import (
	"github.com/spf13/cobra"

	"github.com/burstbench/burstbench/harness"
)

func init() { commands = append(commands, reportCommand) }

func reportCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "report DIR",
		Short:   "Write a run's tables, figures, verdicts and page from its records",
		Example: "  burstbench report results/runs/quick",
		Args:    operands(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return harness.Report(cmd.Context(), args[0], streams(cmd))
		},
	}
}
