package org.stateprice.workbook.evaluation;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A formula cannot be finished yet, and is to be evaluated again later. */
final class Pending extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable CompletableFuture<?> answer;

    private Pending(@Nullable CompletableFuture<?> answer) {
        super(null, null, false, false);
        this.answer = answer;
    }

    /** The formula needs the answer to a slow call. */
    static Pending on(CompletableFuture<?> answer) {
        return new Pending(answer);
    }

    /** The formula depends on one that has been left to the end. */
    static Pending onPostponed() {
        return new Pending(null);
    }

    /** Whether what it needs is being calculated now, so that {@link #await} will help. */
    boolean isUnderWay() {
        return answer != null;
    }

    void await() {
        if (answer != null) {
            answer.join();
        }
    }
}
