package org.stateprice.worksheet.catalog;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/**
 * What a method returned, from which cell values are drawn as they are asked for. It is handed its {@link Results} and
 * does not hold them, since the cache charges it for all that it holds.
 */
final class Outcome {
    private final Object result;
    private final Runnable afterDraw;
    private final Map<String, Memo<Value>> drawn = new ConcurrentHashMap<>();

    /** Creates an outcome that is not cached. */
    Outcome(Object result) {
        this(result, () -> {});
    }

    /** Creates an outcome that reports each draw, since a lazy item may keep much of its work. */
    Outcome(Object result, Runnable afterDraw) {
        this.result = result;
        this.afterDraw = afterDraw;
    }

    /** Returns the whole result: for a record of items, a table of the labels and values of those present. */
    Value whole(Results results, String function) {
        if (results.items().isEmpty()) {
            return draw(results, "the result", result);
        }
        return Grid.ofRows(results.items().stream()
                .filter(item -> item.in(result).isPresent())
                .map(item -> List.of(Value.of(item.name()), Failures.catching(function, () -> item(results, item))))
                .toList());
    }

    Value item(Results results, Results.ItemPath item) {
        Object value = item.in(result)
                .orElseThrow(() -> CellException.value("the item " + item.name() + " needs " + item.needs()));
        return draw(results, item.name(), value);
    }

    private Value draw(Results results, String name, Object value) {
        if (value instanceof Number) {
            return results.toValue(name, value);
        }
        return drawn.computeIfAbsent(name, absent -> new Memo<>(afterDraw)).get(() -> results.toValue(name, value));
    }
}
