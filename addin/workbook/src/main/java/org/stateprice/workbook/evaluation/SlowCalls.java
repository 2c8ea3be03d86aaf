package org.stateprice.workbook.evaluation;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.stateprice.workbook.model.Formula;
import org.stateprice.workbook.model.Worksheet;
import org.stateprice.worksheet.catalog.Calculator;
import org.stateprice.worksheet.catalog.Call;
import org.stateprice.worksheet.catalog.Signature;
import org.stateprice.worksheet.cell.Value;

/**
 * Runs slow calls on every core, although formulas are evaluated on one thread. A formula that reaches a slow call is
 * set aside while the call runs, and is later evaluated again with the answer at hand.
 */
final class SlowCalls implements Engine.Caller {
    /** A formula is set aside at most this often. One with RAND() in its arguments never makes the same call twice. */
    private static final int MOST_PER_FORMULA = 8;

    /** Setting a formula aside takes a good part of this, and so does not pay for a call that takes no longer. */
    private static final long CHEAP_NANOS = 200_000;

    private final Calculator calculator;
    private final Map<Formula, Map<Call, CompletableFuture<Value>>> started = new HashMap<>();
    private final Map<Column, Pace> paces = new HashMap<>();

    /** Null while no formula is to be set aside. */
    private @Nullable ExecutorService cores;

    /** The calls of one function down one column, which mostly cost alike: all fit, or all read a fit from the cache. */
    private record Column(Worksheet sheet, int column, String function) {}

    /** Whether a column's latest calls have been cheap. One slow call may be only a pause of the thread. */
    private static final class Pace {
        private static final int RUN = 4;

        private int credit;

        synchronized boolean isCheap() {
            return credit >= RUN;
        }

        synchronized void note(long nanos) {
            credit = nanos < CHEAP_NANOS ? Math.min(4 * RUN, credit + 1) : Math.max(0, credit - 2 * RUN);
        }
    }

    SlowCalls(Calculator calculator) {
        this.calculator = calculator;
    }

    @Override
    public Value call(Formula formula, Signature function, Call call) {
        if (!function.slow()) {
            return calculator.calculate(call);
        }
        Map<Call, CompletableFuture<Value>> calls = started.get(formula);
        CompletableFuture<Value> answer = calls == null ? null : calls.get(call);
        if (answer == null) {
            Pace pace = paces.computeIfAbsent(
                    new Column(formula.sheet(), formula.area().left(), function.name()), none -> new Pace());
            if (cores == null || pace.isCheap() || (calls != null && calls.size() >= MOST_PER_FORMULA)) {
                return timed(call, pace);
            }
            answer = CompletableFuture.supplyAsync(() -> timed(call, pace), cores);
            started.computeIfAbsent(formula, none -> new HashMap<>()).put(call, answer);
        }
        if (cores != null && !answer.isDone()) {
            throw Pending.on(answer);
        }
        return answer.join();
    }

    /** Begins to set formulas aside. */
    void start() {
        cores = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    }

    /** Sets no more formulas aside. The calls under way are finished. */
    void stop() {
        if (cores != null) {
            cores.shutdown();
            cores = null;
        }
    }

    /** Drops the answers that a finished formula no longer needs. */
    void forget(Formula formula) {
        started.remove(formula);
    }

    private Value timed(Call call, Pace pace) {
        long start = System.nanoTime();
        Value answer = calculator.calculate(call);
        pace.note(System.nanoTime() - start);
        return answer;
    }
}
