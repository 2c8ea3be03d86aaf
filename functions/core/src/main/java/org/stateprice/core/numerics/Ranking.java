package org.stateprice.core.numerics;

/** Puts the places of some numbers in order. Java can do that only on boxed places, which takes ten times as long. */
public final class Ranking {
    private static final int DIGIT_BITS = 11;
    private static final int DIGIT = (1 << DIGIT_BITS) - 1;

    private Ranking() {}

    /** Returns the place of the least number, then of the next, and so on. Equal ones keep their order, and -0 is below 0. */
    public static int[] ascending(double[] numbers) {
        long[] keys = new long[numbers.length];
        int[] places = new int[numbers.length];
        for (int i = 0; i < keys.length; i++) {
            // Without their sign, these bits ascend with the number. They are sorted digit by digit, from the last.
            long bits = Double.doubleToLongBits(numbers[i]);
            keys[i] = bits < 0 ? ~bits : bits | Long.MIN_VALUE;
            places[i] = i;
        }
        int[] spare = new int[places.length];
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            sortByDigit(keys, shift, places, spare);
            int[] sorted = spare;
            spare = places;
            places = sorted;
        }
        return places;
    }

    private static void sortByDigit(long[] keys, int shift, int[] places, int[] sorted) {
        int[] starts = new int[DIGIT + 2];
        for (long key : keys) {
            starts[((int) (key >>> shift) & DIGIT) + 1]++;
        }
        for (int digit = 1; digit < starts.length; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (int place : places) {
            sorted[starts[(int) (keys[place] >>> shift) & DIGIT]++] = place;
        }
    }
}
