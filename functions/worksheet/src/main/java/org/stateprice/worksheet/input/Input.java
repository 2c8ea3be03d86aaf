package org.stateprice.worksheet.input;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stateprice.core.PricingException;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.declare.Domain;

/** A value as the host sent it, with what is needed to read it and to say what is wrong with it. */
public record Input(Field field, Value value, DateSystem dates) {
    /** Reads a number within the field's bounds. A date comes back in the 1900 system. */
    public double number() {
        Domain domain = field.domain();
        double number = uncheckedNumber().orElseThrow(() -> mustBe(expected(domain)));
        if (domain == Domain.DATE && !field.bounds().contains(number)) {
            throw new PricingException("%s must be a date from 1902 to 9999, but is %s", field.name(), number);
        }
        return checked(number);
    }

    /** Whether the field accepts the number that was read from this value. */
    boolean accepts(double number) {
        return field.bounds().contains(number) && !isPercentForTime() && !isDoubtfulRate(number);
    }

    /** Returns the number that was read from this value, or fails if the field does not accept it. */
    double checked(double number) {
        if (isPercentForTime()) {
            // Joining "%" to a whole table divides its times by 100 as well as its rates.
            throw CellException.value(field.name() + " must be a time, but is " + value
                    + ": in a table, put the % sign on the rates alone, and not on the times");
        }
        field.bounds().check(field.name(), number);
        if (isDoubtfulRate(number)) {
            throw RateRule.refusal(field.name(), number);
        }
        return number;
    }

    private boolean isPercentForTime() {
        return field.domain().takesTenors() && RateRule.hasSign(value);
    }

    private boolean isDoubtfulRate(double number) {
        return field.domain() == Domain.INTEREST_RATE && !RateRule.allows(number, value);
    }

    public int integer() {
        double number = number();
        if (number != (int) number) {
            throw new PricingException(
                    "%s must be a whole number of at most %s, but is %s", field.name(), Integer.MAX_VALUE, number);
        }
        return (int) number;
    }

    public LocalDate date() {
        Domain.refuseYear(
                field.name(),
                new Input(Field.of(field.name(), Domain.ANY), value, dates)
                        .uncheckedNumber()
                        .orElse(0));
        return DateSystem.EXCEL_1900.date(new Input(Field.of(field.name(), Domain.DATE), value, dates).number());
    }

    /** Reads TRUE or FALSE, which Calc sends as 1 or 0. */
    public boolean truth() {
        if (value instanceof Value.Bool truth) {
            return truth.value();
        }
        OptionalDouble number = uncheckedNumber();
        if (number.isPresent() && (number.getAsDouble() == 0 || number.getAsDouble() == 1)) {
            return number.getAsDouble() == 1;
        }
        return keyword(List.of("true", "false")).equals("true");
    }

    /** Reads text, without surrounding spaces. */
    public String text() {
        if (value instanceof Value.Text text) {
            return text.stripped();
        }
        throw mustBe("text");
    }

    /** Reads one of these lower-case keywords, ignoring case. A space may stand for an underscore. */
    public String keyword(Collection<String> keywords) {
        if (value instanceof Value.Text text) {
            String keyword = text.stripped().toLowerCase(Locale.ROOT).replace(' ', '_');
            if (keywords.contains(keyword)) {
                return keyword;
            }
        }
        throw mustBe(Names.either(keywords));
    }

    /** Returns this as a data range. A single value is a range of one cell. */
    public DataRange range() {
        return new DataRange(this);
    }

    /** Whether the value is a number, or text that reads as one. */
    public boolean isNumber() {
        return uncheckedNumber().isPresent();
    }

    /** Returns the #VALUE! for a value of the wrong kind. An error value passes through instead. */
    public CellException mustBe(String expected) {
        if (value instanceof Value.Failure failure) {
            return new CellException(failure.code(), field.name() + " is the error " + failure);
        }
        String advice = value instanceof Value.Text text
                ? new TypedText(text.stripped())
                        .ambiguity()
                        .map(how -> ": " + how)
                        .orElse("")
                : "";
        return CellException.value(
                field.name() + " must be " + expected + ", but is " + (value.isBlank() ? "blank" : value) + advice);
    }

    /** Whether the value is text that could be a title or a header. */
    boolean isWords() {
        return value instanceof Value.Text text
                && !text.isBlank()
                && !isNumber()
                && new TypedText(text.stripped()).isWords();
    }

    OptionalDouble uncheckedNumber() {
        Domain domain = field.domain();
        if (value instanceof Value.Num number) {
            return OptionalDouble.of(inStandardDates(number.value()));
        }
        if (!(value instanceof Value.Text text)) {
            return OptionalDouble.empty();
        }
        var typed = new TypedText(text.stripped());
        OptionalDouble number = typed.number();
        if (number.isPresent()) {
            return OptionalDouble.of(inStandardDates(number.getAsDouble()));
        }
        Optional<LocalDate> date = domain.takesDates() ? typed.date() : Optional.empty();
        if (date.isPresent()) {
            return OptionalDouble.of(DateSystem.EXCEL_1900.serial(date.get()));
        }
        return domain.takesTenors() ? typed.tenor() : OptionalDouble.empty();
    }

    private double inStandardDates(double number) {
        return field.domain().takesDates() && Domain.isDate(number) ? dates.to1900(number) : number;
    }

    private static String expected(Domain domain) {
        return switch (domain) {
            case DATE -> "a date, such as 2025-04-03";
            case YEARS_OR_DATE -> "a date, such as 2025-04-03, or a number of years";
            case MATURITY, TIME -> "a number or a tenor such as 6M";
            default -> "a number";
        };
    }
}
