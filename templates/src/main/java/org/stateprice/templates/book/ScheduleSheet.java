package org.stateprice.templates.book;

import static org.stateprice.templates.kit.Format.DATE;
import static org.stateprice.templates.kit.Format.TEXT;
import static org.stateprice.templates.kit.Format.THREE_PLACES;
import static org.stateprice.templates.kit.Format.WHOLE;

import java.util.List;
import java.util.function.Function;
import org.stateprice.templates.book.Sample.Bond;
import org.stateprice.templates.book.Sample.Exercise;
import org.stateprice.templates.book.Sample.Options;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Table;

/** The sheet of calls, or that of puts: a row for each date and price, under the bond's name. */
final class ScheduleSheet {
    private static final int ROOM_FOR_CALLS = 400;
    private static final int ROOM_FOR_PUTS = 100;

    private final String tab;
    private final Column bond;
    private final Column date;
    private final Column price;
    private final Column status;

    private ScheduleSheet(Book book, String tab, String purpose, int room, List<Line> lines, Column bondNames) {
        this.tab = tab;
        Table table = book.page(tab, tab, purpose + " Keep a bond's rows together, under its name on the Bonds sheet.")
                .table(Math.max(room, lines.size()));
        table.freeze();
        bond = table.inputs(
                "Bond", TEXT, Rule.TEXT, lines.stream().map(Line::bond).toList());
        date = table.inputs(
                "Date",
                DATE,
                Rule.DATE,
                lines.stream().map(line -> line.exercise().date()).toList());
        price = table.inputs(
                "Price",
                THREE_PLACES,
                Rule.POSITIVE,
                lines.stream().map(line -> line.exercise().price()).toList());
        status = table.formulas(
                "Status",
                TEXT,
                row -> new Faults()
                        .when("COUNTA(%s:%s)=0".formatted(bond.at(row), price.at(row)), "")
                        .when(
                                "ISERROR(MATCH(%s,%s,0))".formatted(bond.at(row), bondNames.wholeColumn()),
                                Rows.LEFT_OUT + ": no bond has this name")
                        .when(
                                "COUNT(%s:%s)<2".formatted(date.at(row), price.at(row)),
                                Rows.LEFT_OUT + ": it needs a date and a price")
                        .orElse('"' + Rows.OK + '"'));
    }

    private record Line(String bond, Exercise exercise) {}

    static ScheduleSheet calls(Book book, List<Bond> bonds, Column bondNames) {
        String purpose = "As in a prospectus: the issuer may call at each price on any day from its date until the next"
                + " row's, and at the last until maturity. A make-whole call runs until the first date.";
        return new ScheduleSheet(book, "Calls", purpose, ROOM_FOR_CALLS, lines(bonds, Options::calls), bondNames);
    }

    static ScheduleSheet puts(Book book, List<Bond> bonds, Column bondNames) {
        String purpose = "The holder may put the bond on each date listed, at that price.";
        return new ScheduleSheet(book, "Puts", purpose, ROOM_FOR_PUTS, lines(bonds, Options::puts), bondNames);
    }

    private static List<Line> lines(List<Bond> bonds, Function<Options, List<Exercise>> kind) {
        return bonds.stream()
                .flatMap(bond -> kind.apply(bond.options()).stream().map(exercise -> new Line(bond.name(), exercise)))
                .toList();
    }

    /** Adds to the bonds' workings the first and last row of each one's schedule. */
    void locate(Rows bonds) {
        String names = bond.wholeColumn();
        bonds.addWhere("name", "first" + tab, tab + " from row", WHOLE, "IFERROR(MATCH({name}," + names + ",0),\"\")");
        bonds.addWhere(
                "first" + tab,
                "last" + tab,
                tab + " to row",
                WHOLE,
                "%s+COUNTIF(%s,{name})-1".formatted(first(), names));
    }

    /** Returns the condition that a bond has rows here. */
    String applies() {
        return "ISNUMBER(" + first() + ")";
    }

    /** Returns a bond's block of dates and prices. */
    String schedule() {
        return block(date, price);
    }

    /** Returns a formula for what is wrong with a bond's rows, or empty text. */
    String fault() {
        String rows = "({last" + tab + "}-" + first() + "+1)";
        return new Faults()
                .when("NOT(" + applies() + ")", "")
                .when("COUNTIF(" + block(bond, bond) + ",{name})<" + rows, "its rows on " + tab + " are not together")
                .when("COUNT(" + schedule() + ")<2*" + rows, "one of its rows on " + tab + " lacks a date or a price")
                .orNone();
    }

    /** Returns a formula for the number of rows that are at fault, or so far down that they have no status. */
    String rowsNotOk() {
        String named = "COUNTA(%s)-ROW(%s)".formatted(bond.wholeColumn(), bond.fixed(-1));
        return "MAX(%s,COUNT(%s))-COUNTIF(%s,\"%s\")"
                .formatted(named, date.wholeColumn(), status.wholeColumn(), Rows.OK);
    }

    String tab() {
        return tab;
    }

    private String first() {
        return "{first" + tab + "}";
    }

    private String block(Column left, Column right) {
        return "INDEX(%s,%s):INDEX(%s,{last%s})".formatted(left.wholeColumn(), first(), right.wholeColumn(), tab);
    }
}
