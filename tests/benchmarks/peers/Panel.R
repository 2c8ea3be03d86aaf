# Times plm on a panel simulated as in PanelBenchmark, from a data frame to the fit, and then to clustered errors.
# plm has no model with AR(1) errors. Its fast mode is the default.
suppressPackageStartupMessages(library(plm))

set.seed(1)
entities <- 5000
each <- 20
rows <- entities * each
x <- matrix(rnorm(15 * rows), rows, dimnames = list(NULL, paste0("x", 1:15)))
periods <- replicate(entities, cumsum(1 + rgeom(each, 0.8)))
errors <- apply(periods, 2, function(t) filter(c(rnorm(1) / 0.8, rnorm(max(t))), 0.6, "recursive")[t + 1])
panel <- data.frame(firm = paste("Firm", rep(seq_len(entities), each = each)), period = c(periods),
                    y = x[, 1] + rep(rnorm(entities), each = each) + c(errors), x)

for (model in c("pooling", "within", "random")) {
  seconds <- replicate(2, c(
    system.time(fit <- plm(reformulate(colnames(x), "y"), panel, index = c("firm", "period"), model = model))[["elapsed"]],
    system.time(vcovHC(fit, type = "sss"))[["elapsed"]]))
  cat(sprintf("plm %s %s: best of 2, %.0f ms to fit, %.0f ms with clustered errors\n", packageVersion("plm"), model,
              1000 * min(seconds[1, ]), 1000 * min(colSums(seconds))))
}
