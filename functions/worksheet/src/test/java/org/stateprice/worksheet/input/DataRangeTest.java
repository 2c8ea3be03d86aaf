package org.stateprice.worksheet.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stateprice.worksheet.Calls.column;
import static org.stateprice.worksheet.Calls.row;
import static org.stateprice.worksheet.Calls.table;

import org.junit.jupiter.api.Test;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.declare.Domain;

class DataRangeTest {
    private static final Column TENOR = Column.required("tenor", Domain.MATURITY);
    private static final Column RATE = Column.observed("rate", Domain.RATE);

    @Test
    void titlesHeadersAndBlanksArePassedOverDownOrAcross() {
        Grid list = column("Prices 2024", null, "Close", 1, "", "2", null);
        assertThat(range("x", list).numbers()).containsExactly(1, 2);
        assertThat(range("x", list.transposed()).numbers()).containsExactly(1, 2);

        Grid curve = table(2, "As of", "2024-01-31", "Tenor", "Rate", "6M", "3%", "1Y", null, null, null, 2, 0.04);
        Table down = range("x", curve).table(TENOR, RATE);
        assertThat(down.column(0)).containsExactly(0.5, 2);
        assertThat(down.column(1)).containsExactly(0.03, 0.04);
        Grid across = table(3, "Curve", null, null, "Tenor", "6M", "2Y", "Rate", 0.03, 0.04);
        assertThat(range("x", across).table(TENOR, RATE).column(0)).containsExactly(0.5, 2);
    }

    @Test
    void aBadCellIsNamedByItsRow() {
        assertThatThrownBy(() -> range("x", column("Close", 1, "n/a", 2)).numbers())
                .hasMessage("x at row 3 must be a number, but is \"n/a\"");
        assertThatThrownBy(() -> range("x", row(1, -2)).numbers())
                .hasMessage("x at column 2 must be above 0, but is -2");
        assertThatThrownBy(() -> range("x", table(2, null, 0.01)).table(TENOR, RATE))
                .hasMessageContaining("tenor in x at row 1", "blank");
        assertThatThrownBy(() -> range("x", column(1, ErrorCode.DIV0)).numbers())
                .isInstanceOfSatisfying(
                        CellException.class,
                        thrown -> assertThat(thrown.failure().code()).isEqualTo(ErrorCode.DIV0));
    }

    @Test
    void aFirstRowOfBadDataIsNotTakenForAHeader() {
        assertThatThrownBy(() -> range("x", column("1,000", 2, 3)).numbers()).hasMessageContaining("row 1");
        assertThatThrownBy(() -> range("x", column("$14.71", 2, 3)).numbers()).hasMessageContaining("row 1");
        assertThatThrownBy(() -> range("x", table(2, "O/N", 0.01, 1, 0.02)).table(TENOR, RATE))
                .hasMessageContaining("row 1");
    }

    @Test
    void optionalColumnsTakeDefaults() {
        Column price = Column.optional("price", Domain.POSITIVE);
        assertThat(range("x", table(2, 1, null, 2, 99)).table(TENOR, price).column(1, 100))
                .containsExactly(100, 99);
        assertThat(range("x", column(1, 2)).table(TENOR, price).column(1, 100)).containsExactly(100, 100);
        assertThatThrownBy(() -> range("x", table(3, 1, 1, 1, 2, 2, 2, 3, 3, 3)).table(TENOR, price))
                .hasMessage("x must have the columns (tenor, [price]), but is 3 rows by 3 columns");
    }

    @Test
    void parallelListsStayAligned() {
        Table table = range("x", row("Key", 1, 2, 3)).alongside(range("y", column("Value", 10, null, 30)));
        assertThat(table.column(0)).containsExactly(1, 3);
        assertThat(table.column(1)).containsExactly(10, 30);
        assertThatThrownBy(() -> range("x", row(1, 2, 3)).alongside(range("y", row(1, 2))))
                .hasMessageContaining("same length");
    }

    @Test
    void aDatedSeriesIsSortedWhicheverColumnHoldsTheDates() {
        assertThat(series(table(2, "Date", "Close", 45003, 3, "2023-03-15", 1, 45002, null, 45001, 2))
                        .values())
                .containsExactly(1, 2, 3);
        assertThat(series(table(2, 30100, 45002, 30000, 45001, 30200, 45000)).values())
                .containsExactly(30200, 30000, 30100);
    }

    @Test
    void whatIsNoSeriesIsRefused() {
        assertThatThrownBy(() -> series(table(2, 45000, 1, 45001, 2, 45000, 3)))
                .hasMessageContaining("row 1 and row 3 have the same date");
        assertThatThrownBy(() -> series(table(2, 10.5, 1, 12.5, 2, 11.5, 3))).hasMessageContaining("must hold dates");
        assertThatThrownBy(() -> series(table(2, 45000, null, 45001, null))).hasMessageContaining("has none");
        assertThatThrownBy(() -> series(Grid.of(30, 1, (i, j) -> Value.of(45000 + i))))
                .hasMessageContaining("looks like a column of dates");
    }

    @Test
    void parallelRangesFollowTheSeriesThroughSortingAndGaps() {
        Series equity = series(table(2, "Date", "Close", 45020, 3, null, null, 45010, 2, 45000, 1));
        assertThat(equity.align(range("face", column("Debt", 30, null, 20, 10))))
                .containsExactly(10, 20, 30);
        assertThat(equity.align(range("face", Value.of("7")))).containsExactly(7, 7, 7);
        assertThat(equity.align(range("face", table(2, 45015, 200, 45005, 100))))
                .containsExactly(100, 150, 200);
        assertThatThrownBy(() -> equity.align(range("face", column("Debt", 30, null, null, 10))))
                .hasMessageContaining("face at row 4");
        assertThatThrownBy(() -> equity.align(range("face", column(30, 25, 20, 10, 5))))
                .hasMessageContaining("same row");
        assertThatThrownBy(() -> equity.align(range("face", table(2, 40000, 1, 40090, 2))))
                .hasMessageContaining("within 550 days");
    }

    private static Series series(Value value) {
        return Series.of(range("series", value));
    }

    private static DataRange range(String name, Value value) {
        return new Input(Field.of(name, Domain.POSITIVE), value, DateSystem.EXCEL_1900).range();
    }
}
