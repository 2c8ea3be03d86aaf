package org.stateprice.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stateprice.workbook.Recalculation;
import org.stateprice.workbook.WorkbookFiles;
import org.stateprice.worksheet.StatePrice;
import org.stateprice.worksheet.cell.Value;

/** The templates of each release, as users saved them, recalculate whole and to the numbers that they hold. */
class ReleasedWorkbooksTest {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");

    /** Durations and convexities beside a market price, which were stored at no spread and now hold the OAS. */
    private static final Map<String, List<String>> CORRECTED = Map.of(
            "workbooks-1/elkamhi-2008-putable-bonds.xlsx",
            List.of("'Dated bond'!B50", "'Dated bond'!B51", "'Putable bond'!B41", "'Putable bond'!B42"));

    /** The tolerance is that of the templates' own test across processors. A fitted spec's last digits move likewise. */
    private static final Move ROUNDING = new Move(".*", ".*", 1e-7, 1e-5);

    /** How far results may have moved where their method has changed. The first that matches holds. */
    private static final List<Move> MOVES = List.of(
            // Key rates are now derivatives, and are no longer forced to add up.
            new Move("workbooks-2/credit-book.*", "'One bond'!(E1[2-5]|.19)|Workings!B(29|3.)", 0.01, 1e-5),
            // Options on rates alone have another solver.
            new Move("workbooks-2/credit-book.*", ".*", 1e-4, 1e-5),
            new Move(".*putable-bonds.*", "('Putable bond'|Leverage|Checks)!.*", 1e-7, 1e-4),
            // A fit of the tails ends elsewhere within its tolerance. These are its errors, in basis points.
            new Move(".*borland.*", "Fit!I.*", 1e-7, 1e-3),
            // A smooth curve is cut into steps up to a rounded horizon.
            new Move(".*leland-toft.*", "Firm!.*", 1e-5, 1e-5),
            // A price that was simulated is now found on a grid. This is about three of its standard errors.
            new Move("workbooks-2/.*garch.*", "Checks![EF]6", 0, 0.002),
            ROUNDING);

    private record Move(String workbooks, String cells, double relative, double absolute) {
        static Move allowed(String workbook, String cell) {
            return MOVES.stream()
                    .filter(move -> workbook.matches(move.workbooks) && cell.matches(move.cells))
                    .findFirst()
                    .orElseThrow();
        }

        boolean covers(double stored, double fresh) {
            return Math.abs(fresh - stored) <= relative * Math.abs(stored) + absolute;
        }
    }

    static List<Path> workbooks() throws IOException {
        try (Stream<Path> files = Files.walk(Project.ROOT.resolve("tests/end-to-end/src/test/resources/released"))) {
            return files.filter(file -> file.toString().endsWith(".xlsx"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("workbooks")
    void onlyCorrectedResultsChange(Path file) throws Exception {
        Workbook workbook = WorkbookFiles.open(file);
        Map<String, Value> stored = Cells.results(workbook);
        assertThat(Recalculation.run(Cells.withWrongResults(workbook), StatePrice.catalog())
                        .isClean())
                .isTrue();
        Map<String, Value> fresh = Cells.results(workbook);
        String name = file.getParent().getFileName() + "/" + file.getFileName();
        assertThat(stored.keySet().stream()
                        .filter(cell -> !isKept(stored.get(cell), fresh.get(cell), () -> Move.allowed(name, cell))))
                .containsExactlyInAnyOrderElementsOf(CORRECTED.getOrDefault(name, List.of()));
    }

    private static boolean isKept(Value stored, Value fresh, Supplier<Move> allowed) {
        if (stored instanceof Value.Num before && fresh instanceof Value.Num now) {
            return ROUNDING.covers(before.value(), now.value()) || allowed.get().covers(before.value(), now.value());
        }
        if (stored instanceof Value.Text before && fresh instanceof Value.Text now) {
            // A pool that is calibrated with no quote now says so.
            String text = now.value().replace(",quote=unstated", "");
            double[] old = decimals(before.value());
            double[] recent = decimals(text);
            return DECIMAL.matcher(before.value())
                            .replaceAll("#")
                            .equals(DECIMAL.matcher(text).replaceAll("#"))
                    && IntStream.range(0, old.length)
                            .allMatch(i -> ROUNDING.covers(old[i], recent[i])
                                    || allowed.get().covers(old[i], recent[i]));
        }
        return stored.equals(fresh);
    }

    private static double[] decimals(String text) {
        return DECIMAL.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }
}
