package org.stateprice.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stateprice.worksheet.StatePrice;
import org.stateprice.worksheet.catalog.Catalog;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

class FormulaEvaluatorTest {
    private static final Catalog CATALOG = StatePrice.catalog();

    /** The expected values follow from Excel's documented rules. A1:A3 holds 1, 4 and 9. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =SUM(SQRT(A1:A3))                     | 6
            SQRT(A1:A2)*{1,10}                    | [1, 10, 2, 20]
            {1,2,3}+{1,2}                         | [2, 4, #N/A]
            IF(A1:A3>1,"big",0)                   | [0, "big", "big"]
            IFERROR(1/{0,2},7)                    | [7, 0.5]
            VLOOKUP({9,4},A1:A3,1,FALSE)          | [9, 4]
            SUM(ROW(A1:A3))                       | 6
            SUMPRODUCT((A:A>1)*A:A)               | 13
            ROWS(A:A)                             | 1048576
            INDEX(A:A,500)                        | 0
            SUM(INDIRECT("A2:A3"),OFFSET(A1,1,0)) | 17
            _xlfn.NORM.S.DIST(0,TRUE)             | 0.5
            ROUND(NORMSDIST(-1.96),4)             | 0.025
            2e-3&"1e3"                            | "0.0021e3"
            TRANSPOSE({"a",1;2,3})                | ["a", 2, 1, 3]
            SLOPE({"y";2;6;7},{"x";1;3;"n/a"})    | 2
            MMULT({1,"a"},{1;1})                  | #VALUE!
            VLOOKUP(3,{1,2;3,4},{2,1},FALSE)      | [4, 3]
            AVERAGE(1,,2)                         | 1
            IF(A1=1,"taken",UNKNOWN())            | "taken"
            CHOOSE(2,UNKNOWN(),5)                 | 5
            ROWS(merton_debt(100,A1:A3,5,0,0.2))  | 3
            PRICE_RETURNS(A:A,"simple")           | [3, 1.25]
            """)
    void builtInFunctionsFollowExcelsRulesForArrays(String formula, String expected) {
        Value result = evaluate(formula);
        assertThat(result instanceof Grid grid ? grid.cells() : result).hasToString(expected);
    }

    @Test
    void aCauseSurvivesBuiltInFunctionsAndOurOwn() {
        var expected = new Value.Failure(ErrorCode.NUM, "MERTON_DEBT: face must be above 0, but is -1");
        assertThat(evaluate("1+SQRT(MERTON_DEBT(100,-1,5,0,0.2))")).isEqualTo(expected);
        assertThat(evaluate("MERTON_EQUITY(2*MERTON_DEBT(100,-1,5,0,0.2))")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MERTON_DET(1)          | MERTON_DET is not known
            IFERROR(UNKNOWN(),0)   | UNKNOWN is not known
            BESSELK(1,1)           | does not evaluate Excel's function BESSELK
            1+                     | cannot be parsed
            Missing!A1             | the sheet Missing
            [1]Sheet1!A1           | another workbook
            """)
    void whatCannotBeEvaluatedSaysWhy(String formula, String cause) {
        assertThat(evaluate(formula)).isInstanceOfSatisfying(Value.Failure.class, failure -> {
            assertThat(failure.code()).isEqualTo(ErrorCode.NAME);
            assertThat(failure.cause()).contains(cause);
        });
    }

    @Test
    void aRangePastTheLimitIsRefused() {
        assertThat(evaluate("PRICE_RETURNS(A1:XFD60000)"))
                .isInstanceOfSatisfying(
                        Value.Failure.class,
                        failure -> assertThat(failure.cause()).contains("2000000 cells"));
    }

    private static Value evaluate(String formula) {
        Workbook workbook = FormulaEvaluator.emptyWorkbook();
        Sheets.down(workbook.getSheetAt(0), "A1", 1, 4, "=A2+5");
        return new FormulaEvaluator(workbook, CATALOG, CATALOG).evaluate(formula);
    }
}
