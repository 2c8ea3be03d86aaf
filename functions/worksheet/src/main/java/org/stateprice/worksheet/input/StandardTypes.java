package org.stateprice.worksheet.input;

import java.lang.invoke.MethodType;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.stateprice.worksheet.cell.Grid;

/** The argument types that need no registering. */
public final class StandardTypes {
    private static final List<ArgumentType<?>> ALL = List.of(
            new Standard<>(double.class, Input::number, false),
            new Standard<>(int.class, Input::integer, false),
            new Standard<>(boolean.class, Input::truth, false),
            new Standard<>(String.class, Input::text, false),
            new Standard<>(LocalDate.class, Input::date, false),
            new Standard<>(Input.class, input -> input, false),
            new Standard<>(DataRange.class, Input::range, true),
            new Standard<>(Series.class, input -> Series.of(input.range()), true));

    private StandardTypes() {}

    /** Finds the reader for a Java type, among the registered ones or these. */
    public static ArgumentType<?> find(Class<?> javaType, List<? extends ArgumentType<?>> registered) {
        Class<?> wanted = MethodType.methodType(javaType).unwrap().returnType();
        return first(registered, wanted).or(() -> first(ALL, wanted)).orElseGet(() -> Keywords.of(wanted));
    }

    private static Optional<ArgumentType<?>> first(List<? extends ArgumentType<?>> types, Class<?> javaType) {
        return types.stream()
                .<ArgumentType<?>>map(type -> type)
                .filter(type -> type.javaType() == javaType)
                .findFirst();
    }

    record Standard<T>(Class<T> javaType, Function<Input, T> reader, boolean isData) implements ArgumentType<T> {
        @Override
        public T read(Input input) {
            return reader.apply(input);
        }

        @Override
        public boolean takesWhole(Grid range) {
            return isData;
        }

        @Override
        public String help(Field field) {
            return field.rangeHelp();
        }
    }

    private record Keywords<T>(Class<T> javaType, Map<String, T> constants) implements ArgumentType<T> {
        static <T> Keywords<T> of(Class<T> javaType) {
            if (!javaType.isEnum()) {
                throw new IllegalArgumentException("no family registers an argument type for " + javaType);
            }
            Map<String, T> constants = new LinkedHashMap<>();
            for (T constant : javaType.getEnumConstants()) {
                constants.put(Names.keyword((Enum<?>) constant), constant);
            }
            return new Keywords<>(javaType, constants);
        }

        @Override
        public T read(Input input) {
            return Objects.requireNonNull(constants.get(input.keyword(constants.keySet())));
        }

        @Override
        public List<String> keywords() {
            return List.copyOf(constants.keySet());
        }

        @Override
        public String help(Field field) {
            return "One of " + Names.either(constants.keySet()) + ".";
        }
    }
}
