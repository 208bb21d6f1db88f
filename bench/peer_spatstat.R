# usage: Rscript peer_spatstat.R ACTIVITY DIAMETER SEED
# Draws one configuration in the unit square with rHardcore. Prints a line once spatstat is loaded,
# and then the seconds that the call took and the number of disks.
suppressMessages(library(spatstat.random))
arguments <- as.numeric(commandArgs(trailingOnly = TRUE))
set.seed(arguments[3])
cat("loaded\n")
flush(stdout())
used <- system.time(disks <- rHardcore(beta = arguments[1], R = arguments[2]))
cat(used[["elapsed"]], disks$n, "\n")
