package org.stateprice.worksheet.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers, tenors and dates from text, but only where one reading is possible. No locale plays a part. */
final class TypedText {
    /** Longer text is not a number. The limit also bounds the work of the regular expressions. */
    private static final int MAX_LENGTH = 64;

    private static final Pattern PLAIN = Pattern.compile("-?\\d++\\.?\\d*+");
    private static final Pattern UNIT = Pattern.compile("(.*?) ?(%|bps?)?");
    private static final Pattern COMMA_OF_EITHER_KIND = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern TENOR =
            Pattern.compile("(\\d+(?:\\.\\d+)?)[ -]?(d|days?|w|wks?|weeks?|m|mos?|mths?|months?|y|yrs?|years?)");
    private static final Pattern YEARS_AND_MONTHS = Pattern.compile("(\\d{1,3})y ?(\\d\\d?)m");

    private static final List<Notation> NOTATIONS = List.of(
            new Notation("(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d{1,3})?", ""),
            new Notation("\\d*,\\d+(e[+-]?\\d{1,3})?", ""),
            new Notation("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?", ","),
            new Notation("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?", "."),
            new Notation("[1-9]\\d{0,2}( \\d{3})+([.,]\\d+)?", " "),
            new Notation("[1-9]\\d{0,2}('\\d{3})+([.,]\\d+)?", "'"));

    private final String text;

    TypedText(String stripped) {
        this.text = stripped.length() > MAX_LENGTH
                ? "too long"
                : stripped.toLowerCase(Locale.ROOT).replace('\u2212', '-');
    }

    /** Reads forms such as 0.25, 0,25, 4%, 60bp and 1,234.5. */
    OptionalDouble number() {
        // Specs and downloads are mostly plain numbers and dates, which need none of the patterns.
        if (PLAIN.matcher(text).matches()) {
            return OptionalDouble.of(Double.parseDouble(text) + 0.0);
        }
        if (text.lastIndexOf('-') > 0 && text.indexOf('e') < 0) {
            return OptionalDouble.empty();
        }
        Matcher unit = UNIT.matcher(text);
        if (!unit.matches() || COMMA_OF_EITHER_KIND.matcher(unit.group(1)).matches()) {
            return OptionalDouble.empty();
        }
        int places = unit.group(2) == null ? 0 : unit.group(2).equals("%") ? 2 : 4;
        return NOTATIONS.stream()
                .flatMap(notation -> notation.read(unit.group(1)).stream())
                .mapToDouble(decimal -> decimal.movePointLeft(places).doubleValue())
                .findFirst();
    }

    /** Whether this is a number in percent or in basis points. */
    boolean isPercent() {
        return (text.endsWith("%") || text.endsWith("bp") || text.endsWith("bps")) && number().isPresent();
    }

    /** Reads a tenor such as 6M, 2 Yr or 1Y6M, in years. */
    OptionalDouble tenor() {
        Matcher both = YEARS_AND_MONTHS.matcher(text);
        if (both.matches()) {
            return OptionalDouble.of((12 * Integer.parseInt(both.group(1)) + Integer.parseInt(both.group(2))) / 12.0);
        }
        Matcher tenor = TENOR.matcher(text);
        if (!tenor.matches()) {
            return OptionalDouble.empty();
        }
        double count = Double.parseDouble(tenor.group(1));
        return OptionalDouble.of(
                switch (tenor.group(2).charAt(0)) {
                    case 'd' -> count / 365;
                    case 'w' -> 7 * count / 365;
                    case 'm' -> count / 12;
                    default -> count;
                });
    }

    /** Reads a date that is given in full, such as 2025-04-03 or 3 Apr 2025, ignoring a time of day. */
    Optional<LocalDate> date() {
        return DateText.of(text).flatMap(DateText::alone);
    }

    /** Returns how to retype ambiguous text, or nothing if it is not ambiguous. */
    Optional<String> ambiguity() {
        if (COMMA_OF_EITHER_KIND.matcher(text).lookingAt()) {
            return Optional.of("its comma could mark decimals or thousands, so type it without one");
        }
        if (DateText.of(text).filter(DateText::isAmbiguous).isPresent()) {
            return Optional.of("such dates can put the day or the month first, so type it as YYYY-MM-DD");
        }
        return Optional.empty();
    }

    /** Whether this could be a title or a header, rather than a number that we cannot read. */
    boolean isWords() {
        return ambiguity().isEmpty()
                && (text.chars().anyMatch(Character::isLetter) || text.chars().noneMatch(Character::isDigit));
    }

    private record Notation(Pattern pattern, String groupMark) {
        Notation(String digits, String groupMark) {
            this(Pattern.compile("[+-]?" + digits), groupMark);
        }

        Optional<BigDecimal> read(String text) {
            return pattern.matcher(text).matches()
                    ? Optional.of(new BigDecimal(text.replace(groupMark, "").replace(',', '.')))
                    : Optional.empty();
        }
    }
}
