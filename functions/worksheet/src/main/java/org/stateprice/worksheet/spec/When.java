package org.stateprice.worksheet.spec;

import java.time.LocalDate;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.declare.Domain;

/** A moment, as a number of years or a date: what {@link Domain#YEARS_OR_DATE} reads. */
public record When(double yearsOrDate) {
    public static When of(LocalDate date) {
        return new When(DateSystem.EXCEL_1900.serial(date));
    }

    public boolean isDate() {
        return Domain.isDate(yearsOrDate);
    }

    public LocalDate date() {
        return DateSystem.EXCEL_1900.date(yearsOrDate);
    }

    /** Returns it as a cell of a workbook holds it. */
    public double in(DateSystem dates) {
        return isDate() ? dates.serial(date()) : yearsOrDate;
    }

    /** Returns it as it would be typed. */
    @Override
    public String toString() {
        return isDate() ? date().toString() : Value.of(yearsOrDate).toString();
    }
}
