package org.stateprice.workbook.evaluation;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.stateprice.workbook.model.Formula;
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

    private final Calculator calculator;

    private final Map<Formula, Map<Call, CompletableFuture<Value>>> started = new HashMap<>();

    /** Null while no formula is to be set aside. */
    private @Nullable ExecutorService cores;

    SlowCalls(Calculator calculator) {
        this.calculator = calculator;
    }

    @Override
    public Value call(Formula formula, Signature function, Call call) {
        if (!function.slow() || (cores == null && !started.containsKey(formula))) {
            return calculator.calculate(call);
        }
        Map<Call, CompletableFuture<Value>> calls = started.computeIfAbsent(formula, none -> new HashMap<>());
        CompletableFuture<Value> answer = calls.get(call);
        if (answer == null) {
            if (cores == null || calls.size() >= MOST_PER_FORMULA) {
                return calculator.calculate(call);
            }
            answer = CompletableFuture.supplyAsync(() -> calculator.calculate(call), cores);
            calls.put(call, answer);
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
}
