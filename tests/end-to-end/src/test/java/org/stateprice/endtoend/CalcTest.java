package org.stateprice.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.stateprice.workbook.StoredValues;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/** What is particular to Calc, in one workbook of the 1904 date system. Z1 is blank. */
class CalcTest {
    private static Map<String, Value> results;

    @BeforeAll
    static void recalculate() throws Exception {
        var workbook = new XSSFWorkbook();
        workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
        Sheet sheet = workbook.createSheet("S");
        StoredValues.write(sheet, 0, 1, Value.of(44288));
        Map.of(
                        "A1:A3", "BS_PRICE(\"put\",{\"x\";-1;1E-9},1,1,0,0.2)",
                        "A4", "BOND_SPEC(\"2030-04-03\",0.05,,B1)",
                        "A5", "MERTON_DEBT(100,80,5,Z1:Z1,0.25)",
                        "A6", "MERTON_DEBT(100,80,5,IF(Z1=\"\",\"\",Z1),0.25)",
                        "A7", "MERTON_DEBT(100,80,5,Z1,0.25)-MERTON_DEBT(100,80,5,0,0.25)",
                        "A8", "MERTON_DEBT(100,NA(),5,0,0.25)",
                        "A9", "IF(ISERROR(MERTON_DEBT(-7+0*A7)),INDEX(PRICING_ERRORS(1),1,3))")
                .forEach((range, formula) -> Cells.arrayFormula(sheet, CellRangeAddress.valueOf(range), formula));
        Map.of(
                        "C1", "IF(ISERROR(BS_PRICE(\"cal\")),PRICING_ERRORS())",
                        "C2", "IF(ISERROR(BS_PRICE(\"cal\")),PRICING_ERRORS(1))",
                        "C3", "IF(ISERROR(BS_PRICE(\"cal\")),INDEX(PRICING_ERRORS(),1,2))",
                        "C4", "IF(ISERROR(BS_PRICE(\"cal\")),PRICING_WHY())",
                        "C5", "PRICING_WHY(\"MERTON_DEBT\",B1:B2,80,5,0.04,0.25)",
                        "C6", "PRICING_WHY(\"BOND_SPEC\",\"2024-04-03\",0.05,,B1)",
                        "C7", "PRICING_WHY(\"MERTON_DEBT\",100,1/0)",
                        "C8", "YEAR(B1)&\"-\"&TEXT(MONTH(B1),\"00\")&\"-\"&TEXT(DAY(B1),\"00\")")
                .forEach((address, formula) -> Cells.formula(sheet, address, formula));
        addLongSpecs(workbook.createSheet("L"));
        results = Cells.results(Calc.recalculate(Cells.withWrongResults(workbook)));
    }

    private static void addLongSpecs(Sheet sheet) {
        Grid knots = LongSpecs.knots();
        for (int row = 0; row < knots.rows(); row++) {
            StoredValues.write(sheet, row, 1, knots.at(row, 0));
            StoredValues.write(sheet, row, 2, knots.at(row, 1));
        }
        StoredValues.write(sheet, 0, 3, Value.of(LongSpecs.CURVE));
        String shifts = "C1:C%1$s,B1:B%1$s".formatted(knots.rows());
        Cells.formula(sheet, "A1", "CURVE_SHIFT(0.04," + shifts + ")");
        Cells.formula(sheet, "A2", "SPEC_VALUE(D1,\"shifts\")");
        Map.of(
                        "A3:A4",
                        "CURVE_SHIFT({\"flat(0.04)\";\"flat(0.041)\"}," + shifts + ")",
                        "A5:A6",
                        "SPEC_VALUE(D1:D2,\"shifts\")")
                .forEach((range, formula) -> Cells.arrayFormula(sheet, CellRangeAddress.valueOf(range), formula));
    }

    @Test
    void aSpecAsLongAsACellAllowsPassesUnchanged() {
        Value curve = Value.of(LongSpecs.CURVE);
        assertThat(List.of(results.get("L!A1"), results.get("L!A3"))).containsOnly(curve);
        assertThat(List.of(results.get("L!A2"), results.get("L!A5"))).containsOnly(LongSpecs.SHIFTS);
        assertThat(results.get("L!A4")).hasToString("#NUM!");
    }

    /** The add-in relies on how Calc encodes errors inside a NaN. */
    @Test
    void errorsAreRealErrorsElementByElement() {
        assertThat(results.get("S!A1")).hasToString("#VALUE!");
        assertThat(results.get("S!A2")).hasToString("#NUM!");
        assertThat(results.get("S!A3")).hasToString("0.999999999");
        assertThat(results.get("S!A8")).hasToString("#N/A");
        assertThat(results.get("S!A9")).isEqualTo(Value.of("#NUM! assets must be above 0, but is -7"));
    }

    @Test
    void oneCellShowsTheWholeOfTheLatestFailure() {
        Value sentence = Value.of("BS_PRICE(\"cal\") gave #VALUE! type must be call or put, but is \"cal\"");
        assertThat(results.get("S!C1")).isEqualTo(sentence);
        assertThat(results.get("S!C2")).isEqualTo(Value.of("BS_PRICE"));
        assertThat(results.get("S!C3")).isEqualTo(Value.of("\"cal\""));
        assertThat(results.get("S!C4")).isEqualTo(sentence);
    }

    /** Calc does not call an add-in with an error, but shows the error itself. */
    @Test
    void aCallIsExplainedWithItsRangesAndDates() {
        assertThat(((Value.Text) results.get("S!C5")).value()).contains("assets is required", "row 2");
        assertThat(((Value.Text) results.get("S!C6")).value()).contains("2025-04-03");
        assertThat(results.get("S!C7")).hasToString("#DIV/0!");
    }

    /** B1 fails after A1. The wizard then opens on A1, and its preview would make that the latest failure. */
    @Test
    void theFunctionWizardsPreviewsStayOutOfTheLog() throws Exception {
        assertThat(Calc.runMacro("""
                        book = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array())
                        frame = book.CurrentController.Frame
                        menu = CreateUnoService("com.sun.star.frame.DispatchHelper")
                        functions = CreateUnoService("com.sun.star.sheet.FunctionAccess")
                        book.Sheets(0).getCellByPosition(0, 0).Formula = "=MERTON_DEBT(100;80)"
                        book.Sheets(0).getCellByPosition(1, 0).Formula = "=IF(ISERROR(A1);MERTON_DEBT(-1))"
                        book.calculateAll()
                        menu.executeDispatch(frame, ".uno:FunctionDialog", "", 0, Array())
                        Wait 500
                        Print #1, functions.callFunction("PRICING_ERRORS", Array(1))(0)(1)
                        book.close(True)
                        book = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array())
                        Wait 200
                        book.Sheets(0).getCellByPosition(0, 0).Formula = "=MERTON_DEBT(-2)"
                        book.calculateAll()
                        Print #1, functions.callFunction("PRICING_ERRORS", Array(1))(0)(1)
                        book.close(True)
                        """)).containsExactly("-1", "-2");
    }

    @Test
    void theManualsFormulaWritesADateAsText() {
        assertThat(results.get("S!C8")).isEqualTo(Value.of("2025-04-03"));
    }

    @Test
    void theDocumentsDateSystemIsUsed() {
        assertThat(results.get("S!A4").toString()).contains("2025-04-03");
    }

    /** The host's documented limit, and the two documented ways round it. */
    @Test
    void aBlankCellIsZeroUnlessGivenAsARangeOrAsEmptyText() {
        assertThat(results.get("S!A7")).isEqualTo(Value.of(0));
        assertThat(results.get("S!A5")).hasToString("#VALUE!");
        assertThat(results.get("S!A6")).hasToString("#VALUE!");
    }
}
