package org.stateprice.templates.book;

import java.util.List;

/** Builds a formula that gives the message of the first condition that holds, or empty text if none does. */
final class Faults {
    private final StringBuilder formula = new StringBuilder();
    private int conditions;

    Faults when(String condition, String message) {
        return whenSay(condition, '"' + message + '"');
    }

    /** Adds a condition whose message is itself a formula. */
    Faults whenSay(String condition, String message) {
        formula.append("IF(").append(condition).append(',').append(message).append(',');
        conditions++;
        return this;
    }

    /** Refuses text and errors in the fields that take a number or a date. */
    Faults whenNotNumbers(List<InputSheets.Field> fields) {
        for (InputSheets.Field field : fields) {
            if (field.isNumeric()) {
                when(
                        "AND(ISTEXT({%1$s}),{%1$s}<>\"\")".formatted(field.key()),
                        field.header() + " holds text or an error");
            }
        }
        return this;
    }

    Faults whenBlank(List<InputSheets.Field> fields, String... keys) {
        for (InputSheets.Field field : fields) {
            if (List.of(keys).contains(field.key())) {
                when("{" + field.key() + "}=\"\"", field.header() + " is blank");
            }
        }
        return this;
    }

    String orElse(String otherwise) {
        return formula + otherwise + ")".repeat(conditions);
    }

    String orNone() {
        return orElse("\"\"");
    }
}
