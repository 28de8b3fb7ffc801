package dca.io.internal.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import dca.plan.Plan;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A Jackson module that has {@link JsonTree} check each value before the value is mapped to Java.
 * Jackson's own complaints speak of Java classes, and it reads 3.5 as 3; the tree names the place
 * and the cause in a user's words.
 */
final class PlacedReaders extends SimpleModule {
  private static final long serialVersionUID = 1;

  /**
   * What is being read.
   *
   * @param root the value that the parser goes through
   * @param strict whether an unknown key is refused
   */
  record Source(JsonTree root, boolean strict) {
    static Source of(DeserializationContext context) {
      return (Source) context.getAttribute(Source.class);
    }
  }

  PlacedReaders() {
    super("placed readers");
    both(int.class, Integer.class, new Leaf<>(PlacedReaders::integer));
    both(long.class, Long.class, new Leaf<>((value, unused) -> value.whole()));
    both(double.class, Double.class, new Leaf<>(PlacedReaders::number));
    both(boolean.class, Boolean.class, new Leaf<>((value, unused) -> value.truth()));
    addDeserializer(String.class, new Leaf<>((value, unused) -> value.text()));
    addDeserializer(Plan.class, new Leaf<>((value, unused) -> JsonRecords.plan(value)));
    addDeserializer(JsonTree.class, new Leaf<>((value, unused) -> value));
    addDeserializer(Object.class, new Leaf<>((value, unused) -> value));
    setDeserializerModifier(new Shapes());
  }

  private <T> void both(Class<T> primitive, Class<T> boxed, Leaf<T> reader) {
    addDeserializer(primitive, reader);
    addDeserializer(boxed, reader);
  }

  private static int integer(JsonTree value, BeanProperty component) {
    Between range = component.getAnnotation(Between.class);
    return range == null
        ? value.integer(Integer.MIN_VALUE, Integer.MAX_VALUE)
        : value.integer(range.least(), range.most());
  }

  private static double number(JsonTree value, BeanProperty component) {
    return component.getAnnotation(OrNaN.class) != null
            && !value.isNumber()
            && value.toString().matches("(?i)null|[+-]?(nan|inf|infinity)")
        ? Double.NaN
        : value.number();
  }

  private static JsonTree current(DeserializationContext context) {
    return Source.of(context).root().at(context.getParser());
  }

  /** Reads a number, text, enum or plan from the tree, and skips the parser past it. */
  private static final class Leaf<T> extends JsonDeserializer<T> implements ContextualDeserializer {
    private final BiFunction<JsonTree, BeanProperty, T> reader;
    private final BeanProperty component;

    Leaf(BiFunction<JsonTree, BeanProperty, T> reader) {
      this(reader, new BeanProperty.Bogus());
    }

    private Leaf(BiFunction<JsonTree, BeanProperty, T> reader, BeanProperty component) {
      this.reader = reader;
      this.component = component;
    }

    @Override
    public Leaf<T> createContextual(
        DeserializationContext context, @Nullable BeanProperty property) {
      return property == null ? new Leaf<>(reader) : new Leaf<>(reader, property);
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      T value = getNullValue(context);
      parser.skipChildren();
      return value;
    }

    /** A null goes to the reader like any other value, which refuses it or makes it NaN. */
    @Override
    public T getNullValue(DeserializationContext context) {
      return reader.apply(current(context), component);
    }

    /** Only an {@link OrNaN} number gets here: {@link Shapes} has refused any other absence. */
    @Override
    public Object getAbsentValue(DeserializationContext context) {
      return Double.NaN;
    }
  }

  /** Tests a list, map or record before Jackson fills it. */
  private static final class Tested extends DelegatingDeserializer {
    private static final long serialVersionUID = 1;

    private final transient BiConsumer<JsonTree, Source> test;

    Tested(JsonDeserializer<?> filler, BiConsumer<JsonTree, Source> test) {
      super(filler);
      this.test = test;
    }

    @Override
    protected Tested newDelegatingInstance(JsonDeserializer<?> filler) {
      return new Tested(filler, test);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      test.accept(current(context), Source.of(context));
      return super.deserialize(parser, context);
    }

    @Override
    public Object getNullValue(DeserializationContext context) throws JsonMappingException {
      test.accept(current(context), Source.of(context));
      return super.getNullValue(context);
    }
  }

  /** Reads a null or absent Optional as empty, without calling its content's reader. */
  private static final class EmptyIfNull extends DelegatingDeserializer {
    private static final long serialVersionUID = 1;

    EmptyIfNull(JsonDeserializer<?> filler) {
      super(filler);
    }

    @Override
    protected EmptyIfNull newDelegatingInstance(JsonDeserializer<?> filler) {
      return new EmptyIfNull(filler);
    }

    @Override
    public Object getNullValue(DeserializationContext context) {
      return Optional.empty();
    }

    @Override
    public Object getAbsentValue(DeserializationContext context) {
      return Optional.empty();
    }
  }

  /** Says what each kind of Java type must look like in a file. */
  private static final class Shapes extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public JsonDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription record, JsonDeserializer<?> filler) {
      if (!record.isRecordType()) {
        return filler;
      }
      List<BeanPropertyDefinition> components = record.findProperties();
      String[] keys =
          components.stream().map(BeanPropertyDefinition::getName).toArray(String[]::new);
      List<String> required =
          components.stream()
              .filter(Shapes::required)
              .map(BeanPropertyDefinition::getName)
              .toList();
      return new Tested(
          filler,
          (value, source) -> {
            value.allowOnly(source.strict() ? keys : value.keys().toArray(String[]::new));
            required.forEach(value::get);
          });
    }

    private static boolean required(BeanPropertyDefinition component) {
      return component.getRawPrimaryType() != Optional.class
          && !component.getPrimaryMember().hasAnnotation(OrNaN.class);
    }

    @Override
    public JsonDeserializer<?> modifyReferenceDeserializer(
        DeserializationConfig config,
        ReferenceType type,
        BeanDescription description,
        JsonDeserializer<?> filler) {
      return new EmptyIfNull(filler);
    }

    @Override
    public JsonDeserializer<?> modifyCollectionDeserializer(
        DeserializationConfig config,
        CollectionType type,
        BeanDescription description,
        JsonDeserializer<?> filler) {
      return new Tested(filler, (value, source) -> value.size());
    }

    @Override
    public JsonDeserializer<?> modifyMapDeserializer(
        DeserializationConfig config,
        MapType type,
        BeanDescription description,
        JsonDeserializer<?> filler) {
      return new Tested(filler, (value, source) -> value.keys());
    }

    @Override
    public JsonDeserializer<?> modifyEnumDeserializer(
        DeserializationConfig config,
        JavaType type,
        BeanDescription description,
        JsonDeserializer<?> filler) {
      Map<String, Object> byWord = new LinkedHashMap<>();
      for (Object constant : type.getRawClass().getEnumConstants()) {
        byWord.put(((Enum<?>) constant).name().toLowerCase(Locale.ROOT), constant);
      }
      String[] words = byWord.keySet().toArray(String[]::new);
      return new Leaf<>((value, unused) -> requireNonNull(byWord.get(value.oneOf(words))));
    }
  }
}
