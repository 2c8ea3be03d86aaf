package org.stateprice.workbook.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something for each of a sheet's cells, held in pages down each column, so that a sparse sheet is small. */
final class CellMap<T> {
    private static final int PAGE_ROWS = 256;

    private final List<List<List<@Nullable T>>> columns = new ArrayList<>();

    @Nullable
    T get(int row, int column) {
        if (column >= columns.size()) {
            return null;
        }
        List<List<@Nullable T>> pages = columns.get(column);
        if (row / PAGE_ROWS >= pages.size()) {
            return null;
        }
        List<@Nullable T> page = pages.get(row / PAGE_ROWS);
        return row % PAGE_ROWS < page.size() ? page.get(row % PAGE_ROWS) : null;
    }

    void put(int row, int column, @Nullable T value) {
        List<@Nullable T> page = reach(reach(columns, column), row / PAGE_ROWS);
        while (page.size() <= row % PAGE_ROWS) {
            page.add(null);
        }
        page.set(row % PAGE_ROWS, value);
    }

    private static <E extends @Nullable Object> List<E> reach(List<List<E>> lists, int index) {
        while (lists.size() <= index) {
            lists.add(new ArrayList<>());
        }
        return lists.get(index);
    }
}
