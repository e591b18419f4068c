package org.trialstream.plan.binding;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Builds settings records from a plan's settings. It exists because a data-binding library loses the file and line
 * of each value once a preset and a plan are merged.
 */
public final class Binder {
    private Binder() {}

    public static <T> T bind(Setting setting, Class<T> type) {
        return type.cast(value(setting, type, ""));
    }

    /** A copy of a settings record with one component changed. */
    public static <T extends Record> T with(T settings, String name, Object value) {
        RecordComponent[] components = settings.getClass().getRecordComponents();
        Object[] arguments = new Object[components.length];
        try {
            for (int i = 0; i < components.length; i++) {
                arguments[i] = components[i].getName().equals(name)
                        ? value
                        : components[i].getAccessor().invoke(settings);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot copy " + settings.getClass(), e);
        }
        @SuppressWarnings("unchecked")
        T copy = (T) construct(settings.getClass(), arguments, new Setting.Unset(new Setting.Place("plan", 0)), "");
        return copy;
    }

    private static Object value(Setting setting, Type type, String path) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType() == Optional.class) {
                return setting instanceof Setting.Unset
                        ? Optional.empty()
                        : Optional.of(value(setting, arguments[0], path));
            }
            return generic.getRawType() == List.class
                    ? list(setting, arguments[0], path)
                    : map(setting, arguments[0], arguments[1], path);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord() && !plain.isAnnotationPresent(FromText.class)) {
            return record(setting, plain, path);
        }
        if (!(setting instanceof Setting.Scalar scalar)) {
            throw setting.place()
                    .error(path + (setting instanceof Setting.Unset ? " is missing" : " must be a single value"));
        }
        try {
            return Scalars.read(scalar.text(), plain);
        } catch (InvalidSetting e) {
            throw setting.place().error(path + ": " + e.getMessage());
        }
    }

    private static List<Object> list(Setting setting, Type element, String path) {
        if (setting instanceof Setting.Unset) {
            return List.of();
        }
        List<Setting> items = setting instanceof Setting.Sequence sequence ? sequence.items() : List.of(setting);
        return IntStream.range(0, items.size())
                .mapToObj(i -> value(items.get(i), element, path + "[" + (i + 1) + "]"))
                .toList();
    }

    private static Map<Object, Object> map(Setting setting, Type keyType, Type valueType, String path) {
        var map = new LinkedHashMap<Object, Object>();
        entries(setting, path).forEach((key, entry) -> {
            if (!(entry.value() instanceof Setting.Unset)) {
                map.put(
                        value(new Setting.Scalar(entry.place(), key), keyType, path),
                        value(entry.value(), valueType, join(path, key)));
            }
        });
        return Collections.unmodifiableMap(map);
    }

    private static Object record(Setting setting, Class<?> type, String path) {
        RecordComponent[] components = type.getRecordComponents();
        if (type.isAnnotationPresent(Inline.class)) {
            return construct(type, new Object[] {value(setting, components[0].getGenericType(), path)}, setting, path);
        }
        Map<String, Setting.Entry> entries = entries(setting, path);
        List<String> known =
                Arrays.stream(components).map(RecordComponent::getName).toList();
        entries.forEach((key, entry) -> {
            if (!known.contains(key)) {
                throw entry.place().error("unknown key '" + join(path, key) + "'. " + Nearest.hint(key, known));
            }
        });
        Object[] arguments = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            Setting.Entry entry = entries.get(known.get(i));
            Setting given = entry == null ? new Setting.Unset(setting.place()) : entry.value();
            Default fallback = components[i].getAnnotation(Default.class);
            if (given instanceof Setting.Unset && fallback != null) {
                given = YamlSettings.parse("the default of " + known.get(i), fallback.value());
            }
            arguments[i] = value(given, components[i].getGenericType(), join(path, known.get(i)));
        }
        return construct(type, arguments, setting, path);
    }

    private static Object construct(Class<?> type, Object[] arguments, Setting setting, String path) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof InvalidSetting invalid) {
                throw placeOf(invalid.key(), setting).error(join(path, invalid.key()) + ": " + invalid.getMessage());
            }
            throw new IllegalStateException("Cannot build " + path, e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot build " + path, e);
        }
    }

    /** Follows a dotted key as far as the plan spells it out. */
    private static Setting.Place placeOf(String key, Setting setting) {
        Setting.Place place = setting.place();
        Setting within = setting;
        for (String step : key.split("\\.")) {
            Setting.Entry entry = within instanceof Setting.Mapping mapping
                    ? mapping.entries().get(step)
                    : null;
            if (entry == null) {
                break;
            }
            place = entry.place();
            within = entry.value();
        }
        return place;
    }

    private static Map<String, Setting.Entry> entries(Setting setting, String path) {
        if (setting instanceof Setting.Mapping mapping) {
            return mapping.entries();
        } else if (setting instanceof Setting.Unset) {
            return Map.of();
        }
        throw setting.place().error(path + " must hold keys and values");
    }

    private static String join(String path, String key) {
        return path.isEmpty() || key.isEmpty() ? path + key : path + "." + key;
    }
}
