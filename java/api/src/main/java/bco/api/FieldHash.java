package bco.api;

import bco.kernel.problem.Fingerprint;
import bco.kernel.problem.Instance;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hashes an instance that gives no fingerprint by all that its fields lead to. What cannot be read
 * counts as unique, so two instances may be kept apart needlessly, but are never taken for one.
 */
final class FieldHash {
  /** An instance may fill caches as it is searched, so it keeps the hash that it first had. */
  private static final Map<Instance, Fingerprint> KNOWN = new WeakHashMap<>();

  private final IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>();
  private final Deque<Object> unread = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();

  private FieldHash() {}

  static synchronized Fingerprint of(Instance instance) {
    return KNOWN.computeIfAbsent(instance, key -> new FieldHash().hash(key));
  }

  private Fingerprint hash(Instance instance) {
    add(instance.dimensions().toString());
    add(instance);
    while (!unread.isEmpty()) {
      open(unread.remove());
    }
    return Fingerprint.ofText(text.toString());
  }

  private void add(@Nullable Object value) {
    if (value == null || isPlain(value)) {
      String shown = String.valueOf(value);
      text.append(shown.length()).append(':').append(shown);
    } else {
      if (seen.putIfAbsent(value, seen.size()) == null) {
        unread.add(value);
      }
      text.append('@').append(seen.get(value)).append(' ');
    }
    if (text.length() > 1 << 16) {
      text.replace(0, text.length(), Fingerprint.ofText(text.toString()).hex());
    }
  }

  private static boolean isPlain(Object value) {
    return value instanceof Enum<?>
        || (value.getClass().getModule().isNamed()
            && Stream.of(
                    CharSequence.class,
                    Number.class,
                    Boolean.class,
                    Character.class,
                    Path.class,
                    Duration.class,
                    BitSet.class,
                    Class.class)
                .anyMatch(type -> type.isInstance(value)));
  }

  private void open(Object object) {
    Class<?> type = object.getClass();
    // A lambda's name ends in a count and an address, which differ from one JVM to the next.
    add(type.getName().replaceFirst("\\$\\$Lambda.*", ""));
    if (type.isArray()) {
      IntStream.range(0, Array.getLength(object)).forEach(at -> add(Array.get(object, at)));
    } else if (object instanceof Collection<?> items) {
      items.forEach(this::add);
    } else if (object instanceof Map<?, ?> map) {
      map.forEach(
          (key, value) -> {
            add(key);
            add(value);
          });
    } else if (object instanceof Optional<?> optional) {
      add(optional.orElse(null));
    }
    boolean isContainer =
        object instanceof Collection || object instanceof Map || object instanceof Optional;
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      if (!isContainer || !level.getName().startsWith("java.")) {
        Arrays.stream(level.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .sorted(Comparator.comparing(Field::getName))
            .forEach(field -> add(valueOf(field, object)));
      }
    }
  }

  private static @Nullable Object valueOf(Field field, Object owner) {
    try {
      field.trySetAccessible();
      return field.get(owner);
    } catch (IllegalAccessException closed) {
      return UUID.randomUUID().toString();
    }
  }
}
