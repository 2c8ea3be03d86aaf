package org.stateprice.worksheet.catalog;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stateprice.core.TimeLimit;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.declare.WorksheetFunction;
import org.stateprice.worksheet.input.ArgumentType;
import org.stateprice.worksheet.spec.SpecType;

/** The functions that every host serves, with one cache and one log of failures. It is thread-safe. */
public final class Catalog implements Calculator {
    /** What Excel puts before an add-in function's name in a saved file. */
    private static final Pattern FILE_PREFIX = Pattern.compile("^_(XLL|XLUDF)\\.");

    private final Map<String, BoundFunction> functions = new LinkedHashMap<>();
    private final List<SpecType<?>> specs;
    private final Duration timeLimit;
    private final ResultCache<Call, Outcome> cache = new ResultCache<>();
    private final FailureLog failures = new FailureLog();

    /**
     * Binds the families' annotated methods.
     *
     * @param timeLimit how long one call may take
     */
    public Catalog(List<Family> families, Duration timeLimit) {
        List<ArgumentType<?>> types =
                families.stream().flatMap(family -> family.types().stream()).toList();
        this.specs = types.stream()
                .filter(SpecType.class::isInstance)
                .<SpecType<?>>map(type -> (SpecType<?>) type)
                .toList();
        this.timeLimit = timeLimit;
        for (Family family : families) {
            family.classes().stream()
                    .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                    .filter(method -> method.isAnnotationPresent(WorksheetFunction.class))
                    .map(method -> new BoundFunction(method, family.title(), types, specs))
                    .sorted(Comparator.comparing(
                            function -> function.signature().name()))
                    .forEach(this::add);
        }
    }

    private void add(BoundFunction function) {
        if (functions.put(function.signature().name(), function) != null) {
            throw new IllegalArgumentException(function.signature().name() + " is declared twice");
        }
    }

    @Override
    public Value calculate(Call call) {
        Optional<BoundFunction> found = lookUp(call.function());
        if (found.isEmpty()) {
            return new Value.Failure(ErrorCode.NAME, Value.of(call.function()) + " is not a StatePrice function");
        }
        String name = found.get().signature().name();
        Value result = Failures.catchingAll(
                name, () -> TimeLimit.within(timeLimit, () -> new Evaluation(this, found.get(), call).result()));
        failures.review(name, call, result);
        return result;
    }

    /** Returns every function, family by family and then by name. */
    public List<Signature> functions() {
        return functions.values().stream().map(BoundFunction::signature).toList();
    }

    /** Finds a function by its name in any case, with or without the {@code _xll.} or {@code _xludf.} of a file. */
    public Optional<Signature> find(String name) {
        return lookUp(name).map(BoundFunction::signature);
    }

    public List<SpecType<?>> specs() {
        return specs;
    }

    public FailureLog failures() {
        return failures;
    }

    ResultCache<Call, Outcome> cache() {
        return cache;
    }

    private Optional<BoundFunction> lookUp(String name) {
        return Optional.ofNullable(functions.get(name))
                .or(() -> Optional.ofNullable(functions.get(FILE_PREFIX
                        .matcher(name.strip().toUpperCase(Locale.ROOT))
                        .replaceFirst(""))));
    }
}
