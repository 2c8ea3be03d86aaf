package org.stateprice.worksheet.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stateprice.worksheet.cell.Value;

/**
 * The text of a spec, split one level deep. The grammar is {@code word} or {@code word(part, ...)}, where a part is a
 * number, a date, a keyword, another spec, a list, or empty, and may start with {@code name=}.
 */
record Spec(String name, List<String> parts) {
    /** The most characters that a cell holds. */
    static final int MAX_LENGTH = Value.Text.MAX_LENGTH;

    private static final int DEEPEST = 32;
    private static final int MAX_SHOWN_LENGTH = 120;
    private static final Pattern SHAPE = Pattern.compile("([a-z][a-z0-9_]*)(?:\\(([ -~]*)\\))?");

    /** Spaces mean nothing, except between two figures, where dropping them would join two numbers into one. */
    private static final Pattern IDLE_SPACE = Pattern.compile("(?<![\\d.]) | (?![\\d.])");

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern OPENING = Pattern.compile("[a-zA-Z]\\w*\\(");

    /** Parses text, ignoring case and spaces. The result is empty if the text is not a spec. */
    static Optional<Spec> parse(String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String spaced = SPACES.matcher(text).replaceAll(" ");
        String tight = spaced.contains(" ") ? IDLE_SPACE.matcher(spaced).replaceAll("") : spaced;
        Matcher shape = SHAPE.matcher(tight.toLowerCase(Locale.ROOT));
        if (!shape.matches()) {
            return Optional.empty();
        }
        String inside = shape.group(2);
        return (inside == null || inside.isEmpty() ? Optional.of(List.<String>of()) : split(inside, ','))
                .map(parts -> new Spec(shape.group(1), parts));
    }

    /** Splits text at each separator that no brackets enclose. The result is empty if the brackets do not match. */
    static Optional<List<String>> split(String text, char separator) {
        List<String> pieces = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length() && depth >= 0 && depth <= DEEPEST; i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == separator && depth == 0) {
                pieces.add(text.substring(start, i));
                start = i + 1;
            }
        }
        pieces.add(text.substring(start));
        return depth == 0 ? Optional.of(pieces) : Optional.empty();
    }

    /** Whether text starts as a spec does, but stops short. */
    static boolean isUnclosed(String text) {
        return OPENING.matcher(text).lookingAt()
                && text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
    }

    /** Returns the text for a message. */
    String shortened() {
        String text = toString();
        return text.length() <= MAX_SHOWN_LENGTH ? text : text.substring(0, MAX_SHOWN_LENGTH) + "...";
    }

    @Override
    public String toString() {
        return parts.isEmpty() ? name : name + "(" + String.join(",", parts) + ")";
    }
}
