# Makes expected.json, the samples and R's results that StatisticsTest holds bco to.
# Run it in this folder, with Debian's r-base-core and r-cran-multcomp: Rscript expected.R
library(mvtnorm)
set.seed(1)

# Each sample has a row for each seed and a column for each configuration.
noisy <- function(seeds, means, sd) {
  rnorm(seeds) + sapply(seq_along(means), function(j) rnorm(seeds, means[j], sd[j]))
}
samples <- list(
  no_ties = round(noisy(12, c(800, 800.5, 801.5, 800.9), c(1, 1, 1, 1)), 6),
  ties = round(noisy(20, c(803, 803.3, 804, 803.1, 805), c(1, 1, 0.5, 2, 1))),
  few_values = matrix(147 + rbinom(30, 1, rep(c(0.2, 0.5, 0.8), each = 10)), 10),
  two_groups = round(noisy(5, c(10, 12), c(1, 1)), 6),
  tiny = round(noisy(3, c(10, 11, 13), c(1, 1, 1)), 6),
  skewed_and_long = round(exp(noisy(60, c(0, 0.2, 0.1), c(0.3, 0.6, 1))), 6)
)

results <- function(y) {
  n <- nrow(y)
  k <- ncol(y)
  long <- data.frame(y = c(y), seed = factor(row(y)), cell = factor(col(y)))
  blocks <- lm(y ~ cell + seed, long)
  table <- anova(blocks)
  spherical <- anova(lm(y ~ 1), X = ~1, test = "Spherical")
  differences <- lapply(2:k, function(j) y[, j] - y[, 1])
  t_tests <- lapply(differences, t.test)
  signed <- lapply(differences, function(d) suppressWarnings(wilcox.test(d)))
  dunnett_t <- summary(blocks)$coefficients[paste0("cell", 2:k), "t value"]
  correlation <- matrix(0.5, k - 1, k - 1) + diag(0.5, k - 1)
  dunnett_p <- sapply(abs(dunnett_t), function(t) {
    1 - pmvt(rep(-t, k - 1), rep(t, k - 1), df = blocks$df.residual, corr = correlation,
             algorithm = GenzBretz(maxpts = 5e6, abseps = 1e-6))[1]
  })
  friedman <- friedman.test(y)
  kruskal <- kruskal.test(y ~ cell, long)
  shapiro <- shapiro.test(residuals(blocks))
  field <- function(tests, name) sapply(tests, function(test) unname(test[[name]]))
  untied <- sapply(differences, function(d) sum(d != 0))
  list(
    quartiles = quantile(y[, 1], c(0.25, 0.5, 0.75)),
    deviation = sd(y[, 1]),
    interval = t_tests[[1]]$conf.int,
    anova = c(table["cell", "F value"], table["cell", "Pr(>F)"],
              table["cell", "Sum Sq"] / sum(table[["Sum Sq"]])),
    corrected_p = spherical[1, "G-G Pr"],
    mauchly = if (k > 2) unlist(mauchly.test(lm(y ~ 1), X = ~1)[c("statistic", "p.value")]),
    shapiro = c(shapiro$statistic, shapiro$p.value),
    friedman = c(friedman$statistic, friedman$p.value, friedman$statistic / (n * (k - 1))),
    kruskal = c(kruskal$statistic, kruskal$p.value, summary(lm(rank(y) ~ cell, long))$r.squared),
    mean_ranks = rowMeans(apply(y, 1, rank)),
    critical_difference = qtukey(0.95, k, Inf) * sqrt(k * (k + 1) / (12 * n)),
    dunnett_p = dunnett_p,
    student_p = p.adjust(field(t_tests, "p.value"), "hommel"),
    cohen_d = field(t_tests, "statistic") / sqrt(n),
    wilcoxon_p = p.adjust(field(signed, "p.value"), "hommel"),
    rank_biserial = 4 * field(signed, "statistic") / (untied * (untied + 1)) - 1
  )
}

numbers <- function(x) paste0("[", paste(sprintf("%.12g", x), collapse = ", "), "]")
object <- function(x, separator) {
  paste0("{", paste0('"', names(x), '": ', unlist(x), collapse = separator), "}")
}
cases <- lapply(samples, function(y) {
  columns <- paste0("[", paste(apply(y, 2, numbers), collapse = ", "), "]")
  object(c(list(sample = columns), lapply(Filter(Negate(is.null), results(y)), numbers)), ",\n  ")
})
raw <- c(0.011, 0.04, 0.04, 0.2, 0.0004, 0.03, 0.6, 0.012, 0.049)
hommel <- object(list(raw = numbers(raw), adjusted = numbers(p.adjust(raw, "hommel"))), ",\n  ")
writeLines(object(list(samples = object(cases, ",\n"), hommel = hommel), ",\n"), "expected.json")
