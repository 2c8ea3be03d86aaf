package org.stateprice.workbook.syntax;

import java.util.function.IntPredicate;
import org.stateprice.worksheet.cell.Value;

/** A position in a formula's text. */
final class Cursor {
    private static final char END = '\uffff';

    final String text;
    int at;

    Cursor(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    char peek() {
        return peek(0);
    }

    char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : END;
    }

    boolean take(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    boolean take(String anyCase) {
        boolean found = text.regionMatches(true, at, anyCase, 0, anyCase.length());
        at += found ? anyCase.length() : 0;
        return found;
    }

    void expect(char expected) {
        skipSpaces();
        if (!take(expected)) {
            throw unexpected("\"" + expected + "\"");
        }
    }

    boolean skipSpaces() {
        int start = at;
        while (Character.isWhitespace(peek())) {
            at++;
        }
        return at > start;
    }

    String takeWhile(IntPredicate test) {
        int start = at;
        while (!atEnd() && test.test(peek())) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Reads what stands between two of these marks, where a doubled one is the mark itself. */
    String quoted(char mark) {
        var content = new StringBuilder();
        expect(mark);
        while (true) {
            content.append(takeWhile(c -> c != mark));
            expect(mark);
            if (!take(mark)) {
                return content.toString();
            }
            content.append(mark);
        }
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isInName(int c) {
        return Character.isLetterOrDigit(c)
                || c == '_'
                || c == '.'
                || c == '\\'
                || c == '?'
                || (c > 0xa0 && c != END && !Character.isWhitespace(c));
    }

    CannotEvaluate unexpected(String wanted) {
        String found = atEnd() ? "it ends" : "character " + (at + 1) + " is " + Value.of(String.valueOf(peek()));
        return new CannotEvaluate("the formula cannot be parsed: " + found + " where " + wanted + " is expected");
    }
}
