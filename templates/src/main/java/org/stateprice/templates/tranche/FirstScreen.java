package org.stateprice.templates.tranche;

import java.util.stream.IntStream;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Table;

/** Lays short tables out to the right of a chart, so that a laptop shows them together. */
final class FirstScreen {
    /** The columns that a lone chart covers. */
    private static final int CHART_COLUMNS = 4;

    /** The rows that a table takes besides its own: a header and a gap. */
    private static final int MARGIN = 2;

    private final Page page;
    private int rowsUsed;

    FirstScreen(Page page) {
        this.page = page;
    }

    /** Adds a table, with room for six columns. Together they may take 20 rows. */
    Table table(int rows) {
        rowsUsed += rows + MARGIN;
        return blankColumns(page.table(rows), "");
    }

    /** Adds the chart under a caption, and ends the screen. */
    Figure chart(String caption, String title, String xTitle, String yTitle) {
        backToTop();
        // A chart is transparent, so the tables' headers behind it are blanked.
        blankColumns(page.table(rowsUsed - MARGIN), caption);
        backToTop();
        return page.figure(title, xTitle, yTitle);
    }

    /** A page is written downwards, but for a table of negative length. */
    private void backToTop() {
        page.table(-rowsUsed - MARGIN);
    }

    private static Table blankColumns(Table table, String caption) {
        IntStream.range(0, CHART_COLUMNS).forEach(column -> table.labels(column == 0 ? caption : ""));
        return table;
    }
}
