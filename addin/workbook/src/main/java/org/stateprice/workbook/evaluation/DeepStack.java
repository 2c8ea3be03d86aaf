package org.stateprice.workbook.evaluation;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Evaluates formulas on a thread whose stack has room for a chain of references a hundred thousand cells long. */
final class DeepStack {
    /** Reserved, but used only as needed. */
    private static final long STACK_BYTES = 512L << 20;

    private DeepStack() {}

    static <T> T run(Supplier<T> evaluation) {
        try {
            return CompletableFuture.supplyAsync(
                            evaluation, task -> new Thread(null, task, "stateprice-formulas", STACK_BYTES).start())
                    .join();
        } catch (CompletionException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper;
        }
    }
}
