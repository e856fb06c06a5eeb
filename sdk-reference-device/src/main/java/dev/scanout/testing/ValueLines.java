package dev.scanout.testing;

import dev.scanout.bus.Encoded;
import dev.scanout.dreamcast.Fog;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A value as {@code path=text} lines, which a C program can read with {@code sscanf}. */
final class ValueLines {
    private static final Set<String> NOT_PROPERTIES = Set.of("hashCode", "alignment");
    static final int FOG_LEVELS = 129;

    private final StringBuilder lines = new StringBuilder();

    private ValueLines() {}

    static String of(Object value) {
        ValueLines text = new ValueLines();
        text.line("type", value.getClass().getSimpleName());
        text.add("", value);
        return text.lines.toString();
    }

    private void add(String path, @Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            add(path, optional.orElse(null));
        } else if (value instanceof List<?> list) {
            line(child(path, "size"), list.size());
            for (int i = 0; i < list.size(); i++) {
                add(child(path, Integer.toString(i)), list.get(i));
            }
        } else if (value instanceof byte[] bytes) {
            line(path, HexFormat.of().formatHex(bytes));
        } else if (value instanceof Image image) {
            line(child(path, "width"), image.width());
            line(child(path, "height"), image.height());
            line(
                    child(path, "argb"),
                    String.join(
                            " ",
                            Arrays.stream(image.toArgb()).mapToObj(Names::hex).toList()));
        } else if (value != null
                && (isPlain(value.getClass()) || !value.getClass().getName().startsWith("dev.scanout."))) {
            line(path.isEmpty() ? "value" : path, value);
        } else if (value != null) {
            addProperties(path, value);
        }
    }

    private void addProperties(String path, Object value) {
        List<Method> properties = Arrays.stream(value.getClass().getMethods())
                .filter(ValueLines::isProperty)
                .sorted(Comparator.comparing(Method::getName))
                .toList();
        for (Method property : properties) {
            try {
                add(child(path, property.getName()), property.invoke(value));
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException("cannot describe " + property, e);
            }
        }
        if (value instanceof Fog fog) {
            add(
                    child(path, "levels"),
                    IntStream.range(0, FOG_LEVELS).mapToObj(fog::level).toList());
        }
        if (value instanceof Encoded list && value.getClass().getSimpleName().endsWith("List")) {
            line(child(path, "bytes"), HexFormat.of().formatHex(list.toBytes()));
        }
    }

    /** An accessor of a field, or a plain derived figure. A method that makes another value of its kind is neither. */
    private static boolean isProperty(Method method) {
        return method.getParameterCount() == 0
                && !Modifier.isStatic(method.getModifiers())
                && !method.isBridge()
                && method.getDeclaringClass() != Object.class
                && !NOT_PROPERTIES.contains(method.getName())
                && (isPlain(method.getReturnType())
                        || method.getReturnType().getSimpleName().endsWith("Color")
                        || Arrays.stream(method.getDeclaringClass().getDeclaredFields())
                                .anyMatch(field -> field.getName().equals(method.getName())));
    }

    private static boolean isPlain(Class<?> type) {
        return type.isPrimitive() || Enum.class.isAssignableFrom(type) || type == Color.class;
    }

    private static String child(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private void line(String path, Object value) {
        lines.append(path).append('=').append(value).append('\n');
    }
}
