package org.stateprice.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stateprice.templates.kit.Samples;
import org.stateprice.workbook.WorkbookFiles;
import org.stateprice.worksheet.cell.DateSystem;

/** What a user pastes into the Leland-Toft workbook. Its sample has 262 prices, and five balance sheets. */
class PastedDataTest {
    private static final int FIRST_ROW = 4;

    @Test
    void aPasteFarPastTheYellowCellsIsReadToItsLastRow() throws Exception {
        OpenBook book = open();
        List<LocalDate> days = Samples.weekdays(LocalDate.of(2024, 1, 1), 1511);
        for (int i = 0; i < days.size(); i++) {
            book.cell("Prices!A" + (FIRST_ROW + i)).setCellValue(DateSystem.EXCEL_1900.serial(days.get(i)));
            book.cell("Prices!B" + (FIRST_ROW + i)).setCellValue(i == 1510 ? 26 : 25 + Math.sin(i) / 2);
        }
        for (int year = 2025; year <= 2029; year++) {
            book.cell("Liabilities!A" + (year - 2016))
                    .setCellValue(DateSystem.EXCEL_1900.serial(LocalDate.of(year, 6, 30)));
            book.cell("Liabilities!B" + (year - 2016)).setCellValue(6000);
        }
        book.recalculate();
        assertThat(book.number("as_of")).isEqualTo(DateSystem.EXCEL_1900.serial(days.get(1510)));
        assertThat(book.number("market_cap")).isEqualTo(200 * 26);
        assertThat(book.status()).isEmpty();
    }

    @Test
    void aBalanceSheetDatedAfterTheLastPriceChangesNothing() throws Exception {
        OpenBook book = open();
        // The prices then end after the last balance sheet that was known, where a later one would be interpolated.
        book.cell("Liabilities!A8").setBlank();
        book.cell("Liabilities!B8").setBlank();
        book.recalculate();
        double price = book.number("fair_price");

        book.cell("Liabilities!A8").setCellValue(DateSystem.EXCEL_1900.serial(LocalDate.of(2025, 3, 31)));
        book.cell("Liabilities!B8").setCellValue(12_000);
        book.recalculate();
        assertThat(book.number("liabilities")).isEqualTo(5950);
        assertThat(book.number("fair_price")).isEqualTo(price);
        assertThat(book.cell("Liabilities!E8").getStringCellValue()).startsWith("Not used");
    }

    private static OpenBook open() throws Exception {
        return new OpenBook(WorkbookFiles.open(
                Path.of(System.getProperty("stateprice.root"), "templates", "elkamhi-2008-leland-toft.xlsx")));
    }
}
