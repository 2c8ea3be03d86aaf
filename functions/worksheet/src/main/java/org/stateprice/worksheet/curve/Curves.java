package org.stateprice.worksheet.curve;

import org.stateprice.core.curve.Curve;
import org.stateprice.core.curve.FlatCurve;
import org.stateprice.core.curve.SvenssonCurve;
import org.stateprice.core.curve.TabulatedCurve;
import org.stateprice.worksheet.catalog.Family;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.declare.Domain;
import org.stateprice.worksheet.input.Column;
import org.stateprice.worksheet.input.DataRange;
import org.stateprice.worksheet.input.Field;
import org.stateprice.worksheet.input.Input;
import org.stateprice.worksheet.input.Table;
import org.stateprice.worksheet.spec.SpecType;

/** This package's part of the catalog. */
public final class Curves {
    private static final double SHORTEST_LONE_MATURITY = 0.25;

    private static final SpecType<Curve> CURVE = SpecType.of(Curve.class)
            .form("svensson", SvenssonCurve.class)
            .orNumber(FlatCurve::new)
            .orRange(Curves::isTable, Curves::tabulated)
            .build();

    public static final Family FAMILY =
            Family.of("Curves", CurveFunctions.class).with(CURVE, new HolidayList());

    private Curves() {}

    /** A single row or column holds flat rates, one for each call, unless it is one pair that starts with a maturity. */
    private static boolean isTable(Grid range) {
        if (range.rows() != 1 || range.columns() != 2) {
            return range.rows() > 1 && range.columns() > 1;
        }
        var first = new Input(Field.of("curve", Domain.ANY), range.at(0, 0), DateSystem.EXCEL_1900);
        return !first.isNumber() || first.number() >= SHORTEST_LONE_MATURITY;
    }

    private static Curve tabulated(DataRange range) {
        Table table = range.table(Column.required("maturity", Domain.TIME), Column.observed("rate", Domain.RATE));
        return new TabulatedCurve(table.column(0), table.column(1));
    }
}
