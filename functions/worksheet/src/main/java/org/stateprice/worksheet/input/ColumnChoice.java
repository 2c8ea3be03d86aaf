package org.stateprice.worksheet.input;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.input.Times.Evidence;

/**
 * Decides which column of a table holds the times, and which the values. Where two would do, it refuses and names both.
 *
 * @param name the argument's
 */
record ColumnChoice(Download table, String name, DateSystem dates) {
    private static final int MOST_LISTED = 12;

    private record Candidate(int column, Evidence evidence, boolean isDates, boolean isFew) {
        /** A short count that stands second casts doubt on the first column, but proves nothing itself. */
        boolean isOnlyARival() {
            return evidence == Evidence.SLIGHT && !isDates && isFew;
        }
    }

    /**
     * Returns the column of times.
     *
     * @param taken the column of values, if the user chose it
     * @param expected whether another series has times, so that this one need only be in order to have them too
     */
    int times(OptionalInt taken, boolean expected) {
        List<Integer> columns = IntStream.range(0, table.width())
                .filter(column -> column != taken.orElse(-1))
                .boxed()
                .toList();
        List<Integer> named = columns.stream()
                .filter(column -> table.header(column).isNamed("date") && hasData(column))
                .toList();
        List<Candidate> ranked = (named.isEmpty() ? columns : named)
                .stream()
                        .map(column -> candidate(column, expected))
                        .filter(candidate -> candidate.evidence() != Evidence.NONE)
                        .sorted(Comparator.comparing(Candidate::evidence)
                                .thenComparing(Candidate::isDates)
                                .reversed())
                        .toList();
        if (ranked.isEmpty() || ranked.get(0).isOnlyARival()) {
            throw CellException.value(name + " has " + table.width() + " " + table.across() + "s, so one must hold"
                    + " dates, but neither the headers nor the values of " + listed(columns, "and")
                    + " show that it does; head the dates Date, or give the values alone");
        }
        if (ranked.size() > 1 && rivals(ranked.get(0), ranked.get(1))) {
            throw CellException.value("the dates of " + name + " could be in "
                    + listed(List.of(ranked.get(0).column(), ranked.get(1).column()), "or")
                    + "; head one of them Date, or leave the other out");
        }
        return ranked.get(0).column();
    }

    /** Returns the only other column of numbers, or else the one whose header suits the argument best. */
    int values(int timeColumn) {
        List<Integer> filled = IntStream.range(0, table.width())
                .filter(column -> column != timeColumn && (table.width() == 2 || hasData(column)))
                .boxed()
                .toList();
        if (filled.isEmpty()) {
            throw CellException.value(name + " must hold numbers beside its dates, but has none");
        }
        int best = filled.stream().mapToInt(this::rank).max().orElseThrow();
        List<Integer> suited =
                filled.stream().filter(column -> rank(column) == best).toList();
        if (suited.size() > 1) {
            throw CellException.value("the values of " + name + " could be in " + listed(suited, "or")
                    + "; choose one with the column argument of PRICE_SERIES");
        }
        return suited.get(0);
    }

    /** Returns the column that a user gave by its header or its number. */
    int chosen(Input choice) {
        List<Integer> all = IntStream.range(0, table.width()).boxed().toList();
        String typed = choice.value() instanceof Value.Text text
                ? text.stripped()
                : choice.value().toString();
        double number = choice.uncheckedNumber().orElse(0);
        if (number == Math.rint(number) && number >= 1 && number <= table.width()) {
            return (int) number - 1;
        }
        List<Integer> named = all.stream()
                .filter(column -> table.headers(column).stream().anyMatch(header -> header.isNamed(typed)))
                .toList();
        if (named.size() != 1) {
            throw choice.mustBe(
                    "the number or the header of just one of " + listed(named.isEmpty() ? all : named, "and"));
        }
        return named.get(0);
    }

    private Candidate candidate(int column, boolean expected) {
        List<Entry> body = table.body(column);
        double[] numbers = body.stream()
                .flatMapToDouble(entry -> entry.plainNumber().stream())
                .toArray();
        long written = body.stream().filter(Entry.Dated.class::isInstance).count();
        if (written > 0 && (column == 0 || written * 2 >= numbers.length)) {
            return new Candidate(column, Evidence.STATED, true, false);
        }
        Header header = table.header(column);
        if (numbers.length == 0) {
            return new Candidate(column, header.namesTime() ? Evidence.SLIGHT : Evidence.NONE, false, false);
        }
        Times times = Times.ofNumbers(numbers, header, dates);
        boolean isDates = times.kind() == Times.Kind.DATES;
        Evidence evidence = header.namesTime() ? Evidence.STATED : times.evidence();
        if (header.namesValues() && !(isDates && evidence == Evidence.REGULAR)) {
            evidence = Evidence.NONE;
        } else if (column == 0 && expected && evidence == Evidence.NONE && times.isOrdered()) {
            evidence = Evidence.ORDERED;
        } else if (column > 0 && !isDates && evidence != Evidence.STATED) {
            // Values often go up in even steps, and a count comes first when there is one.
            evidence = evidence == Evidence.REGULAR ? Evidence.SLIGHT : Evidence.NONE;
        }
        return new Candidate(column, evidence, isDates, times.isFew());
    }

    /** Dates in the first column, which is their documented place, win a tie unless it is on order alone. */
    private boolean rivals(Candidate best, Candidate next) {
        if (best.evidence() != next.evidence()) {
            return false;
        }
        if (best.isDates() && !next.isDates()) {
            return table.width() == 2
                    && best.evidence() != Evidence.STATED
                    && (best.column() > 0 || best.evidence() == Evidence.SLIGHT);
        }
        return !(best.isDates() && best.column() == 0 && (best.isFew() || best.evidence() != Evidence.ORDERED));
    }

    private int rank(int column) {
        return table.headers(column).stream()
                .mapToInt(header -> header.rankFor(name))
                .max()
                .orElse(0);
    }

    private boolean hasData(int column) {
        return table.body(column).stream().anyMatch(Entry::isDatum);
    }

    private String listed(List<Integer> columns, String conjunction) {
        List<String> labels =
                columns.stream().limit(MOST_LISTED).map(this::label).toList();
        int last = labels.size() - 1;
        if (columns.size() > MOST_LISTED) {
            return String.join(", ", labels) + " " + conjunction + " others";
        }
        return last == 0
                ? labels.get(0)
                : String.join(", ", labels.subList(0, last)) + " " + conjunction + " " + labels.get(last);
    }

    private String label(int column) {
        String header = table.header(column).text();
        return table.across() + " " + (column + 1) + (header.isEmpty() ? "" : " (" + Value.of(header) + ")");
    }
}
