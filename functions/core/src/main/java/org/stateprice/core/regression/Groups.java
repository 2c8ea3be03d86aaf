package org.stateprice.core.regression;

import java.util.Arrays;

/** Gathers the rows that share a key. */
final class Groups {
    private Groups() {}

    /** Returns the rows of each key, in their own order, with the keys ascending. */
    static int[][] of(int[] keys) {
        long[] sorted = new long[keys.length];
        Arrays.setAll(sorted, row -> (long) keys[row] << Integer.SIZE | row);
        Arrays.sort(sorted);
        int[] rows =
                Arrays.stream(sorted).mapToInt(keyAndRow -> (int) keyAndRow).toArray();
        int[][] groups = new int[keys.length][];
        int count = 0;
        int start = 0;
        for (int end = 1; end <= rows.length; end++) {
            if (end == rows.length || keys[rows[end]] != keys[rows[start]]) {
                groups[count++] = Arrays.copyOfRange(rows, start, end);
                start = end;
            }
        }
        return Arrays.copyOf(groups, count);
    }
}
