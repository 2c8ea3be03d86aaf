# Writes panel.csv, returns.csv and reference.csv in the working directory: Rscript reference.R
#
# The data are simulated. The models without AR(1) errors are fitted by plm, lm and sandwich. Those with them are fitted
# by generalised least squares on the dense covariance matrix, which shares no step with the Java code's recursions.
suppressMessages({library(plm); library(sandwich)})
set.seed(1999)

# An unbalanced panel with gaps. Sector never changes within a firm, and firm 14 has a single row.
d <- do.call(rbind, lapply(1:14, function(firm) {
  time <- if (firm == 14) 5 else sort(sample(16, sample(4:14, 1)))
  error <- as.numeric(arima.sim(list(ar = 0.6), 16))[time] * (1 + firm / 14)
  effect <- rnorm(1, sd = 3)
  a <- rnorm(length(time)) + 0.1 * effect
  b <- 50 + 10 * rnorm(length(time)) + time
  sector <- firm %% 3
  data.frame(firm, time, y = round(2 + 1.5 * a - 0.05 * b + sector + effect + error, 4), a = round(a, 4),
             b = round(b, 3), sector)
}))
write.csv(d[sample(nrow(d)), ], "panel.csv", row.names = FALSE, quote = FALSE)
n <- nrow(d)
G <- 14

lines <- sprintf("# Written by reference.R with plm %s and sandwich %s; see it for the method.",
                 packageVersion("plm"), packageVersion("sandwich"))
lines <- c(lines, "# model,errors or item,values (for errors: the estimate, standard error and p of each term)")
put <- function(model, what, values) lines <<- c(lines, paste(c(model, what, sprintf("%.13g", values)), collapse = ","))
terms <- function(model, errors, b, V, df) {
  keep <- intersect(c("a", "b", "sector", "(Intercept)"), names(b))
  se <- sqrt(diag(V))[keep]
  put(model, errors, rbind(b[keep], se, 2 * pt(-abs(b[keep] / se), df)))
}

pooled <- lm(y ~ a + b + sector, d)
terms("pooled", "classical", coef(pooled), vcov(pooled), n - 4)
terms("pooled", "robust", coef(pooled), vcovHC(pooled, "HC1"), n - 4)
terms("pooled", "clustered", coef(pooled), vcovCL(pooled, ~firm, "HC1"), G - 1)
put("pooled", "r_squared", summary(pooled)$r.squared)
put("pooled", "sigma_error", sigma(pooled))

fixed <- plm(y ~ a + b, d, index = c("firm", "time"), model = "within")
dummies <- lm(y ~ 0 + a + b + factor(firm), d)
terms("fixed", "classical", coef(fixed), vcov(fixed), df.residual(fixed))
terms("fixed", "robust", coef(fixed), suppressWarnings(vcovHC(dummies, "HC1")), df.residual(fixed))
terms("fixed", "clustered", coef(fixed), vcovHC(fixed, type = "sss"), G - 1)
put("fixed", "r_squared", r.squared(fixed))
put("fixed", "sigma_entity", sd(fixef(fixed)))
put("fixed", "sigma_error", sigma(dummies))

random <- plm(y ~ a + b + sector, d, index = c("firm", "time"), model = "random")
terms("random", "classical", coef(random), vcov(random), n - 4)
terms("random", "robust", coef(random), vcovHC(random, method = "white1", type = "HC1"), n - 4)
terms("random", "clustered", coef(random), vcovHC(random, type = "sss"), G - 1)
put("random", "sigma_entity", sqrt(ercomp(random)$sigma2["id"]))
put("random", "sigma_error", sqrt(ercomp(random)$sigma2["idios"]))

# Rho equates the weighted Durbin-Watson ratio of the within residuals to the ratio of its terms' expectations.
same <- outer(d$firm, d$firm, "==")
correlation <- function(rho) same * rho^abs(outer(d$time, d$time, "-"))
later <- which(duplicated(d$firm))
D <- (diag(n)[later, ] - diag(n)[later - 1, ]) / sqrt(d$time[later] - d$time[later - 1])
Q <- diag(n) - same / rowSums(same)
e <- resid(dummies)
rho <- uniroot(function(rho) {
  sum(crossprod(D) * correlation(rho)) / sum(Q * correlation(rho)) - sum((D %*% e)^2) / sum(e^2)
}, c(0.01, 0.99), tol = 1e-14)$root
errors <- correlation(rho) / (1 - rho^2)

gls <- function(model, X, y, V, firm) {
  W <- solve(V)
  bread <- solve(t(X) %*% W %*% X)
  b <- drop(bread %*% t(X) %*% W %*% y)
  u <- drop(y - X %*% b)
  df <- length(y) - ncol(X)
  variance <- drop(u %*% W %*% u) / df
  terms(model, "classical", b, variance * bread, df)
  scores <- rowsum(X * drop(W %*% u), firm)
  k <- sum(!startsWith(colnames(X), "factor"))
  factor <- nrow(scores) / (nrow(scores) - 1) * (length(y) - 1) / (length(y) - k)
  terms(model, "clustered", b, factor * bread %*% crossprod(scores) %*% bread, nrow(scores) - 1)
  put(model, "rho", rho)
  sqrt(variance)
}

# Fixed effects take the distribution of each firm's later rows, given its first.
given <- errors[later, -later] %*% solve(errors[-later, -later])
conditional <- function(Z) as.matrix(Z)[later, , drop = FALSE] - given %*% as.matrix(Z)[-later, , drop = FALSE]
X <- conditional(model.matrix(dummies))
shock <- gls("fixed_ar1", X[, colSums(X^2) > 0], conditional(d$y), errors[later, later] - given %*% errors[-later, later],
             d$firm[later])
put("fixed_ar1", "sigma_error", shock)

# Baltagi and Wu's variances are quadratic forms in the residuals of a fit without effects.
X <- model.matrix(pooled)
W <- solve(errors)
u <- drop(d$y - X %*% solve(t(X) %*% W %*% X, t(X) %*% W %*% d$y))
weights <- drop(rowsum(rowSums(W), d$firm))
between <- sum(rowsum(W %*% u, d$firm)^2 / weights)
shock <- (drop(u %*% W %*% u) - between) / (n - G)
effect <- (between - G * shock) / sum(weights)
invisible(gls("random_ar1", X, d$y, shock * errors + effect * same, d$firm))
put("random_ar1", "sigma_entity", sqrt(effect))
put("random_ar1", "sigma_error", sqrt(shock))

slopes <- t(sapply(split(d, d$time), function(section) coef(lm(y ~ a + b, section))))
for (lags in c(0, 3)) {
  variances <- apply(slopes, 2, function(s) NeweyWest(lm(s ~ 1), lag = lags, prewhite = FALSE, adjust = TRUE))
  V <- diag(variances)
  dimnames(V) <- list(names(variances), names(variances))
  terms("fama_macbeth", lags, colMeans(slopes), V, nrow(slopes) - 1)
}

# Six stocks on two factors. The last is listed late, and the first has a gap.
factors <- round(cbind(market = rnorm(30, 0.006, 0.04), value = rnorm(30, 0.003, 0.03)), 4)
stocks <- round(factors %*% rbind(runif(6, 0.5, 1.5), rnorm(6)) + rnorm(180, sd = 0.03), 4)
colnames(stocks) <- LETTERS[1:6]
stocks[1:9, 6] <- NA
stocks[20, 1] <- NA
write.csv(cbind(stocks, factors), "returns.csv", row.names = FALSE, quote = FALSE)
betas <- t(apply(stocks, 2, function(r) coef(lm(r ~ factors))[-1]))
put("equity_premia", "FALSE", betas %*% rowMeans(apply(stocks, 1, function(r) coef(lm(r ~ 0 + betas)))))
put("equity_premia", "TRUE", betas %*% rowMeans(apply(stocks, 1, function(r) coef(lm(r ~ betas))[-1])))

writeLines(lines, "reference.csv")
