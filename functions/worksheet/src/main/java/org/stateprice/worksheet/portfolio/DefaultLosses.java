package org.stateprice.worksheet.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stateprice.core.PricingException;
import org.stateprice.core.credit.RatingTable;
import org.stateprice.core.loss.BookLoss;
import org.stateprice.core.loss.Exposure;
import org.stateprice.core.numerics.Ranking;
import org.stateprice.core.portfolio.ProtectionPosition;
import org.stateprice.core.portfolio.SwapPosition;
import org.stateprice.worksheet.catalog.ResultCache;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/** A book's losses to defaults, by issuer, under one Gaussian factor. */
final class DefaultLosses {
    /** An issuer's exposure, and its part of the distribution. */
    private static final long ISSUER_BYTES = 200;

    private static final ResultCache<List<Exposure>, BookLoss> LOSSES = new ResultCache<>();

    private final List<Obligor> obligors = new ArrayList<>();
    private final Map<String, Integer> failed = new LinkedHashMap<>();

    /** An issuer with its net loss on default, or an index with that of all its names. */
    private record Obligor(String name, double exposure, int names, double pd, boolean isRealWorld) {}

    DefaultLosses(Book book, Optional<RatingTable> ratings, double horizon) {
        Map<Object, List<Line>> byObligor = new LinkedHashMap<>();
        for (Line line : book.lines()) {
            if (line.bond().isPresent()
                    || line.position().filter(SwapPosition.class::isInstance).isPresent()) {
                byObligor
                        .computeIfAbsent(isIndex(line) ? line : line.obligor(), key -> new ArrayList<>())
                        .add(line);
            } else if (!line.isIgnored()
                    && line.position()
                            .filter(position -> !(position instanceof ProtectionPosition))
                            .isEmpty()) {
                failed.merge(name(line), 1, Integer::sum);
            }
        }
        List<List<Line>> groups = List.copyOf(byObligor.values());
        List<Attempt<Obligor>> found =
                Book.inParallel(groups.size(), i -> Attempt.of(() -> obligor(book, groups.get(i), ratings, horizon)));
        for (int i = 0; i < groups.size(); i++) {
            List<Line> lines = groups.get(i);
            found.get(i)
                    .value()
                    .ifPresentOrElse(obligors::add, () -> failed.merge(name(lines.get(0)), lines.size(), Integer::sum));
        }
    }

    private static boolean isIndex(Line line) {
        return line.position().orElseThrow() instanceof SwapPosition swap
                && swap.terms().isIndex();
    }

    private static String name(Line line) {
        return line.issuer().name().isEmpty() ? line.holding() : line.issuer().name();
    }

    private static Obligor obligor(Book book, List<Line> lines, Optional<RatingTable> ratings, double horizon) {
        double exposure = lines.stream()
                .map(line -> line.position().orElseThrow())
                .mapToDouble(position -> position instanceof SwapPosition swap
                        ? swap.lossIfAllDefault()
                        : position.risk().jumpToDefault().orElseThrow())
                .sum();
        Line largest = Collections.max(
                lines,
                Comparator.comparingDouble(
                        line -> Math.abs(line.position().orElseThrow().risk().value())));
        Optional<Double> realWorld = largest.issuer().pd().stream()
                .mapToObj(yearly -> -Math.expm1(horizon * Math.log1p(-yearly)))
                .findFirst()
                .or(() -> ratings.flatMap(table -> Attempt.of(
                                () -> table.hazards(largest.rating()).defaultProbability(horizon))
                        .value()));
        return new Obligor(
                name(largest),
                exposure,
                isIndex(largest) ? ProtectionPosition.INDEX_NAMES : 1,
                realWorld.orElseGet(() -> book.credits().view(largest).defaultProbability(horizon)),
                realWorld.isPresent());
    }

    /** Returns a header, the row Total, and a row for each issuer, the largest contribution first. */
    Grid table(double correlation, double confidence) {
        if (obligors.isEmpty()) {
            throw new PricingException("the holdings have no bond or default swap that could be valued");
        }
        List<Exposure> exposures = IntStream.range(0, obligors.size())
                .mapToObj(i -> new Exposure(
                        i, obligors.get(i).exposure, obligors.get(i).pd, 0, correlation, obligors.get(i).names))
                .toList();
        BookLoss loss = LOSSES.getGrowing(
                exposures, ISSUER_BYTES * exposures.size(), growth -> new BookLoss(exposures, growth));
        double[] contributions = loss.contributions(confidence);
        List<List<Value>> rows = new ArrayList<>();
        rows.add(Summary.headers(
                "issuer", "exposure", "pd", "basis", "expected_loss", "var", "expected_shortfall", Summary.LEFT_OUT));
        List<String> bases =
                obligors.stream().map(DefaultLosses::basis).distinct().toList();
        double gross = obligors.stream()
                .mapToDouble(obligor -> Math.abs(obligor.exposure))
                .sum();
        rows.add(row(
                "Total",
                obligors.stream().mapToDouble(Obligor::exposure).sum(),
                obligors.stream()
                        .mapToDouble(obligor -> obligor.pd * Math.abs(obligor.exposure) / gross)
                        .sum(),
                bases.size() > 1 ? "mixed" : bases.get(0),
                loss.expectedLoss(),
                loss.valueAtRisk(confidence),
                loss.expectedShortfall(confidence),
                failed.values().stream().mapToInt(count -> count).sum()));
        for (int i : Ranking.ascending(
                Arrays.stream(contributions).map(part -> -part).toArray())) {
            Obligor obligor = obligors.get(i);
            rows.add(row(
                    obligor.name,
                    obligor.exposure,
                    obligor.pd,
                    basis(obligor),
                    obligor.exposure * obligor.pd,
                    Double.NaN,
                    contributions[i],
                    0));
        }
        failed.forEach((name, count) ->
                rows.add(row(name, Double.NaN, Double.NaN, "", Double.NaN, Double.NaN, Double.NaN, count)));
        return Grid.ofRows(rows);
    }

    private static String basis(Obligor obligor) {
        return obligor.isRealWorld ? "real-world" : "risk-neutral";
    }

    private static List<Value> row(
            String name,
            double exposure,
            double pd,
            String basis,
            double expectedLoss,
            double var,
            double shortfall,
            int leftOut) {
        return List.of(
                Value.of(name),
                Summary.cell(exposure),
                Summary.cell(pd),
                Value.of(basis),
                Summary.cell(expectedLoss),
                Summary.cell(var),
                Summary.cell(shortfall),
                Value.of(leftOut));
    }
}
