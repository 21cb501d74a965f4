shell_tests += t/cli/commands.t
shell_tests += t/cli/compare.t
shell_tests += t/cli/objectives.t
shell_tests += t/cli/stats-command.t
shell_tests += t/cli/exports.t
shell_tests += t/cli/entries.t
shell_tests += t/cli/simulations.t
