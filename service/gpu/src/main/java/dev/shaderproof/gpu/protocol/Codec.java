package dev.shaderproof.gpu.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The binary form of one type, derived from its declaration, so that the two directions cannot
 * drift apart. A record is its components in order; a sealed type or an enum is a tag; nothing is
 * null. Only types that a message declares are ever made.
 */
interface Codec {
  void write(Output out, Object value) throws IOException;

  Object read(Input in) throws IOException;

  static Codec of(Type type) {
    if (type instanceof ParameterizedType generic) {
      Codec element = of(generic.getActualTypeArguments()[0]);
      return generic.getRawType().equals(List.class)
          ? new OfList(element)
          : new OfOptional(element);
    }
    Class<?> raw = (Class<?>) type;
    if (raw.isEnum()) {
      return new OfEnum(raw.getEnumConstants());
    }
    if (raw.isRecord()) {
      return new OfRecord(raw);
    }
    return raw.isSealed() ? new OfSealed(raw) : Plain.of(raw);
  }

  /** Numbers, text and arrays. */
  enum Plain implements Codec {
    BOOLEAN,
    INT,
    LONG,
    DOUBLE,
    STRING,
    BYTES,
    INTS;

    static Plain of(Class<?> type) {
      return switch (type.getSimpleName()) {
        case "boolean" -> BOOLEAN;
        case "int", "Integer" -> INT;
        case "long" -> LONG;
        case "double", "Double" -> DOUBLE;
        case "String" -> STRING;
        case "byte[]" -> BYTES;
        case "int[]" -> INTS;
        default -> throw new IllegalArgumentException(type + " has no binary form");
      };
    }

    @Override
    public void write(Output out, Object value) throws IOException {
      switch (this) {
        case BOOLEAN -> out.room(1).put((byte) ((Boolean) value ? 1 : 0));
        case INT -> out.putInt((Integer) value);
        case LONG -> out.room(Long.BYTES).putLong((Long) value);
        case DOUBLE -> out.room(Double.BYTES).putDouble((Double) value);
        case STRING -> out.putBytes(((String) value).getBytes(UTF_8));
        case BYTES -> out.putBytes((byte[]) value);
        case INTS -> {
          int[] numbers = (int[]) value;
          out.putInt(numbers.length);
          for (int number : numbers) {
            out.putInt(number);
          }
        }
      }
    }

    @Override
    public Object read(Input in) throws IOException {
      return switch (this) {
        case BOOLEAN -> in.choice(2) == 1;
        case INT -> in.next(Integer.BYTES).getInt();
        case LONG -> in.next(Long.BYTES).getLong();
        case DOUBLE -> in.next(Double.BYTES).getDouble();
        case STRING -> new String(in.bytes(), UTF_8);
        case BYTES -> in.bytes();
        case INTS -> {
          int[] numbers = new int[in.count(Integer.BYTES)];
          for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.next(Integer.BYTES).getInt();
          }
          yield numbers;
        }
      };
    }
  }

  /** The ordinal. */
  record OfEnum(Object[] constants) implements Codec {
    @Override
    public void write(Output out, Object value) throws IOException {
      out.room(1).put((byte) ((Enum<?>) value).ordinal());
    }

    @Override
    public Object read(Input in) throws IOException {
      return constants[in.choice(constants.length)];
    }
  }

  /** A count, then the elements. */
  record OfList(Codec element) implements Codec {
    /** About what a small object takes in the heap. */
    private static final int ELEMENT_COST = 48;

    @Override
    public void write(Output out, Object value) throws IOException {
      List<?> list = (List<?>) value;
      out.putInt(list.size());
      for (Object item : list) {
        element.write(out, item);
      }
    }

    @Override
    public Object read(Input in) throws IOException {
      Object[] items = new Object[in.count(ELEMENT_COST)];
      for (int i = 0; i < items.length; i++) {
        items[i] = element.read(in);
      }
      return List.of(items);
    }
  }

  /** A flag, then perhaps the value. */
  record OfOptional(Codec element) implements Codec {
    @Override
    public void write(Output out, Object value) throws IOException {
      Optional<?> optional = (Optional<?>) value;
      Plain.BOOLEAN.write(out, optional.isPresent());
      if (optional.isPresent()) {
        element.write(out, optional.get());
      }
    }

    @Override
    public Object read(Input in) throws IOException {
      return in.choice(2) == 1 ? Optional.of(element.read(in)) : Optional.empty();
    }
  }

  /** The place of the value's class among the permitted ones, then the value. */
  final class OfSealed implements Codec {
    private final List<Class<?>> classes;
    private final List<Codec> codecs = new ArrayList<>();

    OfSealed(Class<?> type) {
      classes = List.of(type.getPermittedSubclasses());
      for (Class<?> permitted : classes) {
        codecs.add(Codec.of(permitted));
      }
    }

    @Override
    public void write(Output out, Object value) throws IOException {
      int tag = classes.indexOf(value.getClass());
      out.room(1).put((byte) tag);
      codecs.get(tag).write(out, value);
    }

    @Override
    public Object read(Input in) throws IOException {
      return codecs.get(in.choice(codecs.size())).read(in);
    }
  }

  /** The components in order. */
  final class OfRecord implements Codec {
    private final Constructor<?> constructor;
    private final Field[] fields;
    private final Codec[] codecs;

    OfRecord(Class<?> type) {
      RecordComponent[] components = type.getRecordComponents();
      Class<?>[] parameters = new Class<?>[components.length];
      fields = new Field[components.length];
      codecs = new Codec[components.length];
      try {
        for (int i = 0; i < components.length; i++) {
          parameters[i] = components[i].getType();
          codecs[i] = Codec.of(components[i].getGenericType());
          // Fields, because reflection generates a class for each method that it calls often.
          fields[i] = type.getDeclaredField(components[i].getName());
          fields[i].setAccessible(true);
        }
        constructor = type.getConstructor(parameters);
      } catch (ReflectiveOperationException e) {
        throw new IllegalArgumentException(type + " has no binary form", e);
      }
    }

    @Override
    public void write(Output out, Object value) throws IOException {
      try {
        for (int i = 0; i < fields.length; i++) {
          codecs[i].write(out, fields[i].get(value));
        }
      } catch (IllegalAccessException e) {
        throw new IOException("could not read a " + constructor.getName(), e);
      }
    }

    @Override
    public Object read(Input in) throws IOException {
      Object[] components = new Object[codecs.length];
      for (int i = 0; i < codecs.length; i++) {
        components[i] = codecs[i].read(in);
      }
      try {
        return constructor.newInstance(components);
      } catch (ReflectiveOperationException e) {
        throw new IOException("could not make a " + constructor.getName(), e);
      }
    }
  }
}
