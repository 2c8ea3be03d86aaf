package org.stateprice.worksheet.spec;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.input.Reflection;

/** One form of a spec, such as {@code t(rho, dof)}. Its parameters are the components of a record. */
final class Form<T> {
    private static final Pattern NAMED = Pattern.compile("([a-z][a-z0-9_]*)=");

    /** A whole number, a comma, then figures that start with 0, which only decimals or thousands do. */
    private static final Pattern SPLIT_NUMBER = Pattern.compile("(?<=^|[,=:;])[+-]?\\d+,0\\d+(?![\\d-])");

    private static final ClassValue<List<Part>> PARTS = new ClassValue<>() {
        @Override
        protected List<Part> computeValue(Class<?> record) {
            return Arrays.stream(record.getRecordComponents()).map(Part::new).toList();
        }
    };

    private final String name;
    private final Class<? extends T> type;
    private final List<Part> parts;
    private final List<String> names;
    private final Constructor<? extends T> constructor;

    /** The text that stands for each part when it is left out. It is empty for a part with no default. */
    private final List<String> defaults = new ArrayList<>();

    /** The number of parts up to the last that must be given. */
    private final int required;

    Form(String name, Class<? extends T> type, List<String> trailingDefaults) {
        this.name = name;
        this.type = type;
        this.parts = partsOf(type);
        this.names = parts.stream().map(Part::name).toList();
        this.constructor = Reflection.canonicalConstructor(type);
        parts.subList(trailingDefaults.size(), parts.size()).forEach(part -> defaults.add(""));
        defaults.addAll(trailingDefaults);
        int count = parts.size() - trailingDefaults.size();
        // A form that starts with a list is about that list, so it is needed.
        while (count > 1 && parts.get(count - 1).canBeAbsent()) {
            count--;
        }
        this.required = count;
    }

    static List<Part> partsOf(Class<?> record) {
        return PARTS.get(record);
    }

    String name() {
        return name;
    }

    boolean describes(Object model) {
        return type.isInstance(model);
    }

    boolean fits(Spec spec) {
        return spec.name().equals(name) && arrange(spec).isPresent();
    }

    /** Whether one text could fit both forms. A form with parts that can be absent shares its name with none. */
    boolean overlaps(Form<?> other) {
        boolean open = parts.stream().anyMatch(Part::canBeAbsent)
                || other.parts.stream().anyMatch(Part::canBeAbsent);
        return name.equals(other.name) && (open || (required <= other.parts.size() && other.required <= parts.size()));
    }

    /** Returns the text given for each place, or nothing if a part has no place, or has another's, or too few are given. */
    private Optional<Map<Integer, String>> arrange(Spec spec) {
        Map<Integer, String> given = new LinkedHashMap<>();
        boolean byName = false;
        for (String text : spec.parts()) {
            Matcher named = NAMED.matcher(text);
            boolean hasName = named.lookingAt();
            int place = hasName ? names.indexOf(named.group(1)) : byName ? -1 : given.size();
            if (place < 0 || place >= parts.size() || given.containsKey(place)) {
                return Optional.empty();
            }
            given.put(place, hasName ? text.substring(named.end()) : text);
            byName |= hasName;
        }
        long needed = given.keySet().stream().filter(place -> place < required).count();
        return needed == required ? Optional.of(given) : Optional.empty();
    }

    T read(Spec spec, List<SpecType<?>> nested) {
        Matcher split = SPLIT_NUMBER.matcher(String.join(",", spec.parts()));
        if (split.find()) {
            throw CellException.value(split.group() + " could be one number or two: a spec takes a decimal point, and"
                    + " has commas only between parameters");
        }
        Map<Integer, String> given = arrange(spec).orElseThrow();
        Object[] arguments = new Object[parts.size()];
        for (int i = 0; i < arguments.length; i++) {
            String text = given.getOrDefault(i, "");
            if (text.isEmpty() && i < required) {
                throw CellException.value(names.get(i) + " is missing");
            }
            arguments[i] = parts.get(i).read(text.isEmpty() ? defaults.get(i) : text, nested);
        }
        return Reflection.call(() -> constructor.newInstance(arguments));
    }

    Spec write(Object model, List<SpecType<?>> nested) {
        List<String> texts = new ArrayList<>();
        boolean byName = false;
        for (int i = 0; i < parts.size(); i++) {
            byName |= i >= required && parts.get(i).canBeAbsent();
            Value value = parts.get(i).valueIn(model, nested);
            if (!value.isBlank()) {
                texts.add((byName ? names.get(i) + "=" : "") + Part.text(value));
            }
        }
        return new Spec(name, texts);
    }

    /** Returns the parameters that are present. */
    Map<String, Value> parameters(Object model, List<SpecType<?>> nested) {
        Map<String, Value> parameters = new LinkedHashMap<>();
        parts.forEach(part -> parameters.put(part.name(), part.valueIn(model, nested)));
        parameters.values().removeIf(Value::isBlank);
        return parameters;
    }

    /** Returns the first part, which for a form that adds to another of its type is that other. */
    Optional<Object> firstPart(Object model) {
        return parts.stream().findFirst().map(part -> part.in(model));
    }

    /** Returns the form for the help, such as {@code pool(leverage, [names])}. */
    @Override
    public String toString() {
        return signature(false);
    }

    String signature(boolean withDefaults) {
        List<String> shown = new ArrayList<>(names.subList(0, required));
        for (int i = required; i < names.size(); i++) {
            String orElse = withDefaults && !defaults.get(i).isEmpty() ? "=" + defaults.get(i) : "";
            shown.add("[" + names.get(i) + orElse + "]");
        }
        return shown.isEmpty() ? name : name + "(" + String.join(", ", shown) + ")";
    }
}
