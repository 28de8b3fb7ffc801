package dca.io.internal.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.std.JsonNodeDeserializer;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.StdConverter;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import dca.plan.Plan;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/** Jackson's settings for all of our files. */
final class Mapping {
  static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(
              DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
              DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .withCoercionConfig(
              LogicalType.Textual,
              text ->
                  text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .withConfigOverride(
              Optional.class, type -> type.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.SET)))
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .defaultPropertyInclusion(JsonInclude.Value.construct(Include.NON_ABSENT, Include.ALWAYS))
          .addModule(new Jdk8Module())
          .addModule(
              new SimpleModule()
                  .addDeserializer(JsonNode.class, new Trees())
                  .addDeserializer(Double.class, new Doubles(false))
                  .addDeserializer(double.class, new Doubles(false))
                  .addDeserializer(Plan.class, new StdDelegatingDeserializer<>(new ToPlan()))
                  .addSerializer(Plan.class, new StdDelegatingSerializer(new FromPlan()))
                  .setDeserializerModifier(new KnownKeys()))
          .build();

  private Mapping() {}

  /** A plan is stored as a list of channels for each cell. */
  private static final class FromPlan extends StdConverter<Plan, int[][]> {
    @Override
    public int[][] convert(Plan plan) {
      return IntStream.range(0, plan.size()).mapToObj(plan::channelsOf).toArray(int[][]::new);
    }
  }

  private static final class ToPlan extends StdConverter<int[][], Plan> {
    @Override
    public Plan convert(int[][] cells) {
      for (int cell = 0; cell < cells.length; cell++) {
        int least = Arrays.stream(cells[cell]).min().orElse(1);
        Validate.isTrue(least > 0, "channels count from 1, but the list [%s] has %s", cell, least);
      }
      return Plan.ofAssignment(cells);
    }
  }

  /**
   * Refuses the texts "NaN" and "Infinity", which Jackson takes, but where {@link OrNaN} stands.
   */
  private static final class Doubles extends JsonDeserializer<Double>
      implements ContextualDeserializer {
    private final boolean orNaN;

    Doubles(boolean orNaN) {
      this.orNaN = orNaN;
    }

    @Override
    public Doubles createContextual(DeserializationContext context, @Nullable BeanProperty key) {
      return new Doubles(key != null && key.getAnnotation(OrNaN.class) != null);
    }

    @Override
    public Double deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      if (orNaN && parser.getText().matches("(?i)[+-]?(nan|inf|infinity)")) {
        return Double.NaN;
      }
      return parser.currentToken().isNumeric()
          ? parser.getDoubleValue()
          : (Double) context.handleUnexpectedToken(Double.class, parser);
    }

    @Override
    public Double getEmptyValue(DeserializationContext context) {
      return Double.NaN;
    }
  }

  /** Makes an {@code Optional<JsonNode>} empty where its key is null or absent. */
  private static final class Trees extends JsonNodeDeserializer {
    private static final long serialVersionUID = 1;

    @Override
    public @Nullable JsonNode getNullValue(DeserializationContext context) {
      return null;
    }
  }

  /**
   * Lists each record's keys, as {@link JsonIncludeProperties} would. Jackson then meets an unknown
   * key at once. Otherwise it first misses the key that was meant, and suggests nothing.
   */
  private static final class KnownKeys extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config, BeanDescription record, BeanDeserializerBuilder builder) {
      var ignored = config.getDefaultPropertyIgnorals(record.getBeanClass(), record.getClassInfo());
      if ((ignored == null || !ignored.getIgnoreUnknown()) && builder.getAnySetter() == null) {
        record.findProperties().forEach(key -> builder.addIncludable(key.getName()));
      }
      return builder;
    }
  }
}
