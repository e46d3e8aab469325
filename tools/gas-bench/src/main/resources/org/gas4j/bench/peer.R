# Times the R package GAS on the benchmark's workloads, and prints "name seconds" for each.
suppressMessages(library(GAS))
arguments <- commandArgs(trailingOnly = TRUE)
stocks <- read.csv(file.path(arguments[1], "dji30ret.csv"))[, -1]
sstd <- UniGASSpec(Dist = "sstd", ScalingType = "Identity", GASPar = list(scale = TRUE))

report <- function(name, work, runs = 1) {
  seconds <- median(replicate(runs, system.time(work())[["elapsed"]]))
  cat(name, seconds, "\n")
}

report("fit", function() UniGASFit(sstd, stocks$AA))
if (length(arguments) > 1) quit() # The caller is timing this whole process.

# Six of the study's windows, from six stocks and six periods.
report("sixWindows", function() for (i in 0:5) {
  UniGASRoll(stocks[500 * i + 1:2621, 5 * i + 1], sstd, ForecastLength = 100, RefitEvery = 100, RefitWindow = "moving")
})

mvt <- MultiGASSpec(Dist = "mvt", ScalingType = "Identity", GASPar = list(scale = TRUE, correlation = TRUE))
report("jointFit", function() MultiGASFit(mvt, as.matrix(stocks[1:2521, c("CAT", "MMM", "PFE")])))

level <- c(rep(0, 30), rep(0.4, 30), rep(1.3, 435), -1.5)
a <- c(rep(0, 30), rep(0.01, 30), rep(0.001, 435), 0)
b <- ifelse(a > 0, 0.99, 0)
rows <- t(as.matrix(stocks[1:200, ]))
report("wideFilter200", function() {
  GAS:::GASFilter_multi(rows, (1 - b) * level, diag(a), diag(b), 200, 30, 496, "mvt", "Identity")
}, 3)

std <- UniGASSpec(Dist = "std", ScalingType = "Identity", GASPar = list(location = TRUE, scale = TRUE))
inflation <- UniGASFit(std, read.csv(file.path(arguments[1], "cpichg.csv"))$cpichg)
report("forecast", function() UniGASFor(inflation, H = 12, B = 10000), 5)

roll <- UniGASRoll(stocks$AA, sstd, ForecastLength = 3000, RefitEvery = 3000, RefitWindow = "moving")
report("crps", function() BacktestDensity(roll, lower = -100, upper = 100, K = 1000), 3)
