package org.stateprice.worksheet.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stateprice.worksheet.Calls.STATEPRICE;
import static org.stateprice.worksheet.regression.Data.FIRMS;
import static org.stateprice.worksheet.regression.Data.TIMES;
import static org.stateprice.worksheet.regression.Data.X;
import static org.stateprice.worksheet.regression.Data.Y;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stateprice.worksheet.Calls;
import org.stateprice.worksheet.cell.Grid;

/** Against plm, sandwich and dense generalised least squares, as reference.R runs them. */
class RegressionReferenceTest {
    static List<Named<List<String>>> references() {
        return Data.lines("reference.csv").stream()
                .map(line -> Named.of(line[0] + " " + line[1], List.of(line)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("references")
    void agreesToNineDigits(List<String> line) {
        double[] actual = calculate(line.get(0), line.get(1));
        assertThat(actual).hasSize(line.size() - 2);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i]).isCloseTo(Double.parseDouble(line.get(i + 2)), withinPercentage(1e-7));
        }
    }

    private static double[] calculate(String model, String what) {
        if (model.equals("equity_premia")) {
            return Calls.numbers(STATEPRICE.grid("EQUITY_PREMIA", Data.STOCKS, Data.FACTORS, null, what));
        }
        if (model.equals("fama_macbeth")) {
            return estimates(STATEPRICE.grid("FAMA_MACBETH", Y, X, TIMES, what));
        }
        Grid x = model.startsWith("fixed") ? X : Data.X_AND_SECTOR;
        return List.of("classical", "robust", "clustered").contains(what)
                ? estimates(STATEPRICE.grid("PANEL_REGRESSION", Y, x, FIRMS, TIMES, model, what))
                : new double[] {STATEPRICE.number("PANEL_FIT", Y, x, what, FIRMS, TIMES, model)};
    }

    private static double[] estimates(Grid table) {
        return IntStream.range(1, table.rows())
                .boxed()
                .flatMapToDouble(row -> IntStream.of(1, 2, 4).mapToDouble(column -> Data.number(table, row, column)))
                .toArray();
    }
}
